"""The ecosystem summaries in the report."""

from collections.abc import Iterator

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.colors import LogNorm

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table


def climate(step: DataStep) -> Iterator[Block]:
    """A figure of log recruitment against each covariate, then a table of the effects."""
    words, points = step.words, step.table("points")
    covariates = points.groupby("covariate")
    figure, panels = style.panels([words.label(name) for name, _ in covariates], columns=3, shared=True)
    for (_, rows), axes in zip(covariates, panels, strict=True):
        style.points_and_limits(axes, rows.value, rows.p50, rows.p05, rows.p95)
        axes.locator_params("x", nbins=4)
        for axis in (axes.xaxis, axes.yaxis):
            style.number_axis(axis, words)
    figure.supxlabel(words("axis.covariate"))
    figure.supylabel(words("axis.log_recruitment"))
    yield Figure(step.name(), step.caption("climate", lag=step.settings.lag), figure, points)
    table = step.table()[["model", "term", "p50", "p05", "p95", "p_positive"]]
    yield plain_table(words, step.name("effects"), step.caption("climate_effects"), table)


def distribution(step: DataStep) -> Iterator[Block]:
    """A table of areas and depths, then a map of catch rates if any cell can be shown."""
    words, cells, settings = step.words, step.table("cells"), step.settings
    yield plain_table(words, step.name("areas"), step.caption("distribution"), step.table())
    if cells.empty:
        return
    figure, axes = style.single_panel(4.6)
    corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * (
        settings.cell_longitude / 2,
        settings.cell_latitude / 2,
    )
    squares = cells[["longitude", "latitude"]].to_numpy()[:, None] + corners
    coloured = PolyCollection(list(squares), array=cells.kg_per_hour, norm=LogNorm(), cmap="viridis_r", lw=0)
    axes.add_collection(coloured)
    axes.autoscale()
    axes.set(xlabel=words("axis.longitude"), ylabel=words("axis.latitude"))
    axes.set_aspect(1 / np.cos(np.radians(cells.latitude.mean())), "datalim")
    style.log_ticks(figure.colorbar(coloured, label=words("axis.catch_rate"), shrink=0.7).ax.yaxis, words)
    for axis in (axes.xaxis, axes.yaxis):
        style.number_axis(axis, words)
    yield Figure(step.name("map"), step.caption("cpue_map", vessels=settings.least_vessels), figure, cells)


def concurrent_species(step: DataStep) -> Iterator[Block]:
    """A bar chart of each species' share of the catch."""
    words, table = step.words, step.table()
    figure, axes = style.single_panel(0.8 + 0.16 * len(table))
    axes.barh(
        range(len(table)),
        table.share,
        color=style.BLUE,
        tick_label=[words.label(name) for name in table.species],
    )
    axes.set(xlabel=words("axis.share_of_catch"), ylim=(len(table) - 0.4, -0.6))
    style.number_axis(axes.xaxis, words)
    yield Figure(step.name(), step.caption("concurrent_species"), figure, table)
