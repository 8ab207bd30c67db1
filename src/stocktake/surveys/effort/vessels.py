"""Tows by vessel and month (Res. Doc. 2009/055, Table 38; 2018/038, Table B.9).

No index rests on either column, so one that cannot be read is only unknown.
"""

import re

import numpy as np
import pandas as pd

from stocktake.tables.dates import months_of
from stocktake.tables.distinct import Distinct
from stocktake.tables.screening.view import Screening
from stocktake.tables.screening.vocabulary import MONTH, VESSEL, compact

_VESSEL_NAME = re.compile("(vessel|ship|boat)name|navire|bateau")
_DATE_OF_TOW = re.compile("(set|tow|haul|event|fishing|best)?date")


def outings_of(unscreened: pd.DataFrame) -> pd.DataFrame:
    """Each row's listed_vessel and listed_month, or a blank where the file does not show one."""
    screening = Screening(unscreened, unscreened.attrs["account"])
    return pd.DataFrame({"listed_vessel": _vessels(screening), "listed_month": _months(screening)})


def tows_by_vessel(surveyed: pd.DataFrame, used: pd.Index) -> pd.DataFrame:
    """Of tows that were given their `outings_of`: vessel, year, month, tows and used_tows.

    It has no rows if the file shows neither vessels nor months.
    """
    key = {"vessel": surveyed.listed_vessel, "year": surveyed.year, "month": surveyed.listed_month}
    tows = pd.DataFrame(key).assign(used=surveyed.index.isin(used))
    if tows[["vessel", "month"]].isna().all(axis=None):
        tows = tows.head(0)
    return tows.groupby(list(key), dropna=False).used.agg(tows="size", used_tows="sum").reset_index()


def _column(screening: Screening, *patterns: re.Pattern[str]) -> str | None:
    """The first of those that the index does not read to match the first pattern, or else the next."""
    names = screening.others
    return next((name for pattern in patterns for name in names if pattern.fullmatch(compact(name))), None)


def _vessels(screening: Screening) -> pd.Series:
    if name := _column(screening, _VESSEL_NAME, VESSEL):
        return screening[name].astype("str")
    return pd.Series(np.nan, screening.records.index, dtype="str")


def _months(screening: Screening) -> pd.Series:
    name = _column(screening, MONTH, _DATE_OF_TOW)
    if name is None:
        return pd.Series(pd.NA, screening.records.index, dtype="Int64")
    written = screening[name].astype("str")
    if not MONTH.fullmatch(compact(name)):  # a small number there is more likely a day
        written = written.mask(pd.to_numeric(written, errors="coerce") <= 31)
    column, _ = months_of(Distinct.of("month", written), name, screening.file)
    months = column.by_row(pd.to_numeric(column.texts, errors="coerce").astype(float))
    return months.where(months.isin(range(1, 13))).astype("Int64")
