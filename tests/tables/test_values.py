"""What headers and cells mean: units, percentages, years, missing codes and a spreadsheet's errors."""

import pytest

from stocktake.catch.recorded import CATCH
from stocktake.errors import InputError
from stocktake.surveys.recorded import INDICES
from stocktake.tables.cells import IN_MERGED_RANGE, NOT_CALCULATED
from stocktake.tables.schema import YEAR, Column, Schema, loose

MONTHLY = Schema((YEAR, Column("month", "integer")))
FISH = Schema((loose("sex", "text"), Column("age", "integer"), loose("length_cm", "amount")))
TOWS = Schema((YEAR, loose("vessel", "text"), loose("spread_m", "amount"), loose("catch_kg", "amount")))


def said(table):
    return " ".join(table.attrs["notes"])


@pytest.mark.parametrize(
    ("header", "cells"),
    [("CV (%)", ("8", "9.5")), ("cv", ("8%", "9.5 %")), ("cv %", ("8%", "9.5")), ("cv_pct", ("8", "9.5"))],
)
def test_percentages_become_fractions(read, header, cells):
    table = read("year,series,index,{}\n2001,a,5,{}\n2002,a,6,{}\n".format(header, *cells), INDICES)
    assert list(table.cv) == [0.08, 0.095]
    assert "divided by 100" in said(table)


def test_fractions_under_a_header_in_percent_are_kept_with_a_warning(read):
    table = read("year,series,index,CV (%)\n2001,a,5,0.3\n", INDICES)
    assert table.cv.item() == 0.3
    assert "no value above 1" in said(table)


@pytest.mark.parametrize(
    ("header", "options", "tonnes"),
    [
        ("Catch (kg)", {}, 2),
        ("catch_tonnes", {}, 2000),
        ("Catch ('000 t)", {}, 2_000_000),
        ("Landed [lbs]", {"columns": {"catch_t": "Landed [lbs]"}}, 0.90718474),
        ("landed_kg", {"columns": {"catch_t": "landed_kg"}}, 2),
        ("landed_kg", {"columns": {"catch_t": "landed_kg"}, "units": {"catch_t": "kg"}}, 2),
        ("landed_kg", {"columns": {"catch_t": "landed_kg"}, "units": {"catch_t": "t"}}, 2000),
        ("Area G", {"columns": {"catch_t": "Area G"}}, 2000),
        ("catch\n,kg", {"columns": {"catch_t": "catch"}}, 2),
    ],
)
def test_a_unit_in_a_header_is_heeded(read, header, options, tonnes):
    assert read(f"year,{header}\n2001,2000\n", CATCH, **options).catch_t.item() == tonnes


def test_a_cell_may_repeat_its_unit(read):
    assert read("year,Catch (kg)\n2001,2000 kg\n", CATCH).catch_t.item() == 2
    assert read("year,catch_t\n-,-\n2001,\uff12\uff0e\uff15\n", CATCH).catch_t.item() == 2.5


def test_a_count_of_days_is_no_date(read):
    with pytest.raises(InputError, match="row 2: the date '37804' is a count of days"):
        read("date\n37804\n", MONTHLY)


@pytest.mark.parametrize("header", ["Trawl (100 kg)", "Trawl (thousands)", "Trawl, millions of kg"])
def test_a_header_in_thousands_is_refused(read, header):
    with pytest.raises(InputError, match="is in thousands or millions"):
        read(f"year;{header}\n2001;2\n", CATCH, wide=True)


@pytest.mark.parametrize(
    ("cells", "years"),
    [
        (["1998/99", "1999/00", "2000/01"], [1998, 1999, 2000]),
        (["1996/1997", "1997\u201398", "1999"], [1996, 1997, 1999]),
        (["2002-03", "2003-04"], [2002, 2003]),
        (["2003/04"], [2003]),
    ],
)
def test_a_fishing_year_is_its_first_year_unless_the_config_says(read, cells, years):
    content = "year,catch_t\n" + "".join(f"{cell},1\n" for cell in cells)
    table = read(content, CATCH)
    assert list(table.year) == years
    assert "is taken as its first year" in said(table)
    assert read(content.replace("1999,", "2005,"), CATCH, fishing_year="last").year.min() == years[0] + 1


def test_the_column_tells_months_from_fishing_years(read):
    assert read("date\n2003-04\n2003-05\n", MONTHLY).to_numpy().tolist() == [[2003, 4], [2003, 5]]
    with pytest.raises(InputError, match="could be a fishing year or a month"):
        read("year,catch_t\n2003-04,1\n", CATCH)
    with pytest.raises(InputError, match="row 3: year is '1997/99'"):
        read("year,catch_t\n1996/97,1\n1997/99,1\n", CATCH)


@pytest.mark.parametrize("row", ["1905-06-25,3", "6/25/1905,3", "2003,1900-01-03"])
def test_a_number_shown_as_a_date_is_refused(read, row):
    with pytest.raises(InputError, match=r"row 2: .* a number in a date's format"):
        read(f"year,month\n{row}\n", MONTHLY)
    assert read("date\n1905-06-25\n", MONTHLY).year.item() == 1905


def test_a_filter_can_remove_a_faulty_date(read):
    content = "date,use\n2003-13-01,no\n2003-02-01,yes\n"
    assert read(content, MONTHLY, filters=[{"column": "use", "one_of": ["yes"]}]).month.item() == 2
    with pytest.raises(InputError, match="row 2: the date '2003-13-01' has no month"):
        read(content, MONTHLY)


@pytest.mark.parametrize(
    "cell", ["#REF!", "#DIV/0!", "#VALEUR!", "#NOM?", "#####", "Err:502", NOT_CALCULATED, IN_MERGED_RANGE]
)
def test_a_spreadsheets_error_is_no_label(read, cell):
    with pytest.raises(InputError, match="row 3: fleet is"):
        read(f"fleet,year,catch_t\ntrawl,2001,1\n{cell},2001,2\n", CATCH)
    with pytest.raises(InputError, match="row 1, column 3: the header is"):
        read(f"year,trawl,{cell}\n2001,1,2\n", CATCH, wide=True)


def test_missing_codes_become_blanks_and_are_counted(read):
    content = "year,vessel,spread_m,catch_kg\n2001,999,999.0,-\n2002,-,50,999\n2003,7,999,3\n"
    table = read(content, TOWS, missing=[999, "-"]).sort_index()
    assert table.astype(object).fillna(-1).to_numpy().tolist() == [
        [2001, "999", -1, -1],
        [2002, -1, 50, -1],
        [2003, "7", -1, 3],
    ]
    assert "vessel (1), spread_m (2), catch_kg (2)" in said(table)
    table = read(content, TOWS, missing={"vessel": [999.0], "catch_kg": ["-"]}).sort_index()
    assert table.astype(object).fillna(-1).to_numpy().tolist()[:2] == [
        [2001, -1, 999, -1],
        [2002, "-", 50, 999],
    ]
    with pytest.raises(InputError, match=r"`missing` names 'spread'.* did you mean 'spread_m'"):
        read(content, TOWS, missing={"spread": [999]})


@pytest.mark.parametrize("header", ["sex_code", "Sexe"])
def test_sex_is_found_under_its_other_headers(read, header):
    assert list(read(f"{header},Âge\n1,4\n2,5\n", FISH).sex) == ["1", "2"]


@pytest.mark.parametrize(
    ("header", "warns"),
    [("gender", True), ("Fish sex", True), ("lenght_cm", True), ("length_type", False), ("set", False)],
)
def test_an_unread_column_like_an_absent_one_is_warned_of(read, header, warns):
    assert (f"'{header}' is not read" in said(read(f"{header},age\n1,4\n2,5\n", FISH))) == warns


def test_a_spreadsheets_mark_for_text_is_taken_off(read):
    assert set(read("year,fleet,catch_t\n2001,'=a,1\n2001,'t Zand,2\n", CATCH).fleet) == {"=a", "'t Zand"}
