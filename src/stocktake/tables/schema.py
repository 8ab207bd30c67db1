"""What a table must hold, and errors that point at its rows.

A table that came from a file has the file's row numbers as its index and the file's name in
`attrs["source"]`, so that any step can name a faulty row without knowing about paths.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.errors import FaultyRows, InputError


@dataclass(frozen=True)
class Column:
    name: str
    kind: Literal["text", "year", "integer", "number"] = "number"
    values: Literal["any", "non_negative", "positive", "proportion"] = "any"
    optional: bool = False
    may_be_blank: bool = False
    aliases: tuple[str, ...] = ()
    """Other headers that mean this column."""
    fix: str = "correct it"
    """What to tell someone whose value is out of range."""
    plausible: tuple[float, float] | None = None
    """A value outside this gets a warning."""
    is_relative_error: bool = False
    """Whether it is a CV or the like, which may have been typed as a percentage."""
    jump: float | None = None
    """A year or vessel whose typical value is this many times apart from the rest may be in another unit."""
    certain_jump: float | None = None
    """One that is this many times apart is refused."""
    counted_in: tuple[str, ...] = ()
    """Headers of another measure of the same catch. Where that is above 0, a 0 here means 'not measured'."""
    blank_means: Literal["unknown", "zero", "count"] = "unknown"
    """What the step will make of a blank amount: nothing, a 0, or a weight from the count of fish."""
    has_unit_in_config: bool = False
    """Whether a setting of the step gives its unit, so that a mapped header must not convert it too."""
    in_any_case: bool = False
    """Whether the step itself sees to the letter case of its labels."""
    only_filtered: bool = False
    """Whether it is read for a user's filter alone."""


@dataclass(frozen=True)
class Ratio:
    """A figure made from two columns, which shows a slip of unit that neither shows alone."""

    name: str
    of: Callable[[pd.DataFrame], pd.Series]
    possible: tuple[float, float]
    jump: float
    fix: str


@dataclass(frozen=True)
class Schema:
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    """Columns that no two rows may share. Optional ones count only where present."""
    number_pattern: str | None = None
    """Columns whose names match this are kept too, as numbers."""
    wide: tuple[str, ...] | None = None
    """If the table may be wide: the column that its headers fill, the one that its cells fill, and any
    that may stand beside them as <header>_<column>."""
    rows: Literal["values", "events", "fish", "catches"] = "values"
    """What a row is: an entry of a table; a tow, set or logbook record; a specimen; or a record of catch."""
    named_by: tuple[tuple[str, ...], ...] = ()
    """Ways to name a record. No two rows may share the first that is present, unless their trip, vessel or
    the like tells them apart."""
    amounts: tuple[str, ...] = ()
    """What was caught or spent, which adds up over rows."""
    parts: tuple[str, ...] = ()
    """Labels whose levels are parts of a whole, so that none should be the sum of others."""
    fix_for_parts: str = ""
    """A way of the step's own to take rows that share a key, for the refusal to name."""
    summed: bool = True
    """Whether the step adds up those parts."""
    one_species: bool = True
    needs_zeros: bool = False
    """Whether effort that caught none of the species counts."""
    covers_places: bool = False
    """Whether the step takes each year's records to stand for the same ground."""
    ratios: tuple[Ratio, ...] = ()
    deferred: bool = False
    """Whether the reader should leave the screening to the step, which has filters to apply first."""

    def with_columns(self, extra: Iterable[Column]) -> "Schema":
        """Also the columns that a user's settings name.

        One that any of them needs as a number is a number.
        """
        columns = {column.name: column for column in self.columns}
        for column in extra:
            known = columns.get(column.name, column)
            columns[column.name] = replace(
                known,
                kind=column.kind if known.kind == "text" else known.kind,
                optional=known.optional and column.optional,
                only_filtered=known.only_filtered and column.only_filtered,
            )
        return replace(self, columns=tuple(columns.values()))


def loose(
    name: str, kind: Literal["text", "year", "number", "amount"], *aliases: str, **screening: Any
) -> Column:
    """A column that may be absent or have blanks. An amount is a number that cannot be negative."""
    if kind == "amount":
        return replace(loose(name, "number", *aliases, **screening), values="non_negative")
    return Column(name, kind, optional=True, may_be_blank=True, aliases=aliases, **screening)


DEPTHS_M, LATITUDES, LONGITUDES = (0, 6000), (-90, 90), (-180, 360)
COUNT_HEADERS = ("catch_count", "catch_count_pieces", "catch_pcs", "catch_number", "count", "pieces")
CATCH_JUMP = 100
"""Real catches differ too much between years and vessels for a smaller `jump` to mean anything."""
YEAR = Column("year", "year")

TableReader = Callable[[DataFile, Schema], pd.DataFrame]


def source_of(table: pd.DataFrame) -> str:
    return table.attrs.get("source", "the table")


def row_number(label: object) -> str:
    """A row of the file that became several has a fraction in the labels of all but the first."""
    return str(label).partition(".")[0]


def refuse(table: pd.DataFrame, faulty: Any, problem: str, /, **details: Any) -> None:
    """Raise for the first faulty row, if any. `problem` is formatted with the row's cells and `details`."""
    rows = table[faulty]
    if len(rows):
        first = rows.sort_index().head(1)
        sentence = problem.format_map(first.to_dict("records")[0] | details)
        others = f" (and {len(rows) - 1} more)" if len(rows) > 1 else ""
        label = table.attrs.get("wide_label")
        column = f", column '{first[label].iloc[0]}'" if label in first else ""
        place = f"{source_of(table)}, row {row_number(first.index[0])}{column}{others}"
        error = InputError(f"{place}: {' '.join(sentence.splitlines())}")
        repeats = "first_row" in first
        error.faulty_rows = [
            FaultyRows(str(error), source_of(table), rows.index, details.get("column"), repeats)
        ]
        raise error
