"""The order of the section on the fit."""

from collections.abc import Iterator

from stocktake.exhibits.blocks import Block, Heading, Paragraph
from stocktake.report.ages.section import age_blocks
from stocktake.report.assessment import Assessment
from stocktake.report.delay_difference.section import delay_difference_blocks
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
    main = assessment.main_run
    if main not in assessment.fitted_runs:
        return
    words, fit = assessment.words, RunFit(assessment, assessment.diagnosed_run)
    yield Heading(words("fit_part.estimates"))
    if not assessment.has_status():
        yield Paragraph(words("status.estimates_of_withheld", run=main), warning=True)
    yield summary_table(assessment)
    yield posterior_table(assessment)
    if fit.run != main:
        yield Paragraph(words("status.member_stands_for_pool", pool=main, member=fit.run))
    if assessment.has_status():
        yield from advice_densities(fit)
    yield from pairs_figures(fit)

    yield Heading(words("fit_part.priors"))
    yield prior_table(fit)
    yield from priors_and_posteriors(fit)
    yield from pre_data_blocks(assessment)

    yield Heading(words("fit_part.indices"))
    yield indices(assessment)
    if not fit.has_ages:
        yield scaled_indices(fit)

    part = "process" if fit.settings.kind == "surplus_production" else "recruitment"
    yield from under_heading(words(f"fit_part.{part}"), recruitment_blocks(fit))

    if fit.has_ages:
        yield Heading(words("fit_part.ages"))
        yield from age_blocks(assessment)

    yield from delay_difference_blocks(assessment)


def under_heading(text: str, blocks: Iterator[Block]) -> Iterator[Block]:
    """The blocks, with a heading if there are any."""
    for number, block in enumerate(blocks):
        if number == 0:
            yield Heading(text)
        yield block
