"""How each term moves a CPUE index: step plots, and the influence plots of Bentley et al. (2012)."""

from collections.abc import Iterator
from functools import partial
from math import ceil

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.transforms import Bbox

from stocktake.common.arrays import Floats
from stocktake.common.intervals import Z_95
from stocktake.cpue.panels import GUIDE, bubbles, part_title
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.marks import points_and_limits
from stocktake.exhibits.scales import around, from_zero, year_scale
from stocktake.exhibits.small_multiples import Panel, Scale, Sheet, SmallMultiples
from stocktake.exhibits.words import Wording

_MOST_STEP_PANELS = 8
_MOST_LEVELS_NAMED, _LONGEST_NAME, _LETTERS_ACROSS = 24, 24, 72


def step_figures(step: DataStep) -> Iterator[Figure]:
    parts = list(step.table("steps").groupby(["series", "part"], sort=False))
    for page, first in enumerate(range(0, len(parts), _MOST_STEP_PANELS)):
        shown = parts[first : first + _MOST_STEP_PANELS]
        titles, tables = [part_title(step, *key) for key, _ in shown], [rows for _, rows in shown]
        name = step.name("steps", str(page + 1) if page else "")
        draw = partial(_draw_steps, step.words, titles, tables)
        yield Figure(name, step.caption("cpue_steps"), draw, pd.concat(tables))


def _draw_steps(words: Wording, titles: list[str], tables: list[pd.DataFrame]) -> matplotlib.figure.Figure:
    every = pd.concat(tables)
    xs, y = [year_scale(table.year, 5) for table in tables], from_zero(words, every["index"].max())
    height = 1.8 if len(tables) <= 4 else 1.15
    grid = SmallMultiples(
        titles, 2, xs, y, height=height, x_label=words("axis.year"), y_label=words("axis.relative_index")
    )
    terms, handles = list(every.term.unique()), {}
    for panel, table in zip(grid.panels, tables, strict=True):
        for (number, term), line in table.groupby(["step", "term"]):
            order = terms.index(term)  # so that a term looks the same in every panel
            colour = style.SERIES_COLOURS[order % len(style.SERIES_COLOURS)]
            dashes = ("--", "-.")[order % 2] if number else ":"
            label = f"+ {words.term(term)}" if number else words("legend.year_alone")
            handles[label] = panel.plot(line.year, line["index"], color=colour, ls=dashes, lw=1)
        last = panel.plot(line.year, line["index"], color="#c4c4c4", lw=3.2, zorder=1)
    grid.legend([*handles.values(), last], [*handles, words("legend.cpue_last_step")])
    return grid.figure


def influence_figures(step: DataStep) -> Iterator[Figure]:
    words, keys = step.words, ["series", "part", "term"]
    coefficients, influences = step.table("coefficients"), step.table("influence")
    for (series, part, term), shares in step.table("distribution").groupby(keys, sort=False):
        effects, influence = (
            table[(table.series == series) & (table.part == part) & (table.term == term)]
            for table in (coefficients, influences)
        )
        title = part_title(step, series, part).lower()
        yield Figure(
            step.name(series.removeprefix(step.entry), part, term),
            step.caption("cpue_influence", part=title, term=words.term(term)),
            partial(_draw_influence, words, term, effects, shares, influence),
            shares.merge(effects, "left").merge(influence, "left"),
        )


def _influence_panels(
    words: Wording, term: str, names: list[str], effect: Scale, years: Scale, pull: Scale
) -> tuple[Sheet, list[Panel]]:
    """Effects above the distribution, and influence beside it."""
    named = {n: _shortened(names[n]) for n in range(0, len(names), ceil(len(names) / _MOST_LEVELS_NAMED))}
    longest = max(map(len, named.values()))
    upright = (longest + 1) * len(named) > _LETTERS_ACROSS
    foot = 0.3 + (0.062 * longest if upright else 0.12)
    sheet = Sheet(foot + 3.15)

    levels = Scale(-0.6, len(names) - 0.4, dict.fromkeys(named, ""))
    top, middle = Bbox.from_bounds(0.65, foot + 2.1, 4.1, 1), Bbox.from_bounds(0.65, foot, 4.1, 2)
    right = Bbox.from_bounds(4.9, foot, 0.94, 2)
    panels = [
        sheet.panel(top, levels, effect),
        sheet.panel(middle, levels, years),
        sheet.panel(right, pull, years, labels_y=False),
    ]
    for number, name in named.items():
        place = middle.x0 + levels.share(number) * middle.width
        sheet.text(place, foot - 0.05, name, size=6.5, ha="center", va="top", rotation=90 * upright)
    for box, label in ((middle, words.term(term)), (right, words("axis.influence"))):
        sheet.text(box.x0 + box.width / 2, 0.04, label, size=8.5, ha="center", va="bottom")
    for box, label in ((top, words("axis.effect")), (middle, words("axis.year"))):
        sheet.text(0.04, box.y0 + box.height / 2, label, size=8.5, va="center", rotation=90)
    return sheet, panels


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"


def _log_scale(words: Wording, logs: Floats) -> Scale:
    """For logarithms, labelled with their numbers."""
    low, high = logs.min(initial=0) - 0.05, logs.max(initial=0) + 0.05
    ticks = np.array(list(Scale.numbers(words, np.exp(low), np.exp(high)).ticks))
    if high - low > np.log(100):
        ticks = 10.0 ** (np.arange(-20, 21) * ceil((high - low) / np.log(1e5)))
    elif high - low > np.log(4):
        ticks = np.outer(10.0 ** np.arange(-2, 3), [1, 2, 5]).ravel()
    shown = ticks[(ticks > np.exp(low)) & (ticks < np.exp(high))]
    return Scale(low, high, {np.log(tick): words.plain(tick) for tick in shown})


def _draw_influence(
    words: Wording, term: str, effects: pd.DataFrame, shares: pd.DataFrame, influence: pd.DataFrame
) -> matplotlib.figure.Figure:
    levels = pd.Index(list(dict.fromkeys([*effects.level, *shares.level])))
    estimate, lower, upper = (effects.canonical + z * effects.canonical_se for z in (0, -Z_95, Z_95))
    sheet, (top, middle, right) = _influence_panels(
        words,
        term,
        [words.label(level) for level in levels],
        effect=_log_scale(words, np.r_[lower, upper].astype(float)),
        years=year_scale(shares.year, 8),
        pull=around(words, influence.influence, 1, most=3),
    )
    top.hline(0, **GUIDE)
    points_and_limits(top, levels.get_indexer(effects.level), estimate, lower, upper)
    bubbles(middle, levels.get_indexer(shares.level), shares.year, shares.share)
    right.vline(1, **GUIDE)
    right.plot(influence.influence, influence.year, marker="o", ms=2.5, color=style.INK, lw=1)
    return sheet.figure
