"""Residuals of indices and ages, a runs test of their signs, and a posterior predictive check."""

from collections.abc import Iterator
from math import comb

import numpy as np
import pandas as pd
from scipy.special import chdtrc

from stocktake.common.arrays import Floats
from stocktake.evaluation.verdicts import Verdict
from stocktake.models.protocol import FittedModel
from stocktake.models.weighting import mean_ages

_LEAST_FOR_RUNS = 6


def runs_test(residuals: Floats) -> float:
    """The exact probability of so few runs of one sign, were their order random."""
    signs = np.sign(residuals[residuals != 0])
    a, b, runs = int((signs > 0).sum()), int((signs < 0).sum()), 1 + int((np.diff(signs) != 0).sum())
    if a + b < _LEAST_FOR_RUNS:
        return np.nan
    if not (a and b):
        return 0.5 ** (a + b - 1)

    def orders(r: int) -> int:
        few, many = r // 2 - 1, (r - 1) // 2
        return comb(a - 1, few) * comb(b - 1, many) + comb(a - 1, many) * comb(b - 1, few)

    return sum(map(orders, range(2, runs + 1))) / comb(a + b, a)


def predictive_p(standardised: Floats) -> float:
    """The probability that replicated data scatter more than these, which come as draws by years."""
    return float(chdtrc(standardised.shape[1], (standardised**2).sum(axis=1)).mean())


def standardised_residuals(
    model: FittedModel, indices: pd.DataFrame, unbiased: bool
) -> Iterator[tuple[str, pd.DataFrame, Floats, Floats]]:
    """Each series, its rows, and as draws by years its expected log and its residual in SDs.

    `unbiased` says that the model predicts each index's mean, and not its median.
    """
    paths, quantities = model.trajectories(), model.quantities()
    for series, rows in indices.groupby("series"):
        extra = quantities.filter([f"index_variance_{series}"]).sum(axis=1).to_numpy()[:, None]
        variance = rows.log_sd.to_numpy() ** 2 + extra
        log_expected = np.log(paths[f"index_{series}"][rows.year].to_numpy()) - unbiased * variance / 2
        yield (
            series,
            rows,
            log_expected,
            (np.log(rows["index"].to_numpy()) - log_expected) / np.sqrt(variance),
        )


def index_residuals(
    model: FittedModel, indices: pd.DataFrame, unbiased: bool
) -> tuple[pd.DataFrame, list[Verdict]]:
    tables, verdicts = [], []
    for series, rows, log_expected, standardised in standardised_residuals(model, indices, unbiased):
        residual = np.median(standardised, axis=0)
        tables.append(
            rows[["series", "year", "index"]].assign(
                expected=np.exp(np.median(log_expected, axis=0)), residual=residual
            )
        )
        verdicts += [
            Verdict("runs_test", series, runs_test(residual), lower=0.05),
            Verdict(
                "predictive_check",
                series,
                predictive_p(standardised) if len(rows) > 2 else np.nan,
                0.025,
                0.975,
            ),
        ]
    return pd.concat(tables), verdicts


def age_residuals(ages: pd.DataFrame, expected: Floats) -> tuple[pd.DataFrame, pd.DataFrame, list[Verdict]]:
    """Pearson residuals by cell, and mean ages by year, from the posterior mean proportions."""
    sd = np.sqrt(np.maximum(expected * (1 - expected), 1e-6) / ages.sample_size)
    cells = ages.assign(expected=expected, residual=(ages.proportion - expected) / sd)
    means = mean_ages(ages, expected).reset_index()
    verdicts = []
    for series, rows in means.groupby("series"):
        z = ((rows.observed - rows.expected) / rows.se).to_numpy()
        verdicts += [
            Verdict("mean_age_runs_test", series, runs_test(z), lower=0.05),
            Verdict("mean_age_check", series, predictive_p(z[None]) if len(z) > 2 else np.nan, 0.025, 0.975),
        ]
    return cells, means, verdicts
