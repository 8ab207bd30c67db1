"""Stratified mean counts. With weights W that add up to 1:  I = sum W mean,  Var(I) = sum W^2 sd^2 / n."""

import numpy as np
import pandas as pd

from stocktake.common.text import year_spans
from stocktake.errors import InputError, together
from stocktake.surveys.fit_weights import lognormal_limits, with_log_sd
from stocktake.surveys.longline_settings import StratifiedMean
from stocktake.tables.labels import respelt
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, refuse, source_of
from stocktake.tables.screening.screen import sift

SAMPLES = Schema(
    (
        YEAR,
        Column("stratum", "text", optional=True),
        *(Column(name, values="non_negative", optional=True) for name in ("count", "mean", "sd")),
        Column("effort", values="positive", optional=True, jump=8),
        Column("samples", values="positive", optional=True),
    ),
    rows="events",
    amounts=("count",),
    needs_zeros=True,
    covers_places=True,
)
WEIGHTS = Schema(
    (Column("stratum", "text"), Column("weight", values="positive", aliases=("area_km2",))),
    key=("stratum",),
    amounts=("weight",),
    parts=("stratum",),
)


def stratified_mean_index(read: TableReader, settings: StratifiedMean, series: str) -> StepResult:
    """The weighted mean of the strata's means, in the samples' units, with lognormal 95% limits.

    Columns: year, series, index, cv, lower, upper, log_sd and samples. Without a `strata` file, each stratum
    is weighted by its number of samples.
    """
    sieve, given = together(
        lambda: sift(read, settings.samples, SAMPLES, settings.filters),
        lambda: read(settings.strata, WEIGHTS) if settings.strata else None,
    )
    records = sieve.records if "stratum" in sieve.records else sieve.records.assign(stratum="all")
    if settings.strata:
        records = records.assign(stratum=respelt(records.stratum, given.stratum))
    strata = _summaries(records)
    weights, notes = strata.samples, list(sieve.notes)
    if settings.strata:
        problem = "stratum {stratum} is not in {other}; add it there, or filter it out."
        refuse(records, ~records.stratum.isin(given.stratum), problem, other=source_of(given))
        weights = strata.stratum.map(given.set_index("stratum").weight)
    for stratum in sorted(set(given.stratum if settings.strata else strata.stratum)):
        if years := year_spans(set(strata.year) - set(strata.year[strata.stratum == stratum])):
            notes.append(
                Note(
                    f"Stratum {stratum} has no sample in {years}, when the mean is of the others; "
                    "merge it with a neighbour in the data, or remove those years with `filters`.",
                    "warning",
                    "stratum_unsampled",
                )
            )
        if years := year_spans(strata.year[(strata.stratum == stratum) & (strata.samples == 1)]):
            notes.append(
                Note(
                    f"Stratum {stratum} has one sample in {years}, so the CV is too low; "
                    "merge it with a neighbour in the data, or raise `process_error`.",
                    "warning",
                    "stratum_one_sample",
                )
            )

    W = weights / weights.groupby(strata.year).transform("sum")
    index = (W * strata["mean"]).groupby(strata.year).sum()
    cv = np.sqrt((W**2 * strata.sd**2 / strata.samples).groupby(strata.year).sum()) / index
    table = pd.DataFrame({"index": index, "cv": cv, **lognormal_limits(index, cv)})
    table = table.assign(series=series, samples=strata.groupby("year").samples.sum()).reset_index()
    table, kept_out = with_log_sd(table, settings.process_error)
    return StepResult(table, {"strata": strata.assign(weight=W), "filters": sieve.table}, notes + kept_out)


def _summaries(records: pd.DataFrame) -> pd.DataFrame:
    keys = ["year", "stratum"]
    if "count" in records:
        rates = records.assign(rate=records["count"] / records.get("effort", 1))
        return rates.groupby(keys).rate.agg(samples="size", mean="mean", sd="std").reset_index()
    if not {"samples", "mean", "sd"} <= set(records):
        raise InputError(
            f"{source_of(records)}: there is no column 'count'; add it, or samples, mean and sd."
        )
    refuse(records, records.duplicated(keys), "this repeats a year and stratum; keep one row for each.")
    return records[[*keys, "samples", "mean", "sd"]].reset_index(drop=True)
