"""A file's cells as text, below the row that holds its headers."""

import csv
import gzip
import io
import re
from collections.abc import Collection

import pandas as pd

from stocktake.errors import InputError
from stocktake.text import decode

_ROWS_SEARCHED_FOR_HEADERS = 30


def header_key(header: str) -> str:
    """Headers match whatever their case, spacing and punctuation."""
    return re.sub(r"[\W_]+", "_", header.casefold()).strip("_")


def parse_cells(content: bytes, source: str, wanted: Collection[str]) -> pd.DataFrame:
    """Cells by row number and header. The header row is the one with most of the `wanted` header keys."""
    try:
        text = decode(gzip.decompress(content) if content.startswith(b"\x1f\x8b") else content)
        return _split(text, source, wanted)
    except (UnicodeDecodeError, csv.Error, EOFError, gzip.BadGzipFile) as error:
        raise InputError(f"{source}: this is not a whole CSV file ({error}); save it as CSV UTF-8.") from None


def _split(text: str, source: str, wanted: Collection[str]) -> pd.DataFrame:
    lines = io.StringIO(text.rstrip("\x1a"), newline=None).readlines()
    header_row, delimiter = _find_headers(lines, wanted)
    reader = csv.reader(lines[header_row:], delimiter=delimiter, skipinitialspace=True)
    headers = [header.strip() for header in next(reader, [])]
    rows = {}
    for cells in reader:
        number = header_row + reader.line_num
        if not "".join(cells).strip():
            continue
        if "".join(cells[len(headers) :]).strip() or any(headers[len(cells) :]):
            raise InputError(
                f"{source}, row {number}: there are {len(cells)} cells under {len(headers)} headers; "
                "give the row one cell for each header."
            )
        rows[number] = (cells + [""] * len(headers))[: len(headers)]
    table = pd.DataFrame(list(rows.values()), index=list(rows), columns=headers, dtype="str")
    table.attrs = {"source": source, "header_row": header_row + 1, "delimiter": delimiter}
    return table


def _find_headers(lines: list[str], wanted: Collection[str]) -> tuple[int, str]:
    best, found = (0, 0), (0, ",")
    for number, line in enumerate(lines[:_ROWS_SEARCHED_FOR_HEADERS]):
        for delimiter in ",;\t|":
            keys = [header_key(cell) for cell in line.split(delimiter)]
            matches = len(set(keys).intersection(wanted))
            if matches > best[0] or (matches == best[0] and number == found[0] and len(keys) > best[1]):
                best, found = (matches, len(keys)), (number, delimiter)
    return found
