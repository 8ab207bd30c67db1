"""A simulated stock's estimates beside the truth."""

from collections.abc import Iterator

import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.plain_table import plain_table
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
            yield _series(assessment, run, series)
        if scalars := [rows for rows in new if rows.year.isna().all()]:
            table = pd.concat(scalars).drop(columns="year")
            table = table.assign(
                quantity=table.quantity.map(words.quantity),
                of=table["of"].map(lambda of: ", ".join(map(words.term, of.split(", ")))),
            )
            yield plain_table(words, f"truth_values_{run}", words("caption.truth_table", run=run), table)


def _series(assessment: Assessment, run: str, series: list[pd.DataFrame]) -> Figure:
    words = assessment.words
    figure, panels = style.panels([words.quantity(rows.quantity.iloc[0]) for rows in series], columns=2)
    for rows, axes in zip(series, panels, strict=True):
        axes.fill_between(rows.year, rows.lower, rows.upper, color=style.BLUE, alpha=0.28, lw=0)
        axes.plot(rows.year, rows.estimate, color=style.BLUE, label=words("legend.estimate"))
        axes.plot(rows.year, rows.truth, "--", color="black", lw=1.1, label=words("legend.truth"))
        axes.set_ylim(0, None)
        style.year_axis(axes.xaxis, 5)
        style.number_axis(axes.yaxis, words)
    figure.supxlabel(words("axis.year"))
    style.legend_above(figure, panels[0])
    return Figure(f"truth_{run}", words("caption.truth", run=run), figure, pd.concat(series))
