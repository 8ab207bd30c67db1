"""Limits on what reweighting may do. A weight comes from the variance of a series' residuals, and a few
residuals that happen to be alike would otherwise let one series decide the fit."""

import numpy as np
import pandas as pd

from stocktake.models.weighting import weighted_indices
from stocktake.tables.results import Note

LEAST_YEARS, _LONG_SERIES_YEARS = 5, 10
_MOST_FOR_SHORT, _MOST_FOR_LONG = 10, 100
_NOTABLE_WIDENING = 2


def scale_ages(weights: pd.DataFrame, factors: pd.Series, ages: pd.DataFrame, guarded: bool) -> pd.DataFrame:
    """The weights after each series' sample sizes are multiplied by its factor."""
    multipliers = _multipliers(weights, "ages") * factors
    if guarded:
        multipliers = multipliers.clip(upper=_most_for_ages(ages)).where(_years(ages) >= LEAST_YEARS, 1.0)
    return _with_multipliers(weights, "ages", multipliers)


def scale_indices(
    weights: pd.DataFrame, factors: pd.Series, indices: pd.DataFrame, least_cv: float | None
) -> pd.DataFrame:
    """The weights after each series' CVs are multiplied by its factor. No `least_cv` means no limits."""
    multipliers = _multipliers(weights, "indices") * factors
    if least_cv is not None:
        least = least_cv / _mean_cv(indices, weights)
        multipliers = multipliers.clip(lower=least).where(_years(indices) >= LEAST_YEARS, 1.0)
    return _with_multipliers(weights, "indices", multipliers)


def age_weight_warnings(ages: pd.DataFrame, weights: pd.DataFrame, guarded: bool) -> list[Note]:
    notes = []
    most = _most_for_ages(ages)
    multipliers = _multipliers(weights, "ages")
    for series, years in _years(ages).items():
        if years == 1:
            notes.append(Note(f"The ages of '{series}' are of one year, so they keep their weight."))
        elif years < LEAST_YEARS and guarded:
            message = Note(
                f"The ages of '{series}' cover {years} years, too few to estimate a weight from, so their "
                "sample sizes stand as given. Check that those are effective sizes, not numbers of fish."
            )
            notes.append(message.as_warning("weight_few_years", series))
        elif years < LEAST_YEARS:
            message = Note(
                f"The sample sizes of '{series}' are multiplied by {multipliers[series]:.2f}, a weight that "
                f"comes from only {years} years. Try a run with `model.reweighting.guarded: true`."
            )
            notes.append(message.as_warning("weight_few_years", series))
        elif guarded and np.isclose(multipliers[series], most[series]):
            message = Note(
                f"The weight of the ages of '{series}' is capped at {most[series]} times their sample sizes. "
                "If those are truly so much too small, raise them in the table."
            )
            notes.append(message.as_warning("weight_capped", series))
    return notes


def index_weight_warnings(indices: pd.DataFrame, weights: pd.DataFrame, least_cv: float | None) -> list[Note]:
    notes = []
    least = (least_cv or 0) / _mean_cv(indices, weights)
    multipliers = _multipliers(weights, "indices")
    for series, years in _years(indices).items():
        if years < LEAST_YEARS and multipliers[series] == 1:
            message = Note(
                f"The index '{series}' has too few years ({years}) to estimate a weight from, so its CVs are "
                "not rescaled. If they are too small, widen them under `data.index_errors`."
            )
            notes.append(message.as_warning("weight_few_years", series))
        elif years < LEAST_YEARS:
            message = Note(
                f"The CVs of '{series}' are multiplied by {multipliers[series]:.2f}, a weight that comes "
                f"from only {years} years. Try a run with `model.reweighting.guarded: true`."
            )
            notes.append(message.as_warning("weight_few_years", series))
        elif np.isclose(multipliers[series], least[series]):
            message = Note(
                f"Reweighting would take the mean CV of '{series}' below {least_cv}, and is stopped there. "
                "The model may be chasing this index; try a run without `model.reweighting`."
            )
            notes.append(message.as_warning("weight_capped", series))
        elif multipliers[series] > _NOTABLE_WIDENING:
            message = Note(
                f"The model misses the index '{series}' so far that reweighting multiplies its CVs by "
                f"{multipliers[series]:.1f}. Look for a trend that the fit does not follow, and compare a "
                "run without `model.reweighting`."
            )
            notes.append(message.as_warning("index_scatter", series))
    return notes


def _years(data: pd.DataFrame) -> pd.Series:
    return data.groupby("series").year.nunique()


def _most_for_ages(ages: pd.DataFrame) -> pd.Series:
    years = _years(ages)
    return pd.Series(np.where(years < _LONG_SERIES_YEARS, _MOST_FOR_SHORT, _MOST_FOR_LONG), years.index)


def _mean_cv(indices: pd.DataFrame, weights: pd.DataFrame) -> pd.Series:
    """With any added CV, and before any multiplier."""
    log_sd = weighted_indices(indices, weights.assign(multiplier=1.0)).log_sd
    return np.sqrt(np.expm1(log_sd**2)).groupby(indices.series).mean()


def _multipliers(weights: pd.DataFrame, data: str) -> pd.Series:
    return weights[weights.data == data].set_index("series").multiplier


def _with_multipliers(weights: pd.DataFrame, data: str, multipliers: pd.Series) -> pd.DataFrame:
    return weights.assign(
        multiplier=weights.multiplier.mask(weights.data == data, weights.series.map(multipliers))
    )
