"""A trawl survey in the report."""

from collections.abc import Iterator

import numpy as np

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table

_MOST_STRATA_NAMED = 16


def swept_area(step: DataStep) -> Iterator[Block]:
    """A figure and a table of biomass by year, then any estimates of untrawlable ground by stratum."""
    yield _biomass(step)
    table = step.table()[["year", "index", "lower", "upper", "cv", "analytic_cv", "tows", "positive_tows"]]
    yield plain_table(step.words, step.name("years"), step.caption("survey_table"), table)
    if len(fractions := step.table("untrawlable")[["stratum", "fraction", "lower", "upper"]]):
        yield plain_table(step.words, step.name("untrawlable"), step.caption("untrawlable"), fractions)


def _biomass(step: DataStep) -> Figure:
    words, table = step.words, step.table()
    figure, (left, right) = style.panels(["", ""], columns=2)
    style.points_and_limits(left, table.year, table["index"], table.lower, table.upper)
    left.set(ylabel=words("axis.biomass"), ylim=(0, None))
    biomass = step.table("strata").pivot(index="year", columns="stratum", values="biomass_t")
    shares, below = biomass.div(biomass.sum(axis=1), axis=0).fillna(0), np.zeros(len(biomass))
    for number, (stratum, share) in enumerate(shares.items()):
        right.bar(shares.index, share, 0.85, below, lw=0, label=words.label(stratum), **style.fill(number))
        below = below + share.to_numpy()
    right.set(ylabel=words("axis.share_of_biomass"), ylim=(0, 1))
    if shares.shape[1] <= _MOST_STRATA_NAMED:
        style.legend_above(figure, right)
    for axes in (left, right):
        axes.set(xlabel=words("axis.year"), xlim=(table.year.min() - 1, table.year.max() + 1))
        style.year_axis(axes.xaxis, 5)
        style.number_axis(axes.yaxis, words)
    return Figure(step.name(), step.caption("survey"), figure, table)
