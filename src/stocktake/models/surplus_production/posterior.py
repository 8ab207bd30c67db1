"""The model's posterior, and the broad density from which the sampler tempers towards it.

A particle is a column: the logs of the free parameters, then the log biomass of every year. With a process
SD of 0 the parameters decide the biomass, which is left out.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from stocktake.arrays import Floats
from stocktake.models.effort_fleet import EffortDrivenFleet
from stocktake.models.index_likelihood import IndexLikelihood
from stocktake.models.inputs import ModelInputs
from stocktake.models.surplus_production.dynamics import Dynamics, Parameters
from stocktake.priors import distributions
from stocktake.settings.distributions import Continuous, Fixed, LogUniform, Uniform
from stocktake.settings.model import SurplusProduction

# The true prior of k sinks nearly every stock. So k starts lognormal about the value that would give the
# observed catch from a stock at this share of K. Neither number changes the posterior.
_START_DEPLETION = 0.3
_START_LOG_SD_OF_K = 1.5


class Posterior:
    scale = "K"

    def __init__(
        self, inputs: ModelInputs, settings: SurplusProduction, priors: Mapping[str, Continuous | Fixed]
    ) -> None:
        """`priors` holds K, r and initial_depletion."""
        self.dynamics = Dynamics(inputs, settings)
        self.indices = IndexLikelihood(inputs.indices, inputs.q_prior, self.dynamics.years[0])
        self.priors = {name: prior for name, prior in sorted(priors.items()) if not isinstance(prior, Fixed)}
        self._fixed = {name: prior.value for name, prior in priors.items() if isinstance(prior, Fixed)}
        self.bounds = {name: distributions.bounds(prior) for name, prior in self.priors.items()}
        self._starts = {name: _broadened(prior) for name, prior in self.priors.items()}
        self._fleets = {f"k_{fleet.name}": fleet for fleet in self.dynamics.fleets}
        self.free = [*self.priors, *self._fleets]
        self.parameters = len(self.free)

    def draw_start(self, rng: np.random.Generator, count: int) -> Floats:
        """Particles simulated forward; those of collapsed stocks hold NaN."""
        theta = {name: np.full(count, value) for name, value in self._fixed.items()}
        theta |= {name: distributions.draw(start, rng, count) for name, start in self._starts.items()}
        for name, fleet in self._fleets.items():
            theta[name] = rng.lognormal(_start_log_k(fleet, theta), _START_LOG_SD_OF_K)
        rows = [theta[name] for name in self.free]
        if self.dynamics.process_sd:
            rows += list(self.dynamics.simulate(theta, self.dynamics.draw_deviates(rng, count)))
        return np.log(np.array(rows))

    def log_densities(self, particles: Floats) -> tuple[Floats, Floats]:
        """The log start density, and log(prior x likelihood / start); the first is -inf where impossible."""
        with np.errstate(all="ignore"):  # wild proposals end as NaN or -inf, and are refused below
            theta, B, log_B = self._unpack(particles)
            log_start = particles[: self.parameters].sum(axis=0)  # the Jacobian of the logs
            log_ratio = self.indices.log_likelihood(log_B)
            if self.dynamics.process_sd:
                log_start += self.dynamics.log_density_of_deviates(self.dynamics.deviates(theta, B, log_B))
            for name, prior in self.priors.items():
                start = distributions.log_density(self._starts[name], theta[name])
                log_start += start
                if prior is not self._starts[name]:
                    log_ratio += distributions.log_density(prior, theta[name]) - start
            possible = np.isfinite(log_B[-1])
            for name, fleet in self._fleets.items():
                k, log_k = theta[name], particles[self.free.index(name)]
                start = (
                    distributions.normal_log_density(log_k, _start_log_k(fleet, theta), _START_LOG_SD_OF_K)
                    - log_k
                )
                log_start += start
                log_ratio += fleet.log_prior(k) + fleet.log_likelihood(k, B) - start
                possible &= fleet.within_cap(k, B)
            possible &= np.isfinite(log_start + log_ratio)
        return np.where(possible, log_start, -np.inf), np.where(possible, log_ratio, 0.0)

    def monitored(self, particles: Floats) -> dict[str, Floats]:
        """What the convergence checks watch: the free parameters, and current biomass and status."""
        theta, B, _ = self._unpack(particles)
        status = B[-1] / (self.dynamics.b_msy_over_k * theta["K"])
        return {name: theta[name] for name in self.free} | {
            "B_current": B[-1],
            "B_current_over_B_msy": status,
        }

    def as_draws(self, particles: Floats, rng: np.random.Generator) -> pd.DataFrame:
        """One row a particle: the parameters, q_posterior_<series> and B_<year>."""
        theta, B, log_B = self._unpack(particles)
        q = np.exp(self.indices.draw_log_q(log_B, rng))
        return pd.DataFrame(
            dict(sorted(theta.items()))
            | {f"q_posterior_{name}": values for name, values in zip(self.indices.series, q, strict=True)}
            | {f"B_{year}": values for year, values in zip(self.dynamics.years, B, strict=True)}
        )

    def _unpack(self, particles: Floats) -> tuple[Parameters, Floats, Floats]:
        natural, count = np.exp(particles), particles.shape[1]
        theta = dict(zip(self.free, natural, strict=False))
        theta |= {name: np.full(count, value) for name, value in self._fixed.items()}
        if self.dynamics.process_sd:
            return theta, natural[self.parameters :], particles[self.parameters :]
        B = self.dynamics.simulate(theta, np.zeros((len(self.dynamics.years), count)))
        return theta, B, np.log(B)


def _start_log_k(fleet: EffortDrivenFleet, theta: Parameters) -> Floats:
    return np.log(fleet.catch_per_effort / (_START_DEPLETION * theta["K"]))


def _broadened(prior: Continuous) -> Continuous:
    """A wide uniform prior puts next to no particles at its low end, where the posterior often lies."""
    if isinstance(prior, Uniform) and prior.lower > 0:
        return LogUniform(distribution="log_uniform", lower=prior.lower, upper=prior.upper)
    return prior
