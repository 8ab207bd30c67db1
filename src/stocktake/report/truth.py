"""A simulated stock's estimates beside the truth."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment


def truth_blocks(assessment: Assessment) -> Iterator[Block]:
    """Each run shows only the estimates that no earlier run has."""
    words, shown = assessment.words, set[str]()
    for run in dict.fromkeys([assessment.main_run, *assessment.runs]):
        if not assessment.has("truth", run):
            continue
        groups = assessment.table("truth", run).fillna({"of": ""}).groupby(["quantity", "of"], sort=False)
        new = [rows for _, rows in groups if rows.to_csv(index=False) not in shown]
        shown.update(rows.to_csv(index=False) for rows in new)
        if series := [rows for rows in new if rows.year.notna().all()]:
            caption = words("caption.truth", run=run)
            yield Figure(f"truth_{run}", caption, partial(_draw, words, series), pd.concat(series))
        if scalars := [rows for rows in new if rows.year.isna().all()]:
            table = pd.concat(scalars).drop(columns="year")
            table = table.assign(
                quantity=table.quantity.map(words.quantity),
                of=table["of"].map(lambda of: ", ".join(map(words.term, of.split(", ")))),
            )
            yield plain_table(words, f"truth_values_{run}", words("caption.truth_table", run=run), table)


def _title(words: Wording, rows: pd.DataFrame) -> str:
    quantity, of = words.quantity(rows.quantity.iloc[0]), rows["of"].iloc[0]
    return words("page.item", name=words.label(of), text=quantity) if of else quantity


def _draw(words: Wording, series: list[pd.DataFrame]) -> matplotlib.figure.Figure:
    grid = SmallMultiples(
        [_title(words, rows) for rows in series],
        2,
        [Scale.years(rows.year.min(), rows.year.max(), 5) for rows in series],
        [
            Scale.numbers(words, 0, 1.04 * rows[["truth", "estimate", "upper"]].max(axis=None))
            for rows in series
        ],
        height=1.2,
        x_label=words("axis.year"),
    )
    for rows, panel in zip(series, grid.panels, strict=True):
        limited = rows.dropna(subset=["lower", "upper"])
        if len(limited):
            panel.band(limited.year, limited.lower, limited.upper, color=style.BLUE, alpha=0.28)
        estimate = panel.plot(rows.year, rows.estimate, color=style.BLUE)
        truth = panel.plot(rows.year, rows.truth, ls="--", color="black", lw=1.1)
    grid.legend([estimate, truth], [words("legend.estimate"), words("legend.truth")])
    return grid.figure
