"""What a cell may hold, and the headers that a table is known by."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from dataclasses import dataclass

import pandas as pd

NOT_CALCULATED = "a formula with no saved value"
IN_MERGED_RANGE = "part of a merged range"
"""What a workbook's reader puts in such cells. They are faults wherever they are read."""

ERROR_VALUE = (
    r"(?i)#(?:(?:REF|RÉF|DIV/0|VALUE|VALEUR|NUM|NOMBRE|NULL?|SPILL|PROPAGATION|EPARS|CALC|ERROR) ?!"
    r"|(?:NAME|NOM) ?\?|##+|GETTING_DATA)|Err ?: ?[57][0-9][0-9]"
)
"""What Excel and LibreOffice show, in English and French, for a value that they cannot give."""
BLANKS = ("", "na", "n/a", "#n/a", "nan", "null", "<na>")
FOOTNOTE_MARKS = "*†‡⁰¹²³⁴⁵⁶⁷⁸⁹"
RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
"""For text that a workbook shows as a superscript, so that 130 with the footnote 1 is not 1301."""
NUMBER_LIKE = r"[-+−]?[.,]?[0-9][-+0-9.,/:eE%'    *†‡⁰¹²³⁴-⁹]*"
"""A number or a date in digits, however it is spelt. It tells data from headers and prose."""
_NUMBER_LIKE = re.compile(NUMBER_LIKE)

Rows = list[tuple[int, list[str]]]
"""The rows that are not empty, each with its number in the file."""


@dataclass(frozen=True)
class Wanted:
    """The headers that a table is known by, as `header_key` writes them."""

    keys: frozenset[str]
    required: tuple[frozenset[str], ...]
    """For each column that the table must have, the keys that can head it."""

    def are_among(self, headers: Iterable[str]) -> bool:
        """Whether a table with these headers could be the one."""
        keys = set(map(header_key, headers))
        return bool(keys & self.keys) and all(keys & choices for choices in self.required)

    def count_among(self, headers: Iterable[str]) -> int:
        return len(self.keys.intersection(map(header_key, headers)))


def header_key(header: str) -> str:
    """Headers match whatever their case, accents, spacing and punctuation."""
    if not header.isascii():
        header = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", header))
    return re.sub(r"[\W_]+", "_", header.casefold()).strip("_")


def is_number_like(cell: str) -> bool:
    return _NUMBER_LIKE.fullmatch(cell.strip()) is not None


def filled(cells: Iterable[str]) -> list[str]:
    return [cell.strip() for cell in cells if cell.strip()]


def without_rows(cells: pd.DataFrame, rows: Collection[float]) -> pd.DataFrame:
    """Slices share their text with the table, where a mask would copy it all."""
    most_slices = 100
    if not len(rows):
        return cells
    if len(rows) > most_slices:
        return cells.drop(rows)
    gaps = sorted(cells.index.get_indexer(rows))
    starts = [0, *(gap + 1 for gap in gaps)]
    kept = pd.concat([cells.iloc[start:end] for start, end in zip(starts, [*gaps, len(cells)], strict=True)])
    kept.attrs = cells.attrs
    return kept
