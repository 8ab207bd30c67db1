"""A table's text as the numbers and labels that its columns call for."""

import pandas as pd

from stocktake.tables.numbers import decimal_mark, to_numbers
from stocktake.tables.parsed import CellFault
from stocktake.tables.schema import Column

NAMES = ("series", "fleet")


def typed(
    text: pd.DataFrame, columns: list[Column], decimal: str | None
) -> tuple[pd.DataFrame, list[CellFault]]:
    numeric = [column.name for column in columns if column.kind != "text"]
    mark = decimal or (decimal_mark(text[numeric]) if numeric else ".")
    table, faults = text.copy(), list[CellFault]()
    for column in columns:
        name = column.name
        table[name], found = _labels(text[name]) if column.kind == "text" else to_numbers(text[name], mark)
        faults += found
    return table, [fault for fault in faults if len(fault.cells)]


def _labels(cells: pd.Series) -> tuple[pd.Series, list[CellFault]]:
    hidden = cells.str.contains(r"[\x00-\x08\x0b-\x1f]")
    problem = "{column} holds an invisible control character; retype it."
    # A spreadsheet or R may have saved the code 18 as 18.0.
    labels = cells.str.replace(r"^([0-9]+)\.0+$", r"\1", regex=True)
    return labels, [CellFault(str(cells.name), cells[hidden], problem)]
