"""An index by year in the report, whatever made it."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.scales import year_scale
from stocktake.exhibits.small_multiples import SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.surveys.index_panels import draw_index, index_scale
from stocktake.surveys.trend_figures import trends


def series(step: DataStep, caption: str = "") -> Iterator[Block]:
    """A figure of the index by year, with its limits. Its axis and its caption are the method's phrases."""
    words, table, method = step.words, step.table(), step.settings.method
    draw = partial(_draw, words, table, words(f"axis.{method}"))
    yield Figure(step.name(), step.caption(caption or method), draw, table)


def series_and_trend(step: DataStep) -> Iterator[Block]:
    """The index by year, then its straight line if the entry asks for one."""
    yield from series(step)
    yield from trends(step)


def _draw(words: Wording, table: pd.DataFrame, axis: str) -> matplotlib.figure.Figure:
    x, y = year_scale(table.year, 8), index_scale(words, table)
    grid = SmallMultiples([""], 1, x, y, height=1.8, x_label=words("axis.year"), y_label=axis)
    draw_index(grid.panels[0], table)
    if "from_other" in table:
        draw_index(grid.panels[0], table[table.from_other], fill=style.INK)
    return grid.figure
