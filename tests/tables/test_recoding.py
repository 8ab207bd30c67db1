"""Recoding records by rule, and by a lookup table."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError

from stocktake.catch.recorded import CATCH
from stocktake.common.data_file import DataFile, data_files
from stocktake.errors import InputError
from stocktake.tables.account import Account, records_table
from stocktake.tables.reader import read_into
from stocktake.tables.schema import Column, Schema

AREAS = Schema((Column("area", "text", aliases=("major",)),), rows="events")
GEARS = Schema((Column("gear", "text"),), rows="events")
IN_5E = {"column": "area", "one_of": ["5E"]}


@pytest.fixture
def recode(tmp_path, monkeypatch):
    """Gives the records in the file's order, and their account."""
    monkeypatch.chdir(tmp_path)

    def recode(text, schema, *rules, **options):
        Path("records.csv").write_text(text)
        file = DataFile(path="records.csv", recode=list(rules), **options)
        return read_into(account := Account(), file, schema).sort_index(), account

    return recode


def codes(account):
    return [note.code for note in account.notes if note.code]


def test_the_south_of_an_area_moves_to_its_neighbour_before_any_filter(recode):
    rng = np.random.default_rng(1)
    tows = pd.DataFrame(
        {
            "area": rng.choice(["5C", "5E", "3D"], 500),
            "lat": np.where(rng.random(500) < 0.2, np.nan, rng.uniform(52, 53, 500).round(3)),
            "minor": rng.choice([31, 34], 500),
            "locality": rng.integers(0, 7, 500),
        }
    )
    by_locality = [{"column": "minor", "one_of": [34]}, {"column": "locality", "one_of": [1, 5]}]
    records, account = recode(
        tows.to_csv(index=False),
        AREAS,
        {"column": "area", "to": "5C", "where": [IN_5E, {"column": "lat", "at_most": 52.3333}]},
        {"column": "area", "to": "5C", "where": [IN_5E, *by_locality]},
        filters=[{"column": "area", "one_of": ["5C"]}],
    )
    moved = (tows.area == "5E") & ((tows.lat <= 52.3333) | (tows.minor == 34) & tows.locality.isin([1, 5]))
    assert list(records.index - 2) == list(tows.index[moved | (tows.area == "5C")])
    table = records_table([account])
    assert table.rule.iloc[1] == "area set to 5C if area one of 5E; lat at most 52.3333"
    assert table.recoded.sum() == moved.sum() > 0
    assert list(table.left) == [500, 500, 500, len(records)]


def test_a_rule_sees_what_those_before_it_did_and_a_blank_meets_only_none_of(recode):
    unknown = {"column": "gear", "none_of": ["longline", "handline"]}
    records, account = recode(
        "gear,depth_m\nLongline,10\n,51\nunknown,50\nunknown,\nHandline,90\n",
        GEARS,
        {"column": "gear", "to": "longline", "where": [unknown, {"column": "depth_m", "above": 50}]},
        {"column": "gear", "to": "handline", "where": [unknown]},
    )
    assert list(records.gear) == ["Longline", "Longline", "Handline", "Handline", "Handline"]
    assert [count for _, count in account.recodings] == [1, 2]


def test_a_new_column_is_looked_up_by_several_and_what_is_not_found_is_counted(recode):
    Path("places.csv").write_text("minor,locality,class\n11,1,shelf\n11,2,slope\n12,1,slope\n12,2,\n")
    lookup = {"path": "places.csv", "columns": {"zone": "class"}}
    records, account = recode(
        "minor,locality\n11,01\n11,2\n12,1\n12,2\n,1\n",
        Schema((Column("zone", "text", may_be_blank=True),), rows="events"),
        {"column": "zone", "lookup": lookup, "by": ["minor", "locality"]},
    )
    assert list(records.zone.fillna("")) == ["shelf", "slope", "slope", "", ""]
    assert any(note.message.endswith("2 ((blank), 12 / 2).") for note in account.notes)
    assert list(records_table([account]).file.unique()) == ["records.csv", "places.csv"]


def test_a_lookup_can_replace_the_codes_that_find_it_but_cannot_give_two_answers(recode):
    rule = {"column": "area", "lookup": "areas.csv", "by": ["area"]}
    Path("areas.csv").write_text("area,new_area\n3,4\n4,5\n3,4\n")
    assert list(recode("area,x\n3,a\n4,b\n9,c\n", AREAS, rule)[0].area) == ["4", "5", "9"]
    Path("areas.csv").write_text("area,new_area\n3,4\n03,5\n")
    with pytest.raises(InputError, match=r"areas\.csv, row 3: an earlier row"):
        recode("area,x\n3,a\n", AREAS, rule)


def test_a_lookup_is_a_file_of_the_job():
    file = DataFile(path="a.csv", recode=[{"column": "zone", "lookup": "b.csv", "by": ["locality"]}])
    assert [one.path for one in data_files(file.located("data/{}".format))] == ["data/a.csv", "data/b.csv"]


def test_fleets_that_are_merged_add_up_even_with_equal_catches(recode):
    text = "year,fleet,catch_t\n2001,bottom,5\n2001,midwater,5\n"
    rule = {"column": "fleet", "to": "trawl"}
    with pytest.raises(InputError, match="add_rows"):
        recode(text, CATCH, rule)
    assert list(recode(text, CATCH, rule, add_rows=True, drop_repeats=True)[0].catch_t) == [10]


def test_a_number_is_set_in_our_unit_and_mends_a_faulty_cell(recode):
    text = "year,Catch (kg)\n2001,2000\n2002,#REF!\n"
    where = [{"column": "year", "one_of": [2002]}]
    assert list(recode(text, CATCH, {"column": "catch_t", "to": 3, "where": where})[0].catch_t) == [2, 3]
    with pytest.raises(InputError, match="holds numbers"):
        recode(text, CATCH, {"column": "catch_t", "to": "three", "where": where})


def test_a_rule_that_does_nothing_is_warned_of(recode):
    text = "area,x\n5C,1\n"
    assert codes(recode(text, AREAS, {"column": "area", "to": "5C", "where": [IN_5E]})[1]) == [
        "unused_setting"
    ]
    assert codes(recode(text, AREAS, {"column": "aera", "to": "5D"})[1]) == ["unused_setting"]
    assert codes(recode(text, AREAS, {"column": "x", "to": "2"})[1]) == ["unused_setting"]
    assert codes(recode(text, AREAS, {"column": "area", "to": "5D"})[1]) == []


def test_what_would_be_recoded_wrongly_is_refused(recode):
    with pytest.raises(InputError, match="call it area"):
        recode("major,x\n5E,1\n", AREAS, {"column": "major", "to": "5C"})
    south = {"column": "area", "to": "5C", "where": [IN_5E, {"column": "lat", "below": 52}]}
    with pytest.raises(InputError, match="row 3"):
        recode("area,lat\n3D,north\n5E,south\n", AREAS, south)
    with pytest.raises(InputError, match="no column 'area'"):
        recode("zone,lat\n5E,51\n", AREAS, south)
    with pytest.raises(InputError, match="row 3: area is blank"):
        recode("x,lat\n1,51\n2,53\n", AREAS, south | {"where": south["where"][1:]})


@pytest.mark.parametrize(
    "rule",
    [
        {},
        {"to": " "},
        {"to": "a", "by": ["x"]},
        {"lookup": "b.csv"},
        {"to": "a", "lookup": "b.csv", "by": ["x"]},
        {"to": "a", "where": [IN_5E | {"only_where": {"x": ["1"]}}]},
    ],
)
def test_a_rule_has_one_meaning(rule):
    with pytest.raises(ValidationError):
        DataFile(path="a.csv", recode=[{"column": "area"} | rule])


def test_merged_columns_of_a_wide_table_are_parts_even_if_equal(recode):
    text, merge = "year,bottom,midwater\n2004,5,5\n2005,10,20\n", {"column": "fleet", "to": "trawl"}
    catch, account = recode(text, CATCH, merge, wide=True, add_rows=True, drop_repeats=True)
    assert list(catch.catch_t) == [10, 30]
    assert not [note for note in account.notes if note.level == "warning"]


def test_a_lookup_names_fishing_years_as_its_records_do(recode):
    Path("fleets.csv").write_text("year,fleet\n2003/04,foreign\n2004/05,domestic\n2005/06,none\n")
    rule = {"column": "fleet", "lookup": "fleets.csv", "by": ["year"]}
    catch, _ = recode("year,catch_t\n2003/04,5\n2004/05,6\n", CATCH, rule, fishing_year="last")
    assert list(catch.fleet) == ["foreign", "domestic"]
