"""For `stocktake check` alone: a table with its known faults set aside, so that others can show."""

import pandas as pd

from stocktake.errors import InputError
from stocktake.tables.account import Account


def with_faults_set_aside(table: pd.DataFrame, account: Account) -> pd.DataFrame:
    """A faulty number gives way to a sound one, and a faulty record goes.

    An entry of a table cannot go, unless it is a repeat, as that would leave a gap to be reported.
    """
    columns = {column.name: column for column in account.schema.columns}
    for fault in (fault for fault in account.set_aside if fault.source == account.source):
        faulty, column = table.index.isin(fault.rows), columns.get(fault.column or "")
        is_measure = column and column.kind == "number" and column.values != "proportion"
        sound = table[column.name][~faulty & (table[column.name] > 0)] if column and is_measure else []
        if column and len(sound):
            table = table.assign(**{column.name: table[column.name].mask(faulty, pd.Series(sound).median())})
            account.faults = [
                cells.without(fault.rows) if cells.column == column.name else cells
                for cells in account.faults
            ]
        elif (fault.repeats or account.schema.rows != "values") and not faulty.all():
            table = table[~faulty]
            account.lacks_rows |= not fault.repeats
        else:
            raise InputError(fault.message)
    return table
