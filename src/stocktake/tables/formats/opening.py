"""Telling a file's format from its content, and handing it to the right parser."""

import re
import zipfile
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.file_names import is_stray
from stocktake.common.text import shortened
from stocktake.errors import InputError
from stocktake.tables.cells import Wanted
from stocktake.tables.formats import limits
from stocktake.tables.formats.delimited import parse_text
from stocktake.tables.formats.ods import ods_tabs
from stocktake.tables.formats.other_formats import refuse_other_format, refuse_other_zip
from stocktake.tables.formats.packing import (
    UNPACKING_ERRORS,
    Opener,
    check_stated_size,
    damage_refused,
    measured,
    open_member,
    packing_of,
    unpacking,
)
from stocktake.tables.formats.parquet import parse_parquet
from stocktake.tables.formats.workbook import parse_workbook
from stocktake.tables.formats.xls import xls_tabs
from stocktake.tables.formats.xlsx import xlsx_tabs

_START_BYTES = 2048
_ZIP, _PARQUET = (b"PK\x03\x04", b"PK\x05\x06"), b"PAR1"
_XLS = re.compile(rb"\xd0\xcf\x11\xe0|\x09[\x00\x02\x04\x08][\x04\x06\x08\x10]\x00")  # or bare, before 1993
_R = re.compile(rb"(RD[ABX][23]\r?\n)?(X\n\0\0\0[\2\3]|B\n[\2\3]\0\0\0|A\r?\n[23]\r?\n\d{5,6}\r?\n)")
_R_SUFFIXES = (".rda", ".rdata", ".rds")
_MOST_CHARACTERS_OF_NAMES = 200


def read_cells(file: DataFile, wanted: Wanted) -> pd.DataFrame:
    """Cells as text, by row number and header. `attrs` has the source, the header_row and any notes."""
    path = Path(file.path)
    try:
        limits.check_size(path.stat().st_size, file.path)
        with path.open("rb") as stream:
            return cells_in(stream, file, wanted)
    except OSError as error:
        raise InputError(
            f"{file.path}: the file cannot be opened ({error.strerror}); check its name."
        ) from None


def cells_in(stream: IO[bytes], file: DataFile, wanted: Wanted) -> pd.DataFrame:
    """As `read_cells`, from the file's bytes."""
    start = stream.read(_START_BYTES)
    stream.seek(0)
    if start.startswith(_ZIP):
        return _cells_in_zip(stream, file, wanted)
    if start.startswith(_PARQUET):
        return parse_parquet(stream, file, wanted)
    if _XLS.match(start):
        return parse_workbook(partial(xls_tabs, stream.read()), file, wanted)
    packing = packing_of(start)
    if packing == "gzip":
        with damage_refused(file.path, "gzip file", UNPACKING_ERRORS):
            check_stated_size(stream, file.path)
    return _cells_in_stream(partial(unpacking, stream, packing), packing, file, wanted)


def _cells_in_zip(stream: IO[bytes], file: DataFile, wanted: Wanted) -> pd.DataFrame:
    with damage_refused(file.path, "zip file or workbook", UNPACKING_ERRORS):
        archive = zipfile.ZipFile(stream)
    names = archive.namelist()
    refuse_other_zip(names, file.path)
    if "[Content_Types].xml" in names:
        return parse_workbook(partial(xlsx_tabs, archive), file, wanted)
    if "content.xml" in names:
        return parse_workbook(partial(ods_tabs, archive), file, wanted)
    members = [member for member in archive.infolist() if _is_users_file(member.filename)]
    if len(members) != 1:
        listed = shortened(", ".join(repr(member.filename) for member in members), _MOST_CHARACTERS_OF_NAMES)
        raise InputError(
            f"{file.path}: this zip file holds {len(members)} files ({listed or 'none'}); "
            "unzip it, and name the one you mean."
        )
    limits.check_size(members[0].file_size, file.path)
    return _cells_in_stream(partial(open_member, archive, members[0], file.path), "zip", file, wanted)


def _is_users_file(name: str) -> bool:
    return not (name.endswith("/") or name.startswith("__MACOSX/") or is_stray(PurePosixPath(name).name))


def _cells_in_stream(
    open_unpacked: Opener, packing: str | None, file: DataFile, wanted: Wanted
) -> pd.DataFrame:
    """Of the formats that are read from start to end: R's, and text."""
    source = file.path
    with damage_refused(source, f"{packing} file" if packing else "file", UNPACKING_ERRORS):
        start = open_unpacked().read(_START_BYTES)
        if not _R.match(start):
            _refuse_all_but_text(start, source)
            most_bytes = limits.MOST_BYTES_OF_TEXT_IN.get(packing or "", limits.MOST_BYTES)
            content = measured(open_unpacked, source, most_bytes)
    if _R.match(start):
        from stocktake.tables.formats.r_file import parse_r_file  # slow to import, and seldom needed

        return parse_r_file(open_unpacked, file, wanted)
    return parse_text(content, file, wanted)


def _refuse_all_but_text(start: bytes, source: str) -> None:
    refuse_other_format(start, source)
    if packing_of(start) or start.startswith((*_ZIP, _PARQUET)) or _XLS.match(start):
        raise InputError(f"{source}: this holds a file that is packed in its turn; unpack it first.")
    if source.lower().endswith(_R_SUFFIXES):
        raise InputError(f"{source}: this is not an R data file; save it again, or give it its right name.")
