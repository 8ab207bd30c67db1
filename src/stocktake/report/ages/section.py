"""Figures and tables that only the catch-at-age model has."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from stocktake.common.intervals import Z_95
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.plain_table import plain_table
from stocktake.report.assessment import Assessment

_SEX_STYLES = {"female": ("-", "#d55e00"), "male": ("--", style.BLUE), "both": ("-", style.INK)}


def age_blocks(assessment: Assessment) -> Iterator[Block]:
    """A catch-at-age fit's recruitment, selectivity, fits to ages and likelihood."""
    words, run = assessment.words, assessment.diagnosed_run
    yield _recruitment(assessment)
    if assessment.has("selectivity", run):
        yield _selectivity(assessment, run)
        if len(ages := assessment.table("age_fits", run)):
            yield _age_fits(assessment, run, ages)
            yield _mean_ages(assessment, run)
    likelihood = assessment.table("likelihood", run)
    likelihood = likelihood.assign(component=likelihood.component.map(words.quantity))
    yield plain_table(words, "likelihood", words("caption.likelihood", run=run), likelihood, digits=6)


def age_residual_blocks(assessment: Assessment, run: str) -> Iterator[Block]:
    for series, rows in assessment.table("age_fits", run).groupby("series"):
        if rows.year.nunique() > 2:
            yield _bubbles(assessment, series, rows)


def _recruitment(assessment: Assessment) -> Figure:
    words, paths = assessment.words, [assessment.trajectory(name) for name in ("R", "process_deviate")]
    figure, panels = style.panels(
        [words("axis.recruitment"), words("axis.recruitment_deviation")], columns=1, height=1.5
    )
    for rows, axes in zip(paths, panels, strict=True):
        axes.axhline(0, color="#777777", lw=0.6)
        style.points_and_limits(axes, rows.year, rows.p50, rows.p05, rows.p95)
        style.year_axis(axes.xaxis)
    figure.supxlabel(words("axis.year"))
    return Figure("recruitment", words("caption.recruitment"), figure, pd.concat(paths))


def _selectivity(assessment: Assessment, run: str) -> Figure:
    words, table = assessment.words, assessment.table("selectivity", run)
    mature, gears = assessment.table("model/at_age", run).query("sex == 'female'"), table.groupby("series")
    figure, panels = style.panels(
        [words.label(name) for name, _ in gears], columns=3, height=1.4, shared=True
    )
    for (_, rows), axes in zip(gears, panels, strict=True):
        for sex, curve in rows.groupby("sex"):
            dashes, colour = _SEX_STYLES[sex]
            axes.fill_between(curve.age, curve.p05, curve.p95, color=colour, alpha=0.2, lw=0)
            axes.plot(curve.age, curve.p50, dashes, color=colour, lw=1.1, label=words.term(sex))
        axes.plot(mature.age, mature.maturity, ":", color="black", lw=1, label=words("method.maturity"))
        axes.set_xlim(0, min(2 * table.age[table.p05 < 0.99].max() + 2, table.age.max()))
    figure.supxlabel(words("axis.age"))
    figure.supylabel(words("axis.selectivity"))
    style.legend_above(figure, panels[0])
    return Figure("selectivity", words("caption.selectivity", run=run), figure, table)


def _age_fits(assessment: Assessment, run: str, ages: pd.DataFrame) -> Figure:
    words = assessment.words
    weighted = (
        ages[["proportion", "expected"]]
        .mul(ages.sample_size, axis=0)
        .groupby([ages.series, ages.sex, ages.age])
        .sum()
    )
    pooled = (weighted / weighted.groupby("series").transform("sum")).reset_index()
    groups = pooled.groupby(["series", "sex"])
    figure, panels = style.panels(
        [f"{words.label(s)}, {words.term(sex).lower()}" for (s, sex), _ in groups], columns=2, height=1.2
    )
    for (_, rows), axes in zip(groups, panels, strict=True):
        axes.bar(rows.age, rows.proportion, 0.9, color="#9ecae1", lw=0, label=words("legend.observed"))
        axes.plot(rows.age, rows.expected, color=style.INK, lw=1, label=words("legend.expected"))
    figure.supxlabel(words("axis.age"))
    figure.supylabel(words("axis.proportion"))
    style.legend_above(figure, panels[0])
    return Figure("age_fits", words("caption.age_fits", run=run), figure, ages)


def _mean_ages(assessment: Assessment, run: str) -> Figure:
    words, means = assessment.words, assessment.table("mean_ages", run)
    series = means.groupby("series")
    figure, panels = style.panels([words.label(name) for name, _ in series], columns=2, height=1.4)
    for (_, rows), axes in zip(series, panels, strict=True):
        low, high = rows.observed - Z_95 * rows.se, rows.observed + Z_95 * rows.se
        style.points_and_limits(axes, rows.year, rows.observed, low, high, label=words("legend.observed"))
        axes.plot(rows.year, rows.expected, "_-", color=style.BLUE, label=words("legend.expected"))
        axes.set_xlim(rows.year.min() - 1, rows.year.max() + 1)
        style.year_axis(axes.xaxis, 4)
    figure.supxlabel(words("axis.year"))
    figure.supylabel(words("axis.mean_age"))
    style.legend_above(figure, panels[0])
    return Figure("mean_ages", words("caption.mean_ages", run=run), figure, means)


def _bubbles(assessment: Assessment, series: str, ages: pd.DataFrame) -> Figure:
    words, sexes = assessment.words, ages.groupby("sex")
    figure, panels = style.panels([words.term(sex) for sex, _ in sexes], columns=2, height=3, shared=True)
    for (_, rows), axes in zip(sexes, panels, strict=True):
        sizes = 40 * rows.residual.abs() / ages.residual.abs().max()
        axes.scatter(
            rows.year,
            rows.age,
            sizes,
            np.where(rows.residual > 0, style.BLUE, "none"),
            edgecolors=list(np.where(rows.residual > 0, style.BLUE, "#d55e00")),
            lw=0.5,
        )
        style.year_axis(axes.xaxis, 5)
    figure.supxlabel(words("axis.year"))
    figure.supylabel(words("axis.age"))
    caption = words(
        "caption.age_residuals", label=words.label(series), largest=words.number(ages.residual.abs().max(), 2)
    )
    return Figure(f"age_residuals_{series}", caption, figure, ages)
