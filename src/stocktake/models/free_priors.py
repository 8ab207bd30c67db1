"""The priors of a biomass model's positive parameters, and the broader densities that the sampler
starts from."""

from collections.abc import Mapping

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.priors import distributions
from stocktake.priors.distribution_settings import (
    Continuous,
    Fixed,
    InverseGamma,
    LogNormal,
    LogUniform,
    Uniform,
)


class FreePriors:
    def __init__(self, priors: Mapping[str, Continuous | Fixed]) -> None:
        self.priors = {name: prior for name, prior in sorted(priors.items()) if not isinstance(prior, Fixed)}
        self._fixed = {name: prior.value for name, prior in priors.items() if isinstance(prior, Fixed)}
        self._starts = {name: _broadened(prior) for name, prior in self.priors.items()}

    def fixed(self, count: int) -> dict[str, Floats]:
        return {name: np.full(count, value) for name, value in self._fixed.items()}

    def draw_start(self, rng: np.random.Generator, count: int) -> dict[str, Floats]:
        return self.fixed(count) | {
            name: distributions.draw(start, rng, count) for name, start in self._starts.items()
        }

    def log_densities(self, theta: Mapping[str, Floats]) -> tuple[Floats | float, Floats | float]:
        """The log start density, and log(prior / start)."""
        log_start: Floats | float = 0.0
        log_ratio: Floats | float = 0.0
        for name, prior in self.priors.items():
            start = distributions.log_density(self._starts[name], theta[name])
            log_start = log_start + start
            if prior is not self._starts[name]:
                log_ratio = log_ratio + distributions.log_density(prior, theta[name]) - start
        return log_start, log_ratio


def _broadened(prior: Continuous) -> Continuous:
    """A wide uniform prior puts next to no particles at its low end, where the posterior often lies;
    and a vague inverse gamma puts most beyond any number."""
    if isinstance(prior, Uniform) and prior.lower > 0:
        return LogUniform(distribution="log_uniform", lower=prior.lower, upper=prior.upper)
    if isinstance(prior, InverseGamma) and prior.shape < 1:
        return LogNormal(
            distribution="lognormal", median=0.02, log_sd=2, lower=prior.lower, upper=prior.upper
        )
    return prior
