"""How large a table may be, in any format. docs/reference/formats.md states each limit."""

from stocktake.errors import InputError

MOST_BYTES = 10**9
MOST_ROWS = 10_000_000
MOST_CELLS = 100_000_000
MOST_COLUMNS = 16_384
MOST_WORKBOOK_CELLS = 20_000_000
MOST_BYTES_OF_TEXT_IN = {"bzip2": 20 * 10**6, "xz": 100 * 10**6}
"""These state no size, and are too slow to measure up to MOST_BYTES."""

_FIX = "keep only the rows and columns that are read"


def size_in_words(size: int) -> str:
    return f"{size / 10**9:g} GB" if size >= 10**9 else f"{size / 10**6:g} MB"


def check_size(size: int, source: str, most: int | None = None) -> None:
    most = most or MOST_BYTES
    if size > most:
        raise InputError(f"{source}: this is over the limit of {size_in_words(most)}, unpacked; {_FIX}.")


def check_count(count: int, most: int, things: str, source: str) -> None:
    if count > most:
        raise InputError(f"{source}: there are over {most:,} {things}, which is the limit; {_FIX}.")


def check_shape(rows: int, columns: int, source: str) -> None:
    check_count(rows, MOST_ROWS, "rows", source)
    check_count(columns, MOST_COLUMNS, "columns", source)
    check_count(rows * columns, MOST_CELLS, "cells", source)
