"""The table among titles, comments and footnotes, however its text is split."""

import pytest

from stocktake.catch.recorded import CATCH
from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.surveys.strata import STRATA
from stocktake.tables.cells import Wanted
from stocktake.tables.finding.sheet import holds_table, table_in_rows
from stocktake.tables.formats.delimited import parse_text
from stocktake.tables.schema import Column, Schema, loose

CLEAN = "year,catch_t\n2001,410\n2002,385\n2003,520\n"
FLEETS = "fleet,year,catch_t\ntrawl,2001,410\ntrawl,2002,385\ntrawl,2003,520\n"
NOTED = "year,catch_t,note\n2001,410,\n2002,385,{}\n2003,520,{}\n"
RIGHT = {2001: 410, 2002: 385, 2003: 520}
WANTED = Wanted(frozenset({"year", "catch_t"}), (frozenset({"year"}), frozenset({"catch_t"})))


def catches(table):
    assert table.year.is_unique
    return dict(zip(table.year, table.catch_t, strict=True))


@pytest.mark.parametrize(
    ("content", "row"),
    [
        (FLEETS.replace("trawl,2003", "#trawl,2003,580\ntrawl,2003"), 4),
        (CLEAN.replace("2002", '# Logbooks start, "here\n2002'), 3),
        (CLEAN.replace("2002", '# Logbooks start,"here\n2002'), 3),
        (CLEAN.replace("2002", "##########\n2002"), 3),
        (CLEAN + "\nSource: sales slips\n", 6),
        (CLEAN + "Source: DFO, 2019\n", 5),
        (CLEAN + "Exported 2024-01-05\n", 5),
        (CLEAN + "(3 rows affected)\n", 5),
        (CLEAN.replace("520", "520*") + "* preliminary,\n", 5),
        (FLEETS + "Taken from the sales slips.,,\n", 5),
        (FLEETS.replace("trawl,2003", "trawl*,2003") + "* preliminary\n", 5),
        ("Catch by year\n" + CLEAN, 1),
        ("Year,2003\n" + CLEAN, 1),
        ("#year,catch_t\n" + CLEAN, 1),
        ('"Draft\n' + CLEAN, 1),
        (CLEAN.replace(",", " ") + "Source: sales slips\n", 5),
        ("|year|catch_t|\n|---|---|\n|2001|410|\n|2002|385|\n|2003|520|\n", 2),
    ],
)
def test_prose_is_passed_over_with_a_note(read, content, row):
    table = read(content, CATCH)
    assert catches(table) == RIGHT
    assert table.attrs["notes"][0].startswith(f"Row {row} of ")


@pytest.mark.parametrize(
    ("content", "line"),
    [
        *(
            (CLEAN, line)
            for line in ("2004", "2004;470", "2004 470", "2004 north bottom trawl 470", "*2004,470")
        ),
        *((CLEAN, line) for line in ("unknown,470", "#REF!,470", "#N/A,470", "#####,470", ",closed")),
        *((FLEETS, line) for line in ("tra", "trawl,,", "trawl;2004;470", "bottom trawl north,,")),
    ],
)
def test_a_damaged_row_is_not_taken_for_prose(read, content, line):
    with pytest.raises(InputError, match="row 5"):
        read(f"{content}{line}\n", CATCH)


@pytest.mark.parametrize(
    ("separator", "line"),
    [(" ", "Deep north 200"), (" ", "Deep north NA"), (",", "Deep,north,200"), (",", "Deep north 200")],
)
def test_a_name_of_several_words_is_not_taken_for_prose(read, separator, line):
    with pytest.raises(InputError, match="row 3: there are"):
        read("stratum,area_km2\nA,100\n".replace(",", separator) + f"{line}\n", STRATA)


def test_codes_that_all_start_with_a_hash_are_data(read):
    table = read(FLEETS.replace("trawl", "#7") + "# checked\n", CATCH)
    assert catches(table) == RIGHT
    assert set(table.fleet) == {"#7"}
    mixed = read(FLEETS.replace("trawl", "#7") + "A,2001,5\n", CATCH)
    assert set(mixed.fleet) == {"#7", "A"}
    in_doubt = read(FLEETS.replace("trawl", "#B") + "A,2001,5\n", CATCH)
    assert "3 rows of data" in " ".join(in_doubt.attrs["notes"])


@pytest.mark.parametrize(
    "content",
    [
        "year   catch_t\n2001       410\n2002 \t 385\n  2003     520  \n",
        '"year" "catch_t"\n"1" 2001 410\n"2" 2002 385\n"7" 2003 520\n',
        '"year"\t"catch_t"\n"1"\t2001\t410\n"2"\t2002\t385\n"3"\t2003\t520\n',
        '"year","catch_t"\n"1",2001,410\n"2",2002,385\n"3",2003,520\n',
        "  year catch_t\n1 2001 410\n2 2002 385\n3 2003 520\n",
        "# year catch (t)\n2001 410 # sales slips\n2002 385\n2003 520",
        'year,"Catch\n(t)"\n2001,410\n2002,385\n2003,520\n',
        NOTED.format('"revised in\n2004, twice"', '12" mesh'),
        NOTED.format("late", "").replace("520,", "520"),
        NOTED.format("", '"unclosed, but last'),
        "note,year,catch_t\n,2001,410\nSource: slips,2002,385\n* late,2003,520\n",
        "Survey,Year\nQCS,2003\n" + CLEAN,
        "".join(f'"{line}"\n' for line in CLEAN.splitlines()),
        "year,catch_t,source\n2001,410,1\n2002,385,2\n2003,520,\n",
        "sep=;\n" + CLEAN.replace(",", ";"),
    ],
)
def test_any_separator_and_quoting_gives_the_same_table(read, content):
    assert catches(read(content, CATCH)) == RIGHT


def test_rows_keep_the_numbers_of_their_lines(read):
    assert list(read(NOTED.format('"one\n\ntwo"', ""), CATCH).index) == [2, 3, 6]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("year catch_t\n2001 410\n2002 1 234\n", "row 3: .* with spaces as the separator"),
        ("year catch_t\n2001 1 410\n2002 1 234\n", "row 2: .* with spaces as the separator"),
        (NOTED.format('"revised', ""), "row 3: a quote .* is not closed"),
        (NOTED.format('"', '"'), "row 3: a quote .* closes in row 4"),
        (NOTED.format('"revised', '"late"'), "row 3: a quote"),
        ('fleet,year,catch_t\ntrawl,2001,410\n",2002,385\n",2003,520\n', "row 3: a quote"),
        ("Foreign\n" + CLEAN + "\nDomestic\n" + FLEETS, "rows 2 and 8: both hold headers"),
        (FLEETS + CLEAN, "rows 1 and 5: both hold headers"),
        (CLEAN + CLEAN, "rows 1 and 5: both hold headers"),
        (CLEAN + "year,effort in days\n2004,7\n", "rows 1 and 5: both hold headers"),
        (CLEAN + "year,catch_t,note\n2004,7,\n", "rows 1 and 5: both hold headers"),
        (CLEAN + "Season,days at sea\n2004,7\n", "row 5: year is 'Season'"),
        ("Season,tonnes\n1999,5\n2000,7\n" + FLEETS, "row 2: this looks like data"),
        (NOTED.format("late", "")[:-3], "row 4: there are 2 cells under 3 headers"),
        ("2000,300\n" + CLEAN, "row 1: this looks like data, but the headers are in row 2"),
        ("2001,410\n2002,385\n", "no row of headers was found"),
        (NOTED.format("", "").replace("385,", "1,234"), "row 3: catch_t and the next cell read '1,234'"),
        ("year,catch_t,\n2001,60,\n2002,0,75\n", "row 3: catch_t and the next cell read '0,75'"),
        ("year,catch_t,port\n2001,960,\n2002,1,234\n", "row 3: catch_t and the next cell read '1,234'"),
        ("year,catch_t,port\n2001,960,\n2002,1,234\n2003,0,\n", "row 3: .* read '1,234'"),
        ("year,catch_t,flag\n2001,60,\n2002,72,5\n2003,55,late\n", "row 3: .* read '72,5'"),
        ("year,catch_t,boats,note\n2001,960,5,\n2002,1,234,6\n2003,800,7,\n", "row 3: .* read '1,234'"),
        (CLEAN.replace("520", "520*"), "row 4: catch_t is '520\\*', which has a footnote mark"),
    ],
)
def test_what_would_lose_rows_or_digits_is_refused(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content, CATCH)


def test_numbers_beside_a_catch_are_not_taken_for_its_end(read):
    assert catches(read(NOTED.format("12", "").replace("note", "discards"), CATCH)) == RIGHT
    assert catches(read(NOTED.format("12", ""), CATCH, separator=",")) == RIGHT


FISH = Schema((loose("sex", "text"), Column("age", "integer")))


@pytest.mark.parametrize("kind", ["total", "fork"])
def test_the_last_fish_is_no_row_of_totals(read, kind):
    table = read(f"length_type,sex,age\n{kind},F,2\n{kind},M,3\ntotal,F,61\n", FISH)
    assert list(table.sort_index().age) == [2, 3, 61]


def test_a_row_of_totals_is_left_out_with_a_note(read):
    table = read("sex,age\nF,2\nM,3\nTotal,5\n", FISH)
    assert list(table.age) == [2, 3]
    assert "row of totals" in table.attrs["notes"][0]


def test_a_sheet_is_searched_as_text_is():
    rows = [(1, ["Landings"]), (3, ["year", "catch_t"]), (4, ["2001", "410"]), (6, ["Source: slips"])]
    assert holds_table(rows, WANTED)
    assert not holds_table([(1, ["year", "effort"])], WANTED)
    assert table_in_rows(rows, "book", WANTED).to_dict("index") == {4: {"year": "2001", "catch_t": "410"}}
    with pytest.raises(InputError, match="rows 3 and 8"):
        table_in_rows([*rows, (8, ["year", "catch_t"]), (9, ["2001", "60"])], "book", WANTED)


@pytest.mark.parametrize(
    ("start", "repeated", "times", "message"),
    [
        (b"year,catch_t\n", b"\n", 10_000_002, "10,000,000 rows"),
        (b"year,catch_t" + b",a" * 999, b"\n", 100_002, "100,000,000 cells"),
        (b"year,catch_t", b",a", 20_000, "columns"),
        (b"year,catch_t\n2001,", b"1", 1_000_001, "row 2: the line is over 1,000,000 bytes"),
        (b'year,catch_t\n2001,"', b"1", 200_000, "row 2: a quoted cell is over"),
    ],
    ids=lambda _: "",
)
def test_text_past_a_limit_is_refused(start, repeated, times, message):
    with pytest.raises(InputError, match=message):
        parse_text(start + repeated * times, DataFile(path="big.csv"), WANTED)
