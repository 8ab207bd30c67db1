"""A data frame as a report's table, cell for cell."""

import pandas as pd
from pandas.api.types import is_bool_dtype, is_integer_dtype, is_numeric_dtype

from stocktake.exhibits.blocks import Cell, Table
from stocktake.exhibits.words import MISSING, Wording

_FOLDED_ABOVE = 15
_PROBABILITIES = ("probability", "p_positive")


def plain_table(words: Wording, name: str, caption: str, data: pd.DataFrame, digits: int = 3) -> Table:
    """Each column's heading is the phrase of its name."""
    columns = [_formatted(words, column, digits) for _, column in data.items()]
    rows: list[list[Cell | str]] = [list(cells) for cells in zip(*columns, strict=True)]
    text = tuple(number for number, (_, column) in enumerate(data.items()) if not is_numeric_dtype(column))
    headings = [words(f"heading.{column}") for column in data]
    return Table(name, caption, headings, rows, data, text, folded=len(data) > _FOLDED_ABOVE)


def _formatted(words: Wording, column: pd.Series, digits: int) -> list[str]:
    def cell(value: object) -> str:
        if pd.isna(value):
            return MISSING
        if is_bool_dtype(column):
            return words(f"verdict.{str(value).lower()}")
        if not is_numeric_dtype(column):
            return words.message(str(value)) if column.name == "rule" else words.term(str(value))
        number = float(str(value))
        if column.name in _PROBABILITIES:
            return words.probability(number)
        if str(column.name).endswith("year"):
            return f"{number:.0f}"
        return words.plain(number) if is_integer_dtype(column) else words.number(number, digits)

    return [cell(value) for value in column]
