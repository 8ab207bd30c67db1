"""A sheet of an Excel workbook, as the cells of a table."""

import io
import warnings
from collections.abc import Collection
from datetime import date

import pandas as pd

from stocktake.errors import InputError, suggestion
from stocktake.tables.cells import as_table, find_header_row

_NOT_CALCULATED = "a formula with no saved value"


def parse_workbook(content: bytes, source: str, wanted: Collection[str], sheet: str | None) -> pd.DataFrame:
    """Without `sheet`, exactly one sheet must have the most of the `wanted` headers."""
    sheets = _sheets(content, source)
    if sheet is None:
        matches = {name: find_header_row(rows, wanted)[1] for name, rows in sheets.items()}
        sheet, *rivals = (name for name in matches if matches[name] == max(matches.values()))
        if rivals:
            names = ", ".join([sheet, *rivals])
            raise InputError(
                f"{source}: the table could be on any of the sheets {names}; "
                "name the file as {path: ..., sheet: ...}."
            )
    elif sheet not in sheets:
        raise InputError(f"{source}: there is no sheet '{sheet}'; {suggestion(sheet, sheets)}")
    rows = sheets[sheet] or [[]]
    start, width = find_header_row(rows, wanted)[0], max(map(len, rows))
    numbered = [(number, row + [""] * (width - len(row))) for number, row in enumerate(rows, start=1)]
    return as_table(numbered[start:], source)


def _sheets(content: bytes, source: str) -> dict[str, list[list[str]]]:
    import openpyxl  # slow to import, and seldom needed

    def cells(data_only: bool) -> dict[str, list[tuple[object, ...]]]:
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs save a size that would cut the table short
        return {sheet.title: list(sheet.values) for sheet in book.worksheets}

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles
            values, formulas = cells(data_only=True), cells(data_only=False)
    except Exception as error:  # the parser has no error class of its own
        raise InputError(
            f"{source}: this is not a whole Excel workbook ({error}); save it as .xlsx or as CSV."
        ) from None
    return {
        name: [list(map(_text, *pair)) for pair in zip(rows, formulas[name], strict=True)]
        for name, rows in values.items()
    }


def _text(value: object, formula: object) -> str:
    if value is None:
        return "" if formula is None or '""' in str(formula) else _NOT_CALCULATED
    return f"{value:%Y-%m-%d}" if isinstance(value, date) else str(value)
