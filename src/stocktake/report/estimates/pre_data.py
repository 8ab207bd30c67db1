"""What the indices add to the priors, the model and the catches (Res. Doc. 2018/001, Fig. 21)."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from stocktake.evaluation.pre_data import UPDATE, precision_ratios
from stocktake.exhibits.blocks import Block, Cell, Paragraph, Table
from stocktake.priors.distributions import log_density
from stocktake.report.assessment import Assessment
from stocktake.report.estimates import densities
from stocktake.report.estimates.priors import continuous_priors
from stocktake.report.estimates.run_fit import RunFit
from stocktake.settings.stock import REFERENCE

_COMPARED = (
    *("K", "r", "steepness", "initial_depletion", *densities.OF_ADVICE, "B_current_over_K"),
    *("B_current_over_B_msy", "F_current_over_F_msy", "catch_over_replacement_yield"),
)


def pre_data_blocks(assessment: Assessment) -> Iterator[Block]:
    """A figure and a table for each run that ignores its indices."""
    words = assessment.words
    fitted = [name for name in assessment.fitted_runs if not assessment.runs[name].pool]
    without_data = [name for name in fitted if getattr(assessment.runs[name].model, "pre_data", False)]
    likeliest_first = dict.fromkeys([assessment.diagnosed_run, REFERENCE, *fitted])
    with_data = [name for name in likeliest_first if name in fitted and name not in without_data]
    for name in without_data:
        before = RunFit(assessment, name)
        others = (RunFit(assessment, other) for other in with_data)
        after = next((other for other in others if _are_alike(before, other)), None)
        if after is None:
            yield Paragraph(words("status.pre_data_unmatched", run=name))
        elif assessment.withheld(name) or assessment.withheld(after.run):
            yield Paragraph(words("status.pre_data_withheld", run=after.run, pre_data=name))
        else:
            if before.settings.effort_fleets != after.settings.effort_fleets:  # type: ignore[union-attr]
                yield Paragraph(words("status.pre_data_catches", run=after.run, pre_data=name))
            yield from _figures(before, after)
            yield _table(before, after)


def _are_alike(before: RunFit, after: RunFit) -> bool:
    """Otherwise a change of model, prior or catch would be credited to the indices.

    The fleets' CVs may differ, since the pre-data run may widen them to mute the observed catches too.
    """
    about_data = {"pre_data", "reweighting", "q_priors", "q_correlations", "mean_weight_series"}
    apart = dict.fromkeys(about_data, True) | {"effort_fleets": {"__all__": {"cv", "likelihood"}}}
    return (
        before.settings.model_dump(exclude=apart) == after.settings.model_dump(exclude=apart)
        and before.priors == after.priors
        and all(before.table(name).equals(after.table(name)) for name in ("model/catch", "model/effort"))
    )


def _figures(before: RunFit, after: RunFit) -> Iterator[Block]:
    samples = {"pre_data": before.model().quantities(), "posterior": after.model().quantities()}
    priors, tables = continuous_priors(after), []
    for name in densities.varying(
        samples["pre_data"], tuple(densities.varying(samples["posterior"], _COMPARED))
    ):
        log_prior = partial(log_density, priors[name]) if name in priors else None
        tables.append(
            densities.binned_as_suits(name, {key: x[name] for key, x in samples.items()}, log_prior)
        )
    caption = after.words("caption.pre_data_densities", run=after.run, pre_data=before.run)
    return densities.density_figures(after, f"pre_data_densities_{before.run}", caption, tables)


def _table(before: RunFit, after: RunFit) -> Table:
    words, summary = after.words, after.assessment.summary
    ratios = precision_ratios(summary(after.run).filter(_COMPARED, axis=0), summary(before.run))
    data = ratios.rename_axis("quantity").reset_index()

    def estimate(median: float, low: float, high: float) -> str:
        return words(
            "page.median_between", median=words.number(median), low=words.number(low), high=words.number(high)
        )

    rows: list[list[Cell | str]] = [
        [
            words.quantity(row.quantity),
            estimate(row.pre_data_p50, row.pre_data_p05, row.pre_data_p95),
            estimate(row.p50, row.p05, row.p95),
            words.number(row.precision_ratio),
            words.number(row.interval_ratio),
            words("finding.update_" + ("unclear" if pd.isna(row.updated) else str(row.updated).lower())),
        ]
        for row in data.itertuples()
    ]
    keys = ("quantity", "pre_data", "with_data", "precision_ratio", "interval_ratio", "updated")
    caption = words(
        "caption.precision_ratios", run=after.run, pre_data=before.run, update=words.plain(UPDATE)
    )
    headings = [words(f"heading.{key}") for key in keys]
    return Table(f"precision_ratios_{before.run}", caption, headings, rows, data, (0, 5))
