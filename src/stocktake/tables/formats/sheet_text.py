"""A sheet's values as rows of text, each as its author meant it."""

import re
from collections import defaultdict
from datetime import timedelta
from decimal import Decimal

from stocktake.tables.cells import Rows
from stocktake.tables.formats import limits
from stocktake.tables.formats.sheet import Sheet, ShownAsDate, ShownAsTime, ShownWithPercentSign, Value
from stocktake.tables.formats.true_numbers import DECIMAL_COMMA, LARGEST_EXACT_WHOLE, LIKE_THOUSANDS

_LAST_YEAR = 2200
"""As a count of days this is early in 1906. Any year, month or age with a date's format falls before it."""
_DAYS_TO_1930 = 11_000
_COLUMNS_KEPT_IN_PLACE = 64
_WITH_DECIMAL_COMMA, _LIKE_THOUSANDS = re.compile(DECIMAL_COMMA), re.compile(LIKE_THOUSANDS)
_WITH_DECIMAL_POINT = re.compile(r"\s*-?[\d, ]*\d\.\d+\s*")


def undo_date_formats(sheet: Sheet) -> set[int]:
    """Make plain again the small numbers that have a date's format by accident, and return their columns.

    They are left as dates in a column whose dates go on into the following decades.
    """
    small: dict[int, list[dict[int, Value]]] = defaultdict(list)
    historic = set()
    for cells in sheet.rows.values():
        for column, value in cells.items():
            if isinstance(value, ShownAsDate):
                if 0 <= value <= _LAST_YEAR:
                    small[column].append(cells)
                elif value < _DAYS_TO_1930:
                    historic.add(column)
    for column in small.keys() - historic:
        for cells in small[column]:
            cells[column] = float(cells[column])
    return small.keys() - historic


def undo_percent_signs(sheet: Sheet) -> set[int]:
    """Make 0.08 of what is shown as 8%, as a true percentage would hold, and return the columns."""
    columns = set()
    for cells in sheet.rows.values():
        for column, value in cells.items():
            if isinstance(value, ShownWithPercentSign):
                cells[column] = float(Decimal(repr(value)) / 100)
                columns.add(column)
    return columns


def typed_like_thousands(sheet: Sheet) -> dict[int, str]:
    """For each column with text like 2.000, one such cell; unless other text shows the decimal mark."""
    found: dict[int, str] = {}
    for cells in sheet.rows.values():
        for column, value in cells.items():
            if not isinstance(value, str):
                continue
            if _LIKE_THOUSANDS.fullmatch(value.strip()):
                found.setdefault(column, value.strip())
            elif _WITH_DECIMAL_COMMA.fullmatch(value) or _WITH_DECIMAL_POINT.fullmatch(value):
                return {}
    return found


def text_rows(sheet: Sheet, decimal: str | None, most_rows: int | None = None) -> Rows:
    numbers = sorted(sheet.rows)[:most_rows]
    places = _places({column for number in numbers for column in sheet.rows[number]})
    width = max(places.values(), default=-1) + 1
    limits.check_shape(len(numbers), width, sheet.source)
    has_commas = decimal is None and any(
        isinstance(value, str) and _WITH_DECIMAL_COMMA.fullmatch(value)
        for number in numbers
        for value in sheet.rows[number].values()
    )
    rows = []
    for number in numbers:
        texts = [""] * width
        for column, value in sheet.rows[number].items():
            texts[places[column]] = (
                value if isinstance(value, str) else _text(value, sheet, decimal, has_commas)
            )
        rows.append((number, texts))
    return rows


def _places(columns: set[int]) -> dict[int, int]:
    """Where each goes in a row. Far to the right, a run of empty columns shrinks to one."""
    places, last_column, last_place = {}, 0, -1
    for column in sorted(columns):
        gap = column - last_column
        last_place += gap if column <= _COLUMNS_KEPT_IN_PLACE else min(gap, 2)
        places[column], last_column = last_place, column
    return places


def _text(number: float, sheet: Sheet, decimal: str | None, has_commas: bool) -> str:
    try:
        if isinstance(number, ShownAsDate):
            return (sheet.epoch + timedelta(seconds=round(number * 86_400, 3))).date().isoformat()
        if isinstance(number, ShownAsTime):
            minutes, seconds = divmod(round(number * 86_400), 60)
            return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    except (OverflowError, ValueError):
        return "#VALUE!"
    if number.is_integer() and abs(number) < LARGEST_EXACT_WHOLE:
        return str(int(number))
    text = repr(number)
    if decimal == ",":  # which is meant for any numbers that were typed as text
        return text.replace(".", ",")
    return f"{text}0" if has_commas and _LIKE_THOUSANDS.fullmatch(text) else text
