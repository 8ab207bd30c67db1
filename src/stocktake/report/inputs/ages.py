"""The observed proportions at age, as bubbles."""

from collections.abc import Iterator
from functools import partial
from math import sqrt

import matplotlib.figure
import pandas as pd
from matplotlib.lines import Line2D

from stocktake.common.text import significant
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.selections import in_parts
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment

_PANELS_IN_A_FIGURE = 6
_LARGE_AREA = 50
"""In square points: of a bubble that only one in a hundred exceeds. A tiny sample must not set it."""


def age_bubbles(assessment: Assessment) -> Iterator[Figure]:
    """Of the ages that the main run's model fits; or if it fits none, of those that the run has."""
    words, run = assessment.words, assessment.runs[assessment.main_run]
    if not run.ages:
        return
    ages = assessment.table("model/ages") if run.model else pd.DataFrame()
    caption = words("caption.age_bubbles") + (words("caption.age_bubbles_fitted") if len(ages) else "")
    if ages.empty:
        ages = pd.concat(assessment.table(f"ages/{entry}") for entry in run.ages)
    ages = ages[ages.proportion > 0][["series", "sex", "year", "age", "proportion"]]

    longest_first = ages.groupby("series").year.nunique().sort_values(ascending=False, kind="stable").index
    per_figure = _PANELS_IN_A_FIGURE // max(ages.sex.nunique(), 1)
    for name, series in in_parts("observed_ages", list(longest_first), per_figure).items():
        shown = ages[ages.series.isin(series)]
        yield Figure(name, caption, partial(_draw, words, shown, series), shown)


def _draw(words: Wording, ages: pd.DataFrame, series: list[str]) -> matplotlib.figure.Figure:
    titles, years, tables = [], [], []
    for name in series:
        of_series = ages[ages.series == name]
        room = 1 + 0.02 * (of_series.year.max() - of_series.year.min())
        for sex, rows in of_series.groupby("sex"):
            titles.append(words("page.item", name=words.label(name), text=words.term(sex).lower()))
            years.append(Scale.years(of_series.year.min() - room, of_series.year.max() + room, 5))
            tables.append(rows)
    grid = SmallMultiples(
        titles,
        2,
        years,
        Scale.of(0, 1.04 * ages.age.max() + 1, words.plain, 7, whole=True),
        height=1.8 if len(titles) > 2 else 2.6,
        x_label=words("axis.year"),
        y_label=words("axis.age"),
    )
    large = ages.proportion.quantile(0.99)
    for panel, rows in zip(grid.panels, tables, strict=True):
        areas = _LARGE_AREA * rows.proportion / large
        panel.scatter(rows.year, rows.age, s=areas, color=style.BLUE, lw=0, alpha=0.7)

    shares = [float(significant(large / times, 1)) for times in (16, 4, 1)]
    keys = [
        Line2D(
            [],
            [],
            ls="",
            marker="o",
            ms=sqrt(_LARGE_AREA * share / large),
            mew=0,
            color=style.BLUE,
            alpha=0.7,
        )
        for share in shares
    ]
    grid.legend(keys, [words.plain(share) for share in shares])
    return grid.figure
