"""Figures and tables that only the catch-at-age model has."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import marks, style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.ages import fits
from stocktake.report.assessment import Assessment
from stocktake.report.estimates import grids

_SEX_STYLES = {"female": ("-", marks.VERMILION), "male": ("--", style.BLUE), "both": ("-", style.INK)}
_GRID = grids.Grid(columns=3, height=1.1)


def age_blocks(assessment: Assessment) -> Iterator[Block]:
    """A catch-at-age fit's selectivity, fits to ages and likelihood."""
    words, run = assessment.words, assessment.diagnosed_run
    if assessment.has("selectivity", run):
        yield from _selectivity(assessment, run)
        if len(ages := assessment.table("age_fits", run)):
            yield from fits.pooled(words, run, ages)
            yield from fits.by_year(words, run, ages)
            yield from fits.mean_ages(words, run, assessment.table("mean_ages", run))
    likelihood = assessment.table("likelihood", run)
    likelihood = likelihood.assign(component=likelihood.component.map(words.quantity))
    yield plain_table(words, "likelihood", words("caption.likelihood", run=run), likelihood, digits=6)


def _selectivity(assessment: Assessment, run: str) -> Iterator[Figure]:
    words, table = assessment.words, assessment.table("selectivity", run)
    mature = assessment.table("model/at_age", run).query("sex == 'female'")
    parts = grids.split(table.sort_values("series", kind="stable"), "series", words.label, _GRID)
    caption = words("caption.selectivity", run=run)
    return grids.paged(words, "selectivity", caption, partial(_draw_selectivity, words, mature), parts)


def _draw_selectivity(words: Wording, mature: pd.DataFrame, table: pd.DataFrame) -> matplotlib.figure.Figure:
    gears = table.groupby("series")
    oldest = np.fmin(2 * table.age[table.p05 < 0.99].max() + 2, table.age.max())
    grid = SmallMultiples(
        [words.label(name) for name, _ in gears],
        _GRID.columns,
        Scale.years(0, oldest, 5),
        Scale.numbers(words, 0, 1.04),
        height=_GRID.height,
        x_label=words("axis.age"),
        y_label=words("axis.selectivity"),
    )
    legend = {}
    for (_, rows), panel in zip(gears, grid.panels, strict=True):
        for sex, curve in rows.groupby("sex"):
            dashes, colour = _SEX_STYLES[sex]
            panel.band(curve.age, curve.p05, curve.p95, color=colour, alpha=0.2)
            legend[words.term(sex)] = panel.plot(curve.age, curve.p50, ls=dashes, color=colour, lw=1.1)
        legend[words("method.maturity")] = panel.plot(mature.age, mature.maturity, ls=":", color="k", lw=1)
    grid.legend(list(legend.values()), list(legend))
    return grid.figure
