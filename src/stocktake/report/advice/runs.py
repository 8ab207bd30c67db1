"""All of a stock's runs side by side."""

from collections.abc import Iterator
from statistics import mode

import pandas as pd

from stocktake.exhibits.blocks import Block, Bullets, Cell, Paragraph, Table
from stocktake.exhibits.plain_table import plain_table
from stocktake.report import warnings
from stocktake.report.advice import estimates, tables
from stocktake.report.advice.hypotheses import hypothesis_blocks
from stocktake.report.advice.overlaid import runs_overlaid
from stocktake.report.advice.results import has_advice, with_unlike_biomass
from stocktake.report.advice.zones import runs_status
from stocktake.report.assessment import Assessment
from stocktake.settings.stock import REFERENCE

_PROBABILITIES = ["p_above_lrp", "p_above_usr"]


def run_blocks(assessment: Assessment) -> Iterator[Block]:
    words = assessment.words
    yield from _descriptions(assessment)
    if len(assessment.fitted_runs) > 1:
        yield from _comparisons(assessment)
    yield from warnings.of_other_runs(assessment)
    if assessment.has("bayes_factors", REFERENCE):
        factors = assessment.table("bayes_factors", REFERENCE).drop(columns="log_evidence")
        yield plain_table(words, "bayes_factors", words("caption.bayes_factors"), factors)
        yield from hypothesis_blocks(assessment)
    for run in assessment.fitted_runs:
        if run != assessment.main_run and has_advice(assessment, run):
            yield from warnings.beside_advice(assessment, run)
            yield tables.decision_table(assessment, run)


def _descriptions(assessment: Assessment) -> Iterator[Bullets]:
    words = assessment.words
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


def _comparisons(assessment: Assessment) -> Iterator[Block]:
    """First the exhibits that show every run, so that a failed fit's cause can be sought in them."""
    yield from _other_current_years(assessment)
    of_runs = estimates.estimates_of_runs(assessment)
    yield _status_table(assessment, of_runs)
    yield from estimates.status_figures(assessment, of_runs)
    yield from estimates.parameter_figures(assessment, of_runs)
    yield from estimates.median_tables(assessment, of_runs)
    sound = list(of_runs.run[~of_runs.withheld].unique())
    if len(sound) < 2:
        return
    if withheld := [run for run in assessment.fitted_runs if run not in sound]:
        yield Paragraph(assessment.words("caption.runs_left_out", runs=", ".join(withheld)))
    yield from estimates.scale_figures(assessment, of_runs)
    yield estimates.scale_table(assessment, of_runs)
    yield from runs_status(assessment, sound)
    yield from runs_overlaid(assessment, sound)


def _other_current_years(assessment: Assessment) -> Iterator[Paragraph]:
    years = {run: int(assessment.trajectory("B", run).year.max()) for run in assessment.fitted_runs}
    usual = mode(years.values())
    if others := [f"{run} ({year})" for run, year in years.items() if year != usual]:
        yield Paragraph(assessment.words("caption.other_current_years", year=usual, runs=", ".join(others)))


def _status_table(assessment: Assessment, of_runs: pd.DataFrame) -> Table:
    words, quantities = assessment.words, [*estimates.STATUS, *_PROBABILITIES]
    data = of_runs[of_runs.quantity.isin(quantities)]
    rows: list[list[Cell | str]] = []
    for run, own in data.groupby("run", sort=False):
        name = Cell(run + words("verdict.no_advice"), alarming=True) if own.withheld.any() else Cell(run)
        probabilities = tables.probability_cells(words, own.set_index("quantity")["mean"][_PROBABILITIES])
        rows.append([name, *estimates.interval_cells(words, own, estimates.STATUS), *probabilities])
    headings = [words("heading.run"), *map(words.quantity, quantities)]
    caption = with_unlike_biomass(assessment, assessment.fitted_runs, words("caption.runs"))
    return Table("runs", caption, headings, rows, data)
