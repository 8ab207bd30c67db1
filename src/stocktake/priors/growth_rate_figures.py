"""The prior for r in the report."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Cell, Figure, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.priors.distributions import normal_log_density

_STATISTICS = ["mean", "sd", "p05", "p50", "p95", "mean_log", "sd_log"]
_BARS: dict[str, Any] = {"color": style.BLUE, "alpha": 0.35}
_LOGNORMAL: dict[str, Any] = {"color": style.INK, "lw": 1.2}
_NORMAL: dict[str, Any] = {"color": "#d55e00", "lw": 1, "ls": "--"}


def r_prior(step: DataStep) -> Iterator[Block]:
    """Histograms of the simulated r and of what made it; then their statistics."""
    words, table, densities = step.words, step.table(), step.table("densities")
    statistics = table.set_index("quantity")[_STATISTICS]
    if (densities.quantity == "r").any():
        r = statistics.loc["r"]
        caption = words(
            "r_prior.figure",
            draws=step.settings.draws,
            mean=words.number(r["mean"]),
            sd=words.number(r.sd),
        )
        yield Figure(step.name(), caption, partial(_draw, words, densities, r), densities)

    headings = [words("heading.quantity"), *(words(f"r_prior.{name}") for name in _STATISTICS)]
    rows: list[list[Cell | str]] = [
        [words(f"r_prior.{quantity}"), *(words.number(value, 4) for value in values)]
        for quantity, values in statistics.iterrows()
    ]
    yield Table(step.name("statistics"), words("r_prior.table"), headings, rows, table)


def _draw(words: Wording, densities: pd.DataFrame, r: pd.Series) -> matplotlib.figure.Figure:
    histograms = dict(list(densities.groupby("quantity", sort=False)))
    x = np.linspace(0, histograms["r"].high.max(), 200)[1:]
    lognormal = np.exp(normal_log_density(np.log(x), r.mean_log, r.sd_log)) / x
    normal = np.exp(normal_log_density(x, r["mean"], r.sd))

    ranges = {name: (bins.low.min(), bins.high.max()) for name, bins in histograms.items()}
    ranges["r"] = 0, x[-1]
    tops = {name: bins.density.max() for name, bins in histograms.items()}
    tops["r"] = max(tops["r"], lognormal.max(), normal.max())
    grid = SmallMultiples(
        [words(f"r_prior.{name}") for name in histograms],
        3,
        [Scale.numbers(words, *ranges[name]) for name in histograms],
        [Scale.numbers(words, 0, 1.05 * tops[name]) for name in histograms],
        height=1.5,
        y_label=words("axis.density"),
    )
    for panel, (name, bins) in zip(grid.panels, histograms.items(), strict=True):
        panel.bars((bins.low + bins.high) / 2, bins.density, bins.high - bins.low, **_BARS)
        if name == "r":
            panel.plot(x, lognormal, **_LOGNORMAL)
            panel.plot(x, normal, **_NORMAL)
    grid.legend(
        [Patch(lw=0, **_BARS), Line2D([], [], **_LOGNORMAL), Line2D([], [], **_NORMAL)],
        [words(f"r_prior.{name}") for name in ("draws", "lognormal", "normal")],
    )
    return grid.figure
