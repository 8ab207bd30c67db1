"""Years and months from columns that hold dates or fishing years."""

import re
from dataclasses import dataclass

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.tables.cells import header_key
from stocktake.tables.distinct import Distinct
from stocktake.tables.fishing_years import ASSUMED_FIRST_YEAR, TwoPartDates, two_part_dates
from stocktake.tables.parsed import CellFault
from stocktake.tables.results import Note

DATE_HEADERS = ("date", "trip_date", "fishing_date", "best_date")
_TIME = r"([0-9]),?[ T]+[0-9]{1,2}[:h][0-9]{2}.*$"
_FORMS = [
    re.compile(pattern)
    for pattern in (
        r"(?P<year>[0-9]{4})[-/.](?P<month>[0-9][0-9]?)[-/.](?P<day>[0-9][0-9]?)",
        r"(?P<year>[0-9]{4})(?P<month>[01][0-9])(?P<day>[0-3][0-9])",
        r"(?P<first>[0-9][0-9]?)[-/.](?P<second>[0-9][0-9]?)[-/.](?P<year>[0-9]{4})",
        r"(?P<month>[0-9][0-9]?)[-/](?P<year>[0-9]{4})",
        r"(?P<year>[0-9]{4})[-/ ](?P<name>[^\W\d]{3,})\.?(?:[-/ ](?P<day>[0-9][0-9]?))?",
        r"(?P<day>[0-9][0-9]?)(?P<name>[^\W\d]{3})(?P<year>[0-9]{4})",
        r"(?:[^\W\d]+\.?,? )?(?:(?P<day>[0-9][0-9]?)\w*[-,/ ]+)?(?P<name>[^\W\d]{3,})[-.,/ ]+"
        r"(?:(?P<later_day>[0-9][0-9]?)\w*[-,/ ]+)?(?P<year>[0-9]{4})",
    )
]
_SHORT_YEAR = r"[0-9]{1,2}[-/.]([0-9]{1,2}|[A-Za-z]{3})[-/.][0-9]{2}|[0-9]{2}/[0-9]{2}|[A-Za-z]{3}-[0-9]{2}"
_LONGEST_DATE = 50
_MONTH_NAMES = (
    *("january janvier", "february fevrier", "march mars", "april avril", "may mai", "june juin"),
    *("july juillet", "august aout", "september septembre", "october octobre", "november novembre"),
    "december decembre",
)
_SUMMARIES = {
    *("total", "totals", "subtotal", "sum", "somme", "mean", "average", "moyenne", "before", "since"),
    *("avant", "depuis", "pre"),
}
# A spreadsheet counts days from 1900, or on old Macs from 1904: so it shows the year 2003 as a day of 1905.
_YEARS_SHOWN_AS_DATES, _MONTHS_SHOWN_AS_DATES = {1905, 1909}, {1899, 1900}
_FORMAT_FAULT = "{column} is '{cell}', as a spreadsheet shows a number in a date's format; change the format."


@dataclass(frozen=True)
class _Date:
    year: int
    month_if_day_first: int | None
    month_if_month_first: int | None
    """They are the same, unless both stand before the year in digits. None if there is no such month."""
    day_if_first: int | None
    day_if_second: int | None


def years_of(column: Distinct, header: str, file: DataFile) -> tuple[Distinct, list[CellFault], list[Note]]:
    """Texts that are not dates are left as they are. A year needs its four digits."""
    texts = _without_times(column.texts)
    candidates = _candidates(texts)
    if not candidates:
        return column, [], []
    column, faults = _without_yearless(column, texts, header)
    dates = _dates(candidates)
    years = {text: date.year for text, date in dates.items()}
    misformatted = _misformatted(dates, header, _YEARS_SHOWN_AS_DATES)
    faults += column.faults(texts.isin(misformatted), _FORMAT_FAULT)

    split, months, doubtful = _two_part_dates(candidates, header, file)
    faults += column.faults(
        texts.isin(doubtful),
        "{column} is '{cell}', which could be a fishing year or a month; write the year alone, or name the "
        "file as {{path: ..., fishing_year: first}} or {{path: ..., fishing_year: last}}.",
    )
    years |= {text: int(text[:4]) for text in months}
    years |= {text: int(text[:4]) + (file.fishing_year == "last") for text in split}
    notes = []
    if split and file.fishing_year is None:
        example = min(split)
        notes.append(
            Note(
                f"In {file.path}, a fishing year such as {example} is taken as its first year; "
                "`fishing_year: last` takes the other.",
                subject=ASSUMED_FIRST_YEAR,
            )
        )
    return _replaced(column, texts, years).blanked(texts.isin([*misformatted, *doubtful])), faults, notes


def months_of(column: Distinct, header: str, file: DataFile) -> tuple[Distinct, list[CellFault]]:
    """Texts that are neither dates nor the names of months are left as they are."""
    texts = _without_times(column.texts)
    candidates = _candidates(texts)
    if not candidates:
        return column, []
    column, faults = _without_yearless(column, texts, header)
    dates = _dates(candidates)
    day_first = _day_is_first(dates) if file.day_first is None else file.day_first
    months = {
        text: date.month_if_day_first if day_first else date.month_if_month_first
        for text, date in dates.items()
    }
    months |= {text: month for text in candidates if text[:1].isalpha() and (month := _month_named(text))}
    for text in _two_part_dates(candidates, header, file).months:
        months[text] = int(text[5:].strip("-/ "))

    misformatted = _misformatted(dates, header, _MONTHS_SHOWN_AS_DATES)
    two_readings = [
        text for text, date in dates.items() if date.month_if_day_first != date.month_if_month_first
    ]
    doubtful = two_readings if day_first is None and not misformatted else []
    monthless = {text for text, month in months.items() if month is None} - {*doubtful, *misformatted}
    faults += column.faults(texts.isin(misformatted), _FORMAT_FAULT)
    or_setting = "" if file.day_first is None else ", or the file's `day_first`"
    faults += column.faults(
        texts.isin(monthless), f"the date '{{cell}}' has no month; correct it{or_setting}."
    )
    faults += column.faults(
        texts.isin(doubtful),
        "the date '{cell}' could start with its day or its month; "
        "name the file as {{path: ..., day_first: true}} or {{path: ..., day_first: false}}.",
    )
    known = {text: month for text, month in months.items() if month}
    return _replaced(column, texts, known).blanked(texts.isin([*misformatted, *doubtful, *monthless])), faults


def holds_dates(column: Distinct, header: str) -> bool:
    return _names_dates(header) or any(map(_date, _candidates(_without_times(column.texts))))


def days_of(column: Distinct, file: DataFile) -> pd.Series:
    """The day of the month of each text that is a whole date, and otherwise NaN."""
    texts = _without_times(column.texts)
    dates = _dates(_candidates(texts))
    day_first = _day_is_first(dates) if file.day_first is None else file.day_first
    days = {text: date.day_if_first if day_first else date.day_if_second for text, date in dates.items()}
    return texts.map(days).astype(float)


def are_fishing_years(column: Distinct, header: str, file: DataFile) -> pd.Series:
    """Whether each text is written as one, like 1996/97."""
    return column.texts.isin(_two_part_dates(_candidates(column.texts), header, file).fishing_years)


def _two_part_dates(texts: list[str], header: str, file: DataFile) -> TwoPartDates:
    # With `year_starts`, `fishing_year` only names the years that are made, so 2003-04 may still be a month.
    said_to_be_fishing_years = file.fishing_year is not None and file.year_starts is None
    return two_part_dates(texts, said_to_be_fishing_years, _names_dates(header))


def _without_times(texts: pd.Series) -> pd.Series:
    return texts.str.replace(_TIME, r"\1", regex=True)


def _without_yearless(column: Distinct, texts: pd.Series, header: str) -> tuple[Distinct, list[CellFault]]:
    is_short = texts.str.fullmatch(_SHORT_YEAR)
    faults = column.faults(
        is_short, "the century of '{cell}' is in doubt; write all four digits of the year."
    )
    # Excel for Windows, old Excel for Macs and R each count from another day.
    counts_days = texts.str.fullmatch(r"[0-9]{5}([.,][0-9]+)?") & _names_dates(header)
    faults += column.faults(counts_days, "the date '{cell}' is a count of days; format it as 2004-02-13.")
    return column.blanked(is_short | counts_days), faults


def _candidates(texts: pd.Series) -> list[str]:
    is_plain = texts.str.fullmatch("[0-9]{1,4}")
    return texts[~is_plain & (texts.str.len() <= _LONGEST_DATE)].dropna().unique().tolist()


def _replaced(column: Distinct, texts: pd.Series, values: dict[str, int]) -> Distinct:
    if not values:
        return column
    found = Distinct.of(column.name, texts)
    as_text = found.texts.map({text: str(value) for text, value in values.items()}).astype("str")
    return column.with_texts(found.by_row(as_text).fillna(column.texts))


def _dates(texts: list[str]) -> dict[str, _Date]:
    return {text: date for text in texts if (date := _date(text))}


def _date(text: str) -> _Date | None:
    match = next((match for form in _FORMS if (match := form.fullmatch(text))), None)
    if match is None:
        return None
    parts = match.groupdict()
    if "name" in parts and not _SUMMARIES.isdisjoint(header_key(text).split("_")):
        return None
    year = int(parts["year"])
    if "first" in parts:
        first, second = parts["first"], parts["second"]
        return _Date(year, _month(second), _month(first), int(first), int(second))
    month = _month_named(parts["name"]) if "name" in parts else _month(parts["month"])
    digits = parts.get("day") or parts.get("later_day")
    day = int(digits) if digits else None
    return _Date(year, month, month, day, day)


def _month(digits: str) -> int | None:
    return int(digits) if 1 <= int(digits) <= 12 else None


def _month_named(word: str) -> int | None:
    """From three or more of its first letters."""
    start = header_key(word)
    months = [n for n, names in enumerate(_MONTH_NAMES, 1) if any(s.startswith(start) for s in names.split())]
    return months[0] if len(start) >= 3 and len(months) == 1 else None


def _day_is_first(dates: dict[str, _Date]) -> bool | None:
    """As the dates that have one reading show, if they agree."""
    readings = {
        date.month_if_day_first is not None
        for date in dates.values()
        if (date.month_if_day_first is None) != (date.month_if_month_first is None)
    }
    return readings.pop() if len(readings) == 1 else None


def _misformatted(dates: dict[str, _Date], header: str, shown_in: set[int]) -> list[str]:
    years = {date.year for date in dates.values()}
    is_one_year = len(years) == 1 or years == _MONTHS_SHOWN_AS_DATES
    return list(dates) if is_one_year and years <= shown_in and not _names_dates(header) else []


def _names_dates(header: str) -> bool:
    return "date" in header_key(header).split("_")
