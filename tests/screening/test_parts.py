"""Rows that are added up, and rows that only look like parts."""

import numpy as np
import pandas as pd
import pytest
import records
from records import run_step, warnings_of

from stocktake.errors import InputError

ADDED = {"add_rows": True}


def indices(result):
    return pytest.approx(list(result.table["index"]))


def test_a_blank_part_does_not_wipe_out_the_others(survey, tmp_path):
    tows = records.tows()
    parts = pd.concat([tows.assign(size="large"), tows.tail(1).assign(size="small", catch_kg=np.nan)])
    assert indices(survey(parts, ADDED, blank_catch="zero")) == [500] * 3
    with pytest.raises(InputError, match="row 26: catch_kg is blank, so it cannot be added"):
        survey(parts, ADDED)
    rule = {"file": {"path": "months", **ADDED}, "column": "landed", "years": 2001, "blank": "zero"}
    months = "year,month,landed\n2001,1,100\n2001,2,\n2001,3,50\n"
    result = run_step(tmp_path, "catch", {"method": "ratio_rules", "rules": {"a": rule}}, months=months)
    assert result.table.catch_t.item() == 150


def test_two_equal_parts_of_one_tow_are_added(survey):
    tows = records.tows()
    share = np.where(tows.tow == 8, 0.5, 0.25)
    parts = [tows.assign(catch_kg=tows.catch_kg * of, bin=n) for n, of in enumerate((share, 1 - share))]
    result = survey(pd.concat(parts), ADDED)
    assert (indices(result), warnings_of(result)) == ([500] * 3, {})


@pytest.mark.parametrize("header", ["HaulNo", "haul_id"])
def test_a_catch_that_stands_on_the_row_of_each_length_counts_once(survey, header):
    tows = records.tows().rename(columns={"tow": header})
    by_length = pd.concat([tows.assign(length_class=30), tows[tows.catch_kg > 30].assign(length_class=40)])
    assert "but for length_class" in warnings_of(survey(by_length))["repeated_records"]
    assert "equal catches" in warnings_of(survey(by_length, ADDED))["repeated_records"]
    assert indices(survey(by_length, {"drop_repeats": True})) == [500] * 3


def test_equal_landings_of_two_days_are_no_repeat(catch):
    result = catch("date,catch_t\n2001-03-01,5\n2001-07-15,5\n", ADDED | {"drop_repeats": True})
    assert result.table.catch_t.item() == 10


def test_subtotals_with_no_label_are_found(catch):
    rolled_up = "year,month,catch_t\n2001,1,10\n2001,2,20\n2001,,30\n2002,1,5\n2002,2,7\n2002,,12\n"
    assert "'(blank)' is the sum of 1, 2" in warnings_of(catch(rolled_up, ADDED))["total_among_parts"]


def test_a_last_total_that_is_not_the_sum_points_to_a_slip(catch):
    assert warnings_of(catch("year,catch_t\n2001,10\n2002,20\n2003,30\nTotal,60\n")) == {}
    slipped = catch("year,catch_t\n2001,10\n2002,200\n2003,30\nTotal,60\n")
    assert "is not the sum" in warnings_of(slipped)["implausible_value"]


def test_a_word_for_a_total_may_be_a_place(cpue):
    assert warnings_of(cpue(records.logbook().assign(port=["Somme", "Dieppe", "Caen"] * 16))) == {}


def test_a_file_that_was_appended_to_itself_is_doubted(cpue):
    logbook = records.logbook().drop(columns="fishing_event_id")
    assert "stands twice" in warnings_of(cpue(pd.concat([logbook, logbook])))["repeated_records"]


def test_a_filter_keeps_apart_two_areas_that_are_equal_as_numbers(catch):
    areas = "year,area,catch_t\n2001,27.1,10\n2001,27.10,20\n"
    result = catch(areas, ADDED | {"filters": [{"column": "area", "one_of": ["27.1"]}]})
    assert (result.table.catch_t.item(), list(warnings_of(result))) == (10, ["similar_labels"])
