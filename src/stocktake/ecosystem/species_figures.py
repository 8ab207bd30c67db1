"""The species that are caught together, in the report."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.ecosystem.map_layers import Grid, draw_outlines, fill_rectangles, rectangles
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.maps import Maps
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording

_CLUSTER_COLOURS = (*style.SERIES_COLOURS, "#999999", "#882255", "#999933", "#ddccee")
_NAMING_SPECIES, _LEAST_NAMING_SHARE = 3, 0.01
_MOST_BARS, _LONGEST_LABEL = 40, 36


def concurrent_species(step: DataStep) -> Iterator[Block]:
    """A bar chart of each species' share of the catch."""
    table = step.table()
    for page, rows in table.groupby(np.arange(len(table)) // _MOST_BARS):
        draw = partial(_draw_shares, step.words, rows)
        yield Figure(step.name(str(page + 1) if page else ""), step.caption("concurrent_species"), draw, rows)


def _draw_shares(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    labels = [_shortened(words.label(name)) for name in table.species]
    figure = SmallMultiples(
        [""],
        1,
        Scale.numbers(words, 0, 1.05 * table.share.max() or 1, most=6),
        Scale(len(table) - 0.4, -0.6, dict(enumerate(labels))),
        height=0.1 + 0.16 * len(table),
        x_label=words("axis.share_of_catch"),
    )
    figure.panels[0].bars(table.share / 2, 0.8, table.share, np.arange(len(table)) - 0.4, color=style.BLUE)
    return figure.figure


def _shortened(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 1]}…"


def species_clusters(step: DataStep) -> Iterator[Block]:
    """A table of the clusters; then a map and their depths, where the records have them."""
    words, settings, clusters, mix = step.words, step.settings, step.table(), step.table("mix")
    main = mix[mix.share >= _LEAST_NAMING_SHARE].groupby("cluster").head(_NAMING_SPECIES)
    main = main.assign(name=main.species.map(words.label))
    with_shares = main.name + " (" + main.share.map(lambda share: words.number(share, 2)) + ")"
    table = pd.DataFrame(
        {
            "species_cluster": clusters.cluster,
            "main_species": clusters.cluster.map(with_shares.groupby(main.cluster).agg("; ".join)),
            "tows_in_cluster": clusters.tows,
            "total_catch_t": clusters.catch_t,
            "stock_share": clusters.stock_share,
            "median_depth_of_tows": clusters.depth_p50_m,
            "silhouette": clusters.silhouette,
        }
    )
    caption = step.caption(f"clusters_of_{settings.unit}s")
    if settings.leave_out:
        caption += " " + words(
            "caption.species_left_out", species=", ".join(map(words.label, settings.leave_out))
        )
    yield plain_table(words, step.name("clusters"), caption, table.dropna(axis=1, how="all"), digits=2)

    names = main.name.map(_shortened).groupby(main.cluster).agg(", ".join)
    labels = [f"{number}. {names.get(number, '')}" for number in clusters.cluster]
    grid = Grid(step.table("cells"), settings.cell_longitude, settings.cell_latitude, step.table("outlines"))
    if len(grid.cells):
        caption = f"{step.caption('cluster_map', vessels=settings.least_vessels)} {grid.explanation(words)}"
        yield Figure(step.name("map"), caption, partial(_draw_map, words, grid, labels), grid.cells)
    if clusters.depth_p50_m.notna().any():
        draw = partial(_draw_depths, words, clusters, labels)
        yield Figure(step.name("depths"), step.caption("cluster_depths"), draw, clusters)


def _draw_map(words: Wording, grid: Grid, labels: list[str]) -> matplotlib.figure.Figure:
    maps = Maps(words, [""], grid.extent)
    corners = rectangles(maps.extent, grid.cells, grid.width, grid.height)
    keys = {
        label: fill_rectangles(maps.panels[0], corners[grid.cells.cluster == n + 1], _CLUSTER_COLOURS[n])
        for n, label in enumerate(labels)
    } | draw_outlines(words, maps, grid)
    maps.legend(list(keys.values()), list(keys))
    return maps.figure


def _draw_depths(words: Wording, clusters: pd.DataFrame, labels: list[str]) -> matplotlib.figure.Figure:
    figure = SmallMultiples(
        [""],
        1,
        Scale(0.4, len(clusters) + 0.6, {number: str(number) for number in clusters.cluster}),
        _downwards(Scale.numbers(words, 0, 1.08 * clusters.depth_p95_m.max() or 1, most=6)),
        height=2,
        x_label=words("heading.species_cluster"),
        y_label=words("axis.depth_of_tow"),
    )
    panel, keys = figure.panels[0], []
    panel.vlines(
        clusters.cluster, clusters.depth_p05_m, clusters.depth_p95_m, color=style.INK, lw=0.8, zorder=0.5
    )
    for row, colour in zip(clusters.itertuples(), _CLUSTER_COLOURS, strict=False):
        keys.append(
            panel.bars([row.cluster], row.depth_p75_m - row.depth_p25_m, 0.5, row.depth_p25_m, color=colour)
        )
    panel.plot(clusters.cluster, clusters.depth_p50_m, ls="", marker="o", ms=4, color=style.INK, mfc="white")
    figure.legend(keys, labels)
    return figure.figure


def _downwards(scale: Scale) -> Scale:
    return Scale(scale.high, scale.low, scale.ticks)
