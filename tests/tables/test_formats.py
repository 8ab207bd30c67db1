"""What holds in every format: the same table, the limits, and a sentence for damage."""

import gzip
from datetime import date
from decimal import Decimal

import pandas as pd
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from made_up_archive import zipped
from saved_tables import SAVED, WRITERS, cells_of

from stocktake.errors import InputError
from stocktake.tables.schema import YEAR, Column, Schema

SCHEMA = Schema((YEAR, Column("label", "text"), Column("amount")))
ROWS = [["year", "label", "amount"], *([1950 + n, f"a{n}", n / 8] for n in range(40))]
LABELS = st.text('abé漢&<",; 1', max_size=6).map(lambda text: f"x{' '.join(text.split())}x")
# Of the 15 digits that a workbook keeps.
AMOUNTS = st.floats(-1e18, 1e18, allow_subnormal=False).map(lambda number: float(f"{number:.15g}"))


@pytest.mark.parametrize("kind", WRITERS)
@settings(max_examples=12, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(records=st.lists(st.tuples(LABELS, AMOUNTS), min_size=1, max_size=6))
def test_a_clean_table_reads_back_the_same(kind, records):
    rows = [[1950 + number, *record] for number, record in enumerate(records)]
    cells = cells_of(WRITERS[kind]([ROWS[0], *rows]), *ROWS[0])
    assert [[int(year), label, float(amount)] for year, label, amount in cells.to_numpy()] == rows


@pytest.mark.parametrize("kind", WRITERS)
def test_the_reader_gives_numbers_from_each_format(read, kind):
    assert read(WRITERS[kind](ROWS), SCHEMA).to_numpy().tolist() == ROWS[1:]


@pytest.mark.parametrize("kind", [*WRITERS, "book.xls", "workspace.rda", "shapes.rds"])
def test_damage_gives_a_sentence(kind):
    content = WRITERS[kind](ROWS) if kind in WRITERS else (SAVED / kind).read_bytes()
    with pytest.raises(InputError, match="damaged or cut short"):
        cells_of(content[: len(content) // 2], "year")
    for place in range(10, len(content), len(content) // 12):
        try:
            cells = cells_of(content[:place] + b"\xf7\x55" + content[place + 2 :], *ROWS[0])
        except InputError as error:
            assert "\n" not in str(error)
        else:  # the two formats without checksums can hide damage
            assert kind in ("parquet", "book.xls") or cells.equals(cells_of(content, *ROWS[0]))


@pytest.mark.parametrize("kind", WRITERS)
@pytest.mark.parametrize(
    ("limit", "message"), [("MOST_ROWS", "over 30 rows"), ("MOST_BYTES", "over the limit")]
)
def test_a_limit_holds_in_each_format(monkeypatch, kind, limit, message):
    monkeypatch.setattr(f"stocktake.tables.formats.limits.{limit}", 30)
    monkeypatch.setattr("stocktake.tables.formats.limits.MOST_BYTES_OF_TEXT_IN", {})
    with pytest.raises(InputError, match=message):
        cells_of(WRITERS[kind](ROWS), "year")


def test_one_long_label_in_every_row_counts_in_full(monkeypatch):
    monkeypatch.setattr("stocktake.tables.formats.limits.MOST_BYTES", 50_000)
    content = pd.DataFrame({"label": ["a" * 1000] * 100}).to_parquet()
    with pytest.raises(InputError, match="over the limit"):
        cells_of(content, "label")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (
            zipped({"[Content_Types].xml": b"", "xl/workbook.bin": b""}),
            r"binary workbook \(.xlsb\), which is not read",
        ),
        (zipped({"[Content_Types].xml": b"", "word/document.xml": b""}), "a Word document"),
        (zipped({"a.csv": b"", "b.csv": b""}), r"holds 2 files \('a.csv', 'b.csv'\)"),
        (zipped({"content.xml": b"", "META-INF/manifest.xml": b"<m:encryption-data/>"}), "with a password"),
        (gzip.compress(WRITERS["xlsx"](ROWS)), "packed in its turn"),
        (b"\n<html><table><tr><td>year", "a web page"),
        ("<table><tr><td>year".encode("utf-16"), "a web page"),
        (b'<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">', "2003 XML"),
        (b'[{"year": 2001}]', "a JSON file"),
        (b"%PDF-1.7", "a PDF file"),
        (b"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"),
    ],
    ids=lambda _: "",
)
def test_a_format_that_is_not_read_is_named(content, message):
    with pytest.raises(InputError, match=message):
        cells_of(content, "year")


def test_parquets_types_mean_what_they_did():
    frame = pd.DataFrame(
        {
            "day": [date(1974, 12, 31), None],
            "time": pd.to_datetime(["1975-01-01 07:30:00.5", None], utc=True).tz_convert("America/Vancouver"),
            "single": pd.Series([0.1, None], dtype="float32"),
            "exact": [Decimal("1.50"), None],
            "id": pd.array([2**53 + 1, None], dtype="Int64"),
            "gear": pd.Categorical(["trawl", None]),
            "hours": pd.to_timedelta(["90min", None]),
            "shape": [b"\xff", None],
            "lists": [[1], None],
            "period": pd.PeriodIndex(["2001", None], freq="Y"),
        }
    ).set_axis(pd.RangeIndex(2001, 2003, name="year"))
    assert cells_of(frame.to_parquet(), "hours").to_numpy().tolist() == [
        [
            "1974-12-31",
            "1974-12-31 23:30:00",
            "0.1",
            "1.5",
            str(2**53 + 1),
            "trawl",
            "1.5",
            "",
            "",
            "",
            "2001",
        ],
        [*[""] * 10, "2002"],
    ]
    for header in ("shape", "lists", "period"):
        with pytest.raises(InputError, match=f"column '{header}' does not hold one number or label"):
            cells_of(frame.to_parquet(), header)


@pytest.mark.parametrize("kind", ["xlsx", "ods", "parquet", "rds"])
def test_a_true_number_is_not_thousands_beside_a_decimal_comma(read, kind):
    schema = Schema((Column("a"), Column("b")))
    content = WRITERS[kind]([["a", "b"], [1.234, "0,5"]])
    assert read(content, schema, decimal=",").to_numpy().tolist() == [[1.234, 0.5]]
    with pytest.raises(InputError, match="0,5"):
        read(content, schema)
