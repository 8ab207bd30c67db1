"""A table's rows in each format that is read, by writers that share no code with the readers."""

import bz2
import gzip
import io
import lzma
import tempfile
from pathlib import Path
from xml.sax.saxutils import escape

import openpyxl
import pandas as pd
import rdata
from made_up_archive import zipped

from stocktake.common.data_file import DataFile
from stocktake.tables.cells import Wanted
from stocktake.tables.formats.opening import cells_in

SAVED = Path(__file__).parent / "tables/saved"


def cells_of(content, *required, optional=(), **options):
    """Of bytes, or of a file in SAVED."""
    content = content if isinstance(content, bytes) else (SAVED / content).read_bytes()
    wanted = Wanted(frozenset([*required, *optional]), tuple(frozenset([key]) for key in required))
    return cells_in(io.BytesIO(content), DataFile(path="file", **options), wanted)


def notes_of(cells):
    return " ".join(note.message for note in cells.attrs.get("notes", []))


def frame_of(rows):
    return pd.DataFrame(rows[1:], columns=rows[0])


def as_csv(rows):
    return frame_of(rows).to_csv(index=False).encode()


def as_xlsx(rows, change=None):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    if change:
        change(book.active)
    book.save(content)
    return content.getvalue()


def ods_cell(value, attributes=""):
    if isinstance(value, str):
        return f"<table:table-cell {attributes}><text:p>{escape(value)}</text:p></table:table-cell>"
    return f'<table:table-cell {attributes} office:value-type="float" office:value="{value}"/>'


def as_ods(rows, more=""):
    body = "".join(f"<table:table-row>{''.join(map(ods_cell, row))}</table:table-row>" for row in rows)
    return zipped(
        {"content.xml": f'<office:body><table:table table:name="a">{body}{more}</table:table></office:body>'}
    )


def as_rds(rows):
    frame = frame_of(rows)
    with tempfile.TemporaryDirectory() as scratch:
        rdata.write_rds(
            path := Path(scratch, "a.rds"), frame.astype(dict.fromkeys(frame.select_dtypes("str"), object))
        )
        return path.read_bytes()


WRITERS = {
    "xlsx": as_xlsx,
    "ods": as_ods,
    "parquet": lambda rows: frame_of(rows).to_parquet(),
    "rds": as_rds,
    "gzip": lambda rows: gzip.compress(as_csv(rows), mtime=0),
    "bzip2": lambda rows: bz2.compress(as_csv(rows)),
    "xz": lambda rows: lzma.compress(as_csv(rows), preset=0),
    "zip": lambda rows: zipped({"a/catch.csv": as_csv(rows), "__MACOSX/a/._catch.csv": b"", "a/": b""}),
}
