"""The grids of a fit's figures, split to suit a page."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from math import ceil
from textwrap import wrap
from typing import Any

import pandas as pd

from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.drawing import Draw
from stocktake.exhibits.scales import LETTERS_ACROSS
from stocktake.exhibits.small_multiples import TALLEST
from stocktake.exhibits.words import Wording

NO_TICKS: dict[float, str] = {}

_TITLE_LINE, _AROUND_PANEL, _AROUND_GRID = 0.125, 0.215, 0.9


@dataclass(frozen=True)
class Grid:
    columns: int
    height: float
    """Of a panel, in inches."""

    def rows_on_a_page(self, titles: Sequence[str]) -> int:
        lines = max(len(wrap(title, LETTERS_ACROSS // self.columns)) for title in titles)
        return max(1, int((TALLEST - _AROUND_GRID) / (self.height + _AROUND_PANEL + lines * _TITLE_LINE)))

    def pages(self, titles: Sequence[str]) -> list[slice]:
        """As few as will hold a panel for each title, and about equally full."""
        rows = ceil(len(titles) / self.columns)
        pages = ceil(rows / self.rows_on_a_page(titles))
        each = ceil(rows / pages) * self.columns
        return [slice(first, first + each) for first in range(0, len(titles), each)]


def paged(
    words: Wording,
    name: str,
    caption: str,
    draw: Draw,
    parts: list[pd.DataFrame],
) -> Iterator[Figure]:
    """A figure of each part, which is `draw`'s last argument. Later names end in _part_2 and so on."""
    for number, part in enumerate(parts, 1):
        of_parts = " " + words("caption.part_of_fit", part=number, parts=len(parts)) if len(parts) > 1 else ""
        own_name = name if number == 1 else f"{name}_part_{number}"
        yield Figure(own_name, caption + of_parts, partial(draw, part), part)


def split(table: pd.DataFrame, by: str, title: Callable[[Any], str], grid: Grid) -> list[pd.DataFrame]:
    """The rows for each page, where every value of `by` has a panel."""
    keys = table[by].unique()
    return [table[table[by].isin(keys[page])] for page in grid.pages([title(key) for key in keys])]


def in_decimals(words: Wording, value: float, decimals: int = 2) -> str:
    """For correlations, which are compared down a column of decimals."""
    return words.message(f"{value:z.{decimals}f}")
