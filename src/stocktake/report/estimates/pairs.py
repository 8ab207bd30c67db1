"""Parameters and derived quantities against each other (Res. Doc. 2018/038, Figs. E.28 and E.29)."""

from collections.abc import Iterator
from functools import partial
from textwrap import fill

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.colors import LinearSegmentedColormap

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.estimates import grids
from stocktake.report.estimates.densities import varying
from stocktake.report.estimates.run_fit import RunFit, thinned

_POINTS, _MOST_PARAMETERS = 400, 20
_FEW = 10
"""With no more quantities than this there is room for every correlation, and for the ranges."""
_NOTABLE = 0.3
_OF_CATCH_AT_AGE = ("R0", "h", "M", "M_female", "B0", "MSY", "B_current", "B_current_over_B_msy", "u_current")
_OF_BIOMASS_MODELS = (
    "K",
    "r",
    "steepness",
    "MSY",
    "B_current",
    "B_current_over_B_msy",
    "F_current_over_F_msy",
)
_TINTS = LinearSegmentedColormap.from_list("tints", ["#f2b48a", "#f7f7f7", "#8fc3e4"])
_LABEL_ROOM = 0.3
"""To the right of the cells, as a share of their width."""


def pairs_figures(fit: RunFit) -> Iterator[Figure]:
    words, parameters = fit.words, fit.parameters()
    parameters = parameters[varying(parameters, tuple(parameters))]
    if parameters.shape[1] > 1:
        shown = _most_correlated(parameters)
        caption = words("caption.pairs", run=fit.run)
        if len(shown) < parameters.shape[1]:
            caption += " " + words("caption.pairs_chosen", shown=len(shown), count=parameters.shape[1])
        yield _figure(fit, "pairs", caption, parameters[shown])
    quantities = fit.model().quantities()
    leading: tuple[str, ...] = _OF_CATCH_AT_AGE
    if not fit.has_ages:
        leading = (*_OF_BIOMASS_MODELS, *parameters.filter(regex="^k_").columns[:2])
    if len(names := varying(quantities, leading)) > 1:
        yield _figure(fit, "derived_pairs", words("caption.derived_pairs", run=fit.run), quantities[names])


def _most_correlated(parameters: pd.DataFrame) -> list[str]:
    """As many as fit, in their own order."""
    strongest = (parameters.corr().abs() - np.eye(parameters.shape[1])).max().nlargest(_MOST_PARAMETERS)
    return [name for name in parameters if name in strongest]


def _figure(fit: RunFit, name: str, lead: str, draws: pd.DataFrame) -> Figure:
    # A biomass model's quantities have long tails, which would leave most points in a corner.
    is_logarithmic = not fit.has_ages and bool((draws > 0).all(axis=None))
    scaled = np.log(draws) if is_logarithmic else draws
    words, correlations, points = fit.words, scaled.corr(), thinned(draws, _POINTS)
    key = "pairs_few" if draws.shape[1] <= _FEW else "pairs_many"
    sentences = [
        lead,
        words("caption.pairs_cells", points=len(points), draws=words.plain(len(draws))),
        words(f"caption.{key}", least=words.plain(_NOTABLE)),
    ]
    if is_logarithmic:
        sentences.append(words("caption.pairs_of_logs"))
    draw = partial(_draw, words, points, correlations, is_logarithmic)
    return Figure(name, " ".join(sentences), draw, correlations.rename_axis("quantity").reset_index())


def _draw(
    words: Wording, points: pd.DataFrame, correlations: pd.DataFrame, is_logarithmic: bool
) -> matplotlib.figure.Figure:
    """One panel, in units of a cell. Each name heads its column and ends its row."""
    count, values = points.shape[1], (np.log(points) if is_logarithmic else points).to_numpy()
    is_few, width = count <= _FEW, (count - 1) * (1 + _LABEL_ROOM) + (count < 5)
    top = count - 1 + min(1, 0.09 * width)
    x, y = Scale(0, width, grids.NO_TICKS), Scale(0, top, grids.NO_TICKS)
    grid = SmallMultiples([""], 1, x, y, aspect=top / width)
    (panel,) = grid.panels
    within = 0.07 + 0.86 * (values - values.min(axis=0)) / np.ptp(values, axis=0)
    rows, columns = np.tril_indices(count, -1)
    feet, r = count - 1 - rows, correlations.to_numpy()[rows, columns]
    panel.bars(columns + 0.5, 0.96, 0.96, feet + 0.02, color=_TINTS((r + 1) / 2))
    panel.plot(
        (columns + within[:, columns]).ravel(),
        (feet + within[:, rows]).ravel(),
        ls="",
        marker="o",
        ms=min(2, 9 / count),
        mew=0,
        color=style.INK,
        alpha=0.4,
    )
    for column, foot, value in zip(columns, feet, r, strict=True):
        if is_few or abs(value) >= _NOTABLE:
            # The upper corner that the cloud leans away from.
            side, place = ("left", column + 0.05) if value > 0 else ("right", column + 0.95)
            text = grids.in_decimals(words, value, 1 if count > 16 else 2)
            panel.note(text, place / width, (foot + 0.95) / top, ha=side, size=6.5 if is_few else 5)
    for number, (name, drawn) in enumerate(points.items()):
        letters = int(100 * (width - number) / width)
        label = fill(words.quantity(name), letters, max_lines=2, placeholder="…")
        if is_few:
            label += "\n" + words(
                "page.from_to", low=words.number(drawn.min()), high=words.number(drawn.max())
            )
        corner = (number + 0.05) / width, (count - 1 - number + 0.06) / top
        panel.note(label, *corner, ha="left", va="bottom", size=7 if is_few else 6.5)
    return grid.figure
