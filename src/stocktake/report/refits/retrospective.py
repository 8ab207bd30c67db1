"""Peels and their hindcasts."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.lines import Line2D

from stocktake.exhibits import marks, style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import year_scale
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment
from stocktake.report.estimates import grids

_RECENT_YEARS = 10
_RATE = "F_over_F_msy"
_HINDCASTS = grids.Grid(columns=3, height=0.9)


def peels_figures(assessment: Assessment, run: str, suffix: str) -> Iterator[Figure]:
    """`suffix` ends the names of the figure and of the number that it quotes."""
    words, peels = assessment.words, assessment.table("peels", run)
    cuts = np.unique(peels.last_year)[:-1]
    if not len(cuts):
        return
    has_ages = getattr(assessment.runs[run].model, "kind", "") == "catch_at_age"
    rho = assessment.table("peel_verdicts", run).value.iloc[0]
    caption = words(
        "caption.peels",
        run=run,
        estimate=words("base.mode" if has_ages else "base.median"),
        rho=assessment.quote(f"mohns_rho{suffix}", rho, partial(grids.in_decimals, words)),
    )
    draw = partial(_draw_peels, words, peels, words("axis.spawning_biomass" if has_ages else "axis.biomass"))
    yield Figure(f"retrospective{suffix}", caption, draw, peels)


def _draw_peels(words: Wording, peels: pd.DataFrame, biomass: str) -> matplotlib.figure.Figure:
    names = {"B": biomass, _RATE: words("axis.relative_rate")}
    recent = peels[peels.year >= peels.last_year.min() - _RECENT_YEARS]
    spans = {words("axis.all_years"): peels, words("axis.recent_years"): recent}
    views = [(quantity, span, rows) for quantity in peels.filter(names) for span, rows in spans.items()]
    grid = SmallMultiples(
        [
            words("axis.peel_panel", quantity=names[quantity], span=span.lower())
            for quantity, span, _ in views
        ],
        2,
        [year_scale(rows.year) for _, _, rows in views],
        [Scale.numbers(words, 0, 1.05 * rows[quantity].max() or 1, 5) for quantity, _, rows in views],
        height=1.45,
        x_label=words("axis.year"),
    )
    *cuts, last = np.unique(peels.last_year)
    colours = dict(zip(cuts, colormaps["plasma"](np.linspace(0.82, 0.15, len(cuts))), strict=True))
    for (quantity, _, rows), panel in zip(views, grid.panels, strict=True):
        if quantity == _RATE:
            panel.hline(1, color=marks.GREY, lw=0.6, ls=":")
        full = rows[rows.last_year == last]
        panel.plot(full.year, full[quantity], color=style.INK, lw=1.9)
        for cut, colour in colours.items():
            path = rows[rows.last_year == cut].set_index("year")[quantity]
            fitted, carried = path.loc[:cut], path.loc[cut:]
            panel.plot(fitted.index, fitted, color=colour, lw=0.9, marker="o", ms=3, markevery=[-1])
            panel.plot(carried.index, carried, color=colour, lw=0.9, ls="--")
    handles = [Line2D([], [], color=colour, lw=0.9, marker="o", ms=3) for colour in colours.values()]
    handles.append(Line2D([], [], color=style.INK, lw=1.9))
    grid.legend(handles, [*map(str, cuts), words("legend.all_data")])
    return grid.figure


def hindcasts_figures(assessment: Assessment, run: str) -> Iterator[Figure]:
    words, hindcasts = assessment.words, assessment.table("hindcasts", run)
    if hindcasts.empty:
        return
    indices = assessment.table("model/indices", run)[["series", "year", "index"]]
    shown = []
    for series, predicted in hindcasts.groupby("series"):
        observed = indices[indices.series == series]
        earlier = observed.year < predicted.year.min()
        shown += [observed[earlier].tail(5), observed[~earlier]]
    table = pd.concat(shown).merge(hindcasts.drop(columns="index"), "left", ["series", "year"])
    pages = grids.split(table, "series", words.label, _HINDCASTS)
    draw = partial(_draw_hindcasts, words)
    yield from grids.paged(words, "hindcasts", words("caption.hindcasts"), draw, pages)


def _draw_hindcasts(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    series = dict(list(table.groupby("series", sort=False)))
    tops = [1.1 * rows[["index", "predicted"]].max(axis=None) for rows in series.values()]
    grid = SmallMultiples(
        [words.label(name) for name in series],
        _HINDCASTS.columns,
        [year_scale(rows.year, 3) for rows in series.values()],
        [Scale.numbers(words, 0, top) for top in tops],
        height=_HINDCASTS.height if len(series) > _HINDCASTS.columns else 1.4,
        x_label=words("axis.year"),
        y_label=words("axis.index"),
    )
    joined: dict[str, Any] = marks.OPEN_POINTS | {"ls": "-", "lw": 0.6}
    for rows, panel in zip(series.values(), grid.panels, strict=True):
        observed = panel.plot(rows.year, rows["index"], **joined)
        predicted = panel.plot(rows.year, rows.predicted, ls="", marker="D", ms=3.5, color=marks.VERMILION)
    grid.legend([observed, predicted], [words("legend.observed"), words("legend.hindcast")])
    return grid.figure
