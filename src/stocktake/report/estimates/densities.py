"""Posterior densities, beside those of the priors and of a run without the indices."""

from collections.abc import Callable, Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.artist import Artist

from stocktake.common.arrays import Floats
from stocktake.exhibits import marks, style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import narrow_scale, padded
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.estimates import grids
from stocktake.report.estimates.run_fit import RunFit

_GRID = grids.Grid(columns=4, height=0.62)
_WIDE_GRID = grids.Grid(columns=3, height=0.85)
_MOST_IN_WIDE_GRID = 12
_BINS, _FEW_BINS, _FEW_DRAWS = 50, 25, 2_000

OF_ADVICE = ("B_current", "MSY", "replacement_yield")
OF_BIOMASS_MODELS = (
    *OF_ADVICE,
    "B_msy",
    "B_current_over_K",
    "B_current_over_B_msy",
    "F_current_over_F_msy",
    "catch_current",
    "catch_over_replacement_yield",
)
OF_CATCH_AT_AGE = (
    *OF_ADVICE,
    "B0",
    "B_msy",
    "u_msy",
    "B_current_over_B0",
    "B_current_over_B_msy",
    "u_current_over_u_msy",
)


def binned(
    name: str,
    samples: dict[str, pd.Series],
    limits: tuple[float, float],
    logarithmic: bool,
    log_prior: Callable[[Floats], Floats] | None = None,
) -> pd.DataFrame:
    """The density of each sample, and of the prior, in equal bins between the limits.

    On a logarithmic axis they are densities of the logarithm, so that areas are still probabilities.
    """
    bins = _BINS if min(map(len, samples.values())) > _FEW_DRAWS else _FEW_BINS
    edges = np.geomspace(*limits, bins + 1) if logarithmic else np.linspace(*limits, bins + 1)
    middles = np.sqrt(edges[:-1] * edges[1:]) if logarithmic else (edges[:-1] + edges[1:]) / 2
    widths = np.diff(np.log(edges) if logarithmic else edges)
    prior = np.exp(log_prior(middles)) * (middles if logarithmic else 1) if log_prior else np.nan
    densities = {key: np.histogram(x.dropna(), edges)[0] / len(x) / widths for key, x in samples.items()}
    return pd.DataFrame(
        {"quantity": name, "value": middles, "prior": prior, **densities, "logarithmic": logarithmic}
    )


def binned_as_suits(
    name: str, samples: dict[str, pd.Series], log_prior: Callable[[Floats], Floats] | None = None
) -> pd.DataFrame:
    """Over the central 99% of every sample, on a logarithmic axis if that spans a wide ratio."""
    ends = np.array([np.nanquantile(values, [0.005, 0.995]) for values in samples.values()])
    low, high = ends.min(), ends.max()
    return binned(name, samples, (low, high), bool(0 < 8 * low < high), log_prior)


def varying(quantities: pd.DataFrame, names: tuple[str, ...]) -> list[str]:
    """Those of `names` that are there, and are not one number in nearly every draw."""
    low, high = (quantities.filter(names).quantile(level) for level in (0.01, 0.99))
    return list(low.index[high - low > 1e-9 * high.abs()])


def advice_densities(fit: RunFit) -> Iterator[Figure]:
    quantities = fit.model().quantities()
    names = varying(quantities, OF_CATCH_AT_AGE if fit.has_ages else OF_BIOMASS_MODELS)
    tables = [binned_as_suits(name, {"posterior": quantities[name]}) for name in names]
    caption = fit.words("caption.advice_densities", run=fit.run, draws=fit.words.plain(len(quantities)))
    yield from density_figures(fit, "densities", caption, tables)


def density_figures(fit: RunFit, name: str, caption: str, tables: list[pd.DataFrame]) -> Iterator[Figure]:
    """A panel for each table that `binned` made."""
    if not tables:
        return
    words, table = fit.words, pd.concat(tables, ignore_index=True)
    table["mode"] = table.quantity.map(fit.mode)
    if table["mode"].notna().any():
        caption += " " + words("caption.mode_marked")
    grid = _WIDE_GRID if len(tables) <= _MOST_IN_WIDE_GRID else _GRID
    parts = grids.split(table, "quantity", words.quantity, grid)
    yield from grids.paged(words, name, caption, partial(_draw, words, grid), parts)


def _draw(words: Wording, grid: grids.Grid, table: pd.DataFrame) -> matplotlib.figure.Figure:
    quantities = dict(list(table.groupby("quantity", sort=False)))
    places, xs, ys = {}, [], []
    for name, rows in quantities.items():
        is_logarithmic = rows.logarithmic.iloc[0]
        x, mode = rows.value.to_numpy(), rows["mode"].iloc[0]
        if is_logarithmic:
            x, mode = np.log(x), np.log(np.maximum(mode, 1e-300))
        places[name], (low, high) = (x, mode), padded(x, share=0.03)
        xs.append(narrow_scale(words, low, high, grid.columns, is_logarithmic))
        highest = np.nanmax(rows.filter(["prior", "pre_data", "posterior"]).to_numpy())
        ys.append(Scale(0, 1.15 * highest, grids.NO_TICKS))
    titles = [words.quantity(name) for name in quantities]
    plots = SmallMultiples(titles, grid.columns, xs, ys, height=grid.height, y_label=words("axis.density"))
    legend: dict[str, Artist] = {}
    for (name, rows), panel in zip(quantities.items(), plots.panels, strict=True):
        x, mode = places[name]
        steps = np.ravel([x - (x[1] - x[0]) / 2, x + (x[1] - x[0]) / 2], "F")
        legend["posterior"] = panel.band(steps, 0, np.repeat(rows.posterior, 2), color=style.BLUE, alpha=0.5)
        if rows.logarithmic.iloc[0] and not table.logarithmic.all():
            panel.note(words("axis.logarithmic"), 1, 1, color=marks.GREY)
        if "pre_data" in rows:
            legend["pre_data"] = panel.plot(steps, np.repeat(rows.pre_data, 2), color="#b36b00", lw=1)
        if rows.prior.notna().any():
            legend["prior"] = panel.plot(x, rows.prior, ls="--", color=style.INK, lw=1)
        if x[0] <= mode <= x[-1]:
            legend["joint_mode"] = panel.plot([mode], [0.07 * panel.y.high], **marks.MODE_MARK)
        elif np.isfinite(mode):  # a joint mode can lie far from the draws, as that of a variance does
            arrow = marks.MODE_MARK | {"marker": "<" if mode < x[0] else ">", "ms": 5}
            panel.plot([np.clip(mode, x[0], x[-1])], [0.07 * panel.y.high], **arrow)
    plots.legend(list(legend.values()), [words(f"legend.{key}") for key in legend])
    return plots.figure
