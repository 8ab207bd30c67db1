"""Growth, length-weight and mean weight."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.lines import Line2D

from stocktake.biology.figures import parts
from stocktake.common.text import shortened
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.scales import around, from_zero
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.style import BLUE, INK
from stocktake.exhibits.words import Wording

_AXES = {"growth": ("axis.age", "axis.length"), "length_weight": ("axis.length", "axis.weight")}
_MEASURES = ["x", "mean", "p05", "p95", "fitted", "fitted_lower", "fitted_upper"]
_SHOWN = ["group", "sex", "parameter", "estimate", "se", "lower", "upper", "mode", "fish", "trimmed"]
_LONGEST_TICK = 24


def size(step: DataStep) -> Iterator[Block]:
    """Growth or length-weight: the curve over the data by sex, its parameters, and the same by group."""
    words, method, observed = step.words, step.settings.method, step.table("observed")
    caption = step.caption(method)
    table_caption = step.caption("size_parameters")
    estimates = [words("fish.a_in_units")] if method == "length_weight" else []
    if step.settings.posterior:
        caption = f"{caption} {words('fish.posterior_band')}"
        estimates += [words("fish.posterior_columns"), _priors(step)]
    yield Figure(step.name(), caption, partial(_draw_size, words, method, observed), observed)
    rows = _with_a(step.table().filter(_SHOWN))
    yield parts.parameter_table(words, step.name("parameters"), " ".join([table_caption, *estimates]), rows)

    if not step.settings.by or (groups := step.table("groups")).empty:
        return
    curves = step.table("group_curves")
    draw = partial(_draw_group_curves, words, method, curves)
    yield Figure(step.name("group_curves"), step.caption("size_group_curves"), draw, curves)
    draw = partial(_draw_group_parameters, words, groups)
    yield Figure(step.name("group_limits"), step.caption("size_group_limits"), draw, groups)
    caption = " ".join([step.caption("fits_by_group"), *estimates])
    yield parts.parameter_table(words, step.name("groups"), caption, _with_a(groups.filter(_SHOWN)))


def _priors(step: DataStep) -> str:
    words = step.words
    priors = [
        words(
            "fish.normal_prior",
            parameter=words.term(name),
            mean=words.plain(prior.mean),
            sd=words.plain(prior.sd),
        )
        for name, prior in step.settings.posterior
        if name != "draws"
    ]
    return words("fish.normal_priors", priors="; ".join(priors))


def _with_a(rows: pd.DataFrame) -> pd.DataFrame:
    """Each row of log_a is followed by one of a."""
    logs = rows[rows.parameter == "log_a"]
    natural = np.exp(logs.filter(["estimate", "lower", "upper", "mode"]))
    a = logs.assign(parameter="a", se=natural.estimate * logs.se, **natural)
    return pd.concat([rows, a]).sort_index(kind="stable")


def _in_units(method: str, rows: pd.DataFrame) -> pd.DataFrame:
    """Length and weight are fitted as logarithms."""
    return rows if method == "growth" else rows.assign(**np.exp(rows.filter(_MEASURES)))


def _by_sex(words: Wording, method: str, rows: pd.DataFrame) -> tuple[SmallMultiples, list[pd.DataFrame]]:
    """A panel for each sex, and its rows."""
    sexes = parts.sexes_shown(rows)
    rows = _in_units(method, rows[rows.sex.isin(sexes)])
    x_label, y_label = map(words, _AXES[method])
    grid = SmallMultiples(
        [words.term(sex) for sex in sexes],
        len(sexes),
        from_zero(words, rows.x) if method == "growth" else around(words, rows.x),
        from_zero(words, rows.filter(["p95", "fitted"])),
        height=1.9,
        x_label=x_label,
        y_label=y_label,
    )
    return grid, [rows[rows.sex == sex] for sex in sexes]


def _draw_size(words: Wording, method: str, observed: pd.DataFrame) -> matplotlib.figure.Figure:
    grid, of_each_sex = _by_sex(words, method, observed)
    for panel, rows in zip(grid.panels, of_each_sex, strict=True):
        panel.vlines(rows.x, rows.p05, rows.p95, color=parts.GREY, lw=0.7)
        panel.plot(rows.x, rows["mean"], color=INK, **parts.OPEN_CIRCLES)
        if "fitted_lower" in rows:
            panel.band(rows.x, rows.fitted_lower, rows.fitted_upper, color=BLUE, alpha=0.3)
        panel.plot(rows.x, rows.fitted, color=BLUE)
    return grid.figure


def _draw_group_curves(words: Wording, method: str, curves: pd.DataFrame) -> matplotlib.figure.Figure:
    grid, of_each_sex = _by_sex(words, method, curves)
    groups = list(curves.group.unique())
    for panel, rows in zip(grid.panels, of_each_sex, strict=True):
        for group, curve in rows.groupby("group"):
            panel.plot(curve.x, curve.fitted, **parts.line_style(groups.index(group)))
    parts.line_legend(grid, [words.label(group) for group in groups])
    return grid.figure


def _draw_group_parameters(words: Wording, estimates: pd.DataFrame) -> matplotlib.figure.Figure:
    groups, names = list(estimates.group.unique()), list(estimates.parameter.unique())
    sexes = parts.sexes_shown(estimates)
    shown = estimates[estimates.sex.isin(sexes)]
    labels = [shortened(words.label(group), _LONGEST_TICK) for group in groups]
    grid = SmallMultiples(
        [words.term(name) for name in names],
        len(names),
        [around(words, shown[shown.parameter == name][["lower", "upper"]]) for name in names],
        Scale(0.5 - len(groups), 0.5, {-row: label for row, label in enumerate(labels)}),
        height=0.3 * len(groups) + 0.3,
    )
    marks = [
        {"color": parts.line_style(number)["color"], "marker": marker, "ms": 3.5, "ls": ""}
        for number, marker in enumerate("os^"[: len(sexes)])
    ]
    for panel, name in zip(grid.panels, names, strict=True):
        for number, (sex, mark) in enumerate(zip(sexes, marks, strict=True)):
            rows = shown[(shown.parameter == name) & (shown.sex == sex)]
            y = 0.3 * ((len(sexes) - 1) / 2 - number) - rows.group.map(groups.index).to_numpy(float)
            parts.horizontal_lines(panel, y, rows.lower, rows.upper, color=mark["color"], lw=0.9)
            panel.plot(rows.estimate, y, **mark)
    grid.legend([Line2D([], [], **mark) for mark in marks], [words.term(sex) for sex in sexes])
    return grid.figure


def mean_weight(step: DataStep) -> Iterator[Block]:
    """The standardised mean weight by year, with the observed means dashed; then each group's."""
    words, table = step.words, step.table()
    yield Figure(step.name(), step.caption("mean_weight"), partial(_draw_mean_weight, words, table), table)
    if step.settings.by and not (groups := step.table("groups")).empty:
        draw = partial(_draw_group_weights, words, table, groups)
        yield Figure(step.name("groups"), step.caption("mean_weight_groups"), draw, groups)


def _by_year(words: Wording, years: pd.Series, y: Scale) -> SmallMultiples:
    x = Scale.years(years.min() - 1, years.max() + 1, 8)
    return SmallMultiples(
        [""], 1, x, y, height=1.8, x_label=words("axis.year"), y_label=words("axis.mean_weight")
    )


def _draw_mean_weight(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    grid = _by_year(words, table.year, from_zero(words, table[["index", "upper", "observed"]]))
    (panel,) = grid.panels
    panel.plot(table.year, table.observed, ls="--", color=BLUE, lw=1)
    panel.vlines(table.year, table.lower, table.upper, color=parts.GREY, lw=0.7)
    panel.plot(table.year, table["index"], color=INK, **parts.OPEN_CIRCLES)
    return grid.figure


def _draw_group_weights(
    words: Wording, table: pd.DataFrame, groups: pd.DataFrame
) -> matplotlib.figure.Figure:
    grid = _by_year(words, table.year, from_zero(words, [*table["index"], *groups["index"]]))
    (panel,) = grid.panels
    panel.plot(table.year, table["index"], color="#bbbbbb", lw=3)
    names = list(groups.group.unique())
    for number, name in enumerate(names):
        rows = groups[groups.group == name]
        panel.plot(rows.year, rows["index"], marker="o", ms=2, **parts.line_style(number))
    parts.line_legend(grid, [parts.group_label(words, name) for name in names])
    return grid.figure
