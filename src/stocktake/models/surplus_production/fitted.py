"""What follows from saved draws: reference points and trajectories."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from stocktake.arrays import Floats
from stocktake.models.index_likelihood import IndexLikelihood
from stocktake.models.inputs import ModelInputs
from stocktake.models.protocol import Future
from stocktake.models.surplus_production.dynamics import Dynamics, Parameters
from stocktake.models.surplus_production.production import msy
from stocktake.settings.model import SurplusProduction


@dataclass(frozen=True)
class FittedSurplusProduction:
    inputs: ModelInputs
    settings: SurplusProduction
    draws: pd.DataFrame

    @cached_property
    def _dynamics(self) -> Dynamics:
        return Dynamics(self.inputs, self.settings)

    @cached_property
    def _theta(self) -> Parameters:
        names = ["K", "r", "initial_depletion", *(f"k_{fleet.name}" for fleet in self._dynamics.fleets)]
        return {name: self.draws[name].to_numpy() for name in names}

    @cached_property
    def _B(self) -> Floats:
        return self.draws[[f"B_{year}" for year in self._dynamics.years]].to_numpy().T

    @cached_property
    def _catch(self) -> Floats:
        """All fleets together, by year of catch and draw."""
        rows = slice(len(self._dynamics.catch))
        return self._dynamics.catch[:, None] + self._B[rows] * (
            1 - self._dynamics.effort_survival(self._theta, rows)
        )

    @cached_property
    def _deviates(self) -> Floats:
        if not self.settings.process_sd:
            return np.zeros_like(self._B)
        return self._dynamics.deviates(self._theta, self._B, np.log(self._B))

    @cached_property
    def _best_fitting_q(self) -> dict[str, Floats]:
        indices = IndexLikelihood(self.inputs.indices, self.inputs.q_prior, self._dynamics.years[0])
        return dict(zip(indices.series, np.exp(indices.best_fitting_log_q(np.log(self._B))), strict=True))

    @property
    def current_year(self) -> int:
        return int(self._dynamics.years[-1])

    def quantities(self) -> pd.DataFrame:
        K, r, p = self._theta["K"], self._theta["r"], self.settings.b_msy_over_k
        B, catch = self._B[-1], self._catch[-1]
        MSY, B_msy = msy(r, K, p), p * K
        replacement_yield = self._dynamics.production(self._theta, B)
        columns = {
            **self._theta,
            "B_0": K,
            "B_initial": self._B[0],
            "B_current": B,
            "B_msy": B_msy,
            "MSY": MSY,
            "F_msy": MSY / B_msy,
            "F_current": catch / B,
            "catch_current": catch,
            "replacement_yield": replacement_yield,
            "B_current_over_K": B / K,
            "B_current_over_B_initial": B / self._B[0],
            "B_current_over_B_msy": B / B_msy,
            "F_current_over_F_msy": (catch / B) / (MSY / B_msy),
            "catch_over_MSY": catch / MSY,
            # A stock above K replaces nothing, and the ratio has no meaning.
            "catch_over_replacement_yield": catch
            / np.where(replacement_yield > 0, replacement_yield, np.nan),
        }
        for fleet in self._dynamics.fleets:
            columns[f"catch_current_{fleet.name}"] = fleet.catch(self._theta[f"k_{fleet.name}"], self._B)[-1]
        columns |= {f"q_{series}": q for series, q in self._best_fitting_q.items()}
        return pd.DataFrame(columns, index=self.draws.index).join(self.draws.filter(regex="^q_posterior_"))

    def trajectories(self) -> dict[str, pd.DataFrame]:
        years, B = self._dynamics.years, self._B
        F = self._catch / B[: len(self._catch)]
        reference = self.quantities()
        paths = {
            "B": B,
            "B_over_B_msy": B / reference.B_msy.to_numpy(),
            "catch": self._catch,
            "F": F,
            "F_over_F_msy": F / reference.F_msy.to_numpy(),
            "process_deviate": self._deviates,
        }
        for fleet in self._dynamics.fleets:
            paths[f"catch_{fleet.name}"] = fleet.catch(self._theta[f"k_{fleet.name}"], B)
        tables = {name: pd.DataFrame(path.T, columns=years[: len(path)]) for name, path in paths.items()}
        for series, rows in self.inputs.indices.groupby("series"):
            surveyed = tables["B"].loc[:, rows.year.min() : rows.year.max()]
            tables[f"index_{series}"] = surveyed.mul(self.draws[f"q_posterior_{series}"].to_numpy(), axis=0)
        return tables

    def project(
        self, catch_t: float, years: int, autocorrelation: float | None, rng: np.random.Generator
    ) -> Future:
        """The current year keeps its recorded catch, if it has one; `catch_t` then covers every fleet."""
        s, rho = self.settings.process_sd, self._dynamics.rho if autocorrelation is None else autocorrelation
        B, e = self._B[-1], self._deviates[-1]
        available = self._available(B)
        recorded = len(self._catch) == len(self._B)
        taken = np.minimum(self._catch[-1] if recorded else catch_t, available)
        biomass, catch = np.empty((2, years, len(B)))
        for t in range(years):
            e = rho * e + np.sqrt(1 - rho**2) * s * rng.standard_normal(len(B))
            B = (available - taken) * np.exp(e - s**2 / 2)
            available = self._available(B)
            taken = np.minimum(catch_t, available)
            biomass[t], catch[t] = B, taken
        return Future(biomass, catch)

    def _available(self, B: Floats) -> Floats:
        return np.maximum(B + self._dynamics.production(self._theta, B), 0)
