"""A trawl survey's tows and catch, by year and depth band."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.scales import year_scale
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording

_BANDS_M, _MOST_BANDS = (2, 5, 10, 20, 25, 50, 100, 200, 500), 30
_LARGEST_POINTS = {"tows": 9, "catch_kg": 17}
"""The diameter of the largest circle in each panel."""


def catch_by_depth(step: DataStep, tows: pd.DataFrame) -> Iterator[Figure]:
    """Bubbles of the tows and of their catch; none if no tow has a depth."""
    words, known = step.words, tows.dropna(subset="depth_m")
    if known.empty:
        return
    span = known.depth_m.max() - known.depth_m.min()
    band_m = next((width for width in _BANDS_M if span <= _MOST_BANDS * width), _BANDS_M[-1])
    middles = (known.depth_m // band_m + 0.5) * band_m
    cells = known.groupby(["year", middles]).catch_kg.agg(tows="size", catch_kg="sum").reset_index()

    caught = known.depth_m[known.catch_kg > 0]
    sentences = [words("trawl.depth_figure", label=step.label, band=band_m, tows=int(cells.tows.max()))]
    if len(caught):
        shallowest, p01, p99, deepest = (
            words.number(depth, 1) for depth in caught.quantile([0, 0.01, 0.99, 1])
        )
        limits = {"shallowest": shallowest, "deepest": deepest, "p01": p01, "p99": p99}
        sentences.append(words("trawl.depths_caught", catch=words.number(cells.catch_kg.max()), **limits))
    if unknown := len(tows) - len(known):
        sentences.append(words("trawl.no_depth", count=unknown))
    yield Figure(step.name("depths"), " ".join(sentences), partial(_draw, words, cells, band_m), cells)


def _draw(words: Wording, cells: pd.DataFrame, band_m: float) -> matplotlib.figure.Figure:
    shallowest, deepest = max(cells.depth_m.min() - 1.5 * band_m, 0), cells.depth_m.max() + 1.5 * band_m
    years = (
        pd.Series([cells.year.min() - 0.5, cells.year.max() + 0.5])
        if cells.year.nunique() > 1
        else cells.year
    )
    grid = SmallMultiples(
        [words("heading.tows"), words("trawl.catch")],
        2,
        year_scale(years, 5),
        Scale.of(-deepest, -shallowest, lambda height: words.plain(-height), 6),
        height=2.6,
        x_label=words("axis.year"),
        y_label=words("trawl.depth"),
    )
    for panel, (amount, diameter) in zip(grid.panels, _LARGEST_POINTS.items(), strict=True):
        some, none = cells[cells[amount] > 0], cells[cells[amount] == 0]
        areas = np.maximum(diameter**2 * some[amount] / some[amount].max(), 0.5)
        circles = panel.scatter(
            some.year, -some.depth_m, s=areas, fc=(style.BLUE, 0.25), ec=style.BLUE, lw=0.5
        )
        circles.set_clip_on(False)
        panel.plot(none.year, -none.depth_m, ls="", marker="x", ms=2, mew=0.4, color="#666666")
    return grid.figure
