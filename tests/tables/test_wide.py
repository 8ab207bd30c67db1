"""Tables with a column for each fleet or series."""

import pytest

from stocktake.catch.quotas import QUOTAS
from stocktake.catch.recorded import CATCH
from stocktake.errors import InputError
from stocktake.surveys.recorded import INDICES

WIDE = "year,trawl,line\n2001,410,60\n2002,385,72\n2003,520,55\n"
RIGHT = {"line": 187, "trawl": 1315}


def beside(header, *cells, first=False):
    pairs = zip(WIDE.splitlines(), (header, *cells), strict=True)
    return "".join(f"{cell},{line}\n" if first else f"{line},{cell}\n" for line, cell in pairs)


def sums(table):
    return table.groupby("fleet").catch_t.sum().to_dict()


@pytest.mark.parametrize(
    "content",
    [
        ",Catch (t),\n" + WIDE,
        "Landings by gear, year, and area\n" + WIDE,
        "Landings by gear, year, and area\n" + WIDE.replace(",", ";"),
        "Catch by year\n" + WIDE.replace(",", " "),
        *(beside(header, 1, 2, 3, first=True) for header in ("", "X", "...1")),
        beside("X", 4, 7, 8, first=True),
        beside("Unnamed: 0", 0, 1, 2, first=True),
        beside("year.1", 2001, 2002, 2003),
        beside("", "", "", ""),
        beside("Notes", "", "revised", ""),
    ],
)
def test_only_the_fleets_are_read(read, content):
    assert sums(read(content, CATCH, wide=True)) == RIGHT


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (beside("", 5, 9, 7), "column 4: these numbers have no header"),
        (beside("year.1", 1991, 1992, 1993), "holds other years"),
        (beside("Trawl", 5, 9, 7), "two columns have the header"),
        (beside("trawl effort", 5, 9, 7), "'trawl effort' looks like another measure"),
        (beside("TAC (t)", 500, 500, 600), "looks like another measure"),
        (beside("trap", "#REF!", 9, 7), "row 2, column 'trap': catch_t is '#REF!'"),
        (beside("trap", "", "withheld", ""), "row 3, column 'trap': catch_t is 'withheld'"),
        (beside("trap", "", "", "").replace("72,", "1,234"), "row 3, column 'line': .* '1,234'"),
        ("Landings\n\n" + WIDE.replace("year", "Season"), r"row 3: .*Season, trawl, line.*\{year: Season\}"),
    ],
)
def test_a_column_in_doubt_is_refused(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content, CATCH, wide=True)


def test_each_header_gives_its_own_unit(read):
    table = read("year,Trawl (kg),Line (t),Area G\n2001,410000,60,7\n", CATCH, wide=True)
    assert sums(table) == {"Area G": 7, "Line (t)": 60, "Trawl (kg)": 410}


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("Catch (kg)\n" + WIDE, "says kg"),
        ("Landings in pounds by gear\n" + WIDE, "says lb"),
        (WIDE.replace("line", "line (tons)"), "'line (tons)' is read in t"),
    ],
)
def test_a_unit_in_doubt_is_warned_of(read, content, warning):
    assert warning in " ".join(read(content, CATCH, wide=True).attrs["notes"])


def test_a_wide_table_takes_filters_and_missing_codes(read):
    content = beside("zone", "5A", "5B", "5A").replace("520", "-9")
    table = read(content, CATCH, wide=True, missing=[-9], filters=[{"column": "zone", "one_of": ["5A"]}])
    assert sums(table) == {"line": 115, "trawl": 410}


@pytest.mark.parametrize(
    ("header", "cell"), [("north_se", 294), ("CV north", 0.3), ("north CV (%)", 30), ("north_cv", "30%")]
)
def test_errors_beside_a_series_are_its_cv(read, header, cell):
    table = read(f"year,north,{header}\n2001,980,{cell}\n", INDICES, wide=True)
    assert table.to_dict("records") == [{"year": 2001, "series": "north", "index": 980, "cv": 0.3}]


@pytest.mark.parametrize("header", ["north_se", "north_sd", "north_lower", "n", "south_cv"])
def test_other_measures_are_no_series(read, header):
    with pytest.raises(InputError, match=f"'{header}'"):
        read(f"year,north,{header}\n2001,9.8,0.3\n", INDICES, wide=True)


def test_catch_beside_quotas_is_not_taken_as_an_area(read):
    with pytest.raises(InputError, match="'Landings \\(t\\)' looks like another measure"):
        read("year,3K,3L,Landings (t)\n1996,1200,40,900\n1997,30,40,60\n", QUOTAS, wide=True)
    quotas = read("year,TAC 3K,SE\n1996,1200,40\n1997,30,40\n", QUOTAS, wide=True)
    assert set(quotas.area) == {"TAC 3K", "SE"}
    assert not quotas.attrs["notes"]


def test_equal_catches_of_two_months_both_count_where_the_first_fleet_is_blank(read):
    text = "year,month,trawl,line\n2004,5,,5\n2004,6,,5\n2005,5,1,2\n"
    catch = read(text, CATCH, wide=["trawl", "line"], add_rows=True, drop_repeats=True)
    assert catch.catch_t.sum() == 13
