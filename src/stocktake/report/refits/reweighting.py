"""The weights that a fit ended with, and the rounds that led to them."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Cell, Figure, Table
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.models.weight_rounds import index_misfit
from stocktake.report.assessment import Assessment
from stocktake.report.estimates import grids

_SAMPLE_SIZES = grids.Grid(columns=3, height=1.4)
_RETUNED = {"log_sd": "retuned_log_sd", "added_log_sd": "retuned_process_sd"}
_MOST_RATIOS_LISTED = 5


def weights_tables(assessment: Assessment, run: str, suffix: str) -> Iterator[Table]:
    words, weights = assessment.words, assessment.table("weights", run)
    if retuned := weights.filter(_RETUNED).columns.tolist():
        table = weights[["series", *retuned]].rename(columns=_RETUNED)
        yield plain_table(
            words, f"weights{suffix}", words("caption.retuned_weights", run=run), table, digits=2
        )
    elif weights.eval("multiplier != 1 or added_cv > 0").any():
        yield plain_table(words, f"weights{suffix}", words("caption.weights", run=run), weights)
    if assessment.has("reweighting", run) and (rounds := assessment.table("reweighting", run))["round"].any():
        yield _sdnr_table(words, rounds, run, suffix, is_retuned=bool(retuned))


def _sdnr_table(words: Wording, rounds: pd.DataFrame, run: str, suffix: str, is_retuned: bool) -> Table:
    def cells(values: pd.Series) -> list[str]:
        return [words.number(x) if np.isnan(x) else grids.in_decimals(words, x) for x in values]

    rows: list[list[Cell | str]] = []
    starts = set()
    for data, of_data in rounds.groupby("data", sort=False):
        starts.add(len(rows))
        for series, of_series in of_data.groupby("series"):
            rows.append([words(f"term.sdnr_of_{data}", label=words.label(series)), *cells(of_series.sdnr)])
        if data == "indices":
            misfits = pd.Series([index_misfit(scatter) for _, scatter in of_data.groupby("round")])
            rows.append([words("term.sdnr_misfit"), *cells(misfits)])
    headings = [words("heading.reweighting_round", number=number) for number in rounds["round"].unique()[1:]]
    caption = words("caption.sdnr_by_round", run=run, kept=rounds["round"][rounds.kept].iloc[0])
    if is_retuned:
        caption += " " + words("caption.sdnr_of_last_round")
    return Table(
        f"sdnr_by_round{suffix}",
        caption,
        [words("heading.series"), words("heading.before_reweighting"), *headings],
        rows,
        rounds,
        group_starts=frozenset(starts - {0}),
        folded=bool(suffix),
    )


def sample_size_figures(assessment: Assessment, run: str) -> Iterator[Figure]:
    if not assessment.has("reweighting", run):
        return
    words, rounds = assessment.words, assessment.table("reweighting", run)
    rounds = rounds[(rounds.data == "ages") & (rounds["round"] > 0)]
    if (rounds.multiplier == 1).all():
        return
    given = (
        assessment.table("model/ages", run).groupby(["series", "year"], as_index=False).sample_size.first()
    )
    table = given.merge(rounds[["series", "round", "multiplier", "kept"]], on="series")
    table["reweighted_size"] = table.sample_size * table.multiplier
    pages = grids.split(table, "series", words.label, _SAMPLE_SIZES)
    caption = words("caption.reweighted_sizes", run=run)
    yield from grids.paged(
        words, "reweighted_sample_sizes", caption, partial(_draw_sample_sizes, words), pages
    )


def _draw_sample_sizes(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    series = dict(list(table.groupby("series", sort=False)))
    tallest = [rows[["sample_size", "reweighted_size"]].max(axis=None) for rows in series.values()]
    grid = SmallMultiples(
        [words.label(name) for name in series],
        _SAMPLE_SIZES.columns,
        [Scale.numbers(words, 0, 1.08 * rows.sample_size.max()) for rows in series.values()],
        [Scale.numbers(words, 0, 1.08 * top) for top in tallest],
        height=_SAMPLE_SIZES.height,
        x_label=words("axis.given_sample_size"),
        y_label=words("axis.reweighted_sample_size"),
    )
    marks = {}
    for rows, panel in zip(series.values(), grid.panels, strict=True):
        panel.plot([0, panel.x.high], [0, panel.x.high], color=style.BLUE, lw=0.7)
        for number, of_round in rows.groupby("round"):
            is_kept = of_round.kept.iloc[0]
            marks[words("heading.reweighting_round", number=number)] = panel.plot(
                of_round.sample_size,
                of_round.reweighted_size,
                ls="",
                marker="o" if is_kept else "s^Dv<>phP*"[number - 1],
                ms=2.8 if is_kept else 4.5,
                mew=0.6,
                color=style.INK if is_kept else ("#d55e00", "#009e73", "#cc79a7")[(number - 1) % 3],
                fillstyle="full" if is_kept else "none",
                zorder=3 if is_kept else 2,
            )
        panel.note(_ratios(words, rows.groupby("round").multiplier.first()), x=0.04, y=0.98, ha="left")
    grid.legend(list(marks.values()), list(marks))
    return grid.figure


def _ratios(words: Wording, multipliers: pd.Series) -> str:
    """What each round multiplies the sizes of the one before by."""
    ratios = multipliers / multipliers.shift(fill_value=1)
    lines = [f"W{number} = {words.number(ratio)}" for number, ratio in ratios.items()]
    return "\n".join(lines[:_MOST_RATIOS_LISTED])
