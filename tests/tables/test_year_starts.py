"""Fishing years from dates, months and quarters."""

import pandas as pd
import pytest
from pydantic import ValidationError

from stocktake.catch.recorded import CATCH
from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.settings.stock import Run
from stocktake.tables.account import Account
from stocktake.tables.reader import read_into, read_table
from stocktake.tables.schema import YEAR, Column, Schema
from stocktake.tables.screening.year_kinds import year_kind_notes

APRIL, FEBRUARY_21 = {"month": 4}, {"month": 2, "day": 21}
YEARS = Schema((YEAR,), rows="events")


def years(read, text, start=APRIL, **options):
    return list(read(text, YEARS, year_starts=start, **options).sort_index().year)


def test_the_fishing_years_of_real_tows_are_those_of_their_authors(mirror):
    path = mirror / "cpue/pop_model_input.csv"
    tows = read_table(path, Schema((YEAR, Column("month", "integer")), rows="events"), year_starts=APRIL)
    theirs = pd.read_csv(path)
    assert list(tows.sort_index().year) == list(theirs.fishing_year)
    assert list(tows.sort_index().month) == list(theirs.month)
    assert any("1,060 of 4,972" in note for note in tows.attrs["notes"])


@pytest.mark.parametrize(
    "eve, first_day",
    [
        ("2010-02-20 23:59", "2010-02-21T00:01"),
        ("20/02/2010", "21/02/2010"),
        ("02/20/2010", "02/21/2010"),
        ("20100220", "20100221"),
        ("20-Feb-2010", "21 févr. 2010"),
        ('"Feb 20, 2010"', '"Sunday, February 21st, 2010"'),
        ("20FEB2010", "2010-Feb-21"),
    ],
)
def test_the_year_turns_on_its_first_day_however_that_is_written(read, eve, first_day):
    text = f"date,x\n{eve},1\n{first_day},2\n"
    assert years(read, text, FEBRUARY_21) == [2009, 2010]
    assert years(read, text, FEBRUARY_21, fishing_year="last") == [2010, 2011]


@pytest.mark.parametrize(
    "text",
    [
        "year,month\n2010,3\n2010,4\n",
        "year,month\n2010,mars\n2010,Apr\n",
        "year,quarter\n2010,Q1\n2010,2\n",
        "year,x\n2010-03,1\n2010-04,2\n",
        "year,date\n2010,2010-03-31\n2010,2010-04-01\n",
        "year,x\n2009/10,1\n2010-04-01,2\n",
    ],
)
def test_whatever_places_a_record_serves(read, text):
    assert years(read, text) == [2009, 2010]


def test_months_and_days_may_be_mapped(read):
    text = "year,mm,dd\n2010,2,20\n2010,2,21\n2010,3,\n"
    assert years(read, text, FEBRUARY_21, columns={"month": "mm", "day": "dd"}) == [2009, 2010, 2010]


@pytest.mark.parametrize(
    "text, start, fault",
    [
        ("year,x\n2010,1\n", APRIL, "needs dates"),
        ("fishing_year,month\n2010,1\n", APRIL, "fishing years already"),
        ("year,month\n2010,5\n2010,\n", APRIL, "row 3.*before 1 April"),
        ("year,month\n2010,5\n2010,13\n", APRIL, "row 3.*before 1 April"),
        ("year,month\n2010,1\n2010,2\n", FEBRUARY_21, "row 3.*before 21 February"),
        ("year,quarter\n2010,2\n2010,1\n", FEBRUARY_21, "row 3.*in doubt"),
        ("year,x\n2010-05-01,1\n2010,2\n", APRIL, "row 3.*in doubt"),
        ("date,x\n01/05/2010,1\n", APRIL, "day_first"),
    ],
)
def test_a_record_that_could_be_of_either_year_is_refused(read, text, start, fault):
    with pytest.raises(InputError, match=fault):
        years(read, text, start)


def test_filters_see_fishing_years_and_can_remove_a_doubtful_record(read):
    text = "year,month,area\n2010,3,a\n2010,4,a\n2010,,b\n"
    filters = [{"column": "area", "one_of": ["a"]}, {"column": "year", "at_least": 2010}]
    assert years(read, text, filters=filters) == [2010]


@pytest.mark.parametrize("start", [{"month": 1}, {"month": 2, "day": 29}, {"month": 13}])
def test_a_start_must_be_a_day_of_every_year(start):
    with pytest.raises(ValidationError):
        DataFile(path="a.csv", year_starts=start)


@pytest.mark.parametrize("wide", [False, ["catch_t"]])
def test_monthly_catch_adds_up_and_its_part_years_are_warned_of(read, wide):
    rows = [f"{year},{month},{month}" for year in (2001, 2002, 2003) for month in range(1, 13)]
    text = "\n".join(["year,month,catch_t", *rows])
    catch = read(text, CATCH, year_starts=APRIL, add_rows=True, wide=wide)
    assert catch.set_index("year").catch_t.to_dict() == {2000: 6, 2001: 78, 2002: 78, 2003: 72}
    assert len([note for note in catch.attrs["notes"] if note.startswith("The fishing year 200")]) == 2
    whole = [{"column": "year", "one_of": [2001, 2002]}]
    catch = read(text, CATCH, year_starts=APRIL, add_rows=True, wide=wide, filters=whole)
    assert not any(note.startswith("The fishing year") for note in catch.attrs["notes"])


def test_files_of_one_step_that_count_years_unalike(tmp_path):
    def account_of(name, text, **options):
        (tmp_path / name).write_text(text)
        read_into(account := Account(), DataFile(path=str(tmp_path / name), **options), YEARS)
        return account

    fish = account_of("fish.csv", "date,x\n2010-05-01,1\n", year_starts=APRIL)
    quarters = "year,quarter\n2010,2\n"
    assert year_kind_notes([fish, account_of("alike.csv", quarters, year_starts=APRIL)]) == []
    assert year_kind_notes([fish, account_of("calendar.csv", quarters)])[0].code == "mixed_records"
    assert year_kind_notes([fish, account_of("yearly.csv", "year,x\n2010,1\n")])[0].level == "note"


def test_a_month_that_is_a_label_comes_from_the_date(read):
    """As a factor of a CPUE model is, and the column of a `one_of`."""
    by_month = YEARS.with_columns([Column("month", "text")])
    text = "date,x\n2004-01-03,1\n2004-01-20 08:00,2\n2005-05-05,3\n"
    assert list(read(text, by_month).month) == ["1", "1", "5"]
    assert list(read(text, YEARS, filters=[{"column": "month", "none_of": ["1"]}]).year) == [2005]
    assert list(read("year,month\n2004,Jan\n2005,11/12\n", by_month).month) == ["Jan", "11/12"]
    with pytest.raises(InputError, match="could start with its day or its month"):
        read("date,x\n01/02/2004,1\n", by_month)


@pytest.mark.parametrize(
    "headers, early, late", [("quarter", "1", "2"), ("mois", "3", "4"), ("month,day", "3,31", "4,1")]
)
def test_the_parts_of_a_date_are_no_fleets_of_a_wide_table(read, headers, early, late):
    text = f"year,{headers},trawl\n2004,{early},7\n2004,{late},10\n2005,{early},100\n"
    catch = read(text, CATCH, wide=True, add_rows=True, year_starts=APRIL)
    assert catch[["year", "fleet", "catch_t"]].to_numpy().tolist() == [
        [2003, "trawl", 7],
        [2004, "trawl", 110],
    ]
    with pytest.raises(InputError, match="looks like another measure"):
        read(text, CATCH, wide=True, add_rows=True)


@pytest.mark.parametrize(
    "date, options, message",
    [
        ("", {}, "row 2: date is blank"),
        ("13/04/2004", {"day_first": False}, "or the file's `day_first`"),
        ("2004-04-13", {"filters": [{"column": "date", "above": 20040101}]}, "on `year` and `month`"),
    ],
)
def test_a_fault_in_a_date_names_its_real_cause(read, date, options, message):
    with pytest.raises(InputError, match=message):
        years(read, f"year,date\n2004,{date}\n2004,2004-05-20\n", **options)


def test_a_model_s_files_must_name_their_fishing_years_alike():
    def run(**naming):
        file = {"path": "a.csv", "year_starts": APRIL}
        return Run(
            catch={"landed": {"method": "table", "file": file | {"fishing_year": "last"}}},
            indices={"survey": {"method": "table", "file": file | naming}},
            priors={
                name: {"distribution": "fixed", "value": 0.5} for name in ("r", "K", "initial_depletion")
            },
            model={"kind": "surplus_production", "process_sd": 0.1},
        )

    run(fishing_year="last")
    run(year_starts={"month": 10})
    with pytest.raises(ValidationError, match=r"`indices\.survey` names .* a year apart"):
        run()
