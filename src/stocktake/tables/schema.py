"""What a table must hold, and errors that point at its rows.

A table that came from a file has the file's row numbers as its index and the file's name in
`attrs["source"]`, so that any step can name a faulty row without knowing about paths.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError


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
            )
        return replace(self, columns=tuple(columns.values()))


def loose(name: str, kind: Literal["text", "year", "number", "amount"], *aliases: str) -> Column:
    """A column that may be absent or have blanks. An amount is a number that cannot be negative."""
    if kind == "amount":
        return replace(loose(name, "number", *aliases), values="non_negative")
    return Column(name, kind, optional=True, may_be_blank=True, aliases=aliases)


YEAR = Column("year", "year")

TableReader = Callable[[DataFile, Schema], pd.DataFrame]


def source_of(table: pd.DataFrame) -> str:
    return table.attrs.get("source", "the table")


def refuse(table: pd.DataFrame, faulty: Any, problem: str, /, **details: Any) -> None:
    """Raise for the first faulty row, if any. `problem` is formatted with the row's cells and `details`."""
    rows = table[faulty]
    if len(rows):
        first = rows.sort_index().head(1)
        message = problem.format_map(first.to_dict("records")[0] | details)
        others = f" (and {len(rows) - 1} more)" if len(rows) > 1 else ""
        row = str(first.index[0]).partition(".")[0]
        label = table.attrs.get("wide_label")
        column = f", column '{first[label].iloc[0]}'" if label in first else ""
        one_line = " ".join(message.splitlines())
        raise InputError(f"{source_of(table)}, row {row}{column}{others}: {one_line}")
