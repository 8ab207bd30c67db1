"""The order of the section of advice."""

from collections.abc import Iterator

from stocktake.exhibits.blocks import Block, Bullets
from stocktake.report import warnings
from stocktake.report.advice import figures, tables
from stocktake.report.assessment import Assessment
from stocktake.report.status import highest_catches, rebuilding


def advice_blocks(assessment: Assessment) -> Iterator[Block]:
    if assessment.main_run not in assessment.fitted_runs or assessment.withheld(assessment.main_run):
        return
    if assessment.has("decision_table"):
        doubts = list(warnings.beside_advice(assessment, assessment.main_run))
        yield from doubts
        yield tables.decision_table(assessment, assessment.main_run)
        yield Bullets("", [*highest_catches(assessment), *rebuilding(assessment)])
        if assessment.table("rebuilding").outcome.iloc[0] != "already":
            yield from doubts
            yield tables.rebuilding_table(assessment)
        yield figures.projections(assessment, "projections")
        if len(assessment.table("rule_table")):
            yield from doubts
            yield tables.rule_table(assessment)
            yield figures.projections(assessment, "rule_projections")
    yield figures.four_panels(assessment)
    yield figures.phase_plot(assessment)
