"""A species' areas, depths and localities in the report."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.patches import Patch, PathPatch, Polygon
from scipy.spatial import ConvexHull

from stocktake.common.coastline import Extent
from stocktake.ecosystem.depth_figure import depth_figure
from stocktake.ecosystem.map_layers import (
    Grid,
    draw_outlines,
    fill_rectangles,
    name_areas,
    path_of,
    rectangles,
)
from stocktake.ecosystem.projection import Projection
from stocktake.ecosystem.settings import OCCUPANCY_CELL_KM
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.maps import Maps
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.words import Wording

_CLASS_QUANTILES = [0.25, 0.5, 0.75, 0.9]
_CLASS_COLOURS = ("#fde725", "#5ec962", "#21918c", "#3b528b", "#440154")
_HULL, _HABITAT, _OTHERS = "#cfe6f5", "#8fd3bb", "#d9d9d9"
_KM_PER_DEGREE = 111.195
_TOP_LOCALITIES = 15
_WIDE_ASPECT = 0.6


def distribution(step: DataStep) -> Iterator[Block]:
    """A table of areas and depths; maps, if any cell can be shown; then depths and localities, if known."""
    words, settings, cells = step.words, step.settings, step.table("cells")
    vessels = settings.least_vessels
    yield plain_table(words, step.name("areas"), step.caption("distribution", vessels=vessels), step.table())

    grid = Grid(cells, settings.cell_longitude, settings.cell_latitude, step.table("outlines"))
    if len(cells):
        lines = grid.explanation(words)
        for name, key, column in (("map", "cpue_map", "kg_per_hour"), ("catch_map", "catch_map", "catch_t")):
            caption = f"{step.caption(key, vessels=vessels)} {lines}"
            yield Figure(step.name(name), caption, partial(_draw_cells, words, grid, column), cells)
        occupied = step.table("occupied")
        habitat = [words("map.habitat")] if len(grid.lines("habitat")) else []
        caption = " ".join([step.caption("range_map", vessels=vessels), *habitat, lines])
        yield Figure(step.name("range"), caption, partial(_draw_range, words, grid, occupied), occupied)

    if (depths := step.table("depths")).tows.sum():
        yield depth_figure(step, depths)
    if len(localities := step.table("localities")):
        yield from _locality_blocks(step, localities, grid)


def _draw_cells(words: Wording, grid: Grid, column: str) -> matplotlib.figure.Figure:
    maps, values = Maps(words, [words(f"map.{column}")], grid.extent), grid.cells[column]
    rounded = {float(f"{cut:.2g}") for cut in values.quantile(_CLASS_QUANTILES)}
    cuts = sorted(cut for cut in rounded if values.min() < cut <= values.max())
    written = [words.plain(cut) for cut in cuts]
    if cuts:
        labels = [
            f"< {written[0]}",
            *(f"{low}–{high}" for low, high in pairwise(written)),
            f"≥ {written[-1]}",
        ]
    else:
        labels = ["–".join(dict.fromkeys(words.number(value) for value in (values.min(), values.max())))]
    classes = np.searchsorted(cuts, values, side="right")
    corners = rectangles(maps.extent, grid.cells, grid.width, grid.height)
    keys = {
        label: fill_rectangles(maps.panels[0], corners[classes == number], _CLASS_COLOURS[number])
        for number, label in enumerate(labels)
    } | draw_outlines(words, maps, grid)
    maps.legend(list(keys.values()), list(keys))
    return maps.figure


def _draw_range(words: Wording, grid: Grid, occupied: pd.DataFrame) -> matplotlib.figure.Figure:
    """The hull is that of the cells shown, as a corner of the true one is one vessel's tow."""
    habitat = grid.lines("habitat")
    titles = [words("map.range"), words("map.seabed")] if len(habitat) else [words("map.range")]
    maps = _side_by_side(words, titles, grid.extent)
    panel, extent = maps.panels[0], maps.extent

    corners = rectangles(extent, grid.cells, grid.width, grid.height).reshape(-1, 2)
    projection = Projection(*corners.mean(axis=0))
    points = projection.km(*corners.T)
    hull = points[ConvexHull(points).vertices]
    edges = np.linspace(hull, np.roll(hull, -1, axis=0), 12, axis=1).reshape(-1, 2)
    panel.add(Polygon(projection.degrees(edges).to_numpy(), facecolor=_HULL, lw=0, zorder=0))  # under land

    side = OCCUPANCY_CELL_KM / _KM_PER_DEGREE
    squares = rectangles(extent, occupied, side / np.cos(np.radians(occupied.latitude.astype(float))), side)
    keys = {
        words("map.hull"): Patch(facecolor=_HULL),
        words("map.occupied"): fill_rectangles(panel, squares, style.BLUE),
    }
    if len(habitat):
        maps.panels[1].add(PathPatch(path_of(extent, habitat), facecolor=_HABITAT, lw=0, zorder=0))
        keys[words("map.usual_depths")] = Patch(facecolor=_HABITAT)
    every_key = keys | draw_outlines(words, maps, grid)
    name_areas(words, maps, grid, maps.panels[-1])
    maps.legend(list(every_key.values()), list(every_key))
    return maps.figure


def _side_by_side(words: Wording, titles: list[str], extent: Extent) -> Maps:
    """Unless the maps are so wide that they are better one above the other."""
    return Maps(words, titles, extent, columns=len(titles) if extent.aspect > _WIDE_ASPECT else 1)


def _locality_blocks(step: DataStep, localities: pd.DataFrame, grid: Grid) -> Iterator[Block]:
    words, vessels = step.words, step.settings.least_vessels
    ranked = localities.astype({"kg_per_hour": float, "catch_t": float}).assign(
        rank_by_rate=localities.kg_per_hour.rank(method="first", ascending=False).astype(int),
        rank_by_catch=localities.catch_t.rank(method="first", ascending=False).astype(int),
    )
    if len(grid.cells):
        caption = step.caption("locality_maps", top=_TOP_LOCALITIES, vessels=vessels)
        draw = partial(_draw_localities, words, grid, ranked)
        yield Figure(step.name("locality_maps"), f"{caption} {grid.explanation(words)}", draw, ranked)
    top = ranked[(ranked.rank_by_rate <= _TOP_LOCALITIES) | (ranked.rank_by_catch <= _TOP_LOCALITIES)]
    headings = {
        "area": "fishing_locality",
        "rank_by_rate": "rank_by_rate",
        "kg_per_hour": "mean_kg_per_hour",
        "rank_by_catch": "rank_by_catch",
        "catch_t": "total_catch_t",
        "tows": "tows_with_species",
        "vessels": "vessels_with_species",
    }
    caption = step.caption("top_localities", top=_TOP_LOCALITIES, vessels=vessels)
    yield plain_table(words, step.name("localities"), caption, top[list(headings)].rename(columns=headings))


def _draw_localities(words: Wording, grid: Grid, ranked: pd.DataFrame) -> matplotlib.figure.Figure:
    places = pd.concat([grid.cells, ranked])
    titles = [words("map.kg_per_hour"), words("map.catch_t")]
    maps = _side_by_side(words, titles, replace(grid, cells=places).extent)
    longitude = maps.extent.unwrapped(ranked.longitude)
    for panel, values, ranks in zip(
        maps.panels,
        (ranked.kg_per_hour, ranked.catch_t),
        (ranked.rank_by_rate, ranked.rank_by_catch),
        strict=True,
    ):
        is_top = (ranks <= _TOP_LOCALITIES).to_numpy()
        colours = np.where(is_top, style.SERIES_COLOURS[3], _OTHERS)
        size = 150 * values / values.max()
        panel.scatter(
            longitude, ranked.latitude, s=size, c=colours, alpha=0.85, ec=style.INK, lw=0.3, zorder=2.5
        )
        for x, y, rank in zip(longitude[is_top], ranked.latitude[is_top], ranks[is_top], strict=True):
            panel.note(str(rank), panel.x.share(x), panel.y.share(y), ha="center", va="center_baseline")
    if keys := draw_outlines(words, maps, grid):
        maps.legend(list(keys.values()), list(keys))
    return maps.figure
