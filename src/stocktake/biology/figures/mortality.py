"""Mortality from longevity and from catch curves."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.biology.figures import parts
from stocktake.exhibits.blocks import Block, Figure, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.scales import from_zero
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.style import BLUE, INK
from stocktake.exhibits.words import MISSING, Wording


def longevity(step: DataStep) -> Iterator[Block]:
    """A table of natural mortality by oldest age and estimator."""
    yield plain_table(step.words, step.name(), step.caption("longevity"), step.table())


def catch_curve(step: DataStep) -> Iterator[Block]:
    """A figure of the fish at age on a logarithmic axis, with the fitted decline."""
    words, observed, fit = step.words, step.table("observed"), step.table().iloc[0]
    caption = step.caption(
        "catch_curve", **{name: words.number(fit[name]) for name in ("Z", "lower", "upper")}
    )
    yield Figure(step.name(), caption, partial(_draw_catch_curve, words, observed), observed)


def _draw_catch_curve(words: Wording, observed: pd.DataFrame) -> matplotlib.figure.Figure:
    seen = observed[observed.fish > 0]
    low, high = 0.6 * seen.fish.min(), 1.4 * observed[["fish", "fitted"]].max().max()
    steps = (1,) if high / low > 3000 else (1, 3) if high / low > 30 else (1, 2, 5)
    ticks = [step * 10**power for power in range(8) for step in steps]
    y = Scale(np.log(low), np.log(high), {np.log(n): words.plain(n) for n in ticks if low <= n <= high})
    x = Scale.of(0, observed.age.max() + 1, words.plain, 8, whole=True)
    grid = SmallMultiples([""], 1, x, y, height=1.9, x_label=words("axis.age"), y_label=words("axis.fish"))
    (panel,) = grid.panels
    fitted = observed[observed.fitted > 0]
    panel.plot(seen.age, np.log(seen.fish), color=INK, **parts.OPEN_CIRCLES)
    panel.plot(fitted.age, np.log(fitted.fitted), color=BLUE)
    return grid.figure


def schnute_haigh(step: DataStep) -> Iterator[Block]:
    """The proportions at age with each likelihood's fit, also cumulated; then their parameters."""
    words, settings, fits, observed = step.words, step.settings, step.table(), step.table("observed")
    caption = step.caption(
        "schnute_haigh", fish=words.plain(fits.fish.iloc[0]), plus=settings.plus_age, full=settings.full_age
    )
    if settings.strong_ages:
        caption = f"{caption} {words('fish.strong_ages')}"
    draw = partial(_draw_schnute_haigh, words, fits, observed, settings.strong_ages)
    yield Figure(step.name(), caption, draw, observed)
    yield _parameters(step, fits.set_index("likelihood"))


def _draw_schnute_haigh(
    words: Wording, fits: pd.DataFrame, observed: pd.DataFrame, strong_ages: list[int]
) -> matplotlib.figure.Figure:
    age, shares = observed.age, observed[["proportion", *fits.likelihood]]
    grid = SmallMultiples(
        [words("fish.proportion_at_age"), words("fish.cumulative")],
        2,
        Scale.of(age.min() - 1, age.max() + 1, words.plain, 6, whole=True),
        [from_zero(words, shares), Scale.numbers(words, 0, 1.02, 6)],
        height=2,
        x_label=words("axis.age"),
    )
    at_age, cumulative = grid.panels
    at_age.bars(
        age, shares.proportion, 0.8, color=list(np.where(age.isin(strong_ages), "#777777", "#cccccc"))
    )
    cumulative.plot(age, shares.proportion.cumsum(), color=INK, **parts.OPEN_CIRCLES)
    for number, name in enumerate(fits.likelihood):
        line = parts.line_style(number)
        at_age.plot(age[:-1], shares[name][:-1], **line)
        at_age.plot(age[-1:], shares[name][-1:], marker="_", color=line["color"], mew=1.2)
        cumulative.plot(age, shares[name].cumsum(), **line)
    parts.line_legend(grid, [words(f"fish.{name}") for name in fits.likelihood])
    return grid.figure


def _parameters(step: DataStep, fits: pd.DataFrame) -> Table:
    """A column for each likelihood."""
    words, parameters = step.words, step.table("parameters")
    labels, cells = [], []
    for row in parameters.itertuples():
        labels.append(words(f"fish.{row.parameter}", age=f"{row.age:.0f}"))
        cells.append(f"{words.number(row.estimate, parts.REUSABLE)} ({words.number(row.se, 2)})")
    written = parameters.assign(label=labels, cell=cells)
    wide = written.pivot(index="label", columns="likelihood", values="cell").reindex(written.label.unique())
    values = {
        words(f"fish.{name}"): [
            *wide[name].fillna(MISSING),
            words("fish.span", low=words.number(fit.lower), high=words.number(fit.upper)),
            words.plain(fit.classes),
        ]
        for name, fit in fits.iterrows()
    }
    names = {words("heading.parameter"): [*wide.index, words("fish.limits_of_Z"), words("fish.age_classes")]}
    return parts.table_of(
        step.name("parameters"), step.caption("schnute_haigh_parameters"), parameters, names, values
    )
