"""All of a stock's runs side by side."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Bullets, Cell, Figure, Table
from stocktake.exhibits.plain_table import plain_table
from stocktake.report import warnings
from stocktake.report.advice import tables
from stocktake.report.assessment import Assessment
from stocktake.settings.stock import REFERENCE

_INTERVALS = ["B_current", "B_current_over_B_msy", "F_current_over_F_msy"]
_PROBABILITIES = ["p_above_lrp", "p_above_usr"]


def run_blocks(assessment: Assessment) -> Iterator[Block]:
    words, runs = assessment.words, assessment.fitted_runs
    if len(runs) > 1:
        summaries = {run: assessment.summary(run).loc[_INTERVALS + _PROBABILITIES] for run in runs}
        data = pd.concat(summaries, names=["run"]).reset_index()
        yield _figure(assessment, data)
        yield _table(assessment, summaries, data)
    yield from warnings.of_other_runs(assessment)
    others = {
        name: run for name, run in assessment.runs.items() if name != assessment.main_run and run.description
    }
    if others:
        yield Bullets(
            words("heading.runs"),
            [words("page.item", name=name, text=words.text(run.description)) for name, run in others.items()],
        )
    if missing := assessment.settings.not_rebuilt:
        yield Bullets(
            words("heading.not_rebuilt"),
            [words("page.item", name=name, text=words.text(why)) for name, why in missing.items()],
        )
    if assessment.has("bayes_factors", REFERENCE):
        factors = assessment.table("bayes_factors", REFERENCE).drop(columns="log_evidence")
        yield plain_table(words, "bayes_factors", words("caption.bayes_factors"), factors)
    for run in runs:
        if (
            run != assessment.main_run
            and assessment.has("decision_table", run)
            and not assessment.withheld(run)
        ):
            yield from warnings.beside_advice(assessment, run)
            yield tables.decision_table(assessment, run)


def _run_cell(assessment: Assessment, run: str) -> Cell:
    if assessment.withheld(run):
        return Cell(run + assessment.words("verdict.no_advice"), alarming=True)
    return Cell(run)


def _table(assessment: Assessment, summaries: dict[str, pd.DataFrame], data: pd.DataFrame) -> Table:
    words = assessment.words
    rows: list[list[Cell | str]] = [
        [
            _run_cell(assessment, run),
            *(
                "{} ({}–{})".format(*(words.number(x, 2) for x in summary.loc[name, ["p50", "p05", "p95"]]))
                for name in _INTERVALS
            ),
            *(Cell(words.probability(p), p) for p in summary["mean"][_PROBABILITIES]),
        ]
        for run, summary in summaries.items()
    ]
    headings = [words("heading.run"), *map(words.quantity, _INTERVALS + _PROBABILITIES)]
    return Table("runs", words("caption.runs"), headings, rows, data)


def _figure(assessment: Assessment, data: pd.DataFrame) -> Figure:
    words, runs = assessment.words, assessment.fitted_runs
    figure, panels = style.panels(
        [words.quantity(name) for name in _INTERVALS], 3, 0.14 * len(runs) + 0.4, shared=True
    )
    colours = ["#b3261e" if assessment.withheld(run) else style.INK for run in runs]
    for name, axes in zip(_INTERVALS, panels, strict=True):
        rows, place = data[data.quantity == name], np.arange(len(runs))
        axes.hlines(place, rows.p05, rows.p95, colours, lw=0.8)
        axes.scatter(
            rows.p50,
            place,
            12,
            ["white" if assessment.withheld(run) else style.INK for run in runs],
            edgecolors=colours,
            zorder=3,
        )
        axes.axvline(rows.p50[rows.run == assessment.main_run].max(), color=style.BLUE, lw=0.8, ls="--")
        axes.set_yticks(place, runs, fontsize=7)
        axes.set_ylim(len(runs) - 0.4, -0.6)
        if (rows.p05 > 0).all():
            axes.set_xscale("log")
            style.log_ticks(axes.xaxis, words, 4)
    return Figure("runs_compared", words("caption.runs_figure", run=assessment.main_run), figure, data)
