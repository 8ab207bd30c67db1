"""Swept-area biomass with a stratified bootstrap.

With area A and tow densities d in each stratum:  B = sum A mean(d),  Var(B) = sum A^2 var(d) / n.
"""

import numpy as np
import pandas as pd

from stocktake.common.intervals import acceleration, bias_corrected_limits, resampled_means
from stocktake.common.text import year_spans
from stocktake.errors import together
from stocktake.surveys.effort.vessels import tows_by_vessel
from stocktake.surveys.fit_weights import with_log_sd
from stocktake.surveys.settings import SweptArea
from stocktake.surveys.strata import STRATA, areas_stood_for, as_strata_are_spelt, strata_by_year, with_strata
from stocktake.surveys.tow_summaries import spreads_by_year, tow_list
from stocktake.surveys.tows import screened_tows, usable_tows
from stocktake.surveys.untrawlable import BLOCKS, NO_ESTIMATES, untrawlable_fractions
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader
from stocktake.tables.screening.screen import sift


def swept_area_index(
    read: TableReader, settings: SweptArea, series: str, rng: np.random.Generator
) -> StepResult:
    """Biomass in tonnes, as `index`, for each year that has tows, with cv, log_sd, lower and upper."""
    (sieve, surveyed), strata_sieve, untrawlable = together(
        lambda: _tows(read, settings),
        lambda: sift(read, settings.strata, STRATA, settings.strata_filters),
        lambda: untrawlable_fractions(read(settings.blocks, BLOCKS)) if settings.blocks else NO_ESTIMATES,
    )
    settings = as_strata_are_spelt(settings, strata_sieve.records)
    strata = strata_by_year(strata_sieve.records, sieve.records.year)
    sieve.records = with_strata(sieve.records, strata, settings.assign_strata)
    areas, unfished = areas_stood_for(sieve.records, strata, settings)
    counted = pd.MultiIndex.from_frame(sieve.records[["year", "stratum"]]).isin(areas.index)
    if not counted.all():
        sieve.keep(pd.Series(counted, sieve.records.index), "in a stratum and year that count")
    tows = sieve.records.assign(density=sieve.records.catch_kg / sieve.records.area_swept_km2 / 1000)

    by_stratum = _by_stratum(tows, areas)
    years = [
        {
            "year": year,
            "series": series,
            **_estimate(rows, areas[year], settings.replicates, settings.interval, rng),
        }
        for year, rows in tows.groupby("year")
    ]
    table, kept_out = with_log_sd(pd.DataFrame(years), settings.process_error)
    details = {
        "strata": by_stratum,
        "filters": sieve.table,
        "untrawlable": untrawlable,
        "tows": tow_list(tows),
        "spreads": spreads_by_year(tows, surveyed, settings),
        "vessels": tows_by_vessel(surveyed, tows.index),
    }
    return StepResult(
        table, details, [*sieve.notes, *strata_sieve.notes, *unfished, *_single_tows(by_stratum), *kept_out]
    )


def _tows(read: TableReader, settings: SweptArea) -> tuple[Sieve, pd.DataFrame]:
    """The usable tows, and all that the filters keep."""
    sieve, catches = screened_tows(read, settings)
    surveyed = sieve.records
    return usable_tows(sieve, catches, settings), surveyed


def _estimate(
    tows: pd.DataFrame, areas: pd.Series, replicates: int, interval: str, rng: np.random.Generator
) -> dict[str, float]:
    strata = [(areas[name], np.sort(rows.to_numpy())) for name, rows in tows.groupby("stratum").density]
    B = sum(A * d.mean() for A, d in strata)
    variance = sum(A**2 * d.var(ddof=1) / len(d) for A, d in strata if len(d) > 1)
    resampled = np.sum([A * resampled_means(d, replicates, rng) for A, d in strata], axis=0)
    a = (
        acceleration(np.concatenate([A * (d - d.mean()) / len(d) for A, d in strata]))
        if interval == "bca"
        else 0
    )
    lower, upper = bias_corrected_limits(resampled, B, a)
    return {
        "index": B,
        "cv": resampled.std(ddof=1) / resampled.mean() if B else np.nan,
        "lower": lower,
        "upper": upper,
        "analytic_cv": np.sqrt(variance) / B if B else np.nan,
        "bootstrap_mean": resampled.mean(),
        "tows": len(tows),
        "positive_tows": int((tows.density > 0).sum()),
        "area_km2": areas.sum(),
    }


def _by_stratum(tows: pd.DataFrame, areas: pd.Series) -> pd.DataFrame:
    table = tows.groupby(["year", "stratum"]).density.agg(
        tows="size", positive_tows=np.count_nonzero, density_t_km2="mean"
    )
    return table.assign(area_km2=areas, biomass_t=areas * table.density_t_km2).reset_index()


def _single_tows(by_stratum: pd.DataFrame) -> list[Note]:
    return [
        Note(
            f"Stratum {stratum} ({rows.area_km2.max():,.0f} km²) has one tow in {year_spans(rows.year)}: "
            "it adds its biomass but no variance, so the CV is too low. "
            "Merge it with a neighbour in the data, or raise `process_error`.",
            "warning",
            "stratum_one_sample",
        )
        for stratum, rows in by_stratum[by_stratum.tows == 1].groupby("stratum")
    ]
