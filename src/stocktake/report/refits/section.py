"""The order of the exhibits from refits."""

from collections.abc import Iterator

from stocktake.exhibits.blocks import Block, Table
from stocktake.exhibits.plain_table import plain_table
from stocktake.report.assessment import Assessment
from stocktake.report.refits.modal_fit import modal_fit_figures
from stocktake.report.refits.profiles import profiles_figures
from stocktake.report.refits.retrospective import hindcasts_figures, peels_figures
from stocktake.report.refits.reweighting import sample_size_figures, weights_tables


def refit_blocks(assessment: Assessment, run: str) -> Iterator[Block]:
    """Of the diagnosed run; then of any other with its own peels or its own way of reweighting."""
    yield from modal_fit_figures(assessment, run)
    if assessment.has("peels", run):
        yield from peels_figures(assessment, run, suffix="")
        yield from hindcasts_figures(assessment, run)
    if assessment.has("profiles", run):
        yield from profiles_figures(assessment, run)
    if assessment.has("optima", run):
        yield _optima(assessment, run)
    yield from weights_tables(assessment, run, suffix="")
    yield from sample_size_figures(assessment, run)

    diagnosed = assessment.runs[run]
    for name in assessment.fitted_runs:
        other = assessment.runs[name]
        if assessment.has("peels", name) and other.diagnostics.peels != diagnosed.diagnostics.peels:
            yield from peels_figures(assessment, name, suffix=f"_{name}")
        rules = other.model.reweighting if other.model and not other.pool else None
        if rules and diagnosed.model and rules != diagnosed.model.reweighting:
            yield from weights_tables(assessment, name, suffix=f"_{name}")


def _optima(assessment: Assessment, run: str) -> Table:
    words = assessment.words
    optima = assessment.table("optima", run).filter(
        ["objective", "gradient", "restarts", "R0", "B_current_over_B0"]
    )
    optima = optima.assign(objective=optima.objective - optima.objective[0])
    return plain_table(words, "optima", words("caption.optima", run=run), optima)
