"""Fleets whose catch is predicted from effort: G = B (1 - exp(-k E)) (Res. Doc. 2009/055, Eq. 4-12).

Where catching power creeps up by c a year, E is effective effort: the recorded effort x (1 + c)^(t - first).
"""

from collections.abc import Mapping

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.models.biomass_settings import BiomassModel, EffortFleet
from stocktake.models.inputs import ModelInputs
from stocktake.priors.distributions import normal_log_density

# The true prior of k sinks nearly every stock. So the sampler starts k lognormal about the value that would
# give the observed catch. This does not change the posterior.
_START_LOG_SD = 1.5


class EffortDrivenFleet:
    """Biomass comes as years by draws, starting in the first year of catch."""

    def __init__(self, name: str, settings: EffortFleet, inputs: ModelInputs) -> None:
        self.name, self.parameter = name, f"k_{name}"
        self._settings, years = settings, inputs.catch_years
        self._power = (1 + settings.creep) ** (years - years[0])
        self._effort = inputs.effort_of(name) / settings.effort_unit * self._power
        self.imputed_effort = self._effort * (years <= (settings.imputed_until or years[-1]))
        seen = inputs.observed_catch[inputs.observed_catch.fleet == name]
        covers = (seen[["first_year"]].to_numpy() <= years) & (years <= seen[["last_year"]].to_numpy())
        self._observed = seen[["catch_t"]].to_numpy(dtype=float)
        self._observed_rows = np.flatnonzero(covers.any(axis=0))
        self._averaging = (covers / covers.sum(axis=1, keepdims=True))[:, self._observed_rows]

        if settings.prior_years is None:
            in_prior = covers.any(axis=0)
        else:
            first, last = settings.prior_years
            in_prior = (first <= years) & (years <= last)
        self.prior_rate = float(self._effort[in_prior].mean())
        """An exponential prior on k at this rate is a uniform prior on the harvest rate in those years."""
        self._catch_per_effort = float(
            self._observed.sum() / (self._averaging @ self._effort[self._observed_rows]).sum()
        )

    def catch(self, k: Floats, biomass: Floats) -> Floats:
        """What it removes."""
        return biomass[: len(self._effort)] * -np.expm1(-self.imputed_effort[:, None] * k)

    def predicted_observations(self, k: Floats, biomass: Floats) -> Floats:
        rows = self._observed_rows
        return self._averaging @ (biomass[rows] * -np.expm1(-self._effort[rows, None] * k))

    def log_prior(self, k: Floats) -> Floats:
        if self._settings.prior == "log_uniform":
            return -np.log(k)
        return np.log(self.prior_rate) - self.prior_rate * k

    def log_likelihood(self, k: Floats, biomass: Floats) -> Floats:
        G, cv = self.predicted_observations(k, biomass), self._settings.cv
        if self._settings.likelihood == "lognormal":
            return (normal_log_density(np.log(self._observed), np.log(G), cv) - np.log(self._observed)).sum(
                axis=0
            )
        return normal_log_density(self._observed, G, cv * G).sum(axis=0)

    @property
    def has_proper_prior(self) -> bool:
        return self._settings.prior == "exponential"

    @property
    def cap(self) -> float:
        """The most that k B may be, in tonnes for each `effort_unit`."""
        if (cap := self._settings.cap) is None:
            return np.inf
        return cap.fish_per_effort * cap.fish_weight_kg / 1000 * self._settings.effort_unit

    def catch_rates(self, k: Floats, biomass: Floats) -> Floats:
        """By year of catch and draw, in tonnes for each `effort_unit` of recorded effort."""
        return k * self._power[:, None] * biomass[: len(self._effort)]

    def highest_catch_rate(self, k: Floats, biomass: Floats) -> Floats:
        return k * (self._power[:, None] * biomass[: len(self._effort)]).max(axis=0)

    def within_cap(self, k: Floats, biomass: Floats) -> np.ndarray:
        if self._settings.cap is None:
            return np.ones(len(k), dtype=bool)
        return self.highest_catch_rate(k, biomass) <= self.cap

    def draw_prior(self, first_biomass: Floats, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """k from the part of its exponential prior that meets the cap in the first year, and ln that part."""
        share = -np.expm1(-self.prior_rate * self.cap / first_biomass)
        return -np.log1p(-share * rng.random(len(share))) / self.prior_rate, np.log(share)

    def draw_start(self, typical_biomass: Floats, rng: np.random.Generator) -> Floats:
        return rng.lognormal(np.log(self._catch_per_effort / typical_biomass), _START_LOG_SD)

    def log_densities(self, k: Floats, biomass: Floats, typical_biomass: Floats) -> tuple[Floats, Floats]:
        """Of the start for k, and of prior x likelihood; the second is -inf above the cap."""
        log_k = np.log(k)
        start = (
            normal_log_density(log_k, np.log(self._catch_per_effort / typical_biomass), _START_LOG_SD) - log_k
        )
        return start, np.where(
            self.within_cap(k, biomass), self.log_prior(k) + self.log_likelihood(k, biomass), -np.inf
        )


class EffortFleets(list[EffortDrivenFleet]):
    def __init__(self, inputs: ModelInputs, settings: BiomassModel) -> None:
        super().__init__(
            EffortDrivenFleet(name, fleet, inputs) for name, fleet in sorted(settings.effort_fleets.items())
        )
        self._effort = np.array([fleet.imputed_effort for fleet in self]).T

    def survival(self, theta: Mapping[str, Floats], rows: slice) -> Floats | float:
        if not self:
            return 1.0
        return np.exp(-self._effort[rows] @ np.array([theta[fleet.parameter] for fleet in self]))

    @property
    def capped(self) -> bool:
        return any(np.isfinite(fleet.cap) for fleet in self)
