"""Maturity at age, and its stages by month."""

from collections.abc import Iterator
from functools import partial
from math import ceil

import matplotlib.figure
import pandas as pd
from matplotlib.lines import Line2D

from stocktake.biology.figures import parts
from stocktake.exhibits.blocks import Block, Figure, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.small_multiples import Panel, Scale, SmallMultiples
from stocktake.exhibits.style import BLUE, INK
from stocktake.exhibits.words import Wording

_CURVES = ("half_gaussian", "logistic", "logistic_least_squares", "cumulative_lognormal")
_ESTIMATES = ["parameter", "estimate", "se", "lower", "upper", "mode"]
_MONTHS = range(1, 13)
_STAGE_COLOURS = {False: "#e69f00", True: BLUE}
_ALL_PANELS_HIGH = 5.2


def maturity(step: DataStep) -> Iterator[Block]:
    """The observed fraction mature at age with every curve, their parameters, and the same by group."""
    words, settings, table = step.words, step.settings, step.table()
    caption, remarks = step.caption("maturity"), []
    if settings.lognormal_shift:
        remarks.append(words("fish.lognormal_shift", shift=settings.lognormal_shift))
    if settings.posterior:
        caption = f"{caption} {words('fish.lognormal_band')}"
        most = settings.posterior.most_median
        remarks += [words("fish.lognormal_posterior", most=most), words("fish.posterior_columns")]
    yield Figure(step.name(), caption, partial(_draw_maturity, words, table), table)
    rows = step.table("parameters").filter(["curve", *_ESTIMATES])
    caption = " ".join([step.caption("maturity_parameters"), *remarks])
    yield parts.parameter_table(words, step.name("parameters"), caption, rows)

    if not settings.by or (groups := step.table("groups")).empty:
        return
    curves = step.table("group_curves")
    caption = step.caption("maturity_groups", curve=words.term(settings.curve))
    yield Figure(step.name("group_curves"), caption, partial(_draw_groups, words, curves), curves)
    caption = " ".join([step.caption("fits_by_group"), *(remarks if settings.curve == _CURVES[-1] else [])])
    yield parts.parameter_table(
        words, step.name("groups"), caption, groups.filter(["group", *_ESTIMATES, "fish"])
    )


def _maturing_ages(words: Wording, age: pd.Series, fraction: pd.Series) -> SmallMultiples:
    """One panel, which leaves out the long run of ages at which all are mature."""
    maturing = age[fraction < 0.99]
    oldest = min(1.5 * maturing.max() + 2, age.max()) if len(maturing) else age.max()
    x = Scale.of(0, oldest + 1, words.plain, 8, whole=True)
    y = Scale.numbers(words, -0.04, 1.04, 6)
    return SmallMultiples([""], 1, x, y, height=2.1, x_label=words("axis.age"), y_label=words("axis.mature"))


def _observed(panel: Panel, rows: pd.DataFrame, most_fish: float, colour: str) -> None:
    areas = 4 + 50 * rows.fish / most_fish
    panel.scatter(rows.age, rows.observed, s=areas, facecolors="none", edgecolors=colour, lw=0.7)


def _draw_maturity(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    grid = _maturing_ages(words, table.age, table.fraction_mature)
    (panel,) = grid.panels
    curves = [name for name in _CURVES if name in table]
    for number, name in enumerate(curves):
        panel.plot(table.age, table[name], **parts.line_style(number))
    if "curve_lower" in table:
        colour = parts.line_style(len(curves) - 1)["color"]
        panel.band(table.age, table.curve_lower, table.curve_upper, color=colour, alpha=0.2)
    _observed(panel, table, table.fish.max(), INK)
    panel.plot(table.age, table.fraction_mature, ls="", marker="+", ms=3, color=INK)
    parts.line_legend(grid, [words.term(name) for name in curves])
    return grid.figure


def _draw_groups(words: Wording, curves: pd.DataFrame) -> matplotlib.figure.Figure:
    grid = _maturing_ages(words, curves.age, curves.fitted)
    (panel,) = grid.panels
    groups = list(curves.group.unique())
    for number, group in enumerate(groups):
        rows, line = curves[curves.group == group], parts.line_style(number)
        panel.plot(rows.age, rows.fitted, **line)
        _observed(panel, rows, curves.fish.max(), line["color"])
    parts.line_legend(grid, [parts.group_label(words, group) for group in groups])
    return grid.figure


def stages(step: DataStep) -> Iterator[Block]:
    """Bubbles of each stage's share by month, also weighted by any catch; then the counts."""
    words, table = step.words, step.table().fillna({"group": ""}).astype({"stage": str})
    caption = step.caption("maturity_stages", sex=words(f"fish.of_{step.settings.sex}s"))
    if "weighted" in table:
        caption = f"{caption} {words('fish.stages_weighted')}"
    yield Figure(step.name(), caption, partial(_draw_stages, words, table), table)
    yield _stage_counts(step, table)


def _stages_in_order(table: pd.DataFrame) -> list[str]:
    """The immature first."""
    stages = table.assign(number=pd.to_numeric(table.stage, errors="coerce"))
    return list(stages.sort_values(["mature", "number", "stage"]).stage.unique())


def _draw_stages(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    stages, shares = _stages_in_order(table), list(table.filter(["proportion", "weighted"]))
    panels = [(group, share) for group in table.group.unique() for share in shares]
    titles = [
        ", ".join(filter(None, [words.label(group), words(f"fish.stage_{share}") if len(shares) > 1 else ""]))
        for group, share in panels
    ]
    columns = 1 if len(panels) == 1 else 2 if len(panels) <= 10 else 4
    height = min(0.26 * len(stages), _ALL_PANELS_HIGH / ceil(len(panels) / columns))
    ticks: dict[float, str] = {month: str(month) for month in _MONTHS if columns < 4 or month % 3 == 1}
    grid = SmallMultiples(
        titles,
        columns,
        Scale(0.4, 12.6, ticks),
        Scale(0.4 - len(stages), 0.6, {-row: stage[:12] for row, stage in enumerate(stages)}),
        height=height,
        x_label=words("fish.month"),
        y_label=words("fish.stage"),
    )
    widest_points = 72 * 1.1 * min(height / len(stages), 5.2 / columns / len(_MONTHS))
    for panel, (group, share) in zip(grid.panels, panels, strict=True):
        rows = table[table.group == group]
        areas = widest_points**2 * rows[share] / table.proportion.max()
        colours = list(rows.mature.map(_STAGE_COLOURS))
        panel.scatter(rows.month, -rows.stage.map(stages.index).astype(int), s=areas, c=colours, lw=0)
    handles = [Line2D([], [], ls="", marker="o", color=colour) for colour in _STAGE_COLOURS.values()]
    grid.legend(handles, [words("fish.immature"), words("fish.mature")])
    return grid.figure


def _stage_counts(step: DataStep, table: pd.DataFrame) -> Table:
    words = step.words
    counts = table.pivot_table("fish", ["group", "month"], "stage", "sum", fill_value=0, sort=False)
    counts = counts[_stages_in_order(table)]
    rows = counts.reset_index()
    labels = {words("fish.group"): [words.label(group) for group in rows.group]} if step.settings.by else {}
    labels[words("fish.month")] = [str(month) for month in rows.month]
    values = {stage: parts.as_given(words, counts[stage]) for stage in counts}
    values[words("fish.total")] = parts.as_given(words, counts.sum(axis=1))
    return parts.table_of(step.name("counts"), step.caption("maturity_stage_counts"), rows, labels, values)
