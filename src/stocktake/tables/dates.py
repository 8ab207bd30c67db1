"""Years and months from columns that hold dates."""

import re

import pandas as pd

from stocktake.tables.schema import refuse

DATE_HEADERS = ("date", "trip_date", "fishing_date", "best_date")
_TIME = r"(?:[ T]+\d{1,2}:\d\d.*)?"
_YEAR_FIRST = rf"(?P<year>\d{{4}})[-/.](?P<month>\d\d?)(?:[-/.]\d\d?){_TIME}"
_COMPACT = r"(?P<year>\d{4})(?P<month>[01]\d)[0-3]\d"
_YEAR_LAST = rf"(?P<first>\d\d?)[-/.](?P<second>\d\d?)[-/.](?P<year>\d{{4}}){_TIME}"
_DAY = r"\d\d?\w*[-, ]+"
_NAMED = rf"(?:[^\W\d]+,? )?(?:{_DAY})?(?P<name>[^\W\d]{{3,}})[-., ]+(?:{_DAY})?(?P<year>\d{{4}}){_TIME}"
_MONTH_NAMES = (
    "jan",
    "feb|f[eé]v",
    "mar",
    "apr|avr",
    "ma[yi]",
    "jun|juin",
    "jul|juil",
    "aug|ao[uû]",
    "sep",
    "oct",
    "nov",
    "d[eé]c",
)


def years_of(cells: pd.Series) -> pd.Series:
    """Cells that are not dates are left as they are. A year needs its four digits."""
    dates = _parts(cells)
    return cells.map(dates.year.dropna()).fillna(cells).astype("str") if len(dates) else cells


def months_of(text: pd.DataFrame, name: str, day_first: bool | None) -> pd.Series:
    dates = _parts(text[name])
    if dates.empty:
        return text[name]
    first, second = dates["first"].astype(float), dates.second.astype(float)
    if day_first is None and (first > 12).any() != (second > 12).any():
        day_first = bool((first > 12).any())
    rows = text.assign(cell=text[name])
    if day_first is None:
        refuse(
            rows,
            rows.cell.isin(dates.index[first.notna() & (first != second)]),
            "the date '{cell}' could start with its day or its month; "
            "name the file as {{path: ..., day_first: true}} or {{path: ..., day_first: false}}.",
        )
    month = dates.month.astype(float).fillna(second if day_first else first)
    month = month.fillna(dates["name"].dropna().map(_month_named).astype(float))
    refuse(
        rows,
        rows.cell.isin(dates.index[~month.between(1, 12)]),
        "the date '{cell}' has no month; correct it.",
    )
    return text[name].map(month.astype(int).astype("str")).fillna(text[name]).astype("str")


def _parts(cells: pd.Series) -> pd.DataFrame:
    """Of each distinct date."""
    patterns = [re.compile(pattern) for pattern in (_YEAR_FIRST, _COMPACT, _YEAR_LAST, _NAMED)]
    found = {}
    for cell in cells.dropna().unique():
        for pattern in patterns:
            if match := pattern.fullmatch(cell):
                found[cell] = match.groupdict()
    return pd.DataFrame(found.values(), list(found), ["year", "month", "first", "second", "name"])


def _month_named(word: str) -> int:
    return next((n for n, start in enumerate(_MONTH_NAMES, start=1) if re.match(start, word.lower())), 0)
