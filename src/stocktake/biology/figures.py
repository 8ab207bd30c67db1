"""Growth, maturity, mortality and ages in the report."""

from collections.abc import Iterator

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table
from stocktake.surveys.series_figures import index_by_year

_CURVES = {
    "half_gaussian": "-",
    "logistic": "--",
    "logistic_least_squares": "-.",
    "cumulative_lognormal": ":",
}


def size(step: DataStep) -> Iterator[Block]:
    """Growth or length-weight: a figure of the fitted curve over the data by sex, then its parameters."""
    words, method, observed = step.words, step.settings.method, step.table("observed")
    sexes = [sex for sex in ("female", "male") if sex in set(observed.sex)] or ["both"]
    figure, panels = style.panels([words.term(sex) for sex in sexes], columns=2, shared=True)
    for sex, axes in zip(sexes, panels, strict=True):
        rows = observed[observed.sex == sex][["x", "mean", "p05", "p95", "fitted"]]
        rows = rows if method == "growth" else np.exp(rows)
        style.points_and_limits(axes, rows.x, rows["mean"], rows.p05, rows.p95)
        axes.plot(rows.x, rows.fitted, color=style.BLUE)
        style.number_axis(axes.yaxis, words)
    panels[0].set_ylim(0, None)
    figure.supxlabel(words("axis.age" if method == "growth" else "axis.length"))
    figure.supylabel(words("axis.length" if method == "growth" else "axis.weight"))
    yield Figure(step.name(), step.caption(method), figure, observed)
    table = step.table()[["sex", "parameter", "estimate", "se", "fish", "trimmed"]]
    yield plain_table(words, step.name("parameters"), step.caption("size_parameters"), table)


def maturity(step: DataStep) -> Iterator[Block]:
    """A figure of the observed fraction mature at age with every fitted curve, then their parameters."""
    words, table = step.words, step.table()
    figure, axes = style.single_panel(2.8)
    for (name, dashes), colour in zip(
        _CURVES.items(), ("#0072b2", "#e69f00", "#009e73", "#d55e00"), strict=True
    ):
        if name in table:
            axes.plot(table.age, table[name], dashes, color=colour, lw=1.1, label=words.term(name))
    axes.scatter(
        table.age,
        table.observed,
        4 + 50 * table.fish / table.fish.max(),
        "white",
        edgecolors=style.INK,
        lw=0.8,
    )
    axes.plot(table.age, table.fraction_mature, "+", ms=3, color=style.INK)
    last = table.age[table.fraction_mature < 0.999].max()
    axes.set(
        xlabel=words("axis.age"), ylabel=words("axis.mature"), xlim=(0, min(2 * last, table.age.max()) + 1)
    )
    style.number_axis(axes.yaxis, words)
    style.legend_above(figure, axes)
    yield Figure(step.name(), step.caption("maturity"), figure, table)
    parameters = step.table("parameters")[["curve", "parameter", "estimate", "se"]]
    yield plain_table(words, step.name("parameters"), step.caption("maturity_parameters"), parameters)


def longevity(step: DataStep) -> Iterator[Block]:
    """A table of natural mortality by oldest age and estimator."""
    yield plain_table(step.words, step.name(), step.caption("longevity"), step.table())


def catch_curve(step: DataStep) -> Iterator[Block]:
    """A figure of the fish at age on a logarithmic axis, with the fitted decline."""
    words, observed, fit = step.words, step.table("observed"), step.table().iloc[0]
    figure, axes = style.single_panel(2.4)
    seen = observed[observed.fish > 0]
    axes.plot(seen.age, seen.fish, "o", ms=3, color=style.INK, mfc="white")
    axes.plot(observed.age, observed.fitted, color=style.BLUE)
    axes.set(xlabel=words("axis.age"), ylabel=words("axis.fish"), yscale="log")
    style.log_ticks(axes.yaxis, words)
    numbers = {name: words.number(fit[name]) for name in ("Z", "lower", "upper")}
    yield Figure(step.name(), step.caption("catch_curve", **numbers), figure, observed)


def ageing_error(step: DataStep) -> Iterator[Block]:
    """A figure of read age against true age, with each circle's area in proportion to its probability."""
    words, table = step.words, step.table()
    figure, axes = style.single_panel(3.6)
    axes.scatter(
        table.true_age,
        table.read_age,
        table.probability * (220 / table.true_age.max()) ** 2,
        style.BLUE,
        lw=0,
    )
    axes.set(xlabel=words("axis.true_age"), ylabel=words("axis.read_age"), aspect=1)
    yield Figure(step.name(), step.caption("ageing_error"), figure, table)


def ages(step: DataStep) -> Iterator[Block]:
    """For each series, a bubble plot of the proportions at age by year."""
    for series, rows in step.table().groupby("series"):
        caption = step.words("caption.ages", label=step.words.label(series))
        name = step.name("" if series == step.entry else series)
        yield Figure(name, caption, _bubbles(step, rows), rows)


def _bubbles(step: DataStep, ages: pd.DataFrame) -> matplotlib.figure.Figure:
    words, sexes = step.words, ages.groupby("sex")
    figure, panels = style.panels([words.term(sex) for sex, _ in sexes], columns=2, height=2.8, shared=True)
    for (_, rows), axes in zip(sexes, panels, strict=True):
        axes.scatter(
            rows.year, rows.age, 45 * rows.proportion / ages.proportion.max(), style.BLUE, lw=0, alpha=0.7
        )
        axes.set_xlim(ages.year.min() - 1.5, ages.year.max() + 1.5)
        style.year_axis(axes.xaxis, 5)
    figure.supxlabel(words("axis.year"))
    figure.supylabel(words("axis.age"))
    return figure


def mean_weight(step: DataStep) -> Iterator[Block]:
    """A figure of the standardised mean weight by year, with the observed means dashed."""
    table = step.table()
    drawing, axes = index_by_year(step)
    axes.plot(table.year, table.observed, "--", color=style.BLUE, lw=1)
    axes.autoscale(axis="y")  # the observed means may lie above every limit
    axes.set_ylim(0, None)
    yield Figure(step.name(), step.caption("mean_weight"), drawing, table)
