"""Indices from longline, jig and visual surveys in the report."""

from collections.abc import Iterator

import matplotlib.figure
from matplotlib.axes import Axes

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table


def series(step: DataStep) -> Iterator[Block]:
    """A figure of the index by year, with its limits."""
    drawing, _ = index_by_year(step)
    yield Figure(step.name(), step.caption(step.settings.method), drawing, step.table())


def hook_competition(step: DataStep) -> Iterator[Block]:
    """A figure of the index by year, then a table of the model's other effects, if it has any."""
    yield from series(step)
    effects = step.table("effects")
    if len(effects):
        shown = effects[["species", "term", "level", "estimate", "se"]]
        yield plain_table(step.words, step.name("effects"), step.caption("hook_effects"), shown)


def spliced(step: DataStep) -> Iterator[Block]:
    """A figure of the index by year, with filled points for the years taken from the other series."""
    table = step.table()
    drawing, axes = index_by_year(step)
    added = table[table.from_other]
    axes.plot(added.year, added["index"], "o", ms=3, color=style.INK)
    yield Figure(step.name(), step.caption("spliced"), drawing, table)


def index_by_year(step: DataStep) -> tuple[matplotlib.figure.Figure, Axes]:
    """The step's index with its limits, on an axis named by the phrase `axis.<method>`."""
    words, table = step.words, step.table()
    drawing, axes = style.single_panel(2.3)
    style.points_and_limits(axes, table.year, table["index"], table.lower, table.upper)
    axes.set(xlabel=words("axis.year"), ylabel=words(f"axis.{step.settings.method}"), ylim=(0, None))
    style.year_axis(axes.xaxis)
    style.number_axis(axes.yaxis, words)
    return drawing, axes
