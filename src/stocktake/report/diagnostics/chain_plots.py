"""The drawing of traces, cumulative distributions and lags, with a panel for each quantity."""

import re
from math import ceil

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import marks, style
from stocktake.exhibits.scales import around, narrow_scale, padded
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.estimates import grids

GRID = grids.Grid(columns=4, height=0.45)
RUNNING = ("running_low", "running_median", "running_high")

_CHAIN_GREYS = ("#9fb3c2", "#c9bca6")
_COLOURS = (style.BLUE, "#e69f00", "#009e73", "#cc79a7")


def title(words: Wording, name: str) -> str:
    if state := re.fullmatch(r"([BR])_(\d{2,})", name):
        return words(f"axis.traced_{state[1]}", year=state[2])
    return words.quantity(name)


def _panels(table: pd.DataFrame) -> dict[str, pd.DataFrame]:
    return dict(list(table.groupby("quantity", sort=False)))


def _chain_scale(chains: int) -> Scale:
    numbered = range(0, chains, ceil(chains / 6))
    return Scale(0, chains, {chain + 0.5: str(chain + 1) for chain in numbered})


def draw_traces(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    """The chains stand end to end. A table of several runs has a panel for each run."""
    is_by_run = "run" in table
    groups = dict(list(table.groupby("run", sort=False))) if is_by_run else _panels(table)
    drawn = ["value", *RUNNING, "mode", "draw"]
    arrays = [rows[drawn].to_numpy().T.reshape(len(drawn), rows.chain.max(), -1) for rows in groups.values()]
    grid = SmallMultiples(
        [name if is_by_run else title(words, name) for name in groups],
        GRID.columns,
        [_chain_scale(array.shape[1]) for array in arrays],
        [around(words, array[:-1], most=4) for array in arrays],
        height=GRID.height,
        x_label=words("axis.chain"),
    )
    for (values, low, median, high, mode, draw), panel in zip(arrays, grid.panels, strict=True):
        chains = len(values)
        places = np.arange(chains)[:, None] + draw / draw.max()
        for first, colour in enumerate(_CHAIN_GREYS):
            panel.plot(marks.broken(places[first::2]), marks.broken(values[first::2]), color=colour, lw=0.4)
        known = np.isfinite(median[0])
        at, outer = marks.broken(places[:, known]), marks.broken(np.vstack([low, high])[:, known])
        panel.plot(at, marks.broken(median[:, known]), color=style.INK, lw=0.9)
        panel.plot(np.tile(at, 2), outer, color=style.INK, lw=0.6, ls=(0, (2, 1)))
        panel.plot([0.035 * chains], mode[0, :1], **marks.MODE_MARK)
    return grid.figure


def draw_distributions(words: Wording, colours: str, table: pd.DataFrame) -> matplotlib.figure.Figure:
    """`colours` is `third` or `population`."""
    quantities, levels = _panels(table), table.probability.unique()
    curves, xs = [], []
    for rows in quantities.values():
        # A biomass model's parameters are positive, and have long tails.
        is_logarithmic = colours == "population" and bool((rows.value > 0).all())
        values = rows.value.to_numpy().reshape(-1, len(levels))
        curves.append(np.log(values) if is_logarithmic else values)
        xs.append(narrow_scale(words, *padded(curves[-1]), GRID.columns, is_logarithmic))
    grid = SmallMultiples(
        [title(words, name) for name in quantities],
        GRID.columns,
        xs,
        Scale.numbers(words, 0, 1, 1),
        height=GRID.height if len(quantities) > GRID.columns else 1.2,
        y_label=words("axis.cumulative_probability"),
    )
    groups = 3 if colours == "third" else min(table.chain.max(), len(_COLOURS))
    for values, panel in zip(curves, grid.panels, strict=True):
        lines = []
        for group, colour in enumerate(_COLOURS[:groups]):
            own = values[group::groups]
            probabilities = marks.broken(np.broadcast_to(levels, own.shape))
            lines.append(panel.plot(marks.broken(own), probabilities, color=colour, lw=0.5))
    if colours == "third":
        grid.legend(lines, [words(f"legend.third_{number}") for number in (1, 2, 3)])
    return grid.figure


def draw_lags(words: Wording, limit: float, table: pd.DataFrame) -> matplotlib.figure.Figure:
    quantities = _panels(table)
    low, high = padded([*table.autocorrelation, -0.1, 0.25])
    grid = SmallMultiples(
        [title(words, name) for name in quantities],
        GRID.columns,
        Scale.years(0, table.lag.max() + 1),
        Scale.numbers(words, low, high, 3),
        height=GRID.height,
        x_label=words("axis.lag_in_draws"),
        y_label=words("axis.autocorrelation"),
    )
    for rows, panel in zip(quantities.values(), grid.panels, strict=True):
        panel.band([panel.x.low, panel.x.high], -limit, limit, color=marks.PALE_BLUE)
        panel.vlines(rows.lag, 0, rows.autocorrelation, color=style.INK, lw=0.7, solid_capstyle="butt")
    return grid.figure
