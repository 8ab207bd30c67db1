"""Fishing years, from dates or from calendar years and their months or quarters."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.year_start import YearStart
from stocktake.errors import InputError
from stocktake.tables.cells import header_key
from stocktake.tables.column_types import tidied
from stocktake.tables.dates import are_fishing_years, days_of, months_of
from stocktake.tables.distinct import Distinct
from stocktake.tables.parsed import CellFault, ParsedTable
from stocktake.tables.results import Note
from stocktake.tables.schema import Schema

DATE_PARTS = {"month": ("month", "mois"), "day": ("day", "jour"), "quarter": ("quarter", "trimestre")}
"""The columns that can place a calendar year's record, and their headers."""
_NAMES_FISHING_YEARS = re.compile(r"fish|peche|season|saison|fyear|fiscal|quota|^fy$")
_MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July", "August", "September", "October"),
    *("November", "December"),
)
_ROWS_SAMPLED = 100
_PLAIN_YEAR = r"[0-9]{4}(?:[.,]0+)?"


class _Days(NamedTuple):
    """The first and last day that each row could be, as 100 x month + day. NaN if nothing shows."""

    earliest: pd.Series
    latest: pd.Series
    headers: list[str]
    faults: list[CellFault]


def in_fishing_years(parsed: ParsedTable, cells: pd.DataFrame, schema: Schema, file: DataFile) -> ParsedTable:
    """Every column of years, counted from the file's `year_starts`. Months and quarters stay as they are."""
    if file.year_starts is None:
        return replace(parsed, has_calendar_years=_are_calendar_years(parsed.headers.get("year"), cells))
    names = [c.name for c in schema.columns if c.kind == "year" and c.name in parsed.table]
    if not names:
        note = Note(f"This step reads no year from {file.path}, so `year_starts` changes nothing.")
        return replace(parsed, notes=[*parsed.notes, note])
    for name in names:
        parsed = _converted(parsed, name, cells, file, file.year_starts)
    return parsed


def date_part_headers(cells: pd.DataFrame, file: DataFile) -> list[str]:
    """Of the columns beside the year that `year_starts` may read. A day says nothing without its month."""
    if file.year_starts is None:
        return []
    month, day, quarter = (_header_of(part, cells, file) for part in DATE_PARTS)
    return [header for header in (month, month and day, quarter) if header]


def first_day(start: YearStart) -> str:
    """Such as '1 April'."""
    return f"{start.day} {_MONTHS[start.month - 1]}"


def _are_calendar_years(header: str | None, cells: pd.DataFrame) -> bool:
    if header is None or _NAMES_FISHING_YEARS.search(header_key(header).replace("fishing_date", "")):
        return False
    parts = {*DATE_PARTS["month"], *DATE_PARTS["quarter"]}
    are_dates = cells[header].head(_ROWS_SAMPLED).astype("str").str.count("[0-9]+").ge(3).any()
    return bool(are_dates) or "date" in header_key(header) or not parts.isdisjoint(map(header_key, cells))


def _converted(
    parsed: ParsedTable, name: str, cells: pd.DataFrame, file: DataFile, start: YearStart
) -> ParsedTable:
    header, calendar_year = parsed.headers[name], parsed.table[name]
    written = _column(cells, header, name)
    days = _days(written, header, cells, file)

    def by_record(of_rows: pd.Series) -> pd.Series:
        """A wide table has several records for each row."""
        return of_rows.loc[calendar_year.index.astype(int)].set_axis(calendar_year.index)

    starts = 100 * start.month + start.day
    is_dated = calendar_year.notna() & ~by_record(written.by_row(are_fishing_years(written, header, file)))
    is_early = is_dated & by_record(days.latest < starts)
    is_late = is_dated & by_record(days.earliest >= starts)
    first_year = calendar_year - is_early
    fishing_year = first_year + (is_dated & (file.fishing_year == "last"))

    unplaced = is_dated & ~is_early & ~is_late
    faults = _faults(name, by_record(written.by_row(written.texts))[unplaced], days, start)
    table = parsed.table.assign(**{name: fishing_year.mask(unplaced)})
    moved = int((~unplaced & is_dated & (fishing_year != calendar_year)).sum())
    named_for = "the year in which it ends" if file.fishing_year == "last" else "the year in which it starts"
    sources = ", ".join(f"'{source}'" for source in days.headers)
    note = Note(
        f"The years of {file.path} are fishing years from {first_day(start)}, made from {sources}. Each is "
        f"named for {named_for}. Records whose year differs from the calendar's: {moved:,} of {len(table):,}."
    )
    return replace(
        parsed,
        table=table,
        faults=[*parsed.faults, *faults],
        notes=[*parsed.notes, note] if is_dated.any() else parsed.notes,
        after_new_year=is_early[is_dated] if name == "year" else parsed.after_new_year,
    )


def _days(years: Distinct, header: str, cells: pd.DataFrame, file: DataFile) -> _Days:
    """From the column of years itself, if that holds dates; else from those beside it."""
    is_plain = years.texts.str.fullmatch(_PLAIN_YEAR)
    if not is_plain[years.texts.notna()].all() or not is_plain.any():
        return _within_months(years.blanked(is_plain), header, None, cells, file)
    if _NAMES_FISHING_YEARS.search(header_key(header)):
        raise InputError(
            f"{file.path}: '{header}' seems to hold fishing years already; remove `year_starts`, or map "
            f"{years.name} to a column of dates under `columns`."
        )
    month, day, quarter = (_header_of(part, cells, file) for part in DATE_PARTS)
    if years.name == "year" and month:
        days = _within_months(_column(cells, month, "year"), month, day, cells, file)
    elif years.name == "year" and quarter:
        written = _column(cells, quarter, "year")
        number = _whole_numbers(written.with_texts(written.texts.str.lstrip("QqTt")), 4)
        days = _Days(100 * (3 * number - 2) + 1, 100 * 3 * number + 31, [quarter], [])
    else:
        raise InputError(
            f"{file.path}: `year_starts` needs dates, but '{header}' holds only years; map {years.name} to a "
            "column of dates under `columns`, or add `month`, or remove `year_starts` if these are fishing "
            "years."
        )
    return days._replace(headers=[header, *days.headers])


def _within_months(
    written: Distinct, header: str, day_header: str | None, cells: pd.DataFrame, file: DataFile
) -> _Days:
    months, faults = months_of(written, header, file)
    month, day = _whole_numbers(months, 12), written.by_row(days_of(written, file))
    if day_header:
        day = day.fillna(_whole_numbers(_column(cells, day_header, "day"), 31))
    day = day.where(day.between(1, 31))
    headers = [header, day_header] if day_header else [header]
    return _Days(100 * month + day.fillna(1), 100 * month + day.fillna(31), headers, faults)


def _faults(name: str, unplaced: pd.Series, days: _Days, start: YearStart) -> list[CellFault]:
    """`unplaced` is the text of the records whose fishing year is in doubt."""
    rows = unplaced.index.astype(int)
    faults, explained = [], np.zeros(len(rows), bool)
    for fault in days.faults:
        own = rows.isin(fault.cells.index)
        faults.append(
            CellFault(name, fault.cells.loc[rows[own]].set_axis(unplaced.index[own]), fault.problem)
        )
        explained |= own
    problem = (
        f"nothing shows whether this record of '{{cell}}' is from before {first_day(start)}, so its fishing "
        "year is in doubt; give its whole date."
    )
    faults.append(CellFault(name, unplaced[~explained], problem))
    return [fault for fault in faults if len(fault.cells)]


def _header_of(part: str, cells: pd.DataFrame, file: DataFile) -> str | None:
    keys = [header_key(file.columns[part])] if part in file.columns else DATE_PARTS[part]
    found = [header for header in cells.columns if header_key(header) in keys]
    if len(found) > 1:
        raise InputError(f"{file.path}: there are {len(found)} columns for the {part}; keep one.")
    if part in file.columns and not found:
        raise InputError(f"{file.path}: there is no column '{file.columns[part]}'; correct `columns`.")
    return found[0] if found else None


def _column(cells: pd.DataFrame, header: str, name: str) -> Distinct:
    return tidied(Distinct.of(name, cells[header]), cells.attrs.get("footnote_marks", ""))


def _whole_numbers(column: Distinct, most: int) -> pd.Series:
    """By row; NaN for whatever is not from 1 to `most`."""
    numbers = pd.to_numeric(column.texts, errors="coerce").astype(float)
    return column.by_row(numbers.where(numbers.isin(range(1, most + 1))))
