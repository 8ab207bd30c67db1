"""Series that are rebuilt from records, drawn beside their published values."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment
from stocktake.settings.stock import REFERENCE


def beside_print(assessment: Assessment) -> Iterator[Block]:
    words, compared = assessment.words, assessment.table("reproduction", REFERENCE)
    by_year = compared[(compared.statistic == "value") & compared.year.notna()]
    for run, table in by_year.groupby("run", sort=False):
        caption = words("caption.beside_print", run=run)
        draw = partial(
            _draw, words, table[["quantity", "year", "published", "rebuilt"]].reset_index(drop=True)
        )
        yield Figure(f"beside_print_{run}", caption, draw, table)


def _draw(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    series = [rows.sort_values("year") for _, rows in table.groupby("quantity", sort=False)]
    grid = SmallMultiples(
        [words.quantity(rows.quantity.iloc[0]) for rows in series],
        2,
        [Scale.years(rows.year.min() - 1, rows.year.max() + 1, 5) for rows in series],
        [Scale.numbers(words, 0, 1.08 * rows[["published", "rebuilt"]].max(axis=None)) for rows in series],
        height=1.3 if len(series) > 2 else 2,
        x_label=words("axis.year"),
    )
    for rows, panel in zip(series, grid.panels, strict=True):
        published = panel.plot(
            rows.year, rows.published, ls="", marker="o", ms=4, color=style.INK, mfc="white"
        )
        rebuilt = panel.plot(rows.year, rows.rebuilt, marker=".", ms=3, lw=0.8, color=style.BLUE)
    grid.legend([published, rebuilt], [words("heading.published"), words("heading.rebuilt")])
    return grid.figure
