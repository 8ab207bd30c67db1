"""Recruits against the biomass that spawned them (Res. Doc. 2018/038, Fig. E.20)."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.evaluation import recruitment
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.small_multiples import Panel, Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.models.catch_at_age.fitted import FittedCatchAtAge
from stocktake.models.delay_difference.fitted import FittedDelayDifference
from stocktake.report.estimates.run_fit import RunFit

_LABEL = np.array([0.052, 0.042])
"""The width and height of a year's label, as shares of the panel's."""


def stock_recruit(fit: RunFit) -> Iterator[Figure]:
    """Nothing for a model without recruits."""
    words, model, mode = fit.words, fit.model(), fit.mode
    if isinstance(model, FittedCatchAtAge):
        posterior = shown = recruitment.of_catch_at_age(model)
        if len(mode):
            # The table of the mode leaves out some fixed parameters, which any draw has.
            parameters = mode.reindex(model.draws.columns).fillna(model.draws.iloc[0]).to_frame().T
            at_mode = FittedCatchAtAge(model.inputs, model.settings, parameters.astype(float))
            shown = recruitment.of_catch_at_age(at_mode)
    elif isinstance(model, FittedDelayDifference) and fit.settings.kind == "delay_difference":
        posterior = shown = recruitment.of_delay_difference(model, fit.settings)
    else:
        return
    if shown.spawners.empty:
        return

    points = pd.DataFrame({"spawners": shown.spawners.median(), "recruits": shown.recruits.median()})
    points = points.rename_axis("spawning_year").reset_index()
    B = np.linspace(0, 1.08 * points.spawners.max(), 80)
    low, high = np.percentile(posterior.curve(B[:, None]), [5, 95], axis=1)
    expected = np.median(shown.curve(B[:, None]), axis=1)
    curve = pd.DataFrame({"spawners": B, "expected": expected, "p05": low, "p95": high})
    basis = words("term.at_medians" if shown is posterior else "term.at_mode")
    caption = words("caption.stock_recruit", run=fit.run, age=shown.lag, basis=basis)
    if "R_mean" in mode:
        caption += " " + words("caption.mean_recruitment", mean=words.number(mode["R_mean"]))
    draw = partial(_draw, words, points, curve)
    yield Figure(
        "stock_recruit", caption, draw, pd.concat([points.astype({"spawning_year": "Int64"}), curve])
    )


def _draw(words: Wording, points: pd.DataFrame, curve: pd.DataFrame) -> matplotlib.figure.Figure:
    grid = SmallMultiples(
        [""],
        1,
        Scale.numbers(words, 0, curve.spawners.max(), 6),
        Scale.numbers(words, 0, 1.08 * max(points.recruits.max(), curve.p95.max()), 6),
        height=3,
        x_label=words("axis.spawning_biomass"),
        y_label=words("axis.recruitment"),
    )
    (panel,) = grid.panels
    panel.band(curve.spawners, curve.p05, curve.p95, color=style.BLUE, alpha=0.18)
    panel.plot(curve.spawners, curve.expected, color=style.INK)
    shades = {"c": points.spawning_year, "cmap": "cividis_r", "edgecolors": style.INK, "lw": 0.4}
    panel.scatter(points.spawners, points.recruits, s=14, zorder=3, **shades)
    _label_years(panel, points, curve)
    return grid.figure


def _label_years(panel: Panel, points: pd.DataFrame, curve: pd.DataFrame) -> None:
    """Above or below each point that has room, beginning with the furthest from the curve."""
    places = np.column_stack([points.spawners / panel.x.high, points.recruits / panel.y.high])
    departures = np.abs(points.recruits - np.interp(points.spawners, curve.spawners, curve.expected))
    drawn = np.vstack([places, curve[["spawners", "expected"]] / [panel.x.high, panel.y.high]])
    labelled = np.empty((0, 2))
    for number in np.argsort(-departures.to_numpy()):
        for side in (1, -1):
            middle = places[number] + [0, 0.75 * side * _LABEL[1]]
            on_a_mark = (np.abs(drawn - middle) < 0.65 * _LABEL).all(axis=1).any()
            on_a_label = (np.abs(labelled - middle) < _LABEL).all(axis=1).any()
            if not (on_a_mark or on_a_label) and middle[1] > _LABEL[1] / 2:
                panel.note(str(points.spawning_year[number]), *middle, ha="center", va="center", size=6)
                labelled = np.vstack([labelled, middle])
                break
