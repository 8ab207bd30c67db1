"""Straight lines through indices, in the report."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Cell, Figure, Paragraph, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.scales import year_scale
from stocktake.exhibits.small_multiples import SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.surveys.index_panels import draw_index, index_scale
from stocktake.surveys.trend import FEWEST_YEARS, trend_lines

_MOST_PANELS = 12
_STATISTICS = ["slope", "se", "scaled_slope", "r_squared"]


def trends(step: DataStep) -> Iterator[Block]:
    """If the entry asks for them: a panel for each series with its line, and a table of the lines."""
    if not step.settings.trend:
        return
    words, indices = step.words, step.table()[["year", "series", "index", "lower", "upper"]]
    lines = trend_lines(indices)
    if short := sorted(set(indices.series) - set(lines.get("series", []))):
        names = ", ".join(map(words.label, short))
        yield Paragraph(words("index_trend.too_short", names=names, fewest=FEWEST_YEARS))
    if lines.empty:
        return
    for page, shown in lines.groupby(lines.index // _MOST_PANELS):
        values = indices[indices.series.isin(shown.series)]
        name = step.name("trend", str(page + 1) if page else "")
        yield Figure(name, words("index_trend.figure"), partial(_draw, words, values, shown), values)

    headings = [words("heading.series"), *(words(f"index_trend.{name}") for name in ("years", *_STATISTICS))]
    rows: list[list[Cell | str]] = [
        [words.label(line.series), str(line.years), *map(words.number, line[_STATISTICS])]
        for _, line in lines.iterrows()
    ]
    yield Table(step.name("trend_lines"), words("index_trend.table"), headings, rows, lines)


def _draw(words: Wording, indices: pd.DataFrame, lines: pd.DataFrame) -> matplotlib.figure.Figure:
    tables = [indices[indices.series == series] for series in lines.series]
    grid = SmallMultiples(
        [words.label(series) for series in lines.series],
        2 if len(lines) <= 4 else 3,
        [year_scale(table.year, 8 if len(lines) == 1 else 4) for table in tables],
        [index_scale(words, table, headroom=1.25) for table in tables],
        height=1.6 if len(lines) <= 4 else 1.05,
        x_label=words("axis.year"),
        y_label=words("axis.index"),
    )
    for panel, table, line in zip(grid.panels, tables, lines.itertuples(), strict=True):
        ends = np.array([table.year.min(), table.year.max()])
        panel.plot(ends, line.mean_index + line.slope * (ends - line.mean_year), color=style.BLUE, lw=1.2)
        draw_index(panel, table)
        slope, r_squared = words.number(line.slope, 2), words.number(round(line.r_squared, 4), 2)
        panel.note(words("index_trend.note", slope=slope, r_squared=r_squared), y=0.98)
    return grid.figure
