"""The delay-difference posterior, and the broad density from which the sampler tempers towards it.

The data fix current biomass, which hangs on K and on every deviate, so in those terms the posterior is a thin
curved sheet. A particle therefore holds ln B_current in place of ln K, then the logs of the other free
parameters, then the deviates; and K is solved for.
"""

from collections.abc import Callable

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.errors import InputError
from stocktake.models import biomass_posterior as shared
from stocktake.models.delay_difference.dynamics import DelayDynamics, Parameters
from stocktake.models.delay_difference.fitted import most_sustained
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.delay_difference.solver import solve_for_K
from stocktake.models.free_priors import FreePriors
from stocktake.models.inputs import ModelInputs
from stocktake.models.prior_mass import HISTORIES, log_prior_mass
from stocktake.priors import distributions
from stocktake.priors.distribution_settings import Fixed

_START_LOG_SD = 1.5


class DelayPosterior:
    """The delay-difference model's posterior, as SMC samples it.

    A particle is a column: the logs of the parameters in `free`, then the recruitment deviates. It holds
    current biomass in place of K, which is solved for.
    """

    scale = "K"

    def __init__(self, inputs: ModelInputs, settings: DelayDifference, priors: shared.Priors) -> None:
        self.dynamics, self.settings = DelayDynamics(inputs, settings), settings
        self.indices = shared.index_likelihood(inputs, settings, self.dynamics.years)
        if isinstance(of_K := priors["K"], Fixed) or distributions.bounds(priors["steepness"])[0] <= 0.2:
            raise InputError(
                "this model needs a prior for K, and steepness above 0.2; set them under `priors`."
            )
        self.priors, self.fleets = priors, self.dynamics.fleets
        self.deviates = len(self.dynamics.years) - 1
        others = {name: prior for name, prior in priors.items() if name != "K"}
        self._of_K, self._priors = of_K, FreePriors(shared.by_series(others, self.indices.series))
        self.bounds = {
            name: distributions.bounds(prior) for name, prior in (self._priors.priors | {"K": of_K}).items()
        }
        self.free = ["B_current", *self._priors.priors, *(fleet.parameter for fleet in self.dynamics.fleets)]
        self.parameters = len(self.free)
        self._start_log_B = np.log(self.dynamics.catch.sum() / 2)

    def draw_start(self, rng: np.random.Generator, count: int) -> Floats:
        theta = self._priors.draw_start(rng, count) | {
            "B_current": rng.lognormal(self._start_log_B, _START_LOG_SD, count)
        }
        theta |= {
            fleet.parameter: fleet.draw_start(theta["B_current"], rng) for fleet in self.dynamics.fleets
        }
        deviates = rng.normal(0, self.dynamics.sigma, (len(self.dynamics.years) - 1, count))
        return np.vstack([np.log([theta[name] for name in self.free]), deviates])

    def log_densities(self, particles: Floats) -> tuple[Floats, Floats]:
        with np.errstate(all="ignore"):  # wild proposals end as NaN or -inf, and are refused at the end
            theta, elasticity, B, measured = self._unpack(particles)
            K, (of_start, of_ratio) = theta["K"], self._priors.log_densities(theta)
            of_current = distributions.normal_log_density(particles[0], self._start_log_B, _START_LOG_SD)
            of_deviates = distributions.normal_log_density(
                particles[self.parameters :], 0, self.dynamics.sigma
            )
            log_start = (
                of_start + of_current + particles[1 : self.parameters].sum(axis=0) + of_deviates.sum(axis=0)
            )
            log_ratio = (
                of_ratio + distributions.log_density(self._of_K, K) + np.log(K / elasticity) - of_current
            )
            if not self.settings.pre_data:
                log_ratio += self.indices.log_likelihood(
                    np.log(measured), shared.extra_variance(theta, self.indices.series)
                )
            exposed = B[: len(self.dynamics.catch)] - self.dynamics.catch[:, None]
            for fleet in self.dynamics.fleets:
                start, target = fleet.log_densities(theta[fleet.parameter], exposed, B[-1])
                log_start += start
                log_ratio += target - start
            log_ratio[~self.dynamics.supplies_last_catch(B)] = -np.inf
            return shared.where_possible(log_start, log_ratio)

    def history(self, theta: Parameters, z: Floats) -> shared.History:
        dynamics, e = self.dynamics, self.dynamics.sigma * z
        B, N = dynamics.simulate(theta, e)
        return shared.History(
            B=B,
            measured=np.vstack([B, B / N]),
            exposed=B[: len(dynamics.catch)] - dynamics.catch[:, None],
            log_limits=np.where(dynamics.supplies_last_catch(B), 0.0, -np.inf),
            saved=shared.by_year("B", dynamics.years, B) | shared.by_year("dev", dynamics.years[1:], e),
        )

    def log_prior_mass(self, rng: np.random.Generator) -> tuple[float, float]:
        dynamics = self.dynamics
        if not dynamics.fleets.capped:
            return 0.0, 0.0
        deviates = rng.normal(0, dynamics.sigma, (len(dynamics.years) - 1, HISTORIES))

        def history(theta: Parameters) -> tuple[Floats, Floats]:
            B = dynamics.simulate(theta, deviates)[0]
            return B[: len(dynamics.catch)] - dynamics.catch[:, None], np.zeros(HISTORIES)

        return log_prior_mass(self.priors, dynamics.fleets, history, rng)

    def monitored(self, particles: Floats) -> dict[str, Floats]:
        theta, _, B, _ = self._unpack(particles)
        status = B[-1] / self.dynamics.equilibrium(theta, most_sustained(self.dynamics, theta))
        return {name: theta[name] for name in ("K", *self.free[1:])} | {
            "B_current": B[-1],
            "B_current_over_B_msy": status,
        }

    def as_draws(self, particles: Floats, rng: np.random.Generator) -> pd.DataFrame:
        """One row a particle: the parameters, q_posterior_<series>, B_<year> and dev_<year>."""
        (theta, _, B, measured), years = self._unpack(particles), self.dynamics.years
        log_q = self.indices.draw_log_q(
            np.log(measured), rng, shared.extra_variance(theta, self.indices.series)
        )
        paths = shared.by_year("B", years, B) | shared.by_year("dev", years[1:], particles[self.parameters :])
        return shared.as_draws(theta, self.indices, log_q, paths)

    def _unpack(self, particles: Floats) -> tuple[dict[str, Floats], Floats, Floats, Floats]:
        d, e = self.dynamics, particles[self.parameters :]
        theta = dict(zip(self.free, np.exp(particles[: self.parameters]), strict=True)) | self._priors.fixed(
            e.shape[1]
        )
        survival = np.broadcast_to(d.survival * d.fleets.survival(theta, slice(len(e))), e.shape)
        arrays = (
            theta.pop("B_current"),
            theta["initial_depletion"],
            d.compensation(theta),
            np.exp(e.T - d.sigma**2 / 2),
        )
        solve: Callable[..., tuple[Floats, ...]] = solve_for_K
        theta["K"], elasticity, B, N = solve(
            *(np.array(values, order="C") for values in (*arrays, survival.T, d.catch)),
            d.lag,
            d.alpha,
            d.rho,
            d.w,
            d.S0,
            d.survival,
        )
        return theta, elasticity, B.T, np.hstack([B, B / N]).T if self.settings.mean_weight_series else B.T
