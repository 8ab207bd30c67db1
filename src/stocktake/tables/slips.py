"""Numbers typed with a comma and no quotes, whose end has slipped into the next column."""

import numpy as np
import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.tables.cells import NUMBER_LIKE, header_key
from stocktake.tables.column_types import is_blank
from stocktake.tables.layouts import REMARKS
from stocktake.tables.parsed import CellFault

_DIGITS = r"[0-9]+(\.[0-9]+)?"
_THOUSANDS = r"-?[1-9][0-9]{0,2},[0-9]{3}(\.[0-9]+)?"
_ROWS_SAMPLED = 1000
_FAR = 10
"""A number that is this many times smaller than any other of its column has lost its end."""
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
    numbers, following, spilt = (cells.iloc[:, n] for n in (position, position + 1, spill))
    is_digits = spilt.str.fullmatch(_DIGITS)
    if not is_digits.any():
        return numbers[:0]
    suspect = is_digits & numbers.str.fullmatch("-?[0-9]+") & following.str.fullmatch(_DIGITS)
    pairs = numbers[suspect] + "," + following[suspect]
    is_thousands = pairs.str.fullmatch(_THOUSANDS)
    is_decimal = ~pairs.str.contains(".", regex=False) & (spill == position + 1)
    if is_digits.all():
        return pairs if suspect.all() and is_thousands.all() and cells.columns[spill] else pairs[:0]
    if _is_for_remarks(cells.columns[spill]):
        return pairs[is_thousands | is_decimal]
    rest = spilt[~is_digits]
    if rest.str.contains("[0-9]").any() or not len(pairs):
        return pairs[:0]  # a column of codes, or of numbers with gaps
    others = pd.to_numeric(numbers[~suspect], errors="coerce").abs()
    is_cut_short = numbers[suspect].astype(float).abs() * _FAR < others.min()
    if not is_cut_short.all():
        # Among whole sentences, digits alone are out of place, whatever their size.
        is_cut_short |= bool(rest.str.contains("[a-z] [a-z]").any() and np.mean(is_digits) < 0.5)
    return pairs[is_cut_short & (is_thousands | is_decimal)]


def _is_for_remarks(header: str) -> bool:
    return not header or header_key(header) in REMARKS


def _is_mostly_numbers(cells: pd.Series) -> bool:
    is_number = cells.str.fullmatch(NUMBER_LIKE) | (is_blank(cells) & (cells != ""))
    return bool(2 * is_number.sum() > len(cells))
