"""The error distributions of CPUE models."""

from dataclasses import dataclass
from typing import Any

import glum
import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import expit, gammaln, xlogy

from stocktake.common.arrays import Floats


@dataclass(frozen=True)
class Family:
    name: str
    """lognormal, binomial, gamma, tweedie or negative_binomial."""
    shape: float = 0
    """The Tweedie power; or theta, where a count's variance is mu + theta mu^2."""

    @property
    def takes_zeros(self) -> bool:
        return self.name in ("binomial", "tweedie")

    @property
    def has_dispersion(self) -> bool:
        return self.name in ("lognormal", "gamma", "tweedie")

    @property
    def distribution(self) -> Any:
        match self.name:
            case "lognormal":
                return glum.NormalDistribution()
            case "binomial":
                return glum.BinomialDistribution()
            case "negative_binomial":
                return glum.NegativeBinomialDistribution(self.shape)
        return glum.TweedieDistribution(2 if self.name == "gamma" else self.shape)

    @property
    def link(self) -> str:
        return {"lognormal": "identity", "binomial": "logit"}.get(self.name, "log")

    def response(self, rate: Floats) -> Floats:
        match self.name:
            case "lognormal":
                return np.log(rate)
            case "binomial":
                return (rate > 0).astype(float)
            case "negative_binomial":
                return rate - 1  # the first fish belongs to the hurdle
        return rate

    def mean_slope_weight(self, eta: Floats) -> tuple[Floats, Floats, Floats]:
        """mu, d mu / d eta, and the working weight slope^2 / variance."""
        if self.link == "identity":
            return eta, np.ones_like(eta), np.ones_like(eta)
        eta = np.clip(eta, -30, 30)
        if self.link == "logit":
            p = expit(eta)
            variance = p * (1 - p)
            return p, variance, variance
        mu = np.exp(eta)
        return mu, mu, mu**2 / self.distribution.unit_variance(mu)

    def aic(self, deviance: float, records: int, parameters: int) -> float:
        """Up to a constant. With a dispersion to estimate, from the extended quasi-likelihood."""
        misfit = records * np.log(max(deviance, 1e-300) / records) if self.has_dispersion else deviance
        return float(misfit + 2 * parameters)


def negative_binomial_theta(y: Floats, mu: Floats) -> float:
    """The maximum-likelihood theta, given the means."""

    def misfit(log_theta: float) -> float:
        r = np.exp(-log_theta)
        return -(gammaln(y + r) - gammaln(r) - r * np.log1p(mu / r) + xlogy(y, mu / (mu + r))).sum()

    return float(np.exp(minimize_scalar(misfit, bounds=(-9, 5), method="bounded").x))
