"""The order of the advice, of the tables behind it, and of the stock's past."""

from collections.abc import Iterator

from stocktake.exhibits.blocks import Block, Bullets
from stocktake.report import warnings
from stocktake.report.advice import criteria, figures, history, kobe, tables, yearly
from stocktake.report.advice.projections import catches_overlaid, projections
from stocktake.report.advice.results import has_advice
from stocktake.report.assessment import Assessment
from stocktake.report.status import highest_catches, rebuilding


def advice_blocks(assessment: Assessment) -> Iterator[Block]:
    """What a manager reads."""
    if not assessment.has_status():
        return
    if assessment.has("decision_table"):
        doubts = list(warnings.beside_advice(assessment, assessment.main_run))
        yield from doubts
        yield tables.decision_table(assessment, assessment.main_run)
        yield Bullets("", [*highest_catches(assessment), *rebuilding(assessment)])
        if assessment.table("rebuilding").outcome.iloc[0] != "already":
            yield from doubts
            yield tables.rebuilding_table(assessment)
        yield projections(assessment, "projections")
        if len(assessment.table("rule_table")):
            yield from doubts
            yield tables.rule_table(assessment)
            yield projections(assessment, "rule_projections")
    yield figures.four_panels(assessment)
    yield kobe.phase_plot(assessment)


def history_blocks(assessment: Assessment) -> Iterator[Block]:
    """The main run's depletion and vulnerable biomass."""
    if assessment.has_status():
        yield history.depletion(assessment)
        yield history.vulnerable_biomass(assessment)


def detail_blocks(assessment: Assessment) -> Iterator[Block]:
    """The long series of tables behind the advice: the main run's, and then the other runs'."""
    main = assessment.main_run
    if assessment.has_status(main):
        yield from warnings.beside_advice(assessment, main)
        yield kobe.kobe_table(assessment)
        if has_advice(assessment, main):
            yield criteria.indicators_table(assessment, main)
            yield from criteria.tables_by_criterion(assessment)
            yield catches_overlaid(assessment)
        yield yearly.harvest_rates(assessment)
    yield from yearly.decline_tables(assessment)
    for run in assessment.fitted_runs:
        if run != main and has_advice(assessment, run):
            yield from warnings.beside_advice(assessment, run)
            yield criteria.indicators_table(assessment, run)
