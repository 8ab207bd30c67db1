"""The screening step."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.account import Account
from stocktake.tables.filters import Sieve, filter_columns
from stocktake.tables.schema import Schema, TableReader, refuse, source_of
from stocktake.tables.screening.cells import refuse_faulty_cells


def sift(
    read: TableReader,
    file: DataFile,
    schema: Schema,
    filters: Sequence[Filter] = (),
    weight: str | None = None,
) -> Sieve:
    """A file's records, filtered and then screened. The column `weight` is totalled beside the counts."""
    return screened(Sieve(unscreened(read, file, schema, filters), weight), filters)


def unscreened(
    read: TableReader, file: DataFile, schema: Schema, filters: Sequence[Filter] = ()
) -> pd.DataFrame:
    """Every row of a file, for a step that must add a column before it puts them in a `Sieve`."""
    needed = schema.with_columns(filter_columns([*file.filters, *filters]))
    records = read(file, replace(needed, deferred=True))
    account = records.attrs.setdefault("account", Account(source_of(records)))
    account.file, account.schema = file, needed
    return records


def screened(sieve: Sieve, filters: Sequence[Filter] = ()) -> Sieve:
    """Apply the file's filters and these, and judge the records that are left."""
    account = sieve.account
    sieve.apply([*account.file.filters, *filters])
    faults: list[InputError] = []
    with gathered(faults):
        refuse_faulty_cells(sieve.records, account)
    raise_all(faults)
    columns = [column for column in account.schema.columns if column.name in sieve.records]
    whole = [c.name for c in columns if c.kind in ("year", "integer") and not c.may_be_blank]
    table = sieve.records = sieve.records.astype(dict.fromkeys(whole, int))
    key = [name for name in account.schema.key if name in table]
    if key and (repeated := table.duplicated(key)).any():
        first_row = table.assign(row=table.index).groupby(key, dropna=False)["row"].transform("min")
        refuse(
            table.assign(first_row=first_row),
            repeated,
            "this repeats the {key} of row {first_row}; remove or correct one of them.",
            key=" and ".join(key),
        )
    return sieve
