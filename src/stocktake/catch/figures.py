"""A catch reconstruction in the report."""

from collections.abc import Iterator

import numpy as np

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table

_BASES = ("reported", "gamma", "delta", "multiplier")


def reconstruction(step: DataStep) -> Iterator[Block]:
    """A figure of the catch by its basis, then tables of the ratios and of the areas' shares."""
    yield _catch_by_basis(step)
    ratios = step.table("ratios").drop(columns="gear")
    ratios = ratios.assign(fishery=ratios.fishery.map(step.words.label))
    yield plain_table(step.words, step.name("ratios"), step.caption("catch_ratios"), ratios)
    yield plain_table(step.words, step.name("shares"), step.caption("area_shares"), step.table("shares"))


def _catch_by_basis(step: DataStep) -> Figure:
    words, catch = step.words, step.table()
    totals = catch.groupby("fleet").catch_t.sum().sort_values(ascending=False, kind="stable")
    figure, panels = style.panels([words.label(fleet) for fleet in totals.index], columns=2)
    for fleet, axes in zip(totals.index, panels, strict=True):
        rows = catch[catch.fleet == fleet]
        below = np.zeros(len(rows))
        for basis, colour in zip(_BASES, style.SERIES_COLOURS, strict=False):
            if catch[f"{basis}_t"].any():
                tonnes = rows[f"{basis}_t"].to_numpy()
                axes.bar(
                    rows.year,
                    tonnes,
                    1,
                    below * (tonnes >= 0),
                    color=colour,
                    lw=0,
                    label=words(f"legend.{basis}"),
                )
                below = below + tonnes
        style.year_axis(axes.xaxis, 5)
        style.number_axis(axes.yaxis, words)
    figure.supxlabel(words("axis.year"))
    figure.supylabel(words("axis.catch"))
    style.legend_above(figure, panels[0])
    return Figure(step.name(), step.caption("catch_basis"), figure, catch)
