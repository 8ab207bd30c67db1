"""Confidence limits from bootstrap replicates (Efron 1987), and the lognormal form of a CV."""

import numpy as np
from scipy.special import ndtr, ndtri

from stocktake.arrays import Floats

Z_95 = float(ndtri(0.975))
_MOST_DRAWN_AT_ONCE = 16_000  # stays in the processor's cache


def resampled_means(values: Floats, replicates: int, rng: np.random.Generator) -> Floats:
    n = len(values)
    block = max(1, _MOST_DRAWN_AT_ONCE // n)
    sizes = np.diff([*range(0, replicates, block), replicates])
    return np.concatenate([values.take(rng.integers(n, size=(size, n))).mean(axis=1) for size in sizes])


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
    return np.sqrt(np.log1p(cv**2))
