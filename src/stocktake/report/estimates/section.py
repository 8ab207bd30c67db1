"""The order of the section on the fit."""

from collections.abc import Iterator

from stocktake.exhibits.blocks import Block
from stocktake.report.ages.section import age_blocks
from stocktake.report.assessment import Assessment
from stocktake.report.estimates.densities import advice_densities
from stocktake.report.estimates.indices import indices
from stocktake.report.estimates.pairs import pairs_figures
from stocktake.report.estimates.pre_data import pre_data_blocks
from stocktake.report.estimates.priors import prior_table, priors_and_posteriors
from stocktake.report.estimates.recruitment import recruitment_blocks
from stocktake.report.estimates.run_fit import RunFit
from stocktake.report.estimates.scaled_indices import scaled_indices
from stocktake.report.estimates.summary import posterior_table, summary_table


def estimate_blocks(assessment: Assessment) -> Iterator[Block]:
    if assessment.main_run not in assessment.fitted_runs:
        return
    fit = RunFit(assessment, assessment.diagnosed_run)
    yield summary_table(assessment)
    yield posterior_table(assessment)
    yield indices(assessment)
    if not fit.has_ages:
        yield scaled_indices(fit)
    yield prior_table(fit)
    yield from priors_and_posteriors(fit)
    yield from advice_densities(fit)
    yield from pre_data_blocks(assessment)
    yield from pairs_figures(fit)
    yield from recruitment_blocks(fit)
    if fit.has_ages:
        yield from age_blocks(assessment)
