"""Confidence limits from bootstrap replicates (Efron 1987), and the lognormal form of a CV."""

import numpy as np
from scipy.special import ndtr, ndtri

from stocktake.common.arrays import Floats

Z_95 = float(ndtri(0.975))
_MOST_PAIRED = 256  # so that the sums of all pairs stay in the processor's cache


def resampled_means(values: Floats, replicates: int, rng: np.random.Generator) -> Floats:
    """The means of `replicates` bootstrap samples, each as large as `values`."""
    n, total = len(values), np.zeros(replicates)
    # One draw from the sums of all ordered pairs is two draws from the values, for half the work.
    pairs = n // 2 if n <= _MOST_PAIRED else 0
    pair_sums = np.add.outer(values, values).ravel() if pairs else values
    for pool in [pair_sums] * pairs + [values] * (n - 2 * pairs):
        total += pool.take(rng.integers(len(pool), size=replicates))
    return total / n


def acceleration(influence: Floats) -> float:
    """From what each observation adds to the estimate, about its own group's mean."""
    squares = influence @ influence
    return float((influence**3).sum() / (6 * squares**1.5)) if squares else 0.0


def bias_corrected_limits(replicates: Floats, estimate: float, a: float = 0.0) -> tuple[float, float]:
    """95% limits. With an acceleration `a` they are BCa."""
    # A resample with the same catches is not below the estimate, whatever order they were added in.
    below = np.mean(replicates < estimate * (1 - 1e-12))
    z0 = ndtri(np.clip(below, 0.5 / len(replicates), 1 - 0.5 / len(replicates)))
    z = z0 + np.array([-Z_95, Z_95])
    lower, upper = np.quantile(replicates, ndtr(z0 + z / (1 - a * z)))
    return float(lower), float(upper)


def log_sd_of(cv: Floats) -> Floats:
    """The SD of the logarithm of a lognormal variable with this CV."""
    return np.sqrt(np.log1p(cv**2))
