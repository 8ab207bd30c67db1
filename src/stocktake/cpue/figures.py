"""A CPUE standardisation in the report: the fleet, the index and its parts, and the models behind them."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import matplotlib.figure
import pandas as pd

from stocktake.cpue import report_tables
from stocktake.cpue.influence_figures import influence_figures, step_figures
from stocktake.cpue.panels import GREY, bubbles
from stocktake.cpue.residual_figures import residual_figures
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.scales import from_zero, year_scale
from stocktake.exhibits.small_multiples import Panel, Scale, SmallMultiples
from stocktake.exhibits.words import Wording

_LOOKS: list[dict[str, Any]] = [
    {"color": style.INK, "marker": "o", "ms": 3},
    {"color": "#d55e00", "ls": "--"},
    {"color": "#009e73", "ls": ":"},
]
_PARTS = ("lognormal", "gamma", "negative_binomial", "binomial")


def standardisation(step: DataStep) -> Iterator[Block]:
    """A Bayesian entry has tables of its posterior in place of the step and influence plots."""
    words, table, is_bayesian = step.words, step.table(), step.settings.posterior is not None
    unstandardised = {"legend.arithmetic": "arithmetic", "legend.geometric": "geometric"}
    caption = step.caption("cpue_bayesian" if is_bayesian else "cpue")
    yield Figure(step.name(), caption, partial(_draw_index, words, table, unstandardised), table)
    yield from _parts(step)
    yield report_tables.annual(step)
    if len(vessels := step.table("vessels")):
        caption = step.caption("cpue_vessels", most=words.plain(vessels.positive_records.max()))
        yield Figure(step.name("vessels"), caption, partial(_draw_vessels, words, vessels), vessels)
    if is_bayesian:
        yield report_tables.posterior_index(step)
        yield report_tables.dic(step)
    else:
        yield report_tables.selection(step)
    if len(step.table("parameters")):
        yield report_tables.parameters(step)
    if not is_bayesian:
        yield from step_figures(step)
        yield from influence_figures(step)
    yield from residual_figures(step)
    if len(splines := step.table("process_error")):
        draw = partial(_draw_splines, words, splines)
        yield Figure(step.name("splines"), step.caption("cpue_splines"), draw, splines)


def _parts(step: DataStep) -> Iterator[Figure]:
    """Res. Doc. 2021/039, Figs. C.10 and C.15."""
    table = step.table()
    parts = {f"part.{name}": name for name in _PARTS if name in table}
    zeros = step.table("annual")[["series", "year", "zero_share"]]
    if len(parts) > 1:
        data = zeros.merge(table[["series", "year", "index", "lower", "upper", *parts.values()]], "left")
        draw = partial(_draw_parts, step.words, data, parts)
        yield Figure(step.name("parts"), step.caption("cpue_parts"), draw, data)
    elif zeros.zero_share.any():
        draw = partial(_draw_zeros, step.words, zeros)
        yield Figure(step.name("zeros"), step.caption("cpue_zeros"), draw, zeros)


def _index_scale(words: Wording, table: pd.DataFrame, others: dict[str, str]) -> Scale:
    return from_zero(words, table[["upper", "index", *others.values()]], most=6)


def _index_lines(panel: Panel, table: pd.DataFrame, others: dict[str, str]) -> list[Any]:
    """The index over its limits, and two other columns; with a handle for each of the three."""
    for _, rows in table.groupby("series"):
        limited = rows.dropna(subset="lower")
        panel.band(limited.year, limited.lower, limited.upper, color=style.BLUE, alpha=0.28)
        lines = zip(["index", *others.values()], _LOOKS, strict=True)
        handles = [panel.plot(rows.year, rows[column], **look) for column, look in lines]
    return handles


def _draw_index(words: Wording, table: pd.DataFrame, others: dict[str, str]) -> matplotlib.figure.Figure:
    x, y = year_scale(table.year, 8), _index_scale(words, table, others)
    grid = SmallMultiples(
        [""], 1, x, y, height=2.3, x_label=words("axis.year"), y_label=words("axis.relative_index")
    )
    handles = _index_lines(grid.panels[0], table, others)
    grid.legend(handles, [words(key) for key in ("legend.standardised", *others)])
    return grid.figure


def _zero_shares(panel: Panel, table: pd.DataFrame) -> None:
    panel.bars(table.year, table.zero_share, width=0.7, color=GREY)


def _draw_parts(words: Wording, table: pd.DataFrame, parts: dict[str, str]) -> matplotlib.figure.Figure:
    titles = [words("axis.relative_index"), words("axis.zero_share")]
    ys = [_index_scale(words, table, parts), Scale.numbers(words, 0, 1, 5)]
    grid = SmallMultiples(titles, 1, year_scale(table.year, 8), ys, height=1.5, x_label=words("axis.year"))
    handles = _index_lines(grid.panels[0], table, parts)
    _zero_shares(grid.panels[1], table)
    grid.legend(handles, [words(key) for key in ("legend.cpue_combined", *parts)])
    return grid.figure


def _draw_zeros(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    x, y = year_scale(table.year, 8), Scale.numbers(words, 0, 1, 5)
    grid = SmallMultiples([words("axis.zero_share")], 1, x, y, height=1.2, x_label=words("axis.year"))
    _zero_shares(grid.panels[0], table)
    return grid.figure


def _draw_vessels(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    vessels = table.vessel_rank.max()
    height = min(max(0.1 * vessels, 1.5), 5)
    y = Scale.of(0.3, vessels + 0.7, words.plain, 8, whole=True)
    grid = SmallMultiples(
        [""],
        1,
        year_scale(table.year, 8),
        y,
        height=height,
        x_label=words("axis.year"),
        y_label=words("axis.vessel_rank"),
    )
    bubbles(grid.panels[0], table.year, table.vessel_rank, table.positive_records)
    return grid.figure


def _draw_splines(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    x, y = Scale.numbers(words, 1.5, table.df.max() + 0.5, 8), from_zero(words, table.rss.max())
    grid = SmallMultiples([words("axis.rss")], 1, x, y, height=1.5, x_label=words("axis.degrees_of_freedom"))
    for _, rows in table.groupby("series"):
        grid.panels[0].plot(rows.df, rows.rss, color=style.BLUE)
    grid.panels[0].plot(table.df[table.chosen], table.rss[table.chosen], marker="o", ls="", color=style.INK)
    return grid.figure
