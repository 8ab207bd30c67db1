"""Densities and quantiles of the prior distributions, normalised over their bounds."""

from collections.abc import Mapping
from functools import cache

import numpy as np
from scipy.special import betainc, betaincinv, betaln, gammaincc, gammainccinv, gammaln, ndtr, ndtri

from stocktake.common.arrays import Floats
from stocktake.priors.distribution_settings import (
    Beta,
    Continuous,
    Fixed,
    InverseGamma,
    LogNormal,
    LogUniform,
    Normal,
    Uniform,
)


def normal_log_density(x: Floats, mean: Floats | float, sd: Floats | float) -> Floats:
    return -0.5 * ((x - mean) / sd) ** 2 - np.log(sd * np.sqrt(2 * np.pi))


def bounds(prior: Continuous | Fixed) -> tuple[float, float]:
    if isinstance(prior, Fixed):
        return prior.value, prior.value
    return prior.lower, np.inf if prior.upper is None else prior.upper


def log_density(prior: Continuous, x: Floats) -> Floats:
    """The log density of x itself, not of ln x."""
    match prior:
        case Uniform():
            inside = -np.log(prior.upper - prior.lower)
        case LogUniform():
            inside = -np.log(x * np.log(prior.upper / prior.lower))
        case Beta():
            width, a, b = prior.upper - prior.lower, prior.a, prior.b
            share = np.clip((x - prior.lower) / width, 1e-300, 1 - 1e-16)
            inside = (a - 1) * np.log(share) + (b - 1) * np.log1p(-share) - betaln(a, b) - np.log(width)
        case InverseGamma():
            inside = (
                prior.shape * np.log(prior.scale / x)
                - prior.scale / x
                - np.log(x)
                - gammaln(prior.shape)
                - _log_mass(prior)
            )
        case Normal():
            inside = normal_log_density(x, prior.mean, prior.sd) - _log_mass(prior)
        case LogNormal():
            log_x = np.log(x)
            inside = normal_log_density(log_x, np.log(prior.median), prior.log_sd) - log_x - _log_mass(prior)
    lower, upper = bounds(prior)
    return np.where((x >= lower) & (x <= upper), inside, -np.inf)


def cdf(prior: Continuous, x: Floats) -> Floats:
    """The share of the prior below x."""
    x = np.clip(x, *bounds(prior))
    match prior:
        case Uniform():
            return (x - prior.lower) / (prior.upper - prior.lower)
        case LogUniform():
            return np.log(x / prior.lower) / np.log(prior.upper / prior.lower)
        case Beta():
            return betainc(prior.a, prior.b, (x - prior.lower) / (prior.upper - prior.lower))
    below, above = _cdf_at_bounds(prior)
    return (_untruncated_cdf(prior, x) - below) / (above - below)


def quantile(prior: Continuous | Fixed, p: Floats) -> Floats:
    match prior:
        case Fixed():
            return np.full_like(p, prior.value)
        case Uniform():
            return prior.lower + p * (prior.upper - prior.lower)
        case LogUniform():
            return prior.lower * (prior.upper / prior.lower) ** p
        case Beta():
            return prior.lower + (prior.upper - prior.lower) * betaincinv(prior.a, prior.b, p)
    below, above = _cdf_at_bounds(prior)
    if isinstance(prior, InverseGamma):
        return prior.scale / np.maximum(gammainccinv(prior.shape, below + p * (above - below)), 1e-100)
    z = ndtri(below + p * (above - below))
    return prior.mean + prior.sd * z if isinstance(prior, Normal) else prior.median * np.exp(prior.log_sd * z)


def draw(prior: Continuous | Fixed, rng: np.random.Generator, count: int) -> Floats:
    return quantile(prior, rng.random(count))


def fitted_lognormal(statistics: Mapping[str, float]) -> LogNormal:
    """The prior that stands for Monte Carlo draws with this mean_log and sd_log."""
    return LogNormal(
        distribution="lognormal", median=np.exp(statistics["mean_log"]), log_sd=statistics["sd_log"]
    )


@cache
def _log_mass(prior: Normal | LogNormal | InverseGamma) -> float:
    """Of the untruncated distribution, between the bounds."""
    return float(np.log(np.ptp(_cdf_at_bounds(prior))))


def _cdf_at_bounds(prior: Normal | LogNormal | InverseGamma) -> Floats:
    return _untruncated_cdf(prior, np.array(bounds(prior)))


def _untruncated_cdf(prior: Normal | LogNormal | InverseGamma, x: Floats) -> Floats:
    if isinstance(prior, Normal):
        return ndtr((x - prior.mean) / prior.sd)
    with np.errstate(divide="ignore"):
        if isinstance(prior, InverseGamma):
            return gammaincc(prior.shape, prior.scale / x)
        return ndtr(np.log(x / prior.median) / prior.log_sd)
