"""The prior for catchability from captains' answers, in the report."""

from collections.abc import Iterator
from functools import partial
from math import ceil, floor, log

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Cell, Figure, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.priors.distributions import normal_log_density

_MOST_PANELS, _MOST_COLUMNS, _MOST_CAPTAINS_NAMED = 20, 10, 30
_LN_10 = log(10)


def expert_prior(step: DataStep) -> Iterator[Block]:
    """Densities by survey and net, the captains' weights, and tables of the prior."""
    words, densities, prior = step.words, step.table("densities"), step.table().set_index("series")
    panels = densities.groupby(["of", "series"], sort=False).ngroup()
    for page, bins in densities.groupby(panels // _MOST_PANELS):
        name = step.name(str(page + 1) if page else "")
        yield Figure(name, words("q_prior.figure"), partial(_draw_densities, words, bins, prior), bins)
    if step.settings.catch_ratios:  # without them, every captain has the same weight
        captains = step.table("captains").sort_values("captain", key=lambda names: names.str.rjust(100))
        draw = partial(_draw_captains, words, captains)
        yield Figure(step.name("captains"), words("q_prior.captains_figure"), draw, captains)
    yield _statistics(step)
    yield _variants(step)
    if len(prior) > 1:
        yield from _correlations(step)


def _statistics(step: DataStep) -> Table:
    words = step.words
    table = step.table("statistics").merge(step.table()[["series", "mean_log", "sd_log"]])
    digits = dict.fromkeys(["mean", "sd", "cv", "p025", "p50", "p975"], 3) | {"mean_log": 5, "sd_log": 5}
    headings = [words("heading.series"), *(words(f"q_prior.{name}") for name in digits)]
    rows: list[list[Cell | str]] = [
        [words.label(row.series), *(words.number(row[name], digits[name]) for name in digits)]
        for _, row in table.iterrows()
    ]
    return Table(step.name("statistics"), words("q_prior.table"), headings, rows, table)


def _variants(step: DataStep) -> Table:
    words, table = step.words, step.table("variants")
    cases = table[["updated", "uncertainty_factor"]].drop_duplicates().to_numpy()
    headings = [words(f"q_prior.variant_{updated:d}{factor:d}") for updated, factor in cases.tolist()]
    cells = [
        f"{words.number(np.exp(row.mean_log))} ({words.number(row.sd_log)})" for row in table.itertuples()
    ]
    rows: list[list[Cell | str]] = [
        [words.label(series), *texts]
        for series, texts in pd.Series(cells).groupby(table.series.to_numpy(), sort=False)
    ]
    headings = [words("heading.series"), *headings]
    return Table(step.name("variants"), words("q_prior.variants"), headings, rows, table, folded=True)


def _correlations(step: DataStep) -> Iterator[Table]:
    words, prior = step.words, step.table()
    for first in range(0, len(prior), _MOST_COLUMNS):
        columns = [f"corr_{name}" for name in prior.series[first : first + _MOST_COLUMNS]]
        headings = [words("heading.series"), *(str(first + n + 1) for n in range(len(columns)))]
        rows: list[list[Cell | str]] = [
            [f"{number}. {words.label(series)}", *(words.message(f"{value:z.3f}") for value in values)]
            for number, (series, values) in enumerate(prior.set_index("series")[columns].iterrows(), start=1)
        ]
        name = step.name("correlations", str(first + 1) if first else "")
        yield Table(name, words("q_prior.correlations"), headings, rows, prior[["series", *columns]])


def _draw_densities(words: Wording, densities: pd.DataFrame, prior: pd.DataFrame) -> matplotlib.figure.Figure:
    histograms = dict(list(densities.groupby(["of", "series"], sort=False)))
    grid = SmallMultiples(
        [words(f"q_prior.{of}", name=words.label(name)) for of, name in histograms],
        4 if len(histograms) > 15 else 3,
        _log_scale(words, densities.low.min(), densities.high.max()),
        [Scale(0, 1.15 * bins.density.max(), {}) for bins in histograms.values()],
        x_label=words("q_prior.axis"),
        y_label=words("axis.density"),
    )
    for panel, ((of, name), bins) in zip(grid.panels, histograms.items(), strict=True):
        middles, widths = (bins.low + bins.high) / 2, bins.high - bins.low
        panel.bars(
            middles, bins.density, widths, color=style.BLUE if of == "survey" else "#e69f00", alpha=0.45
        )
        if of == "survey":
            x = np.linspace(panel.x.low, panel.x.high, 300)
            fitted = np.exp(normal_log_density(x, prior.mean_log[name], prior.sd_log[name]))
            panel.plot(x, fitted, color=style.INK, lw=0.9)
    return grid.figure


def _log_scale(words: Wording, low: float, high: float) -> Scale:
    """For natural logarithms, out to whole powers of ten, with 1 and a few others labelled."""
    least, most = floor(low / _LN_10), ceil(high / _LN_10)
    step = ceil((most - least + 1) / 5)
    powers = [power for power in range(least, most + 1) if power % step == 0]
    superscript = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
    ticks = {
        power * _LN_10: words.plain(10.0**power) if power >= -2 else f"10{str(power).translate(superscript)}"
        for power in powers
    }
    return Scale(least * _LN_10, most * _LN_10, ticks)


def _draw_captains(words: Wording, captains: pd.DataFrame) -> matplotlib.figure.Figure:
    count = len(captains)
    room = max(90 // count - 1, 2)
    names = [name if len(name) <= room else f"{name[: room - 1]}…" for name in captains.captain]
    grid = SmallMultiples(
        [""],
        1,
        Scale(-0.6, count - 0.4, dict(enumerate(names)) if count <= _MOST_CAPTAINS_NAMED else {}),
        Scale.numbers(words, 0, 1.05 * captains.weight.max()),
        height=1.3,
        x_label=words("q_prior.captain"),
        y_label=words("q_prior.weight"),
    )
    grid.panels[0].bars(np.arange(count), captains.weight, 0.7, color=style.BLUE, alpha=0.6)
    grid.panels[0].hline(1 / count, color=style.INK, lw=0.9, ls="--")
    return grid.figure
