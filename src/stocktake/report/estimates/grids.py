"""What the figures of a fit share: scales that suit their values, and grids that suit a page."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from math import ceil
from textwrap import wrap
from typing import Any

import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.drawing import Draw
from stocktake.exhibits.small_multiples import TALLEST, Panel, Scale
from stocktake.exhibits.words import Wording

GREY, PALE_BLUE, VERMILION = "#777777", "#9ecae1", "#d55e00"
NO_TICKS: dict[float, str] = {}
OPEN_POINTS: dict[str, Any] = {"ls": "", "marker": "o", "ms": 3, "mew": 0.8, "color": style.INK, "mfc": "w"}
MODE_MARK: dict[str, Any] = {"ls": "", "marker": "o", "ms": 4, "mew": 0.5, "color": VERMILION, "mec": "w"}

_LETTERS_ACROSS, _TITLE_LINE, _AROUND_PANEL, _AROUND_GRID = 84, 0.125, 0.215, 0.9


@dataclass(frozen=True)
class Grid:
    columns: int
    height: float
    """Of a panel, in inches."""

    def rows_on_a_page(self, titles: Sequence[str]) -> int:
        lines = max(len(wrap(title, _LETTERS_ACROSS // self.columns)) for title in titles)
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
        yield Figure(own_name, caption + of_parts, partial(draw.func, *draw.args, part), part)


def split(table: pd.DataFrame, by: str, title: Callable[[Any], str], grid: Grid) -> list[pd.DataFrame]:
    """The rows for each page, where every value of `by` has a panel."""
    keys = table[by].unique()
    return [table[table[by].isin(keys[page])] for page in grid.pages([title(key) for key in keys])]


def padded(values: Any, share: float = 0.05) -> tuple[float, float]:
    """The range of the finite values, a little widened."""
    finite = np.ma.masked_invalid(np.asarray(values, float)).compressed()
    low, high = (finite.min(), finite.max()) if len(finite) else (0.0, 0.0)
    room = share * (high - low) or abs(high) / 10 or 1
    return float(low - room), float(high + room)


def year_scale(years: pd.Series, most: int = 4) -> Scale:
    room = max(0.8, 0.02 * (years.max() - years.min()))
    return Scale.years(years.min() - room, years.max() + room, most)


def log_scale(words: Wording, low: float, high: float, most: int = 4) -> Scale:
    """For natural logarithms from `low` to `high`, with at most `most` ticks at round numbers."""
    least, greatest = np.exp([low, high])
    decades = 10.0 ** np.arange(np.floor(np.log10(least)), np.log10(greatest))
    ticks: Any = list(Scale.numbers(words, least, greatest, max(most - 1, 2)).ticks)
    if greatest > 6 * least:
        for steps in ((1, 2, 5), (1, 3), (1,)):
            ticks = [tick for tick in np.outer(decades, steps).ravel() if least <= tick <= greatest]
            if len(ticks) <= most:
                break
        ticks = ticks[:: -max(1, ceil(len(ticks) / most))]
    return Scale(low, high, {float(np.log(tick)): words.plain(tick) for tick in ticks})


def narrow_scale(words: Wording, low: float, high: float, columns: int, logarithmic: bool = False) -> Scale:
    """For the x axis of one of so many columns: two labels if they can be had, and none that touch."""
    letters = _LETTERS_ACROSS // columns
    for most in (4, 6, 10):
        scale = log_scale(words, low, high, most) if logarithmic else Scale.numbers(words, low, high, most)
        kept, free_from = {}, -1.0
        for value, label in sorted(scale.ticks.items()):
            start = scale.share(value) * letters - len(label) / 2
            if free_from <= start <= letters - len(label):
                kept[value], free_from = label, start + len(label) + 0.5
        if len(kept) > 1:
            break
    return Scale(scale.low, scale.high, kept)


def in_decimals(words: Wording, value: float, decimals: int = 2) -> str:
    """For correlations, which are compared down a column of decimals."""
    return words.message(f"{value:z.{decimals}f}")


def points_and_limits(panel: Panel, x: Any, y: Any, lower: Any, upper: Any) -> Any:
    """Open circles at `y`, on vertical lines from `lower` to `upper`. Returns the circles, for a legend."""
    panel.vlines(x, lower, upper, color=GREY, lw=0.7)
    return panel.plot(x, y, **OPEN_POINTS)


def broken(lines: Any) -> np.ndarray:
    """The rows of an array end to end, with a gap after each, so that one artist draws them all."""
    return np.column_stack([lines, np.full(len(lines), np.nan)]).ravel()
