"""Which row holds a table's headers, and what stands above it."""

import re
from typing import NamedTuple

from stocktake.errors import InputError
from stocktake.tables.cells import Rows, Wanted, filled, header_key, is_number_like

ROWS_SEARCHED = 200
_ROWS_COMPARED = 10


class Evidence(NamedTuple):
    """That a row holds the headers, with the weightiest first."""

    heads_its_rows: bool
    """It has a wanted header, and most of the next rows have as many cells."""
    wanted_headers: int
    is_above_data: bool
    is_not_comment: bool
    share_of_rows_fitting: float


def best_header(rows: Rows, wanted: Wanted) -> tuple[int, Evidence]:
    """The position of the first of the likeliest rows."""
    top = [cells for _, cells in rows[:ROWS_SEARCHED]]
    counts = [wanted.count_among(cells) for cells in top]
    candidates = [position for position, count in enumerate(counts) if count]
    if not candidates:
        candidates = [_first_wide_row(top)]
    if not top:
        return 0, Evidence(False, 0, False, False, 0)
    evidence = {position: _evidence(top[position:], counts[position]) for position in candidates}
    best = max(evidence, key=lambda position: evidence[position])
    return best, evidence[best]


def is_comment(cells: list[str]) -> bool:
    return bool(cells) and cells[0].lstrip().startswith("#")


def used_width(cells: list[str]) -> int:
    """The number of cells, without the blank ones at the end."""
    width = len(cells)
    while width and not cells[width - 1].strip():
        width -= 1
    return width


def two_tables(source: str, first: int, second: int) -> InputError:
    return InputError(
        f"{source}, rows {first} and {second}: both hold headers, so there are two tables here; "
        "keep one table in each file or sheet, under one row of headers."
    )


def refuse_data_above(rows: Rows, position: int, source: str, wanted: Wanted) -> None:
    """What stands above the headers is passed over as a title, so it must not be data."""
    header_row, headers = rows[position]
    above = [(number, cells) for number, cells in rows[:position] if not is_comment(cells)]
    for start, (number, cells) in enumerate(above):
        rows_headed = sum(_heads(cells, below, wanted) for _, below in above[start + 1 : start + 3])
        # 'Survey, Year' over 'QCS, 2003' is a title.
        if rows_headed > (0 if wanted.are_among(cells) else 1):
            raise two_tables(source, number, header_row)
    yearly = [number for number, cells in above if _has_year_and_value(cells)]
    first_below = rows[position + 1][1] if position + 1 < len(rows) else []
    for number, cells in above:
        if _is_like_data(cells, first_below, len(headers)) or (len(yearly) > 1 and number in yearly):
            raise InputError(
                f"{source}, row {number}: this looks like data, but the headers are in row {header_row}; "
                "move it below them, or start it with # to leave it out."
            )


def _evidence(rows: list[list[str]], wanted_headers: int) -> Evidence:
    headers = rows[0]
    below = [cells for cells in rows[1 : 1 + 3 * _ROWS_COMPARED] if not is_comment(cells)][:_ROWS_COMPARED]
    fitting = [cells for cells in below if _fits(cells, headers)]
    share = len(fitting) / len(below) if below else 0
    is_above_data = bool(below) and _fits(below[0], headers) and _has_number(below[0])
    heads_its_rows = wanted_headers > 0 and share >= 0.5
    return Evidence(heads_its_rows, wanted_headers, is_above_data, not is_comment(headers), share)


def _fits(cells: list[str], headers: list[str]) -> bool:
    has_row_name = len(cells) == len(headers) + 1
    return has_row_name or (used_width(cells) <= len(headers) and used_width(headers) <= len(cells))


def _first_wide_row(rows: list[list[str]]) -> int:
    """With no header to go by: a title fills fewer cells than the rows of a table."""
    widths = [0 if is_comment(cells) else len(filled(cells)) for cells in rows]
    usual = sorted(widths)[len(widths) // 2] if widths else 0
    return next((position for position, width in enumerate(widths) if width > usual / 2), 0)


def _has_number(cells: list[str]) -> bool:
    return any(map(is_number_like, cells))


def _heads(headers: list[str], cells: list[str], wanted: Wanted) -> bool:
    pairs = zip(headers, cells, strict=False)
    heads_number = any(is_number_like(cell) and header_key(header) in wanted.keys for header, cell in pairs)
    return heads_number and len(filled(headers)) > 1 and not _has_number(headers)


def _has_year_and_value(cells: list[str]) -> bool:
    numbers = [cell for cell in filled(cells) if is_number_like(cell)]
    has_year = any(re.fullmatch("(19|20)[0-9]{2}", number) for number in numbers)
    return has_year and len(numbers) > 1 and 2 * len(numbers) > len(filled(cells))


def _is_like_data(cells: list[str], data: list[str], width: int) -> bool:
    """Numbers stand where the data have them. One number beside a word may be a title: 'Printed, 2024'."""
    pairs = [(a, b) for a, b in zip(cells, data, strict=False) if a.strip() and b.strip()]
    numbers = [cell.strip() for cell, _ in pairs if is_number_like(cell)]
    counts_columns = numbers == [str(n) for n in range(1, len(numbers) + 1)]
    alike = all(is_number_like(a) == is_number_like(b) for a, b in pairs)
    return alike and len(numbers) > 1 and not counts_columns and used_width(cells) <= width
