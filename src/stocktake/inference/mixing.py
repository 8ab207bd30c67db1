"""R-hat and effective size, after Vehtari et al. (2021), for draws given as chains by draws.

They are written out here, and checked against ArviZ in the tests, because importing ArviZ takes about as
long as a fit.
"""

from functools import cache

import numpy as np
from scipy.special import ndtri

from stocktake.common.arrays import Floats


def r_hat(chains: Floats) -> float:
    """The larger of the rank-normalised split R-hat of the draws and of their distances from the median."""
    return max(_split_r_hat(_rank_normalised(x)) for x in (chains, np.abs(chains - np.median(chains))))


def effective_size(chains: Floats) -> float:
    """The bulk effective size of populations of particles; NaN for a constant."""
    return _effective_size_of_mean(_rank_normalised(chains))


def bulk_size(chains: Floats) -> float:
    """The usual bulk effective size, for true Markov chains, whose errors all show as autocorrelation."""
    return np.nan if np.ptp(chains) == 0 else min(autocorrelation_size(_rank_normalised(chains)), chains.size)


def quantile_error(chains: Floats, p: float) -> float:
    """The Monte Carlo standard error of the p-quantile."""
    size = _effective_size_of_mean((chains <= np.quantile(chains, p)).astype(float))
    if np.isnan(size):
        return 0.0
    error_of_p = np.sqrt(p * (1 - p) / size)
    return float(np.ptp(np.quantile(chains, np.clip([p - error_of_p, p + error_of_p], 0, 1))) / 2)


def _effective_size_of_mean(chains: Floats) -> float:
    """The smaller of what autocorrelation and the scatter between chains imply, and at most the draws.

    An error that a whole population shares is too faint to show as autocorrelation, hence the second.
    """
    if np.ptp(chains) == 0:
        return np.nan
    scatter = chains.mean(axis=1).var(ddof=1)
    between = len(chains) * chains.var(ddof=1) / scatter if scatter else np.inf
    return float(min(autocorrelation_size(chains), between, chains.size))


def autocorrelation_size(chains: Floats) -> float:
    """Effective size by Geyer's initial monotone sequence over split chains."""
    halves = _split(chains)
    length = halves.shape[1]
    spectrum = np.fft.rfft(halves - halves.mean(axis=1, keepdims=True), 2 * length)
    autocovariance = np.fft.irfft((np.abs(spectrum) ** 2).mean(axis=0))[:length] / length
    within = autocovariance[0] * length / (length - 1)
    rho = 1 - (within - autocovariance) / (autocovariance[0] + halves.mean(axis=1).var(ddof=1))
    rho[0] = 1
    pairs = rho[: length // 2 * 2].reshape(-1, 2).sum(axis=1)
    tau = 2 * np.minimum.accumulate(pairs).clip(min=0).sum() - 1
    return float(halves.size / max(tau, 1 / np.log10(halves.size)))


def _split_r_hat(chains: Floats) -> float:
    halves = _split(chains)
    length = halves.shape[1]
    within, between = halves.var(axis=1, ddof=1).mean(), halves.mean(axis=1).var(ddof=1)
    if within == 0:
        return np.inf if between else 1.0
    return float(np.sqrt((length - 1) / length + between / within))


def _split(chains: Floats) -> Floats:
    half = chains.shape[1] // 2
    return np.vstack([chains[:, :half], chains[:, -half:]])


def _rank_normalised(chains: Floats) -> Floats:
    _, position, ties = np.unique(chains, return_inverse=True, return_counts=True)
    return _normal_scores(chains.size)[2 * np.cumsum(ties) - ties + 1][position].reshape(chains.shape)


@cache
def _normal_scores(size: int) -> Floats:
    """By twice the rank, since ties share a mean rank."""
    return ndtri((np.arange(2 * size + 1).clip(min=2) / 2 - 3 / 8) / (size + 1 / 4))
