"""A fleet whose catch is predicted from effort: G = B (1 - exp(-k E)) (Res. Doc. 2009/055, Eq. 4-12)."""

import numpy as np

from stocktake.arrays import Floats
from stocktake.models.inputs import ModelInputs
from stocktake.priors.distributions import normal_log_density
from stocktake.settings.model import EffortFleet


class EffortDrivenFleet:
    """Biomass comes as years by draws, starting in the first year of catch."""

    def __init__(self, name: str, settings: EffortFleet, inputs: ModelInputs) -> None:
        self.name = name
        self.effort = inputs.effort_of(name) / settings.effort_unit
        self._settings = settings
        years = inputs.catch_years
        seen = inputs.observed_catch[inputs.observed_catch.fleet == name]
        covers = (seen[["first_year"]].to_numpy() <= years) & (years <= seen[["last_year"]].to_numpy())
        self._observed = seen[["catch_t"]].to_numpy(dtype=float)
        self._observed_rows = np.flatnonzero(covers.any(axis=0))
        self._averaging = (covers / covers.sum(axis=1, keepdims=True))[:, self._observed_rows]

        span = settings.prior_years
        in_prior = covers.any(axis=0) if span is None else (span[0] <= years) & (years <= span[1])
        self.prior_rate = float(self.effort[in_prior].mean())
        """An exponential prior on k at this rate is a uniform prior on the harvest rate in those years."""
        self.catch_per_effort = float(
            self._observed.sum() / (self._averaging @ self.effort[self._observed_rows]).sum()
        )

    def catch(self, k: Floats, biomass: Floats, rows: np.ndarray | slice | None = None) -> Floats:
        rows = slice(len(self.effort)) if rows is None else rows
        return biomass[rows] * -np.expm1(-self.effort[rows, None] * k)

    def log_prior(self, k: Floats) -> Floats:
        return np.log(self.prior_rate) - self.prior_rate * k

    def log_likelihood(self, k: Floats, biomass: Floats) -> Floats:
        G = self._averaging @ self.catch(k, biomass, self._observed_rows)
        return normal_log_density(self._observed, G, self._settings.cv * G).sum(axis=0)

    def within_cap(self, k: Floats, biomass: Floats) -> np.ndarray:
        if (cap := self._settings.cap) is None:
            return np.ones(len(k), dtype=bool)
        tonnes_per_effort = k * biomass[: len(self.effort)].max(axis=0) / self._settings.effort_unit
        return tonnes_per_effort <= cap.fish_per_effort * cap.fish_weight_kg / 1000
