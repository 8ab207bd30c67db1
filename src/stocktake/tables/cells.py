"""A file's cells as text, below the row that holds its headers."""

import csv
import gzip
import io
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.text import decode
from stocktake.errors import InputError

MOST_BYTES, MOST_ROWS = 10**9, 10_000_000
_ROWS_SEARCHED_FOR_HEADERS = 30

NOT_CALCULATED = "a formula with no saved value"
IN_MERGED_RANGE = "part of a merged range"
"""What a workbook's reader puts in such cells. They are faults wherever they are read."""

Rows = list[tuple[int, list[str]]]
"""The rows that are not empty, each with its number in the file."""


@dataclass(frozen=True)
class Wanted:
    """The headers that a table is known by, as `header_key` writes them."""

    keys: frozenset[str]
    required: tuple[frozenset[str], ...]
    """For each column that the table must have, the keys that can head it."""

    def are_among(self, headers: Iterable[str]) -> bool:
        """Whether a table with these headers could be the one."""
        keys = set(map(header_key, headers))
        return bool(keys & self.keys) and all(keys & choices for choices in self.required)


def header_key(header: str) -> str:
    """Headers match whatever their case, spacing and punctuation."""
    return re.sub(r"[\W_]+", "_", header.casefold()).strip("_")


def parse_cells(content: bytes, source: str, wanted: Collection[str]) -> pd.DataFrame:
    """Cells by row number and header. The header row is the one with most of the `wanted` header keys."""
    try:
        if content.startswith(b"\x1f\x8b"):
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(MOST_BYTES + 1)
            refuse_huge(len(content), source)
        return _split(decode(content), source, wanted)
    except (UnicodeDecodeError, csv.Error, EOFError, gzip.BadGzipFile) as error:
        raise InputError(f"{source}: this is not a whole CSV file ({error}); save it as CSV UTF-8.") from None


def refuse_huge(size: int, source: str) -> None:
    if size > MOST_BYTES:
        raise InputError(
            f"{source}: this is over the limit of 1 GB; keep only the rows and columns that are read."
        )


def _split(text: str, source: str, wanted: Collection[str]) -> pd.DataFrame:
    lines = io.StringIO(text.rstrip("\x1a"), newline=None).readlines() or [""]
    if len(lines) > MOST_ROWS:
        raise InputError(
            f"{source}: there are over {MOST_ROWS:,} rows, which is the limit; filter them first."
        )
    top = lines[:_ROWS_SEARCHED_FOR_HEADERS]
    found = {mark: find_header_row([line.split(mark) for line in top], wanted) for mark in ",;\t|"}
    delimiter = max(found, key=lambda mark: (found[mark][1], top[found[mark][0]].count(mark)))
    start = found[delimiter][0]
    reader = csv.reader(lines[start:], delimiter=delimiter, skipinitialspace=True)
    table = as_table(((start + reader.line_num, cells) for cells in reader), source)
    table.attrs["delimiter"] = delimiter
    return table


def find_header_row(rows: list[list[str]], wanted: Collection[str]) -> tuple[int, int]:
    """The first row with most of the wanted headers, counted from 0, and how many it has."""
    matches = [
        len(set(map(header_key, row)).intersection(wanted)) for row in rows[:_ROWS_SEARCHED_FOR_HEADERS]
    ]
    return (matches.index(max(matches)), max(matches)) if matches else (0, 0)


def as_table(numbered_rows: Iterable[tuple[int, list[str]]], source: str) -> pd.DataFrame:
    """The first row holds the headers."""
    remaining = iter(numbered_rows)
    rows = {}
    header_row, headers = next(remaining, (1, []))
    headers = [" ".join(header.split()) for header in headers]
    for number, cells in remaining:
        if not "".join(cells).strip():
            continue
        if "".join(cells[len(headers) :]).strip() or any(headers[len(cells) :]):
            raise InputError(
                f"{source}, row {number}: there are {len(cells)} cells under {len(headers)} headers; "
                "give the row one cell for each header."
            )
        rows[number] = (cells + [""] * len(headers))[: len(headers)]
    table = pd.DataFrame(list(rows.values()), index=list(rows), columns=headers, dtype="str")
    table.attrs = {"source": source, "header_row": header_row}
    return table


def parse_text(content: bytes, file: DataFile, wanted: Wanted) -> pd.DataFrame:
    """The cells of delimited text that is already unpacked."""
    return parse_cells(content, file.path, wanted.keys)


def table_in_rows(rows: Rows, source: str, wanted: Wanted) -> pd.DataFrame:
    """The table on a sheet. Rows may differ in length."""
    width = max((len(cells) for _, cells in rows), default=0)
    padded = [(number, cells + [""] * (width - len(cells))) for number, cells in rows]
    return as_table(padded[find_header_row([cells for _, cells in rows], wanted.keys)[0] :], source)


def holds_table(rows: Rows, wanted: Wanted) -> bool:
    """Whether a sheet could be the table."""
    return any(wanted.are_among(cells) for _, cells in rows[:_ROWS_SEARCHED_FOR_HEADERS])
