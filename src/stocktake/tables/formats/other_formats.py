"""Formats that are not read, so that a sound file is not called damaged."""

import re
from typing import NoReturn

from stocktake.errors import InputError

_SAVE, _UNPACK = "save the table as CSV or .xlsx", "unpack it first"
_MARKUP = rb"(?is)(\xef\xbb\xbf)?\s*"
_BY_START = (
    (_MARKUP + rb"<\?xml.*urn:schemas-microsoft-com:office:spreadsheet", "an Excel 2003 XML file", _SAVE),
    (
        _MARKUP + rb"(<\?xml[^>]*>\s*)?<(!doctype html|html|head|meta|style|body|div|table)\b",
        "a web page",
        _SAVE,
    ),
    (_MARKUP + rb"MIME-Version:", "a web page", _SAVE),
    (_MARKUP + rb"<\?xml", "an XML file", _SAVE),
    (_MARKUP + rb'(\[\s*)?\{\s*"[^"]*"\s*:', "a JSON file", _SAVE),
    (rb"%PDF-", "a PDF file", _SAVE),
    (rb"\{\\rtf", "an RTF document", _SAVE),
    (rb"\x89PNG|\xff\xd8\xff", "a picture", _SAVE),
    (rb"SQLite format 3\0", "an SQLite database", _SAVE),
    (rb"\0\x01\0\0Standard (Jet|ACE) DB", "an Access database", _SAVE),
    (rb"(?s)[\x03\x30\x83\x8b].[\x01-\x0c][\x01-\x1f]...\0....\0\0", "a dBase file", _SAVE),
    (rb"ARROW1\0|FEA1", "an Arrow or Feather file", "save the table as Parquet"),
    (rb"PARE\x15|PARE(?s:.{0,4})\0", "an encrypted Parquet file", "save it without encryption"),
    (rb"\x89HDF|CDF[\x01\x02\x05]", "a NetCDF or HDF5 file", _SAVE),
    (rb"\$FL[23]@", "an SPSS file", _SAVE),
    (rb"<stata_dta>", "a Stata file", _SAVE),
    (rb"\0{12}\xc2\xea\x81\x60|HEADER RECORD\*{7}", "a SAS file", _SAVE),
    (rb"MATLAB \d\.\d MAT-file", "a MATLAB file", _SAVE),
    (rb"\x80[\x04\x05]\x95", "a Python pickle", "save the table as CSV or Parquet"),
    (rb"7z\xbc\xaf\x27\x1c", "a 7z archive", _UNPACK),
    (rb"Rar!\x1a\x07", "a RAR archive", _UNPACK),
    (rb"\x28\xb5\x2f\xfd", "a Zstandard file", _UNPACK),
    (rb"(?s).{257}ustar(\0|  \0)", "a tar archive", _UNPACK),
    (rb"version https://git-lfs", "a Git LFS pointer", "run `git lfs pull` for the file itself"),
)
_BY_MEMBER = {
    "xl/workbook.bin": "an Excel binary workbook (.xlsb)",
    "word/document.xml": "a Word document",
    "ppt/presentation.xml": "a PowerPoint file",
    "Index/Document.iwa": "an Apple Numbers file",
}
# Both lie in the container that .xls has, which names its parts in UTF-16.
_BY_STREAM = {
    "EncryptedPackage": ("a workbook with a password", "save it without one"),
    "WordDocument": ("a Word document", _SAVE),
}


def refuse_format(source: str, kind: str, fix: str = _SAVE) -> NoReturn:
    raise InputError(f"{source}: this is {kind}, which is not read; {fix}.")


def refuse_password(source: str) -> NoReturn:
    refuse_format(source, *_BY_STREAM["EncryptedPackage"])


def refuse_other_format(start: bytes, source: str) -> None:
    """`start` is the first bytes of a file that would otherwise be taken for text."""
    if start.startswith((b"\xff\xfe", b"\xfe\xff")):
        start = start.decode("utf-16", "ignore").encode()
    for pattern, kind, fix in _BY_START:
        if re.match(pattern, start):
            refuse_format(source, kind, fix)


def refuse_other_zip(members: list[str], source: str) -> None:
    for member, kind in _BY_MEMBER.items():
        if member in members:
            refuse_format(source, kind)


def refuse_other_office_file(content: bytes, source: str) -> None:
    for stream, (kind, fix) in _BY_STREAM.items():
        if stream.encode("utf-16-le") in content:
            refuse_format(source, kind, fix)
