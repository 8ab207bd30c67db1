"""A table's text as the numbers and names that its columns call for."""

from collections.abc import Callable
from unicodedata import normalize

import pandas as pd

from stocktake.common.settings import FIRST_YEAR, LAST_YEAR
from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.numbers import decimal_mark, to_numbers
from stocktake.tables.schema import Column, refuse

NAMES = ("series", "fleet")
"""Their letter case does not matter. In a code, such as a stratum's, it might."""


def typed(text: pd.DataFrame, columns: list[Column], decimal: str | None) -> pd.DataFrame:
    numeric = [column.name for column in columns if column.kind != "text"]
    mark = decimal or (decimal_mark(text[numeric]) if numeric else ".")
    table, faults = text.copy(), list[InputError]()
    for column in columns:
        name = column.name
        if not column.may_be_blank:
            with gathered(faults):
                refuse(text, text[name].isna(), "{column} is blank; fill it in.", column=name)
        with gathered(faults):
            table[name] = _labels(text, name) if column.kind == "text" else _numbers(text, column, mark)
    raise_all(faults)
    whole = (
        column.name for column in columns if column.kind in ("year", "integer") and not column.may_be_blank
    )
    return table.astype(dict.fromkeys(whole, int))


def _labels(text: pd.DataFrame, name: str) -> pd.Series:
    hidden = text[name].str.contains(r"[\x00-\x08\x0b-\x1f]")
    refuse(text, hidden, "{column} holds an invisible control character; retype it.", column=name)
    # A spreadsheet or R may have saved the code 18 as 18.0.
    labels = text[name].str.replace(r"^([0-9]+)\.0+$", r"\1", regex=True)
    if name in NAMES:
        labels = _commonest_spelling(labels, str.casefold)
    # A stray full stop must not split one series or stratum into two.
    usual = _commonest_spelling(labels, lambda label: normalize("NFKC", label).casefold().rstrip(" .,;"))
    refuse(
        text.assign(cell=labels, usual=usual),
        labels.notna() & (labels != usual),
        "{column} is '{cell}' here and '{usual}' elsewhere; spell them alike.",
        column=name,
    )
    return labels


def _commonest_spelling(labels: pd.Series, key: Callable[[str], str]) -> pd.Series:
    counts = labels.value_counts().sort_index(ascending=False).sort_values(ascending=False, kind="stable")
    usual = counts.index.to_series().groupby(counts.index.map(key)).transform("first")
    return labels if (usual == usual.index).all() else labels.map(usual)


def _numbers(text: pd.DataFrame, column: Column, mark: str) -> pd.Series:
    values, rows = to_numbers(text, column.name, mark), text.assign(cell=text[column.name])
    faults: list[InputError] = []
    for faulty, problem in _range_faults(values, column):
        with gathered(faults):
            refuse(
                rows,
                faulty & values.notna(),
                "{column} is {cell}, {problem}.",
                column=column.name,
                problem=problem,
            )
    raise_all(faults)
    return values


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
