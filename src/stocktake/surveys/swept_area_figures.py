"""A trawl survey in the report."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.patches import Patch

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Cell, Figure, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.scales import year_scale
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import MISSING, Wording
from stocktake.surveys.catch_maps import catch_maps
from stocktake.surveys.depth_figures import catch_by_depth
from stocktake.surveys.effort.tables import vessel_table
from stocktake.surveys.index_panels import draw_index, index_scale
from stocktake.surveys.trend_figures import trends

_MOST_STRATA_NAMED, _MOST_STRATA_ACROSS, _MOST_PANELS = 16, 8, 24


def swept_area(step: DataStep) -> Iterator[Block]:
    """Biomass by year; then the tows by stratum, depth and place; then any untrawlable ground."""
    words, table, strata, tows = step.words, step.table(), step.table("strata"), step.table("tows")
    yield Figure(step.name(), step.caption("survey"), partial(_draw_biomass, words, table, strata), table)
    years = table[["year", "index", "lower", "upper", "cv", "analytic_cv", "tows", "positive_tows"]]
    yield plain_table(words, step.name("years"), step.caption("survey_table"), years)
    yield from trends(step)
    yield from _tows_by_stratum(step, strata)
    if len(table) > 1:  # for one year, the table says it all
        yield from _positive_shares(step, strata)
    if (spreads := step.table("spreads")).missing.any():
        yield _spreads(step, spreads)
    yield from vessel_table(step)
    yield from catch_by_depth(step, tows)
    yield from catch_maps(step, tows, "density_t_km2")
    if len(fractions := step.table("untrawlable")[["stratum", "fraction", "lower", "upper"]]):
        yield plain_table(words, step.name("untrawlable"), step.caption("untrawlable"), fractions)


def _draw_biomass(words: Wording, table: pd.DataFrame, strata: pd.DataFrame) -> matplotlib.figure.Figure:
    grid = SmallMultiples(
        [words("axis.biomass"), words("axis.share_of_biomass")],
        2,
        year_scale(table.year, 5),
        [index_scale(words, table), Scale.numbers(words, 0, 1, 5)],
        height=1.7,
        x_label=words("axis.year"),
    )
    left, right = grid.panels
    draw_index(left, table)
    biomass = strata.pivot(index="year", columns="stratum", values="biomass_t")
    shares, below = biomass.div(biomass.sum(axis=1), axis=0).fillna(0), np.zeros(len(biomass))
    for number, (_, share) in enumerate(shares.items()):
        right.bars(shares.index, share, 0.85, below, **style.fill(number))
        below = below + share.to_numpy()
    if shares.shape[1] <= _MOST_STRATA_NAMED:
        keys = [Patch(lw=0, **style.fill(number)) for number in range(shares.shape[1])]
        grid.legend(keys, [words.label(stratum) for stratum in shares])
    return grid.figure


def _in_groups(strata: pd.DataFrame, most: int) -> Iterator[tuple[str, pd.DataFrame]]:
    """The rows of at most so many strata at a time, with the ending of their exhibit's name."""
    for page, rows in strata.groupby(strata.groupby("stratum").ngroup() // most):
        yield (str(page + 1) if page else ""), rows


def _tows_by_stratum(step: DataStep, strata: pd.DataFrame) -> Iterator[Table]:
    words = step.words
    for ending, shown in _in_groups(strata, _MOST_STRATA_ACROSS):
        counts = shown.assign(
            text=shown.tows.map(words.plain) + " (" + shown.positive_tows.map(words.plain) + ")"
        )
        by_year = counts.pivot(index="year", columns="stratum", values="text").fillna(MISSING)
        rows: list[list[Cell | str]] = [[str(year), *texts] for year, texts in by_year.iterrows()]
        areas = shown.groupby("stratum").area_km2.agg(["min", "max"]).map(words.number)
        spans = ["–".join(dict.fromkeys(ends)) for ends in areas.to_numpy()]
        yield Table(
            step.name("strata", ending),
            words("trawl.strata_table", label=step.label),
            [words("heading.year"), *map(words.label, by_year.columns)],
            [*rows, [words("trawl.area"), *spans]],
            shown,
            folded=len(rows) > 15 or bool(ending),
            group_starts=frozenset([len(rows)]),
        )


def _positive_shares(step: DataStep, strata: pd.DataFrame) -> Iterator[Figure]:
    for ending, shown in _in_groups(strata, _MOST_PANELS):
        shares = shown[["year", "stratum"]].assign(share=shown.positive_tows / shown.tows)
        caption = step.words("trawl.positive_figure", label=step.label)
        yield Figure(
            step.name("positive", ending), caption, partial(_draw_shares, step.words, shares), shares
        )


def _draw_shares(words: Wording, shares: pd.DataFrame) -> matplotlib.figure.Figure:
    strata = dict(list(shares.groupby("stratum")))
    grid = SmallMultiples(
        [words("trawl.stratum", name=words.label(stratum)) for stratum in strata],
        4,
        year_scale(shares.year, 3),
        Scale.numbers(words, 0, 1, 2),
        height=1.3 if len(strata) <= 4 else 0.8,
        x_label=words("axis.year"),
        y_label=words("trawl.positive_axis"),
    )
    for panel, rows in zip(grid.panels, strata.values(), strict=True):
        line = panel.plot(rows.year, rows.share, color=style.BLUE, lw=0.8, marker="o", ms=2.5)
        line.set_clip_on(False)  # none and all lie on the frame
    return grid.figure


def _spreads(step: DataStep, spreads: pd.DataFrame) -> Table:
    words = step.words
    headings = [
        words("heading.year"),
        *(words(f"trawl.{name}") for name in ("missing", "measured", "spread")),
    ]
    rows: list[list[Cell | str]] = [
        [str(row.year), words.plain(row.missing), words.plain(row.measured), words.number(row.spread_m)]
        for row in spreads.itertuples()
    ]
    caption = words("trawl.spreads_table", label=step.label)
    return Table(step.name("spreads"), caption, headings, rows, spreads, folded=True)
