"""What became of one file's records, on their way from the reader to a method."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Self

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.errors import FaultyRows
from stocktake.tables.parsed import CellFault
from stocktake.tables.results import Note
from stocktake.tables.schema import Schema

RECORD_COLUMNS = ["file", "rule", "removed", "left"]


@dataclass(eq=False)
class Account:
    source: str = "the table"
    file: DataFile = field(default_factory=lambda: DataFile(path=""))
    schema: Schema = field(default_factory=lambda: Schema(()))
    headers: dict[str, str] = field(default_factory=dict)
    unread: pd.DataFrame = field(default_factory=pd.DataFrame)
    faults: list[CellFault] = field(default_factory=list)
    """These three are as in `ParsedTable`."""
    scales: dict[str, float] = field(default_factory=dict)
    """What each column was multiplied by, to put it in our unit."""
    set_aside: Sequence[FaultyRows] = ()
    """Faults that `stocktake check` has reported, and now wants to see past."""
    lacks_rows: bool = False
    """Whether records went with them."""
    filters: list[Filter] = field(default_factory=list)
    """Those that have been applied."""
    notes: list[Note] = field(default_factory=list)
    tallies: list[dict[str, object]] = field(default_factory=list)
    """For the records as read, and then for each rule: how many it removed, and how many were left."""

    def is_blank(self, values: pd.Series) -> pd.Series:
        """Of a column that was read. An unreadable cell is NaN too, but has a fault of its own."""
        blank = values.isna()
        for fault in (fault for fault in self.faults if fault.column == values.name):
            blank = blank & ~values.index.isin(fault.cells.index)
        return blank

    def __deepcopy__(self, memo: Any) -> Self:
        """It travels in a table's `attrs`, which pandas copies at every turn."""
        return self


def records_table(accounts: list[Account]) -> pd.DataFrame:
    """The tallies of each file. One that was read twice in the same way stands once."""
    tables = [
        pd.DataFrame(account.tallies).assign(file=account.source)[RECORD_COLUMNS]
        for account in accounts
        if account.tallies
    ]
    distinct = {table.to_csv(): table for table in tables}
    return pd.concat(distinct.values()) if distinct else pd.DataFrame(columns=RECORD_COLUMNS)
