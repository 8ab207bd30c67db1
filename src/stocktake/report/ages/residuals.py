"""Residuals of the proportions at age, as bubbles and as boxes."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.evaluation.residual_patterns import boxes, normal_quantiles, standardised_ages
from stocktake.exhibits import marks, style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import around, year_scale
from stocktake.exhibits.small_multiples import Panel, Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment

_GROUPINGS = ("age", "year", "cohort")
_PERCENTILES = (5, 25, 50, 75, 95)
_LEAST_YEARS = 3
_LEAST_YEARS_BY_SEX = 5
"""A box of one sex at one age holds a residual a year, and fewer than five have no quartiles to speak of."""


def age_residual_blocks(assessment: Assessment, run: str) -> Iterator[Figure]:
    words, is_robust = assessment.words, getattr(assessment.runs[run].model, "age_likelihood", "") == "robust"
    cells = assessment.table("age_fits", run)
    if cells.empty:
        return
    scaling = words("caption.robust_residuals" if is_robust else "caption.pearson_residuals")
    for series, rows in standardised_ages(cells, is_robust).groupby("series"):
        label, is_long = words.label(series), rows.year.nunique() >= _LEAST_YEARS
        if is_long:
            largest = words.number(rows.residual.abs().max(), 2)
            caption = words("caption.age_residuals", label=label, largest=largest)
            yield Figure(f"age_residuals_{series}", caption, partial(_draw_bubbles, words, rows), rows)
        rows = rows[["series", "sex", *_GROUPINGS, "standardised"]]
        caption = words("caption.age_boxes", label=label, count=words.plain(len(rows)), scaling=scaling)
        yield Figure(f"age_boxes_{series}", caption, partial(_draw_boxes, words, False, rows), rows)
        if rows.year.nunique() >= _LEAST_YEARS_BY_SEX and rows.sex.nunique() > 1:
            caption = words("caption.age_boxes_by_sex", label=label)
            yield Figure(f"sex_boxes_{series}", caption, partial(_draw_boxes, words, True, rows), rows)


def _draw_bubbles(words: Wording, ages: pd.DataFrame) -> matplotlib.figure.Figure:
    sexes, largest = ages.groupby("sex"), ages.residual.abs().max() or 1
    grid = SmallMultiples(
        [words.term(sex) for sex, _ in sexes],
        len(sexes),
        year_scale(ages.year, 5),
        Scale.years(0, ages.age.max() + 1.5, 7),
        height=2.8,
        x_label=words("axis.year"),
        y_label=words("axis.age"),
    )
    for (_, rows), panel in zip(sexes, grid.panels, strict=True):
        more, fewer = rows[rows.residual > 0], rows[rows.residual < 0]
        for cells, fill, edge in ((more, style.BLUE, style.BLUE), (fewer, "none", marks.VERMILION)):
            areas = 40 * cells.residual.abs() / largest
            panel.scatter(cells.year, cells.age, s=areas, facecolors=fill, edgecolors=edge, lw=0.5)
    return grid.figure


def _draw_boxes(words: Wording, by_sex: bool, cells: pd.DataFrame) -> matplotlib.figure.Figure:
    """A row for each grouping and one of normal quantiles (Res. Doc. 2018/038, Figs. E.8 to E.10)."""
    columns = dict(list(cells.groupby("sex"))) if by_sex else {"": cells}
    ticks = 8 // len(columns) + 1
    reach = 1.05 * normal_quantiles(np.arange(len(cells), dtype=float))[-1] + 0.1
    scales = {name: year_scale(cells[name].dropna(), ticks) for name in _GROUPINGS}
    scales["normal"] = Scale.numbers(words, -reach, reach, 8)
    titles = [
        words(f"axis.residuals_by_{name}") + (f", {words.term(sex).lower()}" if by_sex else "")
        for name in scales
        for sex in columns
    ]
    grid = SmallMultiples(
        titles,
        len(columns),
        [scale for scale in scales.values() for _ in columns],
        around(words, [*cells.standardised, -1, 1], most=5),
        height=0.85 if cells.year.nunique() >= _LEAST_YEARS else 0.55,
        y_label=words("axis.standardised_residual"),
    )
    panels = iter(grid.panels)
    for name in _GROUPINGS:
        for rows in columns.values():
            _boxes(next(panels), rows.dropna(subset=name), name)
    for rows, panel in zip(columns.values(), panels, strict=True):
        residuals = rows.standardised.to_numpy()
        for level in np.percentile(residuals, _PERCENTILES):
            panel.hline(level, color="#bbbbbb", lw=0.4)
        panel.plot([-reach, reach], [-reach, reach], color=marks.VERMILION, lw=0.8, ls="--")
        panel.plot(normal_quantiles(residuals), residuals, ls="", marker="o", ms=1.6, mew=0, color=style.INK)
    return grid.figure


def _boxes(panel: Panel, cells: pd.DataFrame, by: str) -> None:
    groups = cells[by].astype(int)
    table, width = boxes(cells.standardised, groups), min(0.75, (panel.x.high - panel.x.low) / 20)
    x, whiskers = table.index.to_numpy(), table.loc[groups]
    panel.hline(0, color=marks.VERMILION, lw=0.5, zorder=0)
    panel.vlines(x, table.low, table.high, color=marks.GREY, lw=0.4, zorder=0.5)
    panel.bars(x, table.p75 - table.p25, width, table.p25, color=marks.PALE_BLUE)
    ends, medians = np.column_stack([x - width / 2, x + width / 2]), table[["p50", "p50"]]
    panel.plot(marks.broken(ends), marks.broken(medians), color=style.INK, lw=0.9, solid_capstyle="butt")
    beyond = ~cells.standardised.between(whiskers.low.to_numpy(), whiskers.high.to_numpy())
    panel.plot(groups[beyond], cells.standardised[beyond], ls="", marker="o", ms=1.1, mew=0, color=marks.GREY)
