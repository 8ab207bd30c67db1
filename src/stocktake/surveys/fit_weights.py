"""How much each year of an estimated index weighs in a fit."""

import numpy as np
import pandas as pd

from stocktake.common.intervals import Z_95, log_sd_of
from stocktake.common.text import year_spans
from stocktake.tables.results import Note

INDEX_COLUMNS = ["year", "series", "index", "cv", "lower", "upper", "log_sd"]


def lognormal_limits(index: pd.Series, cv: pd.Series) -> dict[str, pd.Series]:
    spread = np.exp(Z_95 * log_sd_of(cv))
    return {"lower": index / spread, "upper": index * spread}


def level_index(series: str, years: pd.Series) -> pd.DataFrame:
    """A stand-in for an index that has not been fitted, of which only the name and years mean anything."""
    table = pd.DataFrame({"year": sorted(years.unique()), "series": series, "index": 1.0, "cv": 1.0})
    return with_log_sd(table.assign(**lognormal_limits(table["index"], table.cv)), process_error=0)[0]


def with_log_sd(table: pd.DataFrame, process_error: float | pd.Series) -> tuple[pd.DataFrame, list[Note]]:
    """An index table in its standard order. A blank log_sd keeps a year out of the fit."""
    zero = table["index"] == 0
    exact = ~zero & ~(table.cv > 1e-9)
    log_sd = pd.Series(log_sd_of(np.hypot(table.cv, process_error)), table.index).mask(zero | exact)
    notes = [
        Note(
            f"The index '{series}' is zero in {year_spans(rows.year)}, which is kept out of any fit; "
            "check the records, and if the zero is real, try a run with a small value in its place "
            "(`method: table`).",
            "warning",
            "index_year_lost",
        )
        for series, rows in table[zero].groupby("series")
    ]
    notes += [
        Note(
            f"The index '{series}' has no estimate of its error in {year_spans(rows.year)}, which is kept "
            "out of any fit; add samples, or give it a `cv` above 0 in a table (`method: table`).",
            "warning",
            "index_year_lost",
        )
        for series, rows in table[exact].groupby("series")
    ]
    table = table.assign(log_sd=log_sd)
    return table[[*INDEX_COLUMNS, *table.columns.drop(INDEX_COLUMNS)]], notes
