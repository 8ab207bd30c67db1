"""Changing how much each series weighs in a fit."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.common.intervals import log_sd_of
from stocktake.models.inputs import ModelInputs


def widened(log_sd: pd.Series, added_cv: pd.Series | float, multiplier: pd.Series | float) -> pd.Series:
    """The log SD whose CV is multiplier x sqrt(cv^2 + added_cv^2)."""
    return log_sd_of(multiplier * np.sqrt(np.expm1(log_sd**2) + added_cv**2))


def no_weights(inputs: ModelInputs) -> pd.DataFrame:
    """data, series, added_cv and multiplier, which is of an index's CVs or of sample sizes."""
    rows = [
        (data, name) for data in ("indices", "ages") for name in sorted(set(getattr(inputs, data).series))
    ]
    return pd.DataFrame(rows, columns=["data", "series"]).assign(added_cv=0.0, multiplier=1.0)


def weighted_indices(indices: pd.DataFrame, weights: pd.DataFrame) -> pd.DataFrame:
    """Retuned weights also have `log_sd`, which replaces a series' own, or `added_log_sd`."""
    own = weights[weights.data == "indices"].set_index("series").loc[indices.series].set_axis(indices.index)
    log_sd = widened(indices.log_sd, own.added_cv, own.multiplier)
    if "log_sd" in own:
        log_sd = own.log_sd.fillna(log_sd)
    if "added_log_sd" in own:
        log_sd = np.hypot(log_sd, own.added_log_sd.fillna(0))
    return indices.assign(log_sd=log_sd)


def reweighted(inputs: ModelInputs, weights: pd.DataFrame) -> ModelInputs:
    ages, multiplier = inputs.ages, weights[weights.data == "ages"].set_index("series").multiplier
    ages = ages.assign(sample_size=ages.sample_size * multiplier[ages.series].to_numpy())
    return replace(inputs, indices=weighted_indices(inputs.indices, weights), ages=ages)


def log_residuals(indices: pd.DataFrame, paths: Mapping[str, pd.DataFrame]) -> pd.Series:
    """ln(observed / expected) for each row, where expected is the median over the draws."""
    expected = [paths[f"index_{row.series}"][row.year].median() for row in indices.itertuples()]
    return np.log(indices["index"] / expected)


def sdnr(indices: pd.DataFrame, paths: Mapping[str, pd.DataFrame]) -> pd.Series:
    """The SD of each series' normalised residuals; 1 with under three years, whose residuals q can absorb."""
    residuals = (log_residuals(indices, paths) / np.sqrt(np.expm1(indices.log_sd**2))).groupby(indices.series)
    return residuals.std().where(residuals.size() > 2, 1)


def mean_ages(ages: pd.DataFrame, expected: Floats) -> pd.DataFrame:
    """By series and year: the observed and expected mean age, and the standard error that the model
    assumes."""
    terms = ages.assign(
        observed=ages.age * ages.proportion, expected=ages.age * expected, square=ages.age**2 * expected
    )
    by_year = terms.groupby(["series", "year"])
    means = by_year[["observed", "expected", "square"]].sum()
    return means.assign(se=np.sqrt((means.pop("square") - means.expected**2) / by_year.sample_size.first()))


def francis_weights(ages: pd.DataFrame, expected: Floats) -> pd.Series:
    """Method TA1.8 of Francis (2011). A series with one year keeps its weight."""
    means = mean_ages(ages, expected)
    return (1 / ((means.observed - means.expected) / means.se).groupby("series").var()).fillna(1)
