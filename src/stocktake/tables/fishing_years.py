"""Telling the fishing year 2003-04 from April 2003, by the rest of its column."""

import re
from typing import NamedTuple

ASSUMED_FIRST_YEAR = "fishing_year"
"""The subject of the note that 2003-04 was taken as 2003 by default."""
_TWO_PARTS = re.compile(r"([0-9]{4}) ?([-/\u2013_]) ?([0-9]{1,2}|[0-9]{4})")


class TwoPartDates(NamedTuple):
    fishing_years: list[str]
    months: list[str]
    doubtful: list[str]


def two_part_dates(texts: list[str], said_to_be_fishing_years: bool, headed_as_dates: bool) -> TwoPartDates:
    """Of a column's distinct texts. Those in none of the lists are left to be refused."""
    split, months, either = _by_form(texts)
    # Among fishing years, 2003-05 is a slip or a span.
    if said_to_be_fishing_years or (split and len(split + either) > len(months)):
        return TwoPartDates(split + either, [], [])
    if not split and len(either) > len(months) > 0:
        return TwoPartDates([], [], months + either)
    if months or headed_as_dates:
        return TwoPartDates([], months + either, [])
    # Samples do not fall one month later each year, and few people write a month as 2003/04.
    if len(either) > 1 or all("/" in text for text in either):
        return TwoPartDates(either, [], [])
    return TwoPartDates([], [], either)


def _by_form(texts: list[str]) -> TwoPartDates:
    """Each text alone: 1996/97 is a fishing year, 1996-05 a month, and 2003-04 either."""
    found = TwoPartDates([], [], [])
    for text in texts:
        if match := _TWO_PARTS.fullmatch(text):
            year, mark, end = match.groups()
            is_next_year = str(int(year) + 1).endswith(end)
            is_month = len(end) <= 2 and mark in "-/" and 1 <= int(end) <= 12
            if is_next_year:
                (found.doubtful if is_month else found.fishing_years).append(text)
            elif is_month:
                found.months.append(text)
    return found
