"""The order of the data section."""

from collections.abc import Iterator

from stocktake.exhibits.blocks import Block, Bullets
from stocktake.report.assessment import Assessment
from stocktake.report.estimates.indices import indices
from stocktake.report.inputs.ages import age_bubbles
from stocktake.report.inputs.catch import catch_by_fleet, catch_tables
from stocktake.report.inputs.data_years import data_years
from stocktake.report.inputs.effort import effort_figures
from stocktake.report.inputs.index_tables import index_tables
from stocktake.report.inputs.quotas import quota_tables
from stocktake.report.inputs.record_counts import record_counts
from stocktake.report.inputs.rival_indices import rival_indices
from stocktake.report.inputs.year_kinds import year_kinds


def data_blocks(assessment: Assessment) -> Iterator[Block]:
    run = assessment.runs[assessment.main_run]
    yield from data_years(assessment)
    yield from year_kinds(assessment)
    yield from record_counts(assessment)
    if run.catch:
        yield catch_by_fleet(assessment)
        yield from catch_tables(assessment)
    yield from quota_tables(assessment)
    yield from effort_figures(assessment)
    tabled = [
        assessment.table(f"indices/{entry}") for entry, step in run.indices.items() if step.method == "table"
    ]
    if run.model is None and any(map(len, tabled)):
        yield indices(assessment, tabled)
    yield from index_tables(assessment)
    yield from rival_indices(assessment)
    yield from age_bubbles(assessment)
    if notes := assessment.notes():
        yield Bullets(assessment.words("heading.notes"), notes)
