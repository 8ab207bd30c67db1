"""Indices from longline, jig and visual surveys, and mean weight, in the report."""

from collections.abc import Iterator

from stocktake.report import style
from stocktake.report.assessment import DataStep
from stocktake.report.blocks import Block, Figure
from stocktake.report.plain_table import plain_table


def blocks(step: DataStep) -> Iterator[Block]:
    words, table, method = step.words, step.table(), step.settings.method
    figure, axes = style.single_panel(2.3)
    style.points_and_limits(axes, table.year, table["index"], table.lower, table.upper)
    if method == "spliced":
        axes.plot(table.year[table.from_other], table["index"][table.from_other], "o", ms=3, color=style.INK)
    if method == "mean_weight":
        axes.plot(table.year, table.observed, "--", color=style.BLUE, lw=1)
    axes.set(xlabel=words("axis.year"), ylabel=words(f"axis.{method}"), ylim=(0, None))
    style.year_axis(axes.xaxis)
    style.number_axis(axes.yaxis, words)
    yield Figure(step.name(), step.caption(method), figure, table)
    if method == "hook_competition" and len(effects := step.table("effects")):
        effects = effects[["species", "term", "level", "estimate", "se"]]
        yield plain_table(words, step.name("effects"), step.caption("hook_effects"), effects)
