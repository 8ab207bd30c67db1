"""What a report says, and in what order: status, advice and warnings first, then the evidence."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from stocktake.exhibits.blocks import Block, Figure, Section, Table, named_apart
from stocktake.report import review_tables, status, warnings
from stocktake.report.advice.runs import run_blocks
from stocktake.report.advice.section import advice_blocks, detail_blocks, history_blocks
from stocktake.report.assessment import Assessment
from stocktake.report.beside_print import beside_print
from stocktake.report.diagnostics.section import diagnostic_blocks
from stocktake.report.estimates.section import estimate_blocks
from stocktake.report.inputs.section import data_blocks
from stocktake.report.methods_section import method_blocks
from stocktake.report.step_graph import step_graph
from stocktake.report.summary import summary_blocks
from stocktake.report.truth import truth_blocks
from stocktake.settings.stock import REFERENCE


def sections(assessment: Assessment) -> list[Section]:
    written = []
    for key, writer in WRITERS.items():
        blocks = list(_traced(assessment, writer(assessment)))
        if blocks:
            written.append(Section(key, blocks, is_appendix=key not in _MAIN_TEXT))
    return named_apart(written)


def _traced(assessment: Assessment, blocks: Iterator[Block]) -> Iterator[Block]:
    """Each figure and table gets the records of the results that were read to make it."""
    records: list[str] = []
    assessment.records_read()
    for block in blocks:
        records = assessment.records_read() or records
        yield replace(block, records=tuple(records)) if isinstance(block, Figure | Table) else block


def _status(assessment: Assessment) -> Iterator[Block]:
    yield from status.status_blocks(assessment)
    yield from history_blocks(assessment)


def _reproduction(assessment: Assessment) -> Iterator[Block]:
    if assessment.has("reproduction", REFERENCE):
        # With every row waiting for its data, the table is empty and has no types.
        compared = assessment.table("reproduction", REFERENCE).astype({"agrees": bool})
        yield from review_tables.reproduction_tables(assessment, compared)
        yield from beside_print(assessment)


def _audit(assessment: Assessment) -> Iterator[Block]:
    yield step_graph(assessment)
    yield from review_tables.audit_tables(assessment)


WRITERS: dict[str, Callable[[Assessment], Iterator[Block]]] = {
    "summary": summary_blocks,
    "warnings": warnings.at_top,
    "status": _status,
    "advice": advice_blocks,
    "data": data_blocks,
    "methods": method_blocks,
    "fit": estimate_blocks,
    "diagnostics": diagnostic_blocks,
    "projections": detail_blocks,
    "runs": run_blocks,
    "truth": truth_blocks,
    "reproduction": _reproduction,
    "audit": _audit,
}
"""By section."""
_MAIN_TEXT = ("summary", "warnings", "status", "advice")
