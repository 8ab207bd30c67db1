"""The years of a file of fish, for the report's picture of which data exist in which years."""

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.settings import FIRST_YEAR, LAST_YEAR
from stocktake.tables.cells import header_key
from stocktake.tables.column_types import tidied
from stocktake.tables.dates import DATE_HEADERS, years_of
from stocktake.tables.distinct import Distinct

_HEADERS = ("year", "survey_year", "yr", "annee", "fishing_year", *DATE_HEADERS)


def specimen_years(table: pd.DataFrame, unread: pd.DataFrame, file: DataFile) -> pd.Series | None:
    """By row, if the file shows them. No result rests on an unread year, so a bad one is only NaN."""
    if "year" in table:
        years = pd.to_numeric(table.year, errors="coerce")
    else:
        positions = {header_key(header): n for n, header in enumerate(unread.columns)}
        key = next((key for key in _HEADERS if key in positions), None)
        if key is None or file.year_starts:
            return None
        written = tidied(Distinct.of("year", unread.iloc[:, positions[key]]), "")
        column, _, _ = years_of(written, key, file)
        years = column.by_row(pd.to_numeric(column.texts, errors="coerce").astype(float))
    return years.where(years.between(FIRST_YEAR, LAST_YEAR))
