"""What became of one file's records, on their way from the reader to a method."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Self

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.text import year_spans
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
    recodings: list[tuple[str, int]] = field(default_factory=list)
    """Each rule of the file's `recode`, and how many records it changed."""
    lookups: list["Account"] = field(default_factory=list)
    """Of the tables that those rules read."""
    after_new_year: pd.Series | None = None
    has_calendar_years: bool = False
    """These two are as in `ParsedTable`."""
    specimen_years: pd.Series | None = None
    """Of a file of fish that shows them, by row, whether or not the step reads them."""
    rows_left: pd.Index | None = None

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
    with_lookups = [one for account in accounts for one in (account, *account.lookups)]
    tables = [_tallies(account) for account in with_lookups if account.tallies]
    distinct = {table.to_csv(): table for table in tables}
    return pd.concat(distinct.values()) if distinct else pd.DataFrame(columns=RECORD_COLUMNS)


def _tallies(account: Account) -> pd.DataFrame:
    """`recoded` is a column only where there are recodings, and `years` only for specimens."""
    as_read, *rest = ({key: tally[key] for key in RECORD_COLUMNS[1:]} for tally in account.tallies)
    recodings = [as_read | {"rule": rule, "recoded": count} for rule, count in account.recodings]
    rows = [as_read, *recodings, *rest]
    if account.specimen_years is not None and account.rows_left is not None:
        years = account.specimen_years.reindex(account.rows_left.astype(int).unique())
        rows[-1]["years"] = year_spans(years.dropna().unique())
    return pd.DataFrame([{"file": account.source} | row for row in rows])
