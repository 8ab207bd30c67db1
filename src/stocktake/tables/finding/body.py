"""The rows below the headers, without the blank ones, comments and footnotes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stocktake.common.text import shortened
from stocktake.errors import InputError
from stocktake.tables.cells import (
    BLANKS,
    FOOTNOTE_MARKS,
    NUMBER_LIKE,
    Rows,
    Wanted,
    filled,
    header_key,
    is_number_like,
    without_rows,
)
from stocktake.tables.finding.header_row import two_tables, used_width
from stocktake.tables.finding.prose import CAPTION, is_commented_out, is_prose
from stocktake.tables.results import Note
from stocktake.tables.units import is_unit

_ROWS_SAMPLED, _ROWS_AT_ONCE = 200, 10_000
_MOST_ROWS_LISTED, _MOST_CHARACTERS_QUOTED = 10, 40
_NUMBERED = r"#[0-9]+(\s|$)"
"""As in the fleet #1 trawl."""
_FEW_ROWS, _SHARE_COMMENTED = 3, 0.05


@dataclass(frozen=True)
class Body:
    """All that stands below the headers."""

    cells: pd.DataFrame
    """Text, by row number, with a column for each header. See `fitted`."""
    counts: np.ndarray
    """How many cells each row had."""
    separator: str | None = None
    """Of a text file."""
    may_be_cut_off: bool = False
    """Whether its last line has no end."""


def fitted(cells: list[str], width: int) -> tuple[list[str], int]:
    """A row as `width` cells, with any excess joined to the last; and how many it had."""
    if len(cells) <= width:
        return cells + [""] * (width - len(cells)), len(cells)
    count = max(used_width(cells), width)
    return [*cells[: width - 1], " ".join(cells[width - 1 : count])], count


def table_of(top: Rows, body: Body, source: str, wanted: Wanted) -> pd.DataFrame:
    """The data, by row number and header. `top` is the titles, and last the headers."""
    *titles, (header_row, given) = top
    headers = [" ".join(header.split()) for header in given]
    cells = body.cells.set_axis(headers, axis=1)
    cells.attrs = {"source": source, "header_row": header_row, "delimiter": body.separator}
    filled_cells = np.zeros(len(cells), np.int16)
    for _, column in cells.items():
        filled_cells += (column != "").to_numpy()
    numeric = [_holds_numbers(column) for _, column in cells.head(_ROWS_SAMPLED).items()]
    is_ragged = (body.counts > len(headers)) | (body.counts < _least_cells(cells, body, wanted))
    if body.may_be_cut_off:
        is_ragged[-1:] |= body.counts[-1:] < used_width(headers)
    is_unusual = is_ragged | (filled_cells == 1) | _starts_oddly(cells, numeric)
    is_unusual[:1] = True  # it may hold units
    has_codes = _starts_with_codes(cells, filled_cells)

    last_data = np.flatnonzero(~is_unusual & (filled_cells > 0)).max(initial=0)

    passed_over: dict[int, str] = {}
    commented_rows = 0
    units = {}
    for position, row in _rows(cells, np.flatnonzero(is_unusual & (filled_cells > 0))):
        number, count = int(cells.index[position]), int(body.counts[position])
        is_numbered_label = not numeric[0] and re.match(_NUMBERED, row[0]) and count == len(headers)
        if is_commented_out(row) and not ((has_codes or is_numbered_label) and len(filled(row)) > 1):
            passed_over[number] = " ".join(filled(row))
            commented_rows += count == len(headers) and any(map(is_number_like, row[1:]))
        elif _are_headers(row, count, numeric, wanted):
            raise two_tables(source, header_row, number)
        elif position == 0 and _are_units(row, numeric):
            units = {header: cell for header, cell in zip(headers, row, strict=True) if is_unit(cell)}
            passed_over[number] = " ".join(filled(row))
        elif is_prose(row, numeric, count, is_below_data=position > last_data):
            passed_over[number] = " ".join(filled(row))
        elif is_ragged[position]:
            raise _ragged(f"{source}, row {number}", count, len(headers), body.separator)

    cells = without_rows(cells, [*passed_over, *cells.index[filled_cells == 0]])
    title_texts = {number: " ".join(filled(row)) for number, row in titles}
    prose = title_texts | passed_over
    cells.attrs |= {
        "titles": list(prose.values()),
        "units": units,
        "footnote_marks": "".join(m for m in FOOTNOTE_MARKS if any(t.startswith(m) for t in prose.values())),
        "notes": _notes(source, prose) + _many_comments(source, commented_rows, len(cells)),
    }
    return cells


def _rows(cells: pd.DataFrame, positions: np.ndarray) -> Iterator[tuple[int, list[str]]]:
    for start in range(0, len(positions), _ROWS_AT_ONCE):
        some = positions[start : start + _ROWS_AT_ONCE]
        rows = cells.iloc[some[0] : some[-1] + 1].iloc[some - some[0]]
        yield from zip(some, rows.to_numpy().tolist(), strict=True)


def _holds_numbers(column: pd.Series) -> bool:
    values = [cell for cell in column.tolist() if cell.lower() not in BLANKS and not cell.startswith("#")]
    return bool(values) and 2 * sum(map(is_number_like, values)) >= len(values)


def _least_cells(cells: pd.DataFrame, body: Body, wanted: Wanted) -> int:
    """A row may end before columns of remarks: had it lost a cell sooner, a word would stand for a number."""
    least = used_width(list(cells.columns))
    if body.separator == " " or not (body.counts < least).any():
        return least
    while least > 1 and header_key(cells.columns[least - 1]) not in wanted.keys:
        column = cells.iloc[:, least - 1]
        if column.str.fullmatch(NUMBER_LIKE).any() or not column.str.contains("[A-Za-z]").any():
            break
        least -= 1
    return least


def _starts_oddly(cells: pd.DataFrame, numeric: list[bool]) -> np.ndarray:
    """Rows that start like a comment or footnote, or have a word in the first column of numbers."""
    odd = cells.iloc[:, 0].str.match(f"{CAPTION}|[#{FOOTNOTE_MARKS}]|:?(?:---|===|___)").to_numpy()
    if any(numeric):
        numbers = cells.iloc[:, numeric.index(True)]
        odd = odd | (numbers.str.match("[^-+.0-9]|---") & ~numbers.isin(["NA", "NULL", "NaN"])).to_numpy()
    return odd


def _starts_with_codes(cells: pd.DataFrame, filled_cells: np.ndarray) -> bool:
    """Whether the first column holds codes that all start with #."""
    first = cells.iloc[:, 0]
    return bool((first.str.startswith("#") | (first == ""))[filled_cells > 1].all())


def _are_headers(row: list[str], count: int, numeric: list[bool], wanted: Wanted) -> bool:
    if any(map(is_number_like, row)) or len(filled(row)) < min(2, len(row)) or re.match(CAPTION, row[0]):
        return False
    if count > len(row):
        return wanted.count_among([*row[:-1], *row[-1].split()]) > 1 or header_key(row[0]) in wanted.keys
    above_numbers = [cell for cell, is_numeric in zip(row, numeric, strict=True) if is_numeric]
    return wanted.count_among(row) > 1 or wanted.count_among(above_numbers) > 0


def _are_units(row: list[str], numeric: list[bool]) -> bool:
    """As in a row of '(kg)' and '(m)' just below the headers."""
    above_numbers = [cell for cell, is_numeric in zip(row, numeric, strict=True) if is_numeric]
    are_dashes = set(filled(row)) == {"-"}
    return (are_dashes or any(map(is_unit, above_numbers))) and not any(map(is_number_like, row))


def _ragged(place: str, count: int, width: int, separator: str | None) -> InputError:
    fix = "give the row one cell for each header"
    if separator == " ":
        fix = "with spaces as the separator, write NA for a blank, and no space within a number or a name"
    elif separator == "," and count > width:
        fix += ", and put quotes round any cell that holds a comma"
    return InputError(f"{place}: there are {count} cells under {width} headers; {fix}.")


def _many_comments(source: str, commented: int, kept: int) -> list[Note]:
    """Codes such as #12, among others that have no #, would be lost."""
    if commented < _FEW_ROWS or commented < _SHARE_COMMENTED * (commented + kept):
        return []
    note = Note(
        f"{commented:,} rows of data in {source} start with # and are left out; if that is part of a code, "
        "put another column first."
    )
    return [note.as_warning("records_dropped")]


def _notes(source: str, prose: dict[int, str]) -> list[Note]:
    if not prose:
        return []
    rows = ", ".join(map(str, list(prose)[:_MOST_ROWS_LISTED]))
    text = shortened(" ".join(next(iter(prose.values())).split()), _MOST_CHARACTERS_QUOTED)
    if len(prose) == 1:
        return [Note(f"Row {rows} of {source} is passed over as a title, comment or footnote: '{text}'.")]
    if len(prose) > _MOST_ROWS_LISTED:
        rows += f", ... ({len(prose):,})"
    return [Note(f"Rows {rows} of {source} are passed over as titles, comments or footnotes, from '{text}'.")]
