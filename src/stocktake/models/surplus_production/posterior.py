"""The model's posterior, and the broad density from which the sampler tempers towards it.

A particle is a column: the logs of the free parameters, then the log biomass of every year that has process
error. The parameters decide the biomass of the others. Without indices, many histories come near collapse,
where one year's log biomass pins the next too tightly to move; so a pre-data particle holds the deviates.
"""

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.models import biomass_posterior as shared
from stocktake.models.free_priors import FreePriors
from stocktake.models.inputs import ModelInputs
from stocktake.models.prior_mass import log_prior_mass
from stocktake.models.surplus_production.dynamics import Dynamics, Parameters
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.priors import distributions

_START_DEPLETION = 0.3
_BOUND_PRECISION = 1_000


class Posterior:
    """The surplus production model's posterior, as SMC samples it.

    A particle is a column: the logs of the parameters in `free`, then log biomass in each year that has
    process error, or with `pre_data` the process deviates.
    """

    scale = "K"

    def __init__(self, inputs: ModelInputs, settings: SurplusProduction, priors: shared.Priors) -> None:
        self.dynamics, self.settings = Dynamics(inputs, settings), settings
        self.indices = shared.index_likelihood(inputs, settings, self.dynamics.years)
        self.priors, self.fleets = priors, self.dynamics.fleets
        self.deviates = len(self.dynamics.years) - self.dynamics.exact_years
        self._priors = FreePriors(shared.by_series(priors, self.indices.series))
        self.bounds = {name: distributions.bounds(prior) for name, prior in self._priors.priors.items()}
        self.free = [*self._priors.priors, *(fleet.parameter for fleet in self.dynamics.fleets)]
        self.parameters = len(self.free)

    def draw_start(self, rng: np.random.Generator, count: int) -> Floats:
        """Particles simulated forward; those of collapsed stocks hold NaN."""
        theta, dynamics = self._priors.draw_start(rng, count), self.dynamics
        theta |= {
            fleet.parameter: fleet.draw_start(_START_DEPLETION * theta["K"], rng) for fleet in dynamics.fleets
        }
        e = dynamics.draw_deviates(theta, rng)
        states = e if self.settings.pre_data else np.log(dynamics.simulate(theta, e)[dynamics.exact_years :])
        return np.array([*(np.log(theta[name]) for name in self.free), *states])

    def log_densities(self, particles: Floats) -> tuple[Floats, Floats]:
        """The log start density, and log(prior x likelihood / start); the first is -inf where impossible."""
        dynamics = self.dynamics
        with np.errstate(all="ignore"):  # wild proposals end as NaN or -inf, and are refused at the end
            theta, B, log_B = self._unpack(particles)
            of_start, of_ratio = self._priors.log_densities(theta)
            log_start = of_start + particles[: self.parameters].sum(axis=0)  # the Jacobian of the logs
            log_ratio = of_ratio + 0 * log_B[-1]  # NaN if the stock collapsed
            if not self.settings.pre_data:
                log_ratio += self.indices.log_likelihood(
                    log_B, shared.extra_variance(theta, self.indices.series)
                )
            if len(particles) > self.parameters:
                log_start += dynamics.log_density_of_deviates(theta, dynamics.deviates(theta, B, log_B))
            exposed = dynamics.exposed_to_effort(theta, B)
            for fleet in dynamics.fleets:
                start, target = fleet.log_densities(
                    theta[fleet.parameter], exposed, _START_DEPLETION * theta["K"]
                )
                log_start += start
                log_ratio += target - start
            if self.settings.depletion_bounds:
                log_ratio += self._log_soft_bound(theta, log_B)
            log_ratio[~dynamics.supplies_last_catch(theta, B)] = -np.inf
            return shared.where_possible(log_start, log_ratio)

    def history(self, theta: Parameters, z: Floats) -> shared.History:
        dynamics = self.dynamics
        B = dynamics.simulate(theta, dynamics.correlated(dynamics.process_sd(theta) * z))
        log_limits = np.where(dynamics.supplies_last_catch(theta, B), 0.0, -np.inf)
        if self.settings.depletion_bounds:
            log_limits += self._log_soft_bound(theta, np.log(B))
        saved = shared.by_year("B", dynamics.years, B)
        return shared.History(B, B, dynamics.exposed_to_effort(theta, B), log_limits, saved)

    def _log_soft_bound(self, theta: Parameters, log_B: Floats) -> Floats:
        """Over the years of catch that the stock lived, so that the choice of current year plays no part."""
        limits = np.log(self.settings.depletion_bounds or (1e-300, np.inf))
        log_P = log_B[: len(self.dynamics.catch)] - np.log(theta["K"])
        return -_BOUND_PRECISION / 2 * np.nansum((log_P - np.clip(log_P, *limits)) ** 2, axis=0)

    def log_prior_mass(self, rng: np.random.Generator) -> tuple[float, float]:
        dynamics = self.dynamics
        if not (self.settings.depletion_bounds or dynamics.fleets.capped):
            return 0.0, 0.0
        seed = rng.integers(2**63)

        def history(theta: Parameters) -> tuple[Floats, Floats]:
            B = dynamics.simulate(theta, dynamics.draw_deviates(theta, np.random.default_rng(seed)))
            return dynamics.exposed_to_effort(theta, B), self._log_soft_bound(theta, np.log(B))

        return log_prior_mass(self.priors, dynamics.fleets, history, rng)

    def monitored(self, particles: Floats) -> dict[str, Floats]:
        """What the convergence checks watch: the free parameters, and current biomass and status."""
        theta, B, _ = self._unpack(particles)
        status = B[-1] / (self.dynamics.curve(theta).p * theta["K"])
        return {name: theta[name] for name in self.free} | {
            "B_current": B[-1],
            "B_current_over_B_msy": status,
        }

    def as_draws(self, particles: Floats, rng: np.random.Generator) -> pd.DataFrame:
        """One row a particle: the parameters, q_posterior_<series> and B_<year>."""
        theta, B, log_B = self._unpack(particles)
        log_q = self.indices.draw_log_q(log_B, rng, shared.extra_variance(theta, self.indices.series))
        return shared.as_draws(theta, self.indices, log_q, shared.by_year("B", self.dynamics.years, B))

    def _unpack(self, particles: Floats) -> tuple[Parameters, Floats, Floats]:
        natural, count = np.exp(particles), particles.shape[1]
        theta = dict(zip(self.free, natural, strict=False)) | self._priors.fixed(count)
        if self.settings.pre_data:
            B = self.dynamics.simulate(theta, particles[self.parameters :])
            return theta, B, np.log(B)
        B, log_B = natural[self.parameters :], particles[self.parameters :]
        if not self.dynamics.exact_years:
            return theta, B, log_B
        exact = self.dynamics.simulate(theta, np.empty((0, count)))
        return theta, np.vstack([exact, B]), np.vstack([np.log(exact), log_B])
