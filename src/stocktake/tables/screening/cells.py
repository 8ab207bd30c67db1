"""Cells that are certainly wrong: unreadable, blank where a value is needed, or out of range."""

from collections.abc import Iterator

import pandas as pd

from stocktake.common.settings import FIRST_YEAR, LAST_YEAR
from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.account import Account
from stocktake.tables.cells import header_key
from stocktake.tables.dates import DATE_HEADERS
from stocktake.tables.parsed import CellFault
from stocktake.tables.schema import Column, refuse

_NEGATIVE_CODES = (-1, -9, -99, -999, -9999, -99999, -9.9, -9.99, -99.9, -99.99, -999.9)


def refuse_faulty_cells(records: pd.DataFrame, account: Account) -> None:
    faults: list[InputError] = []
    with gathered(faults):
        refuse_unreadable(records, account.faults)
    or_filter = "" if account.schema.rows == "values" else ", or filter it out"
    for column in (column for column in account.schema.columns if column.name in records):
        values = records[column.name]
        if not column.may_be_blank and values.hasnans:
            blank = account.is_blank(values)
            with gathered(faults):
                problem = "{name} is blank; fill it in{or_filter}."
                if column.name in account.schema.amounts and account.schema.needs_zeros:
                    problem = (
                        "{name} is blank; write 0 if none was caught, or filter it out if it is unknown."
                    )
                header = account.headers.get(column.name, "")
                name = header if header_key(header) in DATE_HEADERS else column.name
                refuse(records, blank, problem, column=column.name, name=name, or_filter=or_filter)
        for faulty, problem in _range_faults(values, column):
            if faulty.any():
                with gathered(faults):
                    sentence = "{column} is {cell:.12g}, {problem}."
                    refuse(records.assign(cell=values), faulty, sentence, column=column.name, problem=problem)
    raise_all(faults)


def refuse_unreadable(records: pd.DataFrame, unreadable: list[CellFault]) -> None:
    faults: list[InputError] = []
    for fault in unreadable:
        rows = records[records.index.isin(fault.cells.index)]
        rows = rows.assign(cell=fault.cells.reindex(rows.index))
        with gathered(faults):
            refuse(rows, [True] * len(rows), fault.problem, column=fault.column)
    raise_all(faults)


def _range_faults(values: pd.Series, column: Column) -> Iterator[tuple[pd.Series, str]]:
    if column.kind in ("year", "integer"):
        yield values % 1 > 0, "which is not a whole number; correct it"
    if column.kind == "year":
        outside = (values < FIRST_YEAR) | (values > LAST_YEAR)
        yield outside, f"which is not a year from {FIRST_YEAR} to {LAST_YEAR}; write all four digits"
    if column.kind == "text" or column.values == "any":
        return
    if column.values == "non_negative":
        faulty, problem = values < 0, "but it cannot be negative"
    elif column.values == "positive":
        faulty, problem = values <= 0, "but it must be above zero"
    else:
        faulty, problem = (values < 0) | (values > 1), "but it must lie between 0 and 1"
    could_be_codes = column.may_be_blank and values[faulty].isin(_NEGATIVE_CODES).all()
    or_declare = ", or list it under the file's `missing` if it is a code" if could_be_codes else ""
    yield faulty, f"{problem}; {column.fix}{or_declare}"
