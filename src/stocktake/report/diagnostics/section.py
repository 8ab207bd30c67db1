"""The diagnostics of a fit: their verdicts, and the figures behind them."""

from collections.abc import Iterator

import pandas as pd

from stocktake.exhibits.blocks import Block, Cell, Heading, Paragraph, Table
from stocktake.report import review_tables
from stocktake.report.ages.residuals import age_residual_blocks
from stocktake.report.assessment import Assessment
from stocktake.report.diagnostics.chains import chain_blocks
from stocktake.report.diagnostics.index_residuals import residual_figures
from stocktake.report.estimates.section import under_heading
from stocktake.report.refits.section import refit_blocks

_NAMED_BY_QUANTITY = ("prior_sensitivity", "profile_conflict")
_P_VALUES = ("runs_test", "predictive_check", "mean_age_runs_test", "mean_age_check")


def diagnostic_blocks(assessment: Assessment) -> Iterator[Block]:
    words, run = assessment.words, assessment.diagnosed_run
    diagnosed = [name for name in assessment.fitted_runs if assessment.has("verdicts", name)]
    if diagnosed:
        yield Heading(words("fit_part.verdicts"))
    if run in diagnosed:
        yield Paragraph(words("status.diagnosed", run=run) + " " + _driving_priors(assessment, run))
        yield _verdicts(assessment, run)
    yield from (_verdicts(assessment, name) for name in diagnosed if name != run)
    if run in diagnosed:
        yield Heading(words("fit_part.residuals"))
        yield from residual_figures(assessment, run)
        if assessment.biomass == "spawning_biomass":
            yield from age_residual_blocks(assessment, run)
        yield from under_heading(words("fit_part.refits"), refit_blocks(assessment, run))
    if assessment.fitted_runs:
        yield Heading(words("fit_part.convergence"))
        yield review_tables.checks_table(assessment)
        yield from chain_blocks(assessment)


def _driving_priors(assessment: Assessment, run: str) -> str:
    words, verdicts = assessment.words, assessment.table("verdicts", run)
    driving = verdicts.subject[(verdicts.diagnostic == "prior_sensitivity") & (verdicts.verdict == "concern")]
    if len(driving):
        return words("status.driving_priors", priors="; ".join(map(words.quantity, driving)))
    warnings = assessment.warnings[assessment.warnings.run == run]
    is_doubted = warnings.code.isin(["prior_bound", "prior_driven", "prior_conflict", "pareto_k"]).any()
    return words("status.priors_doubted" if is_doubted else "status.no_driving_priors")


def _verdicts(assessment: Assessment, run: str) -> Table:
    words = assessment.words
    tables = ("peel_verdicts", "verdicts", "profile_verdicts")
    data = pd.concat(assessment.table(name, run) for name in tables if assessment.has(name, run))
    data = data[(data.diagnostic != "prior_sensitivity") | ~(data.value <= 0.01)]
    order = {name: place for place, name in enumerate(data.diagnostic.unique())}
    data = data.sort_values(
        "diagnostic", key=lambda names: names.map(order), kind="stable", ignore_index=True
    )
    rows: list[list[Cell | str]] = []
    for row in data.itertuples():
        side = "low" if row.value < row.lower else "high"
        verdict = words(
            f"finding.{row.diagnostic}_{side}" if row.verdict == "concern" else f"finding.{row.verdict}"
        )
        if row.diagnostic == "prior_sensitivity" and row.verdict == "too_few":
            verdict = words("finding.prior_unjudged")
        subject = (
            words.quantity(row.subject) if row.diagnostic in _NAMED_BY_QUANTITY else words.term(row.subject)
        )
        # A p-value keeps a third decimal, since its limits have one.
        is_extreme_p = row.diagnostic in _P_VALUES and not 0.005 < row.value < 0.995
        value = words.probability(row.value) if is_extreme_p else words.number(round(row.value, 3), 2)
        rows.append(
            [
                words(f"diagnostic.{row.diagnostic}"),
                subject,
                value,
                Cell(verdict, alarming=row.verdict == "concern"),
            ]
        )
    headings = [words(f"heading.{key}") for key in ("diagnostic", "of", "value", "verdict")]
    starts = frozenset(data.index[~data.diagnostic.duplicated()])
    return Table(
        f"verdicts_{run}",
        words("caption.verdicts", run=run),
        headings,
        rows,
        data,
        (0, 1, 3),
        run != assessment.diagnosed_run,
        starts,
    )
