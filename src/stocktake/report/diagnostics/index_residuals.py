"""Residuals of the indices by year, against the fit, and against normal quantiles
(Res. Doc. 2018/038, Fig. E.2)."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.evaluation.residual_patterns import normal_quantiles
from stocktake.exhibits import marks
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import narrow_scale, padded, year_scale
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment
from stocktake.report.estimates import grids

_GRID = grids.Grid(columns=3, height=0.7)


def residual_figures(assessment: Assessment, run: str) -> Iterator[Figure]:
    words, table = assessment.words, assessment.table("residuals", run)
    table["normal_quantile"] = table.groupby("series").residual.transform(normal_quantiles)
    in_rows = np.repeat(table.series.unique(), _GRID.columns)
    pages = _GRID.pages([words.label(name) for name in in_rows])
    parts = [table[table.series.isin(in_rows[page])] for page in pages]
    return grids.paged(words, "residuals", words("caption.residuals"), partial(_draw, words), parts)


def _draw(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    series = table.groupby("series")
    reach, widest = 1.1 * max(2.2, table.residual.abs().max()), max(2.2, 1.1 * table.normal_quantile.max())
    titles, xs = [], []
    for name, rows in series:
        titles += [words.label(name), words("axis.against_expected"), words("axis.residuals_by_normal")]
        expected = narrow_scale(words, *padded(np.log(rows.expected), share=0.08), _GRID.columns, True)
        xs += [year_scale(rows.year), expected, Scale.numbers(words, -widest, widest)]
    y, y_label = Scale.numbers(words, -reach, reach), words("axis.standardised_residual")
    height = _GRID.height if len(series) > 2 else 1.3
    grid = SmallMultiples(titles, _GRID.columns, xs, y, height=height, y_label=y_label)
    for panel in grid.panels:
        panel.band([panel.x.low, panel.x.high], -2, 2, color="#e8f1f8")
        panel.hline(0, color=marks.GREY, lw=0.6)
    for number, (_, rows) in enumerate(series):
        by_year, by_fit, by_quantile = grid.panels[3 * number : 3 * number + 3]
        marks.points_and_limits(by_year, rows.year, rows.residual, 0, rows.residual)
        by_fit.plot(np.log(rows.expected), rows.residual, **marks.OPEN_POINTS)
        by_quantile.plot([-widest, widest], [-widest, widest], color=marks.VERMILION, lw=0.8, ls="--")
        by_quantile.plot(rows.normal_quantile, rows.residual, **marks.OPEN_POINTS)
    return grid.figure
