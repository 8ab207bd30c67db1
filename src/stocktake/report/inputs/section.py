"""The order of the data section."""

from collections.abc import Iterator

from stocktake.exhibits.blocks import Block, Bullets
from stocktake.report.assessment import Assessment
from stocktake.report.estimates.indices import indices
from stocktake.report.inputs.catch import catch_by_fleet
from stocktake.report.inputs.data_years import data_years
from stocktake.report.inputs.record_counts import record_counts


def data_blocks(assessment: Assessment) -> Iterator[Block]:
    run = assessment.runs[assessment.main_run]
    yield from data_years(assessment)
    yield from record_counts(assessment)
    if run.catch:
        yield catch_by_fleet(assessment)
    tabled = [
        assessment.table(f"indices/{entry}") for entry, step in run.indices.items() if step.method == "table"
    ]
    if run.model is None and any(map(len, tabled)):
        yield indices(assessment, tabled)
    if notes := assessment.notes():
        yield Bullets(assessment.words("heading.notes"), notes)
