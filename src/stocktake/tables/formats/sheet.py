"""What a sheet holds, whichever kind of workbook it is in. Only cells with a value take memory."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import NamedTuple

from stocktake.tables.formats import limits

EPOCH = datetime(1899, 12, 30)
EPOCH_OF_OLD_MACS = datetime(1904, 1, 1)


class ShownAsDate(float):
    """Days since the workbook's epoch, unless the format is an accident."""


class ShownAsTime(float):
    """A time of day or a length of time, in days."""


class ShownWithPercentSign(float):
    """Shown as 8% though it holds 8, by a format that only adds the sign."""


Value = str | float


class Range(NamedTuple):
    """Rows and columns count from 1, and both ends are in."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    source: str
    epoch: datetime = EPOCH
    rows: dict[int, dict[int, Value]] = field(default_factory=dict)
    merged: list[Range] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    _cells: int = 0
    _characters: int = 0

    def put(self, row: int, column: int, value: Value) -> None:
        if isinstance(value, str):
            if not value or value.isspace():
                return
            self._characters += len(value)  # one long text may be shared by every cell
            if self._characters > limits.MOST_BYTES:
                limits.check_size(self._characters, self.source)
        self._cells += 1
        if self._cells > limits.MOST_WORKBOOK_CELLS:
            self.expect(0)
        self.rows.setdefault(row, {})[column] = value

    def expect(self, more_cells: int) -> None:
        limits.check_count(self._cells + more_cells, limits.MOST_WORKBOOK_CELLS, "cells", self.source)


@dataclass(frozen=True)
class Tab:
    """A sheet that is yet to be read."""

    name: str
    is_hidden: bool
    read: Callable[[int | None], Sheet]
    """Given a number of rows, it may stop once it has that many."""


def days_since(epoch: datetime, iso_date: str) -> ShownAsDate:
    return ShownAsDate((datetime.fromisoformat(iso_date).replace(tzinfo=None) - epoch) / timedelta(days=1))
