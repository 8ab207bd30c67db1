"""Which figures and tables each method gets."""

from collections.abc import Callable, Iterator

from stocktake.report.assessment import Assessment, DataStep
from stocktake.report.blocks import Block, Heading
from stocktake.report.methods import biology, cpue, ecosystem, longline, reconstruction, swept_area
from stocktake.report.plain_table import plain_table

_BLOCKS: dict[str, Callable[[DataStep], Iterator[Block]]] = {
    "gamma_delta": reconstruction.blocks,
    "swept_area": swept_area.blocks,
    "cpue_glm": cpue.blocks,
    **dict.fromkeys(
        ("effective_skates", "hook_competition", "stratified_mean", "spliced", "mean_weight"), longline.blocks
    ),
    "growth": biology.size,
    "length_weight": biology.size,
    "maturity": biology.maturity,
    "longevity": biology.longevity,
    "catch_curve": biology.catch_curve,
    "ageing_error": biology.ageing_error,
    "two_stage": biology.ages,
    "climate": ecosystem.climate,
    "distribution": ecosystem.distribution,
    "concurrent_species": ecosystem.concurrent_species,
}


def method_blocks(assessment: Assessment) -> Iterator[Block]:
    words = assessment.words
    for step in (step for step in assessment.steps() if step.settings.method in _BLOCKS):
        in_run = words("method.in_run", run=step.run) * (step.run != assessment.main_run)
        title = words(f"method.{step.settings.method}")
        yield Heading(
            (title if step.label == title else words("page.item", name=title, text=step.label)) + in_run
        )
        yield from _BLOCKS[step.settings.method](step)
        if assessment.has(f"{step.section}/{step.entry}.filters", step.run):
            filters = step.table("filters").filter(["file", "rule", "removed", "left"])
            if filters.removed.any():
                yield plain_table(words, step.name("filters"), step.caption("filters"), filters)
