"""Telling a file's format, and handing it to the right parser."""

from pathlib import Path

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.cells import Wanted, parse_cells, refuse_huge
from stocktake.tables.formats.frames import R_SUFFIXES, parse_parquet_cells, parse_r_cells
from stocktake.tables.formats.workbook import parse_workbook


def read_cells(file: DataFile, wanted: Wanted) -> pd.DataFrame:
    """Cells as text, by row number and header. `attrs` has the source, the header_row and any notes."""
    source, path = file.path, Path(file.path)
    try:
        refuse_huge(path.stat().st_size, source)
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"{source}: the file cannot be opened ({error.strerror}); check its name.") from None
    if source.lower().endswith(R_SUFFIXES):
        return parse_r_cells(content, source)
    if content.startswith(b"PAR1"):
        return parse_parquet_cells(content, source)
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return parse_workbook(content, source, wanted.keys, file.sheet)
    return parse_cells(content, source, wanted.keys)
