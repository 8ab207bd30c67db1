"""The history and implied process SD of each run (Res. Doc. 2018/001, Figs. 23-26 and Tables 16-18)."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.evaluation.implied_process import implied_process_sd
from stocktake.exhibits import marks, scales, style
from stocktake.exhibits.blocks import Block, Cell, Figure, Heading, Table
from stocktake.exhibits.small_multiples import SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.models.delay_difference.dynamics import DelayDynamics
from stocktake.report.assessment import Assessment
from stocktake.report.estimates import grids
from stocktake.report.estimates.run_fit import RunFit

_RECENT_YEARS, _GRID = 30, grids.Grid(4, 1.1)
_PATHS = ("B", "catch", "F_over_F_msy", "process_deviate")
_STATISTICS = ("recruitment_sd", "mean", "sd", "cv", "p05", "p50", "p95")


def delay_difference_blocks(assessment: Assessment) -> Iterator[Block]:
    """Nothing of a pool, whose members are shown, or of a run that was fitted to no index or is withheld."""
    runs = [
        name
        for name, run in assessment.runs.items()
        if run.model and run.model.kind == "delay_difference"
        if not (run.pool or run.model.pre_data or assessment.withheld(name))
    ]
    if runs:
        yield Heading(assessment.words("delay_runs.heading"))
        yield from _histories(assessment, runs)
        yield _process_table(assessment, runs)


def _process_table(assessment: Assessment, runs: list[str]) -> Table:
    words = assessment.words
    table = pd.DataFrame([_process_row(RunFit(assessment, run)) for run in runs])[["run", *_STATISTICS]]
    headings = [words("heading.run"), *(words(f"delay_runs.{name}") for name in _STATISTICS)]
    rows: list[list[Cell | str]] = [
        [run, words.plain(given), *(words.number(value, 2) for value in values)]
        for run, given, *values in table.itertuples(index=False)
    ]
    return Table("implied_process_sd", words("delay_runs.process_table"), headings, rows, table)


def _process_row(fit: RunFit) -> dict[str, object]:
    assert fit.settings.kind == "delay_difference"
    statistics = implied_process_sd(DelayDynamics(fit.inputs, fit.settings), fit.draws)
    return {"run": fit.run, "recruitment_sd": fit.settings.recruitment_sd, **statistics}


def _histories(assessment: Assessment, runs: list[str]) -> Iterator[Figure]:
    words, columns = assessment.words, ["run", "quantity", "year", "p05", "p50", "p95"]
    paths = pd.concat(assessment.table("trajectory", run).assign(run=run)[columns] for run in runs)
    paths = paths[paths.quantity.isin(_PATHS)]
    most = _GRID.rows_on_a_page([words("delay_runs.biomass", run=run) for run in runs])
    pages = [paths[paths.run.isin(runs[first : first + most])] for first in range(0, len(runs), most)]
    caption = words("delay_runs.histories")
    return grids.paged(words, "delay_difference_runs", caption, partial(_draw_histories, words), pages)


def _draw_histories(words: Wording, paths: pd.DataFrame) -> matplotlib.figure.Figure:
    """A row for each run. The panels of a column share their scales."""
    B, catch, F, deviates = (paths[paths.quantity == name] for name in _PATHS)
    recent = B[B.year > B.year.max() - min(_RECENT_YEARS, B.year.nunique() // 2 + 1)]
    columns = {"biomass": B, "recent_biomass": recent, "harvest": F, "deviates": deviates}
    x = [scales.year_scale(rows.year, 4) for rows in (B, recent, B, B)]
    y = [
        *(scales.from_zero(words, rows.p95, 1, most=4) for rows in (B, recent, F)),
        scales.around(words, deviates[["p05", "p95"]]),
    ]
    runs = list(paths.run.unique())
    titles = [words(f"delay_runs.{name}", run=run) for run in runs for name in columns]
    across = _GRID.columns
    grid = SmallMultiples(
        titles, across, x * len(runs), y * len(runs), height=_GRID.height, x_label=words("axis.year")
    )
    for number, run in enumerate(runs):
        panels = grid.panels[across * number : across * (number + 1)]
        for panel, rows in zip(panels, columns.values(), strict=True):
            own = rows[rows.run == run]
            panel.band(own.year, own.p05, own.p95, color=style.BLUE, alpha=0.18)
            panel.plot(own.year, own.p50, color=style.INK, lw=0.9)
        taken = catch[catch.run == run]
        for panel in panels[:2]:
            panel.bars(taken.year, taken.p50, 1, color=marks.VERMILION)
        for panel, level in zip(panels[2:], (1, 0), strict=True):
            panel.hline(level, color=marks.GREY, lw=0.6, ls=":")
    return grid.figure
