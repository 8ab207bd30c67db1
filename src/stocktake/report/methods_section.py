"""The figures and tables that each data step's method declares."""

from collections.abc import Iterator

from stocktake.common.declarations import imported
from stocktake.exhibits.blocks import Block, Heading
from stocktake.exhibits.data_step import DataStep
from stocktake.report.assessment import Assessment
from stocktake.report.inputs.record_counts import filter_counts
from stocktake.settings.catalogue import METHODS


def method_blocks(assessment: Assessment) -> Iterator[Block]:
    for step in assessment.steps():
        method = METHODS[step.section, step.settings.method]
        blocks = list(imported(method.figures)(step)) if method.figures else []
        if not blocks:
            continue
        yield _heading(step)
        yield from blocks
        if "filters" in method.details:
            yield from filter_counts(step)


def _heading(step: DataStep) -> Heading:
    text = step.words(f"method.{step.settings.method}")
    if step.label != text:
        text = step.words("page.item", name=text, text=step.label)
    if not step.in_main_run:
        text += step.words("method.in_run", run=step.run)
    return Heading(text)
