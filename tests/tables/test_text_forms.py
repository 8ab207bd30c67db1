"""Any clean table, written in any form of text, reads back the same."""

import csv
import io

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.formats import splitting
from stocktake.tables.formats.lines import lines_of
from stocktake.tables.parsing import parse_table
from stocktake.tables.schema import YEAR, Column, Schema

SCHEMA = Schema((YEAR, Column("vessel", "text"), Column("value")))
QUICK = settings(
    max_examples=60, derandomize=True, suppress_health_check=[HealthCheck.function_scoped_fixture]
)
LABELS = st.sampled_from(["Pêche côtière", "007", "a,b", 'the "Ann"', "x;y|z", "5A", "O'Neil", "total"])
RECORDS = st.fixed_dictionaries(
    {
        "year": st.integers(1910, 2030),
        "vessel": LABELS,
        "value": st.floats(allow_nan=False, allow_infinity=False),
        "gear": st.sampled_from(["trawl", "hook and line", "set\nhauled"]),
    }
)
FORMS = st.fixed_dictionaries(
    {
        "headers": st.permutations(["year", "vessel", "value", "gear"]),
        "separator": st.sampled_from(",;\t| "),
        "quoting": st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
        "line_end": st.sampled_from(["\n", "\r\n", "\r"]),
        "encoding": st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
        "decimal": st.sampled_from(".,"),
        "year": st.sampled_from(["{}", "{}-03-31", "3 Feb {}", "13/02/{}"]),
        "above": st.sampled_from(["", "Value by year, and vessel\n\n", "# exported\n"]),
        "below": st.sampled_from(["", "\n", "Source: logbooks\n", "# end\n"]),
        "least_lines_for_arrow": st.sampled_from([0, 1000]),
    }
)


def written(records, form):
    text = io.StringIO()
    writer = csv.DictWriter(
        text, form["headers"], delimiter=form["separator"], quoting=form["quoting"], lineterminator="\n"
    )
    writer.writeheader()
    for record in records:
        value = repr(record["value"]).replace(".", form["decimal"])
        writer.writerow(record | {"year": form["year"].format(record["year"]), "value": value})
    whole = form["above"] + text.getvalue() + form["below"]
    return whole.replace("\n", form["line_end"]).encode(form["encoding"])


@QUICK
@given(st.lists(RECORDS, min_size=1, max_size=5), FORMS)
def test_a_clean_table_reads_back_the_same(tmp_path, monkeypatch, records, form):
    monkeypatch.setattr(splitting, "LEAST_LINES_FOR_ARROW", form["least_lines_for_arrow"])
    path = tmp_path / "table.csv"
    path.write_bytes(written(records, form))
    parsed = parse_table(DataFile(path=str(path), decimal=form["decimal"]), SCHEMA)
    assert not parsed.faults
    assert parsed.table.join(parsed.unread[["gear"]]).to_dict("records") == records


def split(content, separator):
    try:
        body = splitting.Splitter(lines_of(content, "text"), separator, "text").body(0, 2)
    except InputError as error:
        return str(error)
    rows = zip(body.cells.index, body.cells.to_numpy().tolist(), body.counts, strict=True)
    return [(number, cells, count) for number, cells, count in rows if any(cells)]


@QUICK
@given(
    st.lists(
        st.sampled_from(['"', ",", " ", "\n", "1", "a", "#", "1,a\n", '"a,""b"",", 2\n', "1 a\n", "1,2,\n"])
    )
)
@pytest.mark.parametrize("separator", ", ")
def test_long_files_are_split_as_short_ones_are(monkeypatch, separator, pieces):
    content = "".join(pieces).encode()
    carefully = split(content, separator)
    with monkeypatch.context() as patch:
        patch.setattr(splitting, "LEAST_LINES_FOR_ARROW", 0)
        patch.setattr(splitting, "_CELLS_AT_ONCE", 6)
        assert split(content, separator) == carefully
