"""Numbers as people write them, with no guessing between 1,234 the thousand and 1,234 the decimal."""

from collections.abc import Iterable

import numpy as np
import pandas as pd
import pyarrow as pa

from stocktake.tables.cells import FOOTNOTE_MARKS, header_key
from stocktake.tables.distinct import Distinct
from stocktake.tables.parsed import CellFault

_MARK_NAMES = {".": "point", ",": "comma"}
_SPACES = " \u00a0\u202f\u2009'\u2019"
_DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}.*|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4}.*|[0-9]{1,2}-[A-Za-z]{3}.*"


def _pattern(mark: str) -> str:
    separators = _SPACES + ("," if mark == "." else ".")
    whole = f"([0-9]+|[1-9][0-9]{{0,2}}([{separators}][0-9]{{3}})+)"
    return f"[-+]?({whole}([{mark}][0-9]*)?|[{mark}][0-9]+)([eE][-+]?[0-9]+)?"


def decimal_mark(columns: Iterable[pd.Series]) -> str | None:
    """The mark that a table's numbers, as text, show to be the decimal one; if they do."""
    mark = None
    for texts in columns:
        with_point, with_comma = (texts.str.fullmatch(_pattern(mark)) for mark in ".,")
        if (with_point & ~with_comma).any():
            return "."
        if (with_comma & ~with_point).any():
            mark = ","
    return mark


def to_numbers(
    column: Distinct, mark: str | None, separator: str | None
) -> tuple[pd.Series, list[CellFault]]:
    """Each distinct text as a float, with NaN for blanks and for the faults."""
    texts, faults = column.texts, []
    readable = texts.str.fullmatch(_pattern(mark or "."))
    unreadable = texts.notna() & ~readable
    if mark is None:
        # Only a semicolon hints at a place where points mark thousands.
        doubtful = readable & texts.str.contains("[.,]" if separator == ";" else ",")
        faults += column.faults(
            doubtful,
            "{column} is '{cell}', which could be a decimal or thousands; "
            "name the file as {{path: ..., decimal: '.'}} or {{path: ..., decimal: ','}}.",
        )
        readable &= ~doubtful
    numbers = _floats(texts.where(readable), mark or ".")
    too_large = np.isinf(numbers)
    faults += column.faults(
        too_large, "{column} is '{cell}', which is too large to compute with; correct it."
    )
    if unreadable.any():
        faults += _not_numbers(column, unreadable, mark or ".")
    return numbers.mask(too_large), faults


def _floats(texts: pd.Series, mark: str) -> pd.Series:
    plain = texts.str.replace(f"[^-0-9eE{mark}]", "", regex=True).str.replace(mark, ".")
    return pd.Series(pa.array(plain).cast(pa.float64()).to_numpy(zero_copy_only=False), texts.index)


def _not_numbers(column: Distinct, unreadable: pd.Series, mark: str) -> list[CellFault]:
    for_date = "give the cell a number's format, and check its value"
    if "date" in header_key(column.name).split("_"):  # only a filter reads such a column as numbers
        for_date = "dates cannot be compared, so write the condition on `year` and `month`"
    causes = {
        _DATE: f"which is a date; {for_date}",
        f"{_pattern(mark)} ?[{FOOTNOTE_MARKS}]+": "which has a footnote mark; remove the mark",
        "[-\u2013\u2014.?]+|(?i:n[./]?d\\.?|n\\.a\\.?|s\\.? ?o\\.?|nil|none|missing|unknown)": (
            "which is not a number; write 0 if it means none, or list it under `missing` if it means a blank"
        ),
        r"\([0-9][0-9., ]*\)|[0-9][0-9., ]*-": "which may be negative; put a minus sign first, or none",
        "[0-9]+[:h][0-9]{2}(:[0-9]{2})?": "which is a time; write it as a decimal, such as 3.5 for 3:30",
        r"([0-9]{4} )?[A-Za-zÀ-ÿ][A-Za-zÀ-ÿ .]*": (
            "which is not a number; give its value, list it under `missing` if it means a blank, or start "
            "the row with # if it is not data"
        ),
        "(?s:.*)": f"which is not a number; write digits only, with a decimal {_MARK_NAMES[mark]}",
    }
    faults = []
    for pattern, cause in causes.items():
        found = unreadable & column.texts.str.fullmatch(f"(?:{pattern})")
        faults += column.faults(found, f"{{column}} is '{{cell}}', {cause}.")
        unreadable = unreadable & ~found
    return faults
