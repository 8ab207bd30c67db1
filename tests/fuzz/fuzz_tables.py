"""Any text is read or refused in a sentence, and Arrow splits it as Python's csv does.

Run as `python tests/fuzz/fuzz_tables.py -max_total_time=600`.
"""

import contextlib
import sys
import tempfile
import warnings
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["stocktake"]):
    from stocktake.catch.recorded import CATCH
    from stocktake.common.data_file import DataFile
    from stocktake.errors import InputError
    from stocktake.surveys.recorded import INDICES
    from stocktake.tables.formats import splitting
    from stocktake.tables.formats.lines import lines_of
    from stocktake.tables.parsing import parse_table

# Random bytes seldom make a table, so most bytes stand for a piece of one.
PIECES = [
    *("year", "catch_t", "fleet", "series", "index", "cv", "a", "a_cv", "a_se", "X", "note", "date", " (kg)"),
    *("2001", "2002", "1996/97", "2003-04", "1905-06-25", "1", "2", "234", "0.5", "-9", "1e999", "NA", "%"),
    *("Total", "Source: ", "#", "#REF!", "*", "é", "\ufeff", "\u00a0", '"', '"', " ", "\t", ";", "|", "\r"),
    *("\n2003,520,7", "\n2004,1,", "\n2005,a,3,0.2", *"," * 10, *"\n" * 6),
]
STARTS = ("", "year,catch_t,note\n2001,5,", "year,a,b\n2001,5,6", "year,series,index,cv\n2001,a,5,0.1")
OPTIONS = ({}, {"missing": ["-9", "a"]}, {"decimal": ",", "fishing_year": "last"}, {"separator": "space"})


def split(content, separator, width, least_lines_for_arrow):
    splitting.LEAST_LINES_FOR_ARROW = least_lines_for_arrow
    try:
        body = splitting.Splitter(lines_of(content, "text"), separator, "text").body(0, width)
    except InputError as error:
        return str(error)
    rows = zip(body.cells.index, body.cells.to_numpy().tolist(), body.counts, strict=True)
    return [(number, cells, count) for number, cells, count in rows if any(cells)]


def check(data):
    if len(data) < 2:
        return
    first, second, *rest = data
    pieces = (PIECES[byte % len(PIECES)].encode() if byte >= 32 else bytes([byte]) for byte in rest)
    content = STARTS[first % 4].encode() + (bytes(rest) if first >= 240 else b"".join(pieces))
    separator, width = ",,; \t"[second % 5], 2 + second % 3
    assert split(content, separator, width, 0) == split(content, separator, width, 10**9), content

    PATH.write_bytes(content)
    wide = (False, True, False, ["a"])[first // 4 % 4]
    file = DataFile(path=str(PATH), wide=wide, **OPTIONS[first // 16 % 4])
    with contextlib.suppress(InputError):
        parsed = parse_table(file, INDICES if first % 4 == 3 or second >= 128 else CATCH)
        assert parsed.table.index.is_unique and parsed.table.index.equals(parsed.unread.index), content
        for fault in parsed.faults:
            assert fault.cells.index.isin(parsed.table.index).all(), content
            fault.problem.format(column=fault.column, cell=fault.cells.iloc[0])


if __name__ == "__main__":
    warnings.simplefilter("error")
    with tempfile.TemporaryDirectory() as folder:
        PATH = Path(folder) / "table.csv"
        atheris.Setup(sys.argv, check)
        atheris.Fuzz()
