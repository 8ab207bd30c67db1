"""Biomass with every index on its scale (Res. Doc. 2009/055, Fig. 76; 2018/001, Fig. 20)."""

from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import year_scale
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.estimates.run_fit import RunFit

_RECENT_YEARS = 30
_MARKERS = "osDvP*X<>ph"
_COLOURS = [colour for colour in style.SERIES_COLOURS if colour != "#f0e442"]


def scaled_indices(fit: RunFit) -> Figure:
    """For a biomass model, whose indices all measure the same biomass."""
    words, summary = fit.words, fit.assessment.summary(fit.run)
    observed = fit.table("model/indices")[["series", "year", "index"]]
    observed = observed[~observed.series.isin(getattr(fit.settings, "mean_weight_series", []))]
    q = summary.p50[[f"q_posterior_{name}" for name in observed.series]].to_numpy()
    observed = observed.assign(q=q, scaled_index=observed["index"] / q)
    biomass = fit.assessment.trajectory("B", fit.run)[["year", "p05", "p50", "p95"]]
    catch = fit.assessment.trajectory("catch", fit.run)[["year", "p50"]].rename(columns={"p50": "catch_t"})
    biomass = biomass.merge(catch, how="left")
    return Figure(
        "scaled_indices",
        words("caption.scaled_indices", run=fit.run),
        partial(_draw, words, biomass, observed),
        biomass.merge(observed, how="left"),
    )


def _draw(words: Wording, biomass: pd.DataFrame, observed: pd.DataFrame) -> matplotlib.figure.Figure:
    recent = biomass.tail(min(_RECENT_YEARS, len(biomass) // 2 + 1))
    periods = {"all_years": biomass, "recent_years": recent}
    tops = []
    for rows in periods.values():
        points = observed.scaled_index[observed.year.isin(rows.year)]
        # A wild index must not flatten the biomass.
        tops.append(1.06 * np.nanmax([rows.p95.max(), np.minimum(points.max(), 2 * rows.p95.max())]))
    grid = SmallMultiples(
        [words(f"axis.{name}") for name in periods],
        1,
        [year_scale(rows.year, 8) for rows in periods.values()],
        [Scale.numbers(words, 0, top, 5) for top in tops],
        height=2,
        x_label=words("axis.year"),
        y_label=words("axis.biomass_and_catch"),
    )
    for panel in grid.panels:
        handles = [
            panel.band(biomass.year, biomass.p05, biomass.p95, color=style.BLUE, alpha=0.18),
            panel.plot(biomass.year, biomass.p50, color=style.INK),
            panel.bars(biomass.year, biomass.catch_t.fillna(0), color="#999999"),
        ]
        labels = [words("legend.interval"), words("legend.median"), words("data_section.catch")]
        for number, (name, rows) in enumerate(observed.groupby("series")):
            look = {"ls": "", "color": _COLOURS[number % len(_COLOURS)], "mew": 0.9}
            marker, is_shown = _MARKERS[number % len(_MARKERS)], rows.scaled_index < 0.98 * panel.y.high
            shown, above = rows[is_shown], rows[~is_shown]
            handles.append(
                panel.plot(shown.year, shown.scaled_index, marker=marker, ms=4, mfc="none", **look)
            )
            labels.append(words.label(name))
            panel.plot(above.year, np.full(len(above), 0.98 * panel.y.high), marker="^", ms=4, **look)
    grid.legend(handles, labels)
    return grid.figure
