"""The order of the exhibits from refits."""

from collections.abc import Iterator

from stocktake.exhibits.blocks import Block
from stocktake.exhibits.plain_table import plain_table
from stocktake.report.assessment import Assessment
from stocktake.report.refits.profiles import profiles_figure
from stocktake.report.refits.retrospective import hindcasts_figure, peels_figure


def refit_blocks(assessment: Assessment, run: str) -> Iterator[Block]:
    words = assessment.words
    if assessment.has("peels", run):
        yield peels_figure(assessment, run)
        if len(assessment.table("hindcasts", run)):
            yield hindcasts_figure(assessment, run)
    if assessment.has("profiles", run):
        yield profiles_figure(assessment, run)
    if assessment.has("optima", run):
        optima = assessment.table("optima", run).filter(
            ["objective", "gradient", "restarts", "R0", "B_current_over_B0"]
        )
        optima = optima.assign(objective=optima.objective - optima.objective[0])
        yield plain_table(words, "optima", words("caption.optima", run=run), optima)
    if (weights := assessment.table("weights", run)).eval("multiplier != 1 or added_cv > 0").any():
        yield plain_table(words, "weights", words("caption.weights", run=run), weights)
