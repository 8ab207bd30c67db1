"""Tables laid out for the eye, with a row of totals below."""

import re
from collections.abc import Collection

import numpy as np
import pandas as pd

from stocktake.tables.cells import is_number_like, without_rows
from stocktake.tables.column_types import is_blank
from stocktake.tables.results import Note
from stocktake.tables.schema import source_of

TOTAL = r"(?i)(grand )?(totals?|totaux|sum|somme)( général)?\s*:?"
_ROUNDING = 0.01
_ROWS_SAMPLED = 100


def without_totals(
    cells: pd.DataFrame, year: str | None, read: Collection[str]
) -> tuple[pd.DataFrame, list[Note]]:
    """Without the last row, if it says that it holds totals, has no year, and is unlike the rows above."""
    if len(cells) < 2:
        return cells, []
    last = [str(cell).strip() for cell in cells.iloc[-1]]
    if (
        year is not None
        and re.search("[0-9]", cells[year].iloc[-1])
        and not _starts_total(cells[year].iloc[-1])
    ):
        return cells, []
    if not any(_starts_total(cell) and _marks_totals(cells, last, n, read) for n, cell in enumerate(last)):
        return cells, []
    row = cells.index[-1]
    note = Note(f"Row {row} of {source_of(cells)} is left out as a row of totals.")
    if header := _unlike_total(cells, read, year):
        note = Note(
            f"Row {row} of {source_of(cells)} is left out as a row of totals, but its '{header}' is not the "
            "sum of the rows above; check them for a slip."
        ).as_warning("implausible_value")
    return without_rows(cells, [row]), [note]


def _unlike_total(cells: pd.DataFrame, read: Collection[str], year: str | None) -> str | None:
    """The first column that is read, and whose total is not that of its numbers."""
    for header in (header for header in read if header != year):
        column = cells[header].astype("str").str.strip()
        numbers = pd.to_numeric(column, errors="coerce").astype(float)
        if numbers[~is_blank(column)].notna().all() and numbers.iloc[-1] > 0:
            total, parts = numbers.iloc[-1], numbers.iloc[:-1]
            is_another_summary = parts.min() <= total <= parts.max() and np.isclose(
                total, parts.mean(), rtol=0.1
            )
            if abs(parts.sum() - total) > _ROUNDING * total + len(parts) / 2 and not is_another_summary:
                return header
    return None


def _starts_total(cell: str) -> bool:
    return re.match(rf"{TOTAL}(?!\w)", cell.strip()) is not None


def _marks_totals(cells: pd.DataFrame, last: list[str], position: int, read: Collection[str]) -> bool:
    """A fish whose length is of the type 'total' is no row of totals."""
    above = cells.iloc[:-1]
    column = above.iloc[:, position]
    if 2 * sum(map(is_number_like, column.head(_ROWS_SAMPLED))) > len(column.head(_ROWS_SAMPLED)):
        return True
    if not re.fullmatch(TOTAL, last[position]) or (column.str.strip() == last[position]).any():
        return False
    if any(is_number_like(cell) and _is_sum(cell, above.iloc[:, n]) for n, cell in enumerate(last)):
        return True
    lacks_values = any(not cell and not is_blank(above.iloc[:, n]).any() for n, cell in enumerate(last))
    return not any(last[:position]) and (lacks_values or cells.columns[position] in read)


def _is_sum(cell: str, above: pd.Series) -> bool:
    total = pd.to_numeric(cell, errors="coerce")
    parts = pd.to_numeric(above, errors="coerce").astype(float)
    with np.errstate(all="ignore"):
        return bool((parts > 0).sum() > 1 and np.isclose(parts.sum(), float(total), rtol=_ROUNDING))
