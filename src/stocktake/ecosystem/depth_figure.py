"""The depths of a species' catches beside those of all effort (Res. Doc. 2021/039, Figure G.2)."""

from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.artist import Artist

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording

_EFFORT, _CATCH = "#d9d9d9", style.SERIES_COLOURS[4]
_PAST_THE_DEEP_LIMIT = 1.5
"""How far the scale may run, so that one stray depth does not squeeze the rest."""


def depth_figure(step: DataStep, classes: pd.DataFrame) -> Figure:
    """Effort is drawn only if some tows caught none of the species, as otherwise it is not all effort."""
    words, values = step.words, step.table().set_index("quantity").value
    has_effort = bool((classes.all_tows > classes.tows).any())
    sentences = [
        step.caption("depths_caught", tows=int(classes.tows.sum()), catch=words.number(classes.catch_t.sum()))
    ]
    if has_effort:
        sentences.append(words("caption.depths_fished", hours=words.number(classes.hours.sum())))
    sentences.append(words("caption.depths_hidden", vessels=step.settings.least_vessels))
    beyond = classes[classes.from_m > _PAST_THE_DEEP_LIMIT * values.deep_limit_m]
    if len(beyond):
        sentences.append(words("caption.depths_beyond", tows=int(beyond.all_tows.sum())))
    deepest = float(classes.to_m.drop(beyond.index).max())
    draw = partial(_draw_depths, words, classes, values, deepest, has_effort)
    return Figure(step.name("depths"), " ".join(sentences), draw, classes)


def _draw_depths(
    words: Wording, classes: pd.DataFrame, values: pd.Series, deepest: float, has_effort: bool
) -> matplotlib.figure.Figure:
    amounts = classes[["tows", "catch_t", "hours"]].fillna(0)
    tows, catch, effort = (amount / amount.sum() for _, amount in amounts.items())
    tallest = max(tows.max(), effort.max()) if has_effort else tows.max()
    figure = SmallMultiples(
        [words("axis.share_in_depth_class"), words("axis.share_shallower")],
        1,
        Scale.numbers(words, 0, deepest, most=8),
        [Scale.numbers(words, 0, 1.08 * tallest), Scale.numbers(words, 0, 1.08)],
        height=1.5,
        x_label=words("axis.depth_of_tow"),
    )
    histogram, cumulative = figure.panels
    middle, width = (classes.from_m + classes.to_m) / 2, classes.to_m - classes.from_m
    keys: dict[str, Artist] = {}
    if has_effort:
        keys[words("legend.all_effort")] = histogram.bars(middle, effort, width, color=_EFFORT)
    histogram.bars(middle, tows, width, facecolor="none", edgecolor=style.INK, lw=0.6)

    edges = np.ravel([classes.from_m, classes.to_m], "F")
    for key, share, median, colour, dashes in (
        ("tows_with_species", tows, values.median_depth_m, style.INK, "-"),
        ("catch_of_species", catch, values.median_catch_depth_m, _CATCH, "--"),
    ):
        shallower = np.ravel([share.cumsum() - share, share.cumsum()], "F")
        keys[words(f"legend.{key}")] = cumulative.plot(edges, shallower, color=colour, ls=dashes, lw=1.1)
        cumulative.plot([median], [1.04], marker="v", ms=5, color=colour, alpha=0.85)
    for panel in figure.panels:
        limits = [values.shallow_limit_m, values.deep_limit_m]
        keys[words("legend.usual_depth_limits")] = panel.vlines(
            limits, 0, panel.y.high, color=style.BLUE, lw=0.8
        )
    figure.legend(list(keys.values()), list(keys))
    return figure.figure
