"""Filters, codes for missing values, jumps of unit, and totals."""

import numpy as np
import pandas as pd
import pytest
import records
from records import warnings_of

from stocktake.errors import InputError
from stocktake.tables.screening.series import series_warnings


def with_cell(table, column, row, value):
    """`row` is the file's."""
    return table.assign(**{column: table[column].astype(object).mask(table.index == row - 2, value)})


def test_filters_apply_before_any_cell_is_refused(survey):
    tows = pd.concat([records.tows(), records.tows()[:1].assign(tow=99, catch_kg=-9)])
    with pytest.raises(InputError, match=r"row 26: catch_kg is -9, .* `missing`"):
        survey(tows)
    filters = [{"column": "catch_kg", "at_least": 0}]
    apart = {"catch_table": tows[["tow", "catch_kg"]], "catches": "catches"}
    for result in (
        survey(tows, filters=filters),
        survey(tows.drop(columns="catch_kg"), filters=filters, **apart),
    ):
        assert list(result.table["index"]) == pytest.approx([500] * 3)
        assert list(result.details["filters"].removed) == [0, 1]


def test_a_filter_does_not_hide_a_cell_that_it_cannot_read(survey):
    with pytest.raises(InputError, match="row 4: catch_kg is '3o'"):
        survey(
            with_cell(records.tows(), "catch_kg", 4, "3o"), filters=[{"column": "catch_kg", "at_least": 0}]
        )


def test_any_table_takes_filters(catch, index):
    table = "year,area,catch_t\n2018,north,100\n2018,south,secret\n2019,north,101\n2019,south,41\n"
    north = [{"column": "area", "one_of": ["North"]}]
    for result in (catch(table, filters=north), catch(table, {"filters": north})):
        assert list(result.table.catch_t) == [100, 101]
        assert list(result.details["filters"].left) == [4, 2]
    result = index(table.replace("catch_t", "index"), filters=north, cv=0.2)
    assert result.table[["series", "index"]].to_numpy().tolist() == [["entry", 100], ["entry", 101]]


def test_a_filter_on_area_warns_of_the_records_that_have_none(cpue):
    logbook = records.logbook().assign(region=["in", "in", "in", None] * 12)
    result = cpue(logbook, filters=[{"column": "region", "one_of": ["in"]}])
    assert "leaves out 12 records" in warnings_of(result)["records_dropped"]


@pytest.mark.parametrize(
    ("column", "code"), [("spread_m", 999), ("spread_m", 99), ("catch_kg", 9999), ("latitude", -99)]
)
def test_a_code_far_from_its_column_is_named(survey, column, code):
    tows = with_cell(records.tows().assign(latitude=51.5), column, 12, code)
    assert f"{column} is {code} (row 12)" in warnings_of(survey(tows))["missing_code"]


def test_a_code_is_found_in_the_files_own_unit_and_its_own_fleet(catch):
    result = catch(with_cell(records.fleets(), "sport", 4, 99), {"wide": True, "units": {"catch_t": "kt"}})
    assert "is 99 (row 4)" in warnings_of(result)["missing_code"]


def test_a_true_999_passes(catch):
    assert warnings_of(catch("year,catch_t\n2001,950\n2002,999\n2003,870\n2004,910\n")) == {}


def test_a_declared_code_is_a_blank(survey):
    result = survey(with_cell(records.tows(), "spread_m", 12, 999), {"missing": [999]})
    assert (list(result.table["index"]), warnings_of(result)) == (pytest.approx([500] * 3), {})


def test_a_whole_column_in_another_unit_is_implausible(survey):
    assert "distance_m is 2 " in warnings_of(survey(records.tows().assign(distance_m=2)))["implausible_value"]


@pytest.mark.parametrize(
    ("chosen", "place"),
    [
        ("year == 2021", "in 2021"),
        ("year >= 2021", "in 2021-2022"),
        ("vessel == 'B'", "in vessel B"),
        ("index == 7", "in row 9"),
    ],
)
def test_minutes_among_hours(cpue, chosen, place):
    logbook = records.logbook()
    result = cpue(logbook.assign(hours=logbook.hours.mask(logbook.eval(chosen), 60 * logbook.hours)))
    assert place in warnings_of(result)["unit_jump"]


def in_other_unit(table, column, factor):
    return table.assign(**{column: table[column].mask(table.year == 2021, factor * table[column])})


def test_a_year_of_catches_in_tonnes(survey):
    assert "in 2021" in warnings_of(survey(in_other_unit(records.tows(), "catch_kg", 0.001)))["unit_jump"]


@pytest.mark.parametrize("method", ["length_weight", "mean_weight"])
def test_a_year_in_grams_is_refused(biology, method):
    with pytest.raises(InputError, match=r"row 42 .* in 2021"):
        biology(in_other_unit(records.fish(), "weight_kg", 1000), method=method)


def test_a_year_in_pounds_or_one_impossible_fish_gets_a_warning(biology):
    pounds = biology(in_other_unit(records.fish(), "weight_kg", 2.2046), method="length_weight")
    assert "in 2021" in warnings_of(pounds)["unit_jump"]
    slip = biology(with_cell(records.fish(), "weight_kg", 9, 25), method="length_weight")
    assert "impossible in row 9" in warnings_of(slip)["implausible_value"]


def test_fish_counted_but_not_weighed(survey, cpue):
    tows = records.tows().eval("catch_count = catch_kg / 2")
    tows = tows.assign(catch_kg=tows.catch_kg.mask(tows.tow.isin([9, 10, 13, 14]), 0))
    assert "rows 10, 11, 14, 15" in warnings_of(survey(tows))["unweighed_catch"]
    result = survey(tows, blank_catch="from_count")
    assert (list(result.table["index"]), warnings_of(result)) == (pytest.approx([500] * 3), {})
    logbook = with_cell(records.logbook().assign(catch_count=3), "catch_kg", 5, 0)
    assert "row 5" in warnings_of(cpue(logbook))["unweighed_catch"]


def test_errors_in_percent(index):
    table = pd.DataFrame({"year": range(2001, 2007), "index": 50.0})
    for result in (index(table.assign(cv=6)), index(table.assign(log_sd=4)), index(table, cv=8)):
        assert "percentage" in warnings_of(result)["implausible_value"]
    assert warnings_of(index(table.assign(cv=[0.2, 0.3, 2.5, 0.2, 0.4, 0.3]))) == {}


def jumps(values, column):
    table = pd.DataFrame({"year": 2001 + np.arange(len(values)), column: values})
    table = table.assign(series="a", log_sd=0.2) if column == "index" else table.assign(fleet="a")
    return " ".join(note.message for note in series_warnings(table))


@pytest.mark.parametrize(
    ("column", "values", "year"),
    [
        ("index", [5200, 4900, 5100, 4.7e6, 4.3e6], 2004),
        ("index", [5200, 1, 5100, 1, 4400, 1], 2002),
        ("index", [52, 49, 51, 46, 440, 470, 430], 2005),
        ("catch_t", [410, 385, 520, 470e3, 440e3], 2004),
        ("catch_t", [410, 385, 520, 470, 440e3], 2005),
        ("catch_t", [410, 385, 4200, 470, 440, 395], 2003),
        ("effort", [410e3, 385e3, 420, 470, 440], 2003),
    ],
)
def test_a_series_that_changes_unit(column, values, year):
    assert f"in {year}" in jumps(values, column)


@pytest.mark.parametrize(
    ("column", "values"),
    [
        ("index", [3, 80, 2, 11, 150, 4, 30]),
        ("catch_t", [0.4, 350, 900, 1400, 1100, 800, 0.9]),
        ("catch_t", [2100, 1800, 1900, 25, 12, 18]),
        ("catch_t", [1, 2, 60, 1500, 7000, 2500, 900]),
    ],
)
def test_recruits_vary_and_fisheries_open_and_close(column, values):
    assert jumps(values, column) == ""


@pytest.mark.parametrize("name", ["Total (t)", "TOTAL_t", "All gears", "Tous engins", "commercial", "Canada"])
@pytest.mark.parametrize("parts", [["trawl", "line"], ["trawl", "line", "sport"]])
def test_a_total_is_refused_whatever_its_name(catch, name, parts):
    wide = records.fleets().assign(**{name: records.fleets()[parts].sum(axis=1)})
    with pytest.raises(InputError, match=r"would count twice; .*`wide`"):
        catch(wide, {"wide": True})
    with pytest.raises(InputError, match=r"would count twice; .*`filters`"):
        catch(wide.melt("year", var_name="fleet", value_name="catch_t"))


def test_a_rounded_total_with_a_slip_gets_a_warning(catch):
    wide = records.fleets().eval("landed = trawl + line + sport")
    wide["landed"] += [1, 0, -1, 0, 40, 0]
    assert "'landed' is the sum of" in warnings_of(catch(wide, {"wide": True}))["total_among_parts"]


def test_what_only_looks_like_a_total_is_kept(catch):
    shares = pd.DataFrame({"year": records.fleets().year, "a": records.fleets().trawl}).eval(
        "b = a\nc = 2 * a"
    )
    assert warnings_of(catch(shares, {"wide": True})) == {}
    assumed = records.fleets().eval("unreported = trawl + line")
    assert catch(assumed, {"wide": True}).table.catch_t.sum() == 2 * 3022 + 71
    unsplit = "year,fleet,catch_t\n2001,Total,50\n2002,trawl,30\n2002,line,25\n"
    assert catch(unsplit).table.catch_t.sum() == 105


def test_fleets_that_are_unrelated_are_never_a_total(catch):
    rng = np.random.default_rng(0)
    for years, fleets in [(4, 8), (6, 5), (30, 12)] * 4:
        values = rng.lognormal(rng.uniform(0, 4, fleets), 0.6, (years, fleets)).round()
        wide = pd.DataFrame(values).add_prefix("f").assign(year=range(1990, 1990 + years))
        assert "total_among_parts" not in warnings_of(catch(wide, {"wide": True}))


def test_subtotal_rows_among_raw_records(cpue):
    logbook = records.logbook().drop(columns="fishing_event_id")
    totals = logbook.groupby(["year", "area"], as_index=False)[["hours", "catch_kg"]].sum()
    with pytest.raises(InputError, match="'Subtotal' looks like the sum"):
        cpue(pd.concat([logbook, totals.assign(vessel="Subtotal")]))
    unlabelled = logbook.groupby("year", as_index=False).agg(
        {"hours": "sum", "catch_kg": "sum", "area": "first"}
    )
    assert "rows 50, 51, 52, 53" in warnings_of(cpue(pd.concat([logbook, unlabelled])))["total_among_parts"]
