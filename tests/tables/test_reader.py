import gzip

import pandas as pd
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from stocktake.catch.recorded import CATCH
from stocktake.errors import InputError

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
        ("", "row 1: there is no column 'year'"),
        ("year,catch_t\n", "row 2: there are no rows"),
        ("year,catch_t\n1990,1,5\n", "row 2: there are 3 cells under 2 headers"),
        ("year,catch_t\n\n1990,12 t\n", "row 3: catch_t is '12 t', which is not a number"),
        ("year,catch_t\n1990,inf\n", "not a number"),
        ("year,catch_t\n1990.5,1\n", "not a whole number"),
        ("year,catch_t,Catch_T\n1990,1,2\n", "there are 2 columns 'catch_t'"),
        ("year,fleet,catch_t\n1990,a,1\n1991,A,1\n", "row 3: fleet is 'A' here and 'a' above"),
        ("year,fleet,catch_t\n1990,a\0,1\n", "row 2: fleet holds an invisible control character"),
        (CLEAN.encode() + b"1992,p\xeache,1\n", "save it as CSV UTF-8"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-9], "not a whole CSV file"),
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
