"""What a report says, and in what order: status, advice and warnings first, then the evidence."""

from collections.abc import Iterator
from dataclasses import replace

from stocktake.exhibits.blocks import Block, Bullets, Figure, Section, Table
from stocktake.report import advice_tables, age_figures, data_figures, model_figures, review_tables, status
from stocktake.report.assessment import Assessment
from stocktake.report.beside_print import beside_print
from stocktake.report.data_years import data_years
from stocktake.report.diagnostics import diagnostic_blocks
from stocktake.report.methods_section import method_blocks
from stocktake.report.record_counts import record_counts
from stocktake.report.runs import run_blocks
from stocktake.report.step_graph import step_graph
from stocktake.report.truth import truth_blocks
from stocktake.settings.stock import REFERENCE


def sections(assessment: Assessment) -> list[Section]:
    writers = {
        "status": status.status,
        "advice": status.advice,
        "data": _data,
        "methods": method_blocks,
        "fit": _fit,
        "truth": truth_blocks,
        "runs": run_blocks,
        "diagnostics": diagnostic_blocks,
        "reproduction": _reproduction,
        "audit": _audit,
    }
    written = []
    for key, writer in writers.items():
        blocks = list(_traced(assessment, writer(assessment)))
        if blocks:
            written.append(Section(key, blocks))
    return written


def _traced(assessment: Assessment, blocks: Iterator[Block]) -> Iterator[Block]:
    """Each figure and table gets the records of the results that were read to make it."""
    records: list[str] = []
    assessment.records_read()
    for block in blocks:
        records = assessment.records_read() or records
        yield replace(block, records=tuple(records)) if isinstance(block, Figure | Table) else block


def _data(assessment: Assessment) -> Iterator[Block]:
    run = assessment.runs[assessment.main_run]
    yield from data_years(assessment)
    yield from record_counts(assessment)
    if run.catch:
        yield data_figures.catch_by_fleet(assessment)
    tabled = [
        assessment.table(f"indices/{entry}") for entry, step in run.indices.items() if step.method == "table"
    ]
    if run.model is None and any(map(len, tabled)):
        yield data_figures.indices(assessment, tabled)
    if notes := assessment.notes():
        yield Bullets(assessment.words("heading.notes"), notes)


def _fit(assessment: Assessment) -> Iterator[Block]:
    if assessment.main_run in assessment.fitted_runs:
        yield advice_tables.summary_table(assessment)
        yield data_figures.indices(assessment)
        if assessment.biomass == "spawning_biomass":
            yield model_figures.age_priors_and_posteriors(assessment)
            yield from age_figures.fit_blocks(assessment)
        else:
            yield model_figures.priors_and_posteriors(assessment)


def _reproduction(assessment: Assessment) -> Iterator[Block]:
    if assessment.has("reproduction", REFERENCE):
        # With every row waiting for its data, the table is empty and has no types.
        compared = assessment.table("reproduction", REFERENCE).astype({"agrees": bool})
        yield from review_tables.reproduction_tables(assessment, compared)
        yield from beside_print(assessment)


def _audit(assessment: Assessment) -> Iterator[Block]:
    yield step_graph(assessment)
    yield from review_tables.audit_tables(assessment)
