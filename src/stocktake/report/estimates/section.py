"""The order of the section on the fit."""

from collections.abc import Iterator

from stocktake.exhibits.blocks import Block
from stocktake.report.ages.section import age_blocks
from stocktake.report.assessment import Assessment
from stocktake.report.estimates.indices import indices
from stocktake.report.estimates.priors import age_priors_and_posteriors, priors_and_posteriors
from stocktake.report.estimates.summary import summary_table


def estimate_blocks(assessment: Assessment) -> Iterator[Block]:
    if assessment.main_run in assessment.fitted_runs:
        yield summary_table(assessment)
        yield indices(assessment)
        if assessment.biomass == "spawning_biomass":
            yield age_priors_and_posteriors(assessment)
            yield from age_blocks(assessment)
        else:
            yield priors_and_posteriors(assessment)
