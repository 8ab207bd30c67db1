"""The table on a sheet of a workbook."""

import numpy as np
import pandas as pd

from stocktake.tables.cells import Rows, Wanted
from stocktake.tables.finding.body import Body, table_of
from stocktake.tables.finding.header_row import ROWS_SEARCHED, best_header, refuse_data_above


def table_in_rows(rows: Rows, source: str, wanted: Wanted) -> pd.DataFrame:
    """The data as text, by row number and header. The rows may differ in length."""
    rows = rows or [(1, [""])]
    width = max(len(cells) for _, cells in rows)
    top = [(number, cells + [""] * (width - len(cells))) for number, cells in rows[:ROWS_SEARCHED]]
    position, _ = best_header(top, wanted)
    refuse_data_above(top, position, source, wanted)
    below = rows[position + 1 :]
    columns = {
        column: pd.array([cells[column].strip() if column < len(cells) else "" for _, cells in below], "str")
        for column in range(width)
    }
    cells = pd.DataFrame(columns, index=pd.Index([number for number, _ in below], dtype=int))
    return table_of(top[: position + 1], Body(cells, np.full(len(cells), width)), source, wanted)


def holds_table(rows: Rows, wanted: Wanted) -> bool:
    """Whether a sheet could be the table."""
    return any(wanted.are_among(cells) for _, cells in rows[:ROWS_SEARCHED])
