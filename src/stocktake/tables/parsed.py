"""A file as its parser leaves it, before any record is judged."""

from dataclasses import dataclass, field, replace

import pandas as pd

from stocktake.tables.results import Note


@dataclass(frozen=True)
class CellFault:
    """Cells that could not be read. They are refused only if the user's filters keep their rows."""

    column: str
    cells: pd.Series
    """Their text, by row."""
    problem: str
    """With its fix. It is formatted with `column` and `cell`."""

    def without(self, rows: pd.Index) -> "CellFault":
        return replace(self, cells=self.cells[~self.cells.index.isin(rows)])


@dataclass(frozen=True)
class ParsedTable:
    table: pd.DataFrame
    """The schema's columns under our names, by the file's row numbers. Numbers are floats in our units. A
    blank, a missing code and a faulty cell are all NaN."""
    unread: pd.DataFrame = field(default_factory=pd.DataFrame)
    """The file's other columns for the same rows, as raw text under their own headers."""
    headers: dict[str, str] = field(default_factory=dict)
    """Our name for a column: the file's header for it."""
    faults: list[CellFault] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    after_new_year: pd.Series | None = None
    """With `year_starts`: whether each dated record is from the second calendar year of its fishing year."""
    has_calendar_years: bool = False
    """Whether its years seem to be those: they come from dates, or stand beside months or quarters."""
