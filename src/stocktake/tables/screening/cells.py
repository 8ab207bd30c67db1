"""Cells that are certainly wrong: unreadable, blank where a value is needed, or out of range."""

import pandas as pd

from stocktake.common.settings import FIRST_YEAR, LAST_YEAR
from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.account import Account
from stocktake.tables.schema import Column, refuse


def refuse_faulty_cells(records: pd.DataFrame, account: Account) -> None:
    faults: list[InputError] = []
    for fault in account.faults:
        with gathered(faults):
            refuse(
                records.assign(cell=fault.cells),
                records.index.isin(fault.cells.index),
                fault.problem,
                column=fault.column,
            )
    for column in (column for column in account.schema.columns if column.name in records):
        values = records[column.name]
        if not column.may_be_blank:
            unreadable = [
                row for fault in account.faults if fault.column == column.name for row in fault.cells.index
            ]
            with gathered(faults):
                refuse(
                    records,
                    values.isna() & ~values.index.isin(unreadable),
                    "{column} is blank; fill it in.",
                    column=column.name,
                )
        for faulty, problem in _range_faults(values, column):
            with gathered(faults):
                refuse(
                    records.assign(cell=values),
                    faulty & values.notna(),
                    "{column} is {cell:.12g}, {problem}.",
                    column=column.name,
                    problem=problem,
                )
    raise_all(faults)


def _range_faults(values: pd.Series, column: Column) -> list[tuple[pd.Series, str]]:
    faults = []
    if column.kind in ("year", "integer"):
        faults.append((values % 1 != 0, "which is not a whole number; correct it"))
    if column.kind == "year":
        problem = f"which is not a year from {FIRST_YEAR} to {LAST_YEAR}; write all four digits"
        faults.append((~values.between(FIRST_YEAR, LAST_YEAR), problem))
    if column.values == "non_negative":
        faults.append((values < 0, f"but it cannot be negative; {column.fix}"))
    if column.values == "positive":
        faults.append((values <= 0, f"but it must be above zero; {column.fix}"))
    if column.values == "proportion":
        faults.append((~values.between(0, 1), f"but it must lie between 0 and 1; {column.fix}"))
    return faults
