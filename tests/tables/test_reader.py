import gzip
import io

import openpyxl
import pandas as pd
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from stocktake.catch.recorded import CATCH
from stocktake.errors import InputError
from stocktake.surveys.recorded import INDEX_ERRORS, INDICES, recorded_indices
from stocktake.surveys.settings import IndexTable
from stocktake.tables.schema import YEAR, Column, Schema

CLEAN = "year,fleet,catch_t\n1990,pêche,1234.5\n1991,pêche,0.25\n"


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        gzip.compress(CLEAN.encode(), mtime=0),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace("1234.5", '"1,234.5"'),
        CLEAN.replace("1234.5", "1 234.5"),
        CLEAN.replace("1990", "1990.0"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("year,fleet,catch_t", "Year,FLEET,Catch (t)"),
        "Table 3. Catch by year, in tonnes\n\n" + CLEAN.replace("\n1991", "\n,,\n1991"),
        CLEAN + "Total,,1234.75\n",
        CLEAN + ",TOTAL,1234.75\n",
        CLEAN.replace("1991,pêche", "1991,PÊCHE"),
        CLEAN.replace("year", "Date").replace("1990", "1990-12-31 08:00").replace("1991", "3 Feb 1991"),
        "catch_t,remark,fleet,year\n0.25,late,pêche,1991\n1234.5,,pêche,1990\n",
    ],
    ids=lambda _: "",
)
def test_a_file_reads_the_same_however_it_was_saved(read, content):
    assert read(content, CATCH).to_numpy().tolist() == [[1990, "pêche", 1234.5], [1991, "pêche", 0.25]]


def test_a_doubtful_comma_is_refused_until_a_setting_decides_it(read):
    content = 'year,catch_t\n1990,"1,234"\n'
    with pytest.raises(InputError, match="row 2: catch_t is '1,234', which could be a decimal or thousands"):
        read(content, CATCH)
    assert read(content, CATCH, decimal=".").catch_t.item() == 1234
    assert read(content, CATCH, decimal=",").catch_t.item() == 1.234


def test_other_headers_can_be_mapped(read):
    assert read("an,prise\n1990,3\n", CATCH, columns={"year": "an", "catch_t": "prise"}).catch_t.item() == 3


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "it is empty"),
        ("year,catch_t\n", "row 2: there are no rows"),
        ("year,catch_t\n1990,1,5\n", "row 2: there are 3 cells under 2 headers"),
        ("year,catch_t\n\n1990,12 kg\n", "row 3: catch_t is '12 kg', which is not a number"),
        ("year,catch_t\n1990,inf\n", "not a number"),
        ("year,catch_t\n1990.5,1\n", "not a whole number"),
        ("year,catch_t,Catch_T\n1990,1,2\n", "there are 2 columns 'catch_t'"),
        ("year,fleet,catch_t\n1990,a,1\n1990,Total,1\n", "row 3: 'Total' looks like the sum of the others"),
        ("year,trawl,line\n1990,1,2\n", "set `wide: true`"),
        ("year,catch_t\n03/04/90,1\n", "row 2: the century of '03/04/90' is in doubt"),
        (
            "year,catch_t\n20017,-1\n1990,\n",
            "(?s)row 2: year is 20017.*row 3: catch_t is blank.*cannot be negative",
        ),
        ("year,fleet,catch_t\n1990,a\0,1\n", "row 2: fleet holds an invisible control character"),
        (CLEAN.encode() + b"1992,p\xeache,1\n", "save it as CSV UTF-8"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-9], "gzip file is damaged or cut short"),
    ],
    ids=lambda _: "",
)
def test_a_fault_is_refused_with_its_place(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content, CATCH)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.floats(0, 1e12), min_size=1, max_size=8), st.randoms())
def test_any_catches_come_back_exactly_in_any_row_order(read, catches, random):
    table = pd.DataFrame({"year": range(1950, 1950 + len(catches)), "catch_t": catches})
    shuffled = table.iloc[random.sample(range(len(table)), len(table))]
    assert list(read(shuffled, CATCH).catch_t) == catches


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(st.decimals(0, 10**7, places=3), min_size=1, max_size=4),
    st.sampled_from([",.", ".,", " ,", "\u00a0,", " .", "_.", "_,"]),
    st.sampled_from(";\t"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_any_spelling_of_numbers_is_read_rightly_or_names_the_setting(
    read, catches, marks, delimiter, encoding
):
    spelt = (f"{catch:,}".translate(str.maketrans(",.", marks)).replace("_", "") for catch in catches)
    content = "".join(f"{a}{delimiter}{b}\r\n" for a, b in [("Année", "catch_t"), *enumerate(spelt, 1950)])
    try:
        table = read(content.encode(encoding), CATCH)
    except InputError as error:
        assert "decimal: ','" in str(error)
        table = read(content.encode(encoding), CATCH, decimal=marks[1])
    assert list(table.catch_t) == list(map(float, catches))


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


def test_a_workbook_is_read_from_the_sheet_that_has_the_table(read):
    rows = [
        ["Landings"],
        [],
        ["Year", "Catch (t)"],
        [1990, 1234.5],
        [1991.0, "0.25"],
        ["Total", "=SUM(B4:B5)"],
    ]
    table = read(workbook(notes=[["Draft"]], catch=rows), CATCH)
    assert table.to_dict("index") == {
        4: {"year": 1990, "catch_t": 1234.5},
        5: {"year": 1991, "catch_t": 0.25},
    }
    with pytest.raises(InputError, match=r"any of the sheets old, new; .* sheet: "):
        read(workbook(old=rows, new=rows[:4]), CATCH)
    assert len(read(workbook(old=rows, new=rows[:4]), CATCH, sheet="new")) == 1
    with pytest.raises(InputError, match="row 6: catch_t is 'a formula with no saved value'"):
        read(workbook(catch=[*rows[:5], [1992, "=B4"]]), CATCH)


def test_a_wide_table_gives_a_row_for_each_cell(read):
    content = "Yr,trawl,line,Total\n1990,1000,NA,1000\n1991,3000,500,3500\nTotal,4000,500,4500\n"
    table = read(content, CATCH, wide=["trawl", "line"], units={"catch_t": "kg"})
    assert table.to_numpy().tolist() == [[1991, "line", 0.5], [1990, "trawl", 1], [1991, "trawl", 3]]
    with pytest.raises(InputError, match=r"row 2, column 'Total'.* would count twice"):
        read(content, CATCH, wide=True)
    with pytest.raises(InputError, match="row 3, column 'line': catch_t is -500"):
        read(content.replace(",500,3", ",-500,3"), CATCH, wide=["trawl", "line"])


def test_jabbas_pair_of_tables_gives_the_same_indices_as_one_long_table(read):
    step = IndexTable(method="table", file="")
    long = read("year,series,index,log_sd\n1990,a,5,0.1\n1991,a,6,0.2\n1991,b,7,0.3\n", INDICES)
    errors = read("Yr,a,b\n1990,0.1,\n1991,0.2,0.3\n", INDEX_ERRORS, wide=True)
    pair = recorded_indices(read("Yr,a,b\n1990,5,\n1991,6,7\n", INDICES, wide=True), step, errors)
    beside = read("year,a,a_log_sd,b,b_log_sd\n1990,5,0.1,,\n1991,6,0.2,7,0.3\n", INDICES, wide=True)
    expected = recorded_indices(long, step).table.to_numpy().tolist()
    assert pair.table.to_numpy().tolist() == expected
    assert recorded_indices(beside, step).table.to_numpy().tolist() == expected


def test_units_convert_exactly_or_are_refused(read):
    assert read("year,catch_t\n1990,10000\n", CATCH, units={"catch_t": "lb"}).catch_t.item() == 4.5359237
    with pytest.raises(InputError, match="gives catch_t in 'km'"):
        read("year,catch_t\n1990,1\n", CATCH, units={"catch_t": "km"})


MONTHLY = Schema((YEAR, Column("month", "integer")))


@pytest.mark.parametrize(
    "date",
    [
        "2004-02-13",
        "2004/2/3",
        "13/02/2004",
        "2/13/2004 6:30",
        "3-Feb-2004",
        "February 3, 2004",
        "3 févr. 2004",
        "20040203",
    ],
)
def test_a_date_gives_its_year_and_month(read, date):
    assert read(f'date\n"{date}"\n', MONTHLY).to_numpy().tolist() == [[2004, 2]]


def test_a_doubtful_date_is_refused_until_a_setting_decides_it(read):
    with pytest.raises(InputError, match=r"row 2: the date '01/02/2024' could start with .* day_first"):
        read("date\n01/02/2024\n", MONTHLY)
    assert read("date\n01/02/2024\n", MONTHLY, day_first=True).month.item() == 2
    assert read("date\n01/02/2024\n", MONTHLY, day_first=False).month.item() == 1


def test_a_file_past_the_limits_is_refused(read, monkeypatch):
    monkeypatch.setattr("stocktake.tables.formats.limits.MOST_BYTES", 1000)
    with pytest.raises(InputError, match="over the limit"):
        read(gzip.compress(b"year,catch_t\n" + b"1990,1\n" * 1000), CATCH)


def test_a_stray_full_stop_does_not_split_a_series(read):
    with pytest.raises(InputError, match=r"row 3: series is 'survey\.' here and 'survey' elsewhere"):
        read("year,series,index\n1990,survey,1\n1991,survey.,1\n1992,Survey,1\n1993,survey,1\n", INDICES)
