"""A CPUE standardisation in the report: the index, and its step, influence and residual plots."""

from collections.abc import Iterator
from math import ceil

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.common.intervals import Z_95
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table

_MOST_LEVELS_NAMED = 24
_Z_90 = 1.645


def standardisation(step: DataStep) -> Iterator[Block]:
    """The index, the selection of terms, the index as each is added, their influence, and the residuals.

    The splines follow, if they estimated the process error.
    """
    words, selection = step.words, step.table("selection")
    yield _index(step)
    selection = selection.assign(
        part=[_title(step, *key) for key in zip(selection.series, selection.part, strict=True)],
        term=selection.term.map(words.label),
    )
    columns = ["part", "step", "term", "r_squared", "aic", "chosen"]
    yield plain_table(words, step.name("selection"), step.caption("cpue_selection"), selection[columns])
    yield _steps(step)
    for (series, part, term), shares in step.table("distribution").groupby(
        ["series", "part", "term"], sort=False
    ):
        yield _influence(step, series, part, term, shares)
    yield _residuals(step)
    if len(step.table("process_error")):
        yield _splines(step)


def _title(step: DataStep, series: str, part: str) -> str:
    title = step.words(f"part.{part}")
    if series != step.entry:
        title += f", {step.words.label(series)}"
    return title


def _index(step: DataStep) -> Figure:
    words, table = step.words, step.table()
    figure, axes = style.single_panel(3)
    for _, rows in table.groupby("series"):
        axes.fill_between(rows.year, rows.lower, rows.upper, color=style.BLUE, alpha=0.28, lw=0)
        axes.plot(rows.year, rows["index"], "-o", ms=3, color=style.INK, label=words("legend.standardised"))
        for name, dashes, colour in (("arithmetic", "--", "#d55e00"), ("geometric", ":", "#009e73")):
            axes.plot(rows.year, rows[name], dashes, color=colour, label=words(f"legend.{name}"))
    axes.set(xlabel=words("axis.year"), ylabel=words("axis.relative_index"), ylim=(0, None))
    style.year_axis(axes.xaxis)
    style.number_axis(axes.yaxis, words)
    style.legend_above(figure, axes)
    return Figure(step.name(), step.caption("cpue"), figure, table)


def _steps(step: DataStep) -> Figure:
    words, table = step.words, step.table("steps")
    parts = table.groupby(["series", "part"], sort=False)
    figure, panels = style.panels([_title(step, *key) for key, _ in parts], columns=2, height=2.3)
    for (_, rows), axes in zip(parts, panels, strict=True):
        for (number, term), line in rows.groupby(["step", "term"]):
            last = number == rows.step.max()
            dashes = ("--", "-.")[number % 2] if number else ":"
            axes.plot(
                line.year,
                line["index"],
                color=style.INK if last else style.SERIES_COLOURS[number % len(style.SERIES_COLOURS)],
                ls="-" if last else dashes,
                lw=1.4 if last else 1,
                label=f"+ {words.term(term)}" if number else words("legend.year_alone"),
            )
        axes.set_ylim(0, 1.35 * rows["index"].max())
        axes.legend(ncols=2, fontsize=6.5, loc="upper center")
        style.year_axis(axes.xaxis, 5)
        style.number_axis(axes.yaxis, words)
    figure.supxlabel(words("axis.year"))
    figure.supylabel(words("axis.relative_index"))
    return Figure(step.name("steps"), step.caption("cpue_steps"), figure, table)


def _influence(step: DataStep, series: str, part: str, term: str, shares: pd.DataFrame) -> Figure:
    words = step.words
    effects, influence = (
        table[(table.series == series) & (table.part == part) & (table.term == term)]
        for table in (step.table("coefficients"), step.table("influence"))
    )
    levels = pd.Index(list(dict.fromkeys([*effects.level, *shares.level])))
    figure = matplotlib.figure.Figure(figsize=(style.WIDTH, 3.9))
    (top, corner), (middle, right) = figure.subplots(
        2, 2, sharex="col", sharey="row", width_ratios=[4, 1], height_ratios=[1, 2]
    )
    corner.set_axis_off()
    limits = (np.exp(effects.canonical + z * effects.canonical_se) for z in (0, -Z_95, Z_95))
    style.points_and_limits(top, levels.get_indexer(effects.level), *limits)
    top.axhline(1, color="#777777", lw=0.6)
    top.set(ylabel=words("axis.effect"), yscale="log")
    style.log_ticks(top.yaxis, words, 4)
    room = min(260 / len(levels), 150 / shares.year.nunique(), 14)
    middle.scatter(
        levels.get_indexer(shares.level),
        shares.year,
        shares.share / shares.share.max() * room**2,
        style.BLUE,
        lw=0,
    )
    named = range(0, len(levels), ceil(len(levels) / _MOST_LEVELS_NAMED))
    names = [words.label(levels[number]) for number in named]
    upright = sum(len(name) + 1 for name in names) > 70
    middle.set_xticks(named, names, rotation=90 * upright)
    middle.set(xlabel=words.label(term), ylabel=words("axis.year"))
    right.axvline(1, color="#777777", lw=0.6)
    right.plot(influence.influence, influence.year, "-o", ms=2.5, color=style.INK, lw=1)
    right.set_xlabel(words("axis.influence"))
    right.locator_params("x", nbins=3)
    style.year_axis(middle.yaxis)
    style.number_axis(right.xaxis, words)
    caption = step.caption("cpue_influence", part=_title(step, series, part).lower(), term=words.label(term))
    data = shares.merge(effects, "left").merge(influence, "left")
    return Figure(step.name(series.removeprefix(step.entry), part, term), caption, figure, data)


def _residuals(step: DataStep) -> Figure:
    words, table = step.words, step.table("residuals")
    groups = table.groupby(["series", "part", "against"], sort=False)
    titles = [
        _title(step, series, part) if against == "normal" else "" for (series, part, against), _ in groups
    ]
    figure, panels = style.panels(titles, columns=3, height=1.7)
    for ((*_, against), rows), axes in zip(groups, panels, strict=True):
        if against == "normal":
            axes.axline((0, 0), slope=1, color="#777777", lw=0.6)
            axes.plot(rows.x, rows["mean"], ".", ms=2, color=style.BLUE)
        else:
            for level in (-_Z_90, 0, _Z_90):
                axes.axhline(level, color="#777777", lw=0.6, ls=":" if level else "-")
            style.points_and_limits(axes, rows.x, rows["mean"], rows.p05, rows.p95)
        axes.set_xlabel(words(f"axis.{against}"))
        style.number_axis(axes.yaxis, words)
        if against == "year":
            style.year_axis(axes.xaxis, 4)
        else:
            style.number_axis(axes.xaxis, words)
    figure.supylabel(words("axis.residual"))
    return Figure(step.name("residuals"), step.caption("cpue_residuals"), figure, table)


def _splines(step: DataStep) -> Figure:
    words, table = step.words, step.table("process_error")
    figure, axes = style.single_panel(2.2)
    for _, rows in table.groupby("series"):
        axes.plot(rows.df, rows.rss, color=style.BLUE)
    axes.plot(table.df[table.chosen], table.rss[table.chosen], "o", color=style.INK)
    axes.set(xlabel=words("axis.degrees_of_freedom"), ylabel=words("axis.rss"))
    for axis in (axes.xaxis, axes.yaxis):
        style.number_axis(axis, words)
    return Figure(step.name("splines"), step.caption("cpue_splines"), figure, table)
