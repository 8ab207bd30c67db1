"""Tables laid out for the eye: with a row of totals, or with a column for each fleet or series."""

import re

import pandas as pd

from stocktake.errors import InputError, suggestion
from stocktake.tables.cells import header_key
from stocktake.tables.schema import Schema, source_of

TOTAL = r"(?i)(grand )?(totals?|totaux|sum|somme)( général)?\s*:?"
_COLUMN_STEP = 1e-5
"""A wide table's cells keep their row's number, plus this for each column, so that no two share a label."""


def totals_rows(text: pd.DataFrame, cells: pd.DataFrame) -> pd.Index:
    """The file's last row, if one of its `cells` says that it holds totals and it has no year."""
    last = text.index[text.index >= int(text.index[-1])]
    says_total = any(re.fullmatch(TOTAL, str(cell).strip()) for cell in cells.loc[last[0]])
    year = text.year[last[0]] if "year" in text else None
    has_year = pd.notna(year) and not re.fullmatch(TOTAL, str(year))
    return last if says_total and not has_year and len(last) < len(text) else last[:0]


def stacked(cells: pd.DataFrame, schema: Schema, year: str, wide: bool | list[str]) -> pd.DataFrame:
    """A wide table with a row for each cell that is not blank, under the schema's own headers."""
    if schema.wide is None:
        raise InputError(f"{source_of(cells)}: this table cannot be `wide`; remove that setting.")
    label, value, *extras = schema.wide
    by_key = {header_key(header): header for header in cells.columns}
    if len(by_key.keys() - {""}) < sum(map(bool, cells.columns)):
        raise InputError(f"{source_of(cells)}: two columns have the same header; rename or remove one.")
    if isinstance(wide, list):
        for name in wide:
            if header_key(name) not in by_key:
                fix = suggestion(name, cells.columns)
                raise InputError(f"{source_of(cells)}: `wide` names '{name}'; {fix}")
        headers = [by_key[header_key(name)] for name in wide]
    else:
        of_others = {f"{key}_{extra}" for key in by_key for extra in extras} | {"", header_key(year), *extras}
        headers = [header for key, header in by_key.items() if key not in of_others]
    parts = []
    for number, header in enumerate(headers):
        columns = {"year": year, value: header} | {
            extra: by_key[key]
            for extra in extras
            for key in (extra, f"{header_key(header)}_{extra}")
            if key in by_key
        }
        part = cells[list(columns.values())].set_axis(list(columns), axis=1).assign(**{label: header})
        parts.append(part[part[value].notna()].rename(lambda row, n=number: row + n * _COLUMN_STEP))
    table = pd.concat(parts).sort_index() if parts else cells[:0]
    table.attrs = cells.attrs | {"wide_label": label}
    return table
