"""Which figures and tables each method gets."""

from collections.abc import Callable, Iterator

from stocktake.report.assessment import Assessment, DataStep
from stocktake.report.blocks import Block, Heading
from stocktake.report.methods import cpue, reconstruction, swept_area
from stocktake.report.plain_table import plain_table

_BLOCKS: dict[str, Callable[[DataStep], Iterator[Block]]] = {
    "gamma_delta": reconstruction.blocks,
    "swept_area": swept_area.blocks,
    "cpue_glm": cpue.blocks,
}


def method_blocks(assessment: Assessment) -> Iterator[Block]:
    words = assessment.words
    for step in (step for step in assessment.steps() if step.settings.method in _BLOCKS):
        in_run = words("method.in_run", run=step.run) * (step.run != assessment.main_run)
        yield Heading(words(f"method.{step.settings.method}", label=words.label(step.entry)) + in_run)
        yield from _BLOCKS[step.settings.method](step)
        if assessment.has(f"{step.section}/{step.entry}.filters", step.run):
            filters = step.table("filters").filter(["file", "rule", "removed", "left"])
            if filters.removed.any():
                yield plain_table(words, step.name("filters"), step.caption("filters"), filters)
