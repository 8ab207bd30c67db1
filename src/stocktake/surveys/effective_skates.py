"""The longline index of Res. Doc. 2018/001, Appendix B: the mean over sets of fish per effective skate."""

import numpy as np
import pandas as pd

from stocktake.common.intervals import acceleration, bias_corrected_limits, resampled_means
from stocktake.common.text import year_spans
from stocktake.surveys.fit_weights import with_log_sd
from stocktake.surveys.longline_sets import sift_sets
from stocktake.surveys.longline_settings import EffectiveSkates
from stocktake.surveys.positions import placed
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import CATCH_JUMP, YEAR, Column, Schema, TableReader, refuse

SETS = Schema(
    (
        YEAR,
        Column("count", values="non_negative", may_be_blank=True, aliases=("N_it",), jump=CATCH_JUMP),
        Column("effective_skates", values="non_negative", may_be_blank=True, aliases=("E_it",), jump=15),
        Column("hooks", values="positive", optional=True),
        Column("counted_hooks", values="positive", optional=True),
    ),
    rows="events",
    amounts=("count",),
    needs_zeros=True,
    covers_places=True,
)


def effective_skate_index(
    read: TableReader, settings: EffectiveSkates, series: str, rng: np.random.Generator
) -> StepResult:
    """The mean over sets of fish per effective skate, with a bootstrap CV and 95% limits.

    Columns: year, series, index, cv, lower, upper, log_sd, bootstrap_mean, sets and share_of_zeros.
    """
    sieve = sift_sets(read, settings.sets, SETS, settings.filters)
    _keep_counted(sieve)
    sets = sieve.records
    refuse(
        sets, ~(sets.effective_skates > 0), "the set has no effective_skates; give them, or filter it out."
    )
    E = sets.effective_skates
    if "hooks" in sets or "counted_hooks" in sets:  # only some hooks had the standard bait, or were watched
        share = sets.reindex(columns=["counted_hooks", "hooks"]).eval("counted_hooks / hooks")
        refuse(
            sets, ~(share <= 1), "counted_hooks and hooks are both needed, the first no larger; correct them."
        )
        E = E * share
    catch_rates = sets["count"] / E
    years = [
        {"year": year, "series": series, **_estimate(np.sort(rates), settings.replicates, rng)}
        for year, rates in catch_rates.groupby(sets.year)
    ]
    table, kept_out = with_log_sd(pd.DataFrame(years), settings.process_error)
    details = {"sets": placed(sets, fish_per_skate=catch_rates, effective_skates=E), "filters": sieve.table}
    return StepResult(table, details, sieve.notes + kept_out)


def _keep_counted(sieve: Sieve) -> None:
    """A year with neither counts nor effort was just not watched in this way."""
    sets = sieve.records
    counted = sets["count"].notna()
    watched_years = (sets.effective_skates > 0).groupby(sets.year).mean() > 0.5
    unwatched = set(watched_years.index[~watched_years]) - set(sets.year[counted])
    if unwatched:
        years = year_spans(unwatched)
        sieve.notes.append(
            Note(f"The sets of {years} have no count or effort, so the index has no value then.")
        )
    fix = "write 0 where none was caught, or remove those sets with `filters`"
    sieve.keep(counted, "count not blank", fix, expected=sets.year.isin(unwatched))


def _estimate(rates: np.ndarray, replicates: int, rng: np.random.Generator) -> dict[str, float]:
    mean, resampled = rates.mean(), resampled_means(rates, replicates, rng)
    lower, upper = bias_corrected_limits(resampled, mean, acceleration(rates - mean))
    return {
        "index": mean,
        "cv": resampled.std(ddof=1) / resampled.mean() if mean else np.nan,
        "lower": lower,
        "upper": upper,
        "bootstrap_mean": resampled.mean(),
        "sets": len(rates),
        "share_of_zeros": np.mean(rates == 0),
    }
