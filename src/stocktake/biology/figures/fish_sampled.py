"""Ages or lengths as they were sampled: histograms, boxes by year, and cumulative curves."""

from collections.abc import Iterator
from functools import partial
from math import ceil

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.patches import Patch

from stocktake.biology.figures import parts
from stocktake.common.text import shortened
from stocktake.exhibits.blocks import Block, Figure, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.scales import around
from stocktake.exhibits.small_multiples import Panel, Scale, SmallMultiples
from stocktake.exhibits.style import BLUE, INK
from stocktake.exhibits.words import Wording

_MOST_SIDE_BY_SIDE, _YEARS_IN_A_FIGURE, _YEARS_IN_A_ROW = 3, 48, 6
_PAGE_HEIGHT, _BETWEEN_ROWS = 6.4, 0.33


def fish_sampled(step: DataStep) -> Iterator[Block]:
    """A table and histograms of all years together, boxes by year, and for groups, cumulative curves."""
    words, of = step.words, step.settings.of
    table, years, frequencies = (
        step.table(detail).fillna({"group": ""}) for detail in ("", "years", "frequencies")
    )
    groups, measure = list(table.group.unique()), words(f"fish.{of}s")
    yield _summary(step, table)

    pooled = frequencies.groupby(["group", "sex", "value"], as_index=False).fish.sum()
    draw = partial(_draw_histograms, words, of, table, pooled)
    yield Figure(step.name("histograms"), step.caption("fish_histograms", measure=measure), draw, pooled)
    draw = partial(_draw_boxes, words, of, years, groups)
    yield Figure(step.name("years"), step.caption("fish_boxes", measure=measure), draw, years)

    is_shared = frequencies.groupby(["sex", "year"]).group.transform("nunique") > 1
    for sex, rows in frequencies[is_shared].groupby("sex"):
        every_year = sorted(rows.year.unique())
        for first in range(0, len(every_year), _YEARS_IN_A_FIGURE):
            shown = rows[rows.year.isin(every_year[first : first + _YEARS_IN_A_FIGURE])]
            name = step.name("cumulative", sex, str(every_year[first]) if first else "")
            caption = step.caption("fish_cumulative", measure=measure, sex=words(f"fish.of_{sex}s"))
            yield Figure(name, caption, partial(_draw_cumulative, words, of, shown, groups), shown)


def _summary(step: DataStep, table: pd.DataFrame) -> Table:
    words = step.words
    labels = {words("fish.group"): [words.label(group) for group in table.group]} if step.settings.by else {}
    labels[words("heading.sex")] = [parts.sex_label(words, sex) for sex in table.sex]
    values = {words("heading.fish"): parts.as_given(words, table.fish)}
    if table.samples.notna().any():
        values[words("fish.samples")] = parts.as_given(words, table.samples)
    for statistic in ("mean", "least", "p05", "p50", "p95", "p99", "most"):
        values[words(f"fish.{statistic}")] = parts.as_given(words, table[statistic].round(1))
    caption = step.caption("fish_summary", measure=words(f"fish.{step.settings.of}s"))
    return parts.table_of(step.name(), caption, table, labels, values)


def _row_height(rows: int, most: float) -> float:
    return min(most, _PAGE_HEIGHT / rows - _BETWEEN_ROWS)


def _draw_histograms(
    words: Wording, of: str, table: pd.DataFrame, frequencies: pd.DataFrame
) -> matplotlib.figure.Figure:
    sexes = sorted(table.sex.unique())
    cells = [(group, sex) for group in table.group.unique() for sex in sexes]
    counts = [frequencies[(frequencies.group == group) & (frequencies.sex == sex)] for group, sex in cells]
    rows = len(cells) // len(sexes)
    tops = [1.35 * max(cell.fish, default=1) for cell in counts]
    longest = 84 // len(sexes) - 18
    grid = SmallMultiples(
        [
            ", ".join(filter(None, [shortened(words.label(group), longest), parts.sex_label(words, sex)]))
            for group, sex in cells
        ],
        len(sexes),
        Scale.numbers(words, max(frequencies.value.min() - 2, -1), frequencies.value.max() + 2, 6),
        [Scale.of(0, top, words.plain, 3 if rows < 7 else 2, whole=True) for top in tops],
        height=_row_height(rows, 1.5 if rows == 1 else 1),
        x_label=words(f"axis.{of}"),
        y_label=words("heading.fish"),
    )
    for panel, (group, sex), cell, top in zip(grid.panels, cells, counts, tops, strict=True):
        if cell.empty:
            continue
        box = table[(table.group == group) & (table.sex == sex)]
        panel.bars(cell.value, cell.fish, color=BLUE)
        parts.horizontal_lines(panel, 0.88 * top, box.p05, box.p95, color=INK, lw=0.6, zorder=0)
        panel.bars((box.p25 + box.p75) / 2, 0.1 * top, box.p75 - box.p25, 0.83 * top, color="#bbbbbb")
        panel.vlines(box.p50, 0.83 * top, 0.93 * top, color=INK, lw=1)
    return grid.figure


def _draw_boxes(words: Wording, of: str, years: pd.DataFrame, groups: list[str]) -> matplotlib.figure.Figure:
    """A few groups stand side by side in a panel for each sex. With more, each group has its own panel."""
    labels = {
        "group": {group: shortened(words.label(group), 40) for group in groups},
        "sex": {sex: parts.sex_label(words, sex) for sex in sorted(years.sex.unique())},
    }
    apart, together = ("sex", "group") if len(groups) <= _MOST_SIDE_BY_SIDE else ("group", "sex")
    columns = 1 if len(labels[apart]) <= 8 else 2
    grid = SmallMultiples(
        list(labels[apart].values()),
        columns,
        Scale.years(years.year.min() - 0.7, years.year.max() + 0.7, 8 // columns),
        around(words, years[["p05", "p95", "mean"]]),
        height=_row_height(ceil(len(labels[apart]) / columns), 1.4),
        x_label=words("axis.year"),
        y_label=words(f"axis.{of}"),
    )
    count = len(labels[together])
    colours = [parts.line_style(number)["color"] for number in range(count)]
    for panel, part in zip(grid.panels, labels[apart], strict=True):
        for number, (level, colour) in enumerate(zip(labels[together], colours, strict=True)):
            rows = years[(years[apart] == part) & (years[together] == level)]
            _boxes(panel, rows, offset=0.8 * ((number + 0.5) / count - 0.5), width=0.7 / count, colour=colour)
    if count > 1:
        grid.legend([Patch(color=colour, alpha=0.6) for colour in colours], list(labels[together].values()))
    return grid.figure


def _boxes(panel: Panel, years: pd.DataFrame, offset: float, width: float, colour: str) -> None:
    if years.empty:
        return
    x = years.year + offset
    panel.vlines(x, years.p05, years.p95, color=colour, lw=0.6)
    panel.bars(x, years.p75 - years.p25, width, years.p25, color=colour, alpha=0.6)
    parts.horizontal_lines(
        panel, years.p50, x - width / 2, x + width / 2, color=INK, lw=0.9, solid_capstyle="butt"
    )
    panel.plot(x, years["mean"], ls="", marker="o", ms=1.8, mfc="white", mew=0.4, color=INK)


def _draw_cumulative(
    words: Wording, of: str, frequencies: pd.DataFrame, groups: list[str]
) -> matplotlib.figure.Figure:
    years = frequencies.groupby("year")
    columns = 3 if len(years) <= _YEARS_IN_A_ROW else _YEARS_IN_A_ROW
    low, high = frequencies.value.min() - 1, frequencies.value.max() + 1
    grid = SmallMultiples(
        [str(year) for year, _ in years],
        columns,
        Scale.numbers(words, low, high, 4),
        Scale.numbers(words, 0, 1.03, 3),
        height=_row_height(ceil(len(years) / columns), 1.2 if columns == 3 else 0.65),
        x_label=words(f"axis.{of}"),
        y_label=words("fish.cumulative"),
    )
    for panel, (_, of_year) in zip(grid.panels, years, strict=True):
        for group, rows in of_year.groupby("group"):
            share = rows.fish.cumsum() / rows.fish.sum()
            line = parts.line_style(groups.index(group)) | {"lw": 0.9, "drawstyle": "steps-post"}
            panel.plot(np.r_[low, rows.value, high], np.r_[0, share, 1], **line)
    parts.line_legend(grid, [words.label(group) for group in groups])
    return grid.figure
