"""Fleets that are known by their effort: that effort, and the catch that the model imputes from it."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import matplotlib.figure
import pandas as pd
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import from_zero
from stocktake.exhibits.selections import in_parts
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment
from stocktake.report.inputs.catch import fleet_catches

_RECORDED: dict[str, Any] = {"color": style.BLUE}
_STAND_IN: dict[str, Any] = {"color": "#e69f00"}
_BAND: dict[str, Any] = {"color": style.BLUE, "alpha": 0.28}
_MEDIAN: dict[str, Any] = {"color": style.INK, "lw": 1}
_OBSERVED: dict[str, Any] = {"color": "#d55e00", "lw": 2, "solid_capstyle": "butt"}
_FLEETS_IN_A_FIGURE = 4


def effort_figures(assessment: Assessment) -> Iterator[Figure]:
    words, run = assessment.words, assessment.runs[assessment.main_run]
    if not run.effort:
        return
    is_imputed = bool(getattr(run.model, "effort_fleets", ()))
    entries = ["model/effort"] if is_imputed else [f"effort/{entry}" for entry in run.effort]
    effort = pd.concat(map(assessment.table, entries))[["year", "fleet", "effort", "stand_in"]]
    observed = None
    if is_imputed:
        catches = fleet_catches(assessment)
        effort = effort.merge(catches[catches.predicted][["year", "fleet", "p05", "catch_t", "p95"]], "left")
        observed = assessment.table("model/observed_catch")
    caption = words("caption.effort_and_catch" if is_imputed else "caption.effort_by_year")
    for name, fleets in in_parts("effort", sorted(effort.fleet.unique()), _FLEETS_IN_A_FIGURE).items():
        shown = effort[effort.fleet.isin(fleets)]
        yield Figure(name, caption, partial(_draw, words, shown, observed), shown)


def _draw(words: Wording, effort: pd.DataFrame, observed: pd.DataFrame | None) -> matplotlib.figure.Figure:
    """With `observed` catches, each fleet has a second panel, of its catch."""
    titles, scales = [], []
    for fleet, rows in effort.groupby("fleet"):
        titles.append(words("axis.effort_of", label=words.label(fleet)))
        scales.append(from_zero(words, rows.effort, most=4))
        if observed is not None:
            titles.append(words("axis.catch_of", label=words.label(fleet)))
            scales.append(from_zero(words, rows.p95, observed.catch_t[observed.fleet == fleet], most=4))
    years = Scale.years(effort.year.min() - 1, effort.year.max() + 1, 5)
    grid = SmallMultiples(titles, 2, years, scales, height=1.3, x_label=words("axis.year"))

    panels = iter(grid.panels)
    for fleet, rows in effort.sort_values("year").groupby("fleet"):
        panel = next(panels)
        for is_stand_in, alike in rows.groupby("stand_in"):
            panel.bars(alike.year, alike.effort, 1, **_STAND_IN if is_stand_in else _RECORDED)
        if observed is not None:
            panel, imputed = next(panels), rows.dropna(subset="catch_t")
            panel.band(imputed.year, imputed.p05, imputed.p95, **_BAND)
            panel.plot(imputed.year, imputed.catch_t, marker="_" if len(imputed) == 1 else "", **_MEDIAN)
            for seen in observed[observed.fleet == fleet].itertuples():
                panel.plot([seen.first_year - 0.5, seen.last_year + 0.5], [seen.catch_t] * 2, **_OBSERVED)

    legend: dict[str, Patch | Line2D] = {"legend.recorded_effort": Patch(lw=0, **_RECORDED)}
    if effort.stand_in.any():
        legend["data_status.stand_in"] = Patch(lw=0, **_STAND_IN)
    if observed is not None:
        legend["legend.median"] = Line2D([], [], **_MEDIAN)
        legend["legend.interval"] = Patch(lw=0, **_BAND)
        legend["legend.observed"] = Line2D([], [], **_OBSERVED)
    grid.legend(list(legend.values()), [words(key) for key in legend])
    return grid.figure
