"""A longline survey in the report."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.exhibits.blocks import Block, Cell, Figure, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.scales import year_scale
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.surveys.catch_maps import catch_maps
from stocktake.surveys.effort.tables import skate_table
from stocktake.surveys.index_panels import draw_index
from stocktake.surveys.series_figures import series
from stocktake.surveys.trend_figures import trends

_RATE_COLUMNS = {
    "mode": ["index", "cv", "analytic_cv", "other_rate"],
    "posterior": ["index", "sd", "cv", "between_sets_cv", "other_rate", "other_sd"],
}


def effective_skates(step: DataStep) -> Iterator[Block]:
    """The index by year, any straight line through it, and the sets' skates and maps."""
    yield from series(step)
    yield from trends(step)
    yield skate_table(step)
    yield from catch_maps(step, step.table("sets"), "fish_per_skate")


def hook_competition(step: DataStep) -> Iterator[Block]:
    """The index by year, the model's rates, effects and escapes, and maps of the sets."""
    words, form = step.words, "posterior" if step.settings.posterior else "mode"
    yield from series(step, "hook_posterior" if form == "posterior" else "")
    yield _rates(step, form)
    if len(effects := step.table("effects")[["species", "term", "level", "estimate", "se"]]):
        caption = f"{step.caption('hook_effects')} {words(f'hooks.{form}')}"
        yield plain_table(words, step.name("effects"), caption, effects)
    if step.settings.escape == "by_year_and_depth":
        escape = step.table("escape")
        caption = f"{words('hooks.escape_figure', label=step.label)} {words(f'hooks.{form}')}"
        yield Figure(step.name("escape"), caption, partial(_draw_escape, words, escape), escape)
    yield from trends(step)
    yield from catch_maps(step, step.table("sets"), "fish_per_100_hooks")


def _rates(step: DataStep, form: str) -> Table:
    words, columns = step.words, _RATE_COLUMNS[form]
    table = step.table()[["year", "sets", *columns]]
    headings = [words("heading.year"), *(words(f"hooks.{name}") for name in ("sets", *columns))]
    rows: list[list[Cell | str]] = [
        [str(year), words.plain(sets), *map(words.number, values)]
        for year, sets, *values in table.itertuples(index=False)
    ]
    caption = words(f"hooks.{form}_table", label=step.label)
    if step.settings.escape == "constant":
        escape = step.table("escape").iloc[0]
        values = {name: words.number(escape[name]) for name in ("estimate", "se")}
        caption = f"{caption} {words('hooks.one_escape', **values)}"
    return Table(step.name("rates"), caption, headings, rows, table, folded=len(rows) > 15)


def _draw_escape(words: Wording, escape: pd.DataFrame) -> matplotlib.figure.Figure:
    bands = [band for _, band in escape.groupby("depth_min_m")]
    grid = SmallMultiples(
        [_depths(words, band.depth_min_m.iloc[0], band.depth_max_m.iloc[0]) for band in bands],
        2 if len(bands) == 4 else 3,
        year_scale(escape.year),
        Scale.numbers(words, 0, 1, 5),
        height=1.4 if len(bands) <= 9 else 0.8,
        x_label=words("axis.year"),
        y_label=words("hooks.escape_axis"),
    )
    for panel, band in zip(grid.panels, bands, strict=True):
        draw_index(panel, band.rename(columns={"estimate": "index"}))
    return grid.figure


def _depths(words: Wording, low: float, high: float) -> str:
    if pd.notna(high):
        return words("hooks.band", low=words.plain(low), high=words.plain(high))
    return words("hooks.deepest_band", low=words.plain(low)) if low else words("hooks.all_depths")
