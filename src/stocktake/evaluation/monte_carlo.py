"""The Monte Carlo standard error of each statistic in a result table.

Each function returns the errors, in the statistics' own units, under the table's column names and index.
A statistic that it leaves out or gives as NaN has no such error.
"""

import numpy as np
import pandas as pd
from scipy.special import ndtri

from stocktake.common.intervals import Z_95

_LEVELS = {"p05": 0.05, "p10": 0.1, "p50": 0.5, "p90": 0.9, "p95": 0.95}
UNCONVERGED_SIZE = 16
"""The most that the draws of a fit which failed the gate are taken to be worth. Four standard errors of a
mean are then one posterior SD."""


def standard_errors(table: pd.DataFrame, size: float) -> pd.DataFrame:
    """Of a table made from `size` independent draws or replicates, unless it gives its own `ess`."""
    if "bayes_factor" in table:
        return _of_bayes_factors(table)
    if "bootstrap_mean" in table:
        return _of_bootstrap(table, size)
    sizes = table["ess"] if "ess" in table else pd.Series(size, table.index)
    if "converged" in table:
        sizes = sizes.where(table.converged, sizes.clip(upper=UNCONVERGED_SIZE))
    return _of_draws(table, sizes)


def _of_draws(table: pd.DataFrame, n: pd.Series) -> pd.DataFrame:
    errors = _of_quantiles(table, n)
    for mean, sd in (("mean", "sd"), ("mean_log", "sd_log")):
        if sd in table:
            errors[mean] = table[sd] / np.sqrt(n)
            errors[sd] = table[sd] / np.sqrt(2 * n)
    if "probability" in table:
        errors["probability"] = np.sqrt(table.probability * (1 - table.probability) / n)
    for name in table.filter(regex="^corr_"):
        errors[name] = (1 - table[name] ** 2) / np.sqrt(n)
    return errors


def _of_quantiles(table: pd.DataFrame, n: pd.Series) -> pd.DataFrame:
    """The slope of each quantile against its normal score is read from its neighbours, so skew counts."""
    names = [name for name in _LEVELS if name in table]
    errors = pd.DataFrame(index=table.index)
    if len(names) > 1:
        scores = ndtri([_LEVELS[name] for name in names])
        slopes = np.gradient(table[names].to_numpy(dtype=float), scores, axis=1)
        for name, slope in zip(names, slopes.T, strict=True):
            errors[name] = slope * _quantile_spread(_LEVELS[name]) / np.sqrt(n)
    return errors


def _quantile_spread(p: float) -> float:
    """The standard error of the p-quantile of n standard normal draws, times the root of n."""
    density = np.exp(-(ndtri(p) ** 2) / 2) / np.sqrt(2 * np.pi)
    return float(np.sqrt(p * (1 - p)) / density)


def _of_bootstrap(table: pd.DataFrame, n: float) -> pd.DataFrame:
    """The replicates are taken as lognormal, with the spread that their 95% limits imply."""
    log_sd = np.log(table.upper / table.lower.where(table.lower > 0)) / (2 * Z_95)
    # The correction for bias moves each limit by twice the normal score of a share near one half.
    spread = np.hypot(_quantile_spread(0.025), 2 * _quantile_spread(0.5))
    return pd.DataFrame(
        {
            "bootstrap_mean": table.bootstrap_mean * log_sd / np.sqrt(n),
            "cv": log_sd / np.sqrt(2 * n),
            "lower": table.lower * log_sd * spread / np.sqrt(n),
            "upper": table.upper * log_sd * spread / np.sqrt(n),
        }
    )


def _of_bayes_factors(table: pd.DataFrame) -> pd.DataFrame:
    """These come with errors, from the scatter between the populations of each fit."""
    return pd.DataFrame(
        {"bayes_factor": table.bayes_factor * table.log_bayes_factor_se, "probability": table.probability_se}
    )
