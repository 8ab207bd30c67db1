"""Numbers typed with a comma and no quotes, whose end has slipped into the next column."""

import re

import numpy as np
import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.tables.cells import NUMBER_LIKE, header_key
from stocktake.tables.column_types import is_blank
from stocktake.tables.parsed import CellFault

_DIGITS = r"[0-9]+(\.[0-9]+)?"
_THOUSANDS = r"-?[1-9][0-9]{0,2},[0-9]{3}(\.[0-9]+)?"
_DECIMAL = r"-?[0-9]+,[0-9]{1,3}"
_REMARKS = r"(^|_)(note|comment|commentaire|remark|remarque|memo)s?$"
_ROWS_SAMPLED = 1000
_FAR = 10
"""A number that is this many times smaller than others of its column has lost its end."""
_PROBLEM = (
    "{column} and the next cell read '{cell}', like one number with a comma typed in it; write it without, "
    "or if they are two cells, name the file as {{path: ..., separator: ','}}."
)


def slipped_numbers(cells: pd.DataFrame, header: str, name: str, file: DataFile) -> list[CellFault]:
    """Of a column of numbers. A config that names the separator vouches for each comma."""
    if cells.attrs.get("delimiter") != "," or file.separator:
        return []
    position = list(cells.columns).index(header)
    # A row that has slipped pushes a number into the first column that does not hold numbers.
    for spill in range(position + 1, cells.shape[1]):
        if _is_for_remarks(cells.columns[spill]) or not _is_mostly_numbers(cells.iloc[:_ROWS_SAMPLED, spill]):
            pairs = _slipped(cells, position, spill)
            return [CellFault(name, pairs, _PROBLEM)] if len(pairs) else []
    return []


def _slipped(cells: pd.DataFrame, position: int, spill: int) -> pd.Series:
    """Each such number, as it was typed."""
    numbers, following, spilt = (cells.iloc[:, n] for n in (position, position + 1, spill))
    is_digits = spilt.str.fullmatch(_DIGITS)
    if not is_digits.any():
        return numbers[:0]
    pairs = numbers[is_digits] + "," + following[is_digits]
    is_thousands = pairs.str.fullmatch(_THOUSANDS)
    could_be_one = is_thousands | (pairs.str.fullmatch(_DECIMAL) & (spill == position + 1))
    header, rest = cells.columns[spill], spilt[~is_digits]
    if rest.empty:
        return pairs if is_thousands.all() and header else pairs[:0]
    if _is_for_remarks(header):
        return pairs[could_be_one]
    if not could_be_one.all() or rest.str.fullmatch(NUMBER_LIKE).any():
        return pairs[:0]  # a column of numbers with gaps
    has_words_and_gaps = rest.str.contains("[a-z]{3}").any() and (rest == "").any()
    if has_words_and_gaps and len(pairs) < len(rest):
        return pairs
    # Otherwise only their size tells them from codes, or from the few values of a column.
    cut = numbers[is_digits].astype(float).abs()
    others = pd.to_numeric(numbers[~is_digits], errors="coerce").abs()
    is_cut_short = cut * _FAR < np.where(is_thousands, others[others > 0].median(), others.min())
    return pairs if is_cut_short.all() else pairs[:0]


def _is_for_remarks(header: str) -> bool:
    return not header or re.search(_REMARKS, header_key(header)) is not None


def _is_mostly_numbers(cells: pd.Series) -> bool:
    is_number = cells.str.fullmatch(NUMBER_LIKE) | (is_blank(cells) & (cells != ""))
    return bool(2 * is_number.sum() > len(cells))
