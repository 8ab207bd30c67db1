"""How biomass moves from one year to the next (Res. Doc. 2009/055, Appendix G).

    B_first = P0 K exp(e - s^2/2)
    B_t+1   = [B_t exp(-sum_f k_f E_ft) + g(B_t) - C_t] exp(e_t+1 - s^2/2),    e ~ Normal(0, s^2)

From a chosen year the deviates may be autocorrelated: e_t = rho e_t-1 + sqrt(1 - rho^2) s z_t.
Arrays run years by draws.
"""

from collections.abc import Mapping

import numpy as np

from stocktake.arrays import Floats
from stocktake.models.effort_fleet import EffortDrivenFleet
from stocktake.models.inputs import ModelInputs
from stocktake.models.surplus_production.production import production
from stocktake.settings.model import SurplusProduction

Parameters = Mapping[str, Floats]
"""K, r, initial_depletion and k_<fleet>, each by draw."""


class Dynamics:
    def __init__(self, inputs: ModelInputs, settings: SurplusProduction) -> None:
        first, last = inputs.catch_years[[0, -1]]
        self.years = np.arange(first, (settings.current_year or last + 1) + 1)
        self.catch = inputs.total_catch
        self.fleets = [
            EffortDrivenFleet(name, fleet, inputs) for name, fleet in sorted(settings.effort_fleets.items())
        ]
        self.process_sd = settings.process_sd
        self.b_msy_over_k = settings.b_msy_over_k
        self.rho, self._independent = 0.0, len(self.years)
        if linked := settings.autocorrelation:
            self.rho, self._independent = linked.rho, max(1, int(np.sum(self.years < linked.from_year)))
        self._effort = np.array([fleet.effort for fleet in self.fleets]).T

    def production(self, theta: Parameters, B: Floats) -> Floats:
        return production(B, theta["r"], theta["K"], self.b_msy_over_k)

    def effort_survival(self, theta: Parameters, rows: slice) -> Floats | float:
        if not self.fleets:
            return 1.0
        k = np.array([theta[f"k_{fleet.name}"] for fleet in self.fleets])
        return np.exp(-self._effort[rows] @ k)

    def expected_next(self, theta: Parameters, B: Floats, rows: slice) -> Floats:
        """Next year's biomass before process error, from the biomass B of the years in `rows`."""
        return B * self.effort_survival(theta, rows) + self.production(theta, B) - self.catch[rows, None]

    def deviates(self, theta: Parameters, B: Floats, log_B: Floats) -> Floats:
        """The e behind each year's biomass; NaN where the year before leaves nothing."""
        expected = np.empty_like(B)
        expected[0] = theta["initial_depletion"] * theta["K"]
        expected[1:] = self.expected_next(theta, B[:-1], slice(len(B) - 1))
        return log_B - np.log(expected) + self.process_sd**2 / 2

    def draw_deviates(self, rng: np.random.Generator, count: int) -> Floats:
        e = rng.normal(0, self.process_sd, (len(self.years), count))
        for t in range(self._independent, len(e)):
            e[t] = self.rho * e[t - 1] + np.sqrt(1 - self.rho**2) * e[t]
        return e

    def log_density_of_deviates(self, e: Floats) -> Floats:
        s, n, unexplained = self.process_sd, self._independent, 1 - self.rho**2
        innovations = e[n:] - self.rho * e[n - 1 : -1]
        squares = np.einsum("ij,ij->j", e[:n], e[:n]) + (innovations**2).sum(axis=0) / unexplained
        return -0.5 * (
            squares / s**2 + len(e) * np.log(2 * np.pi * s**2) + len(innovations) * np.log(unexplained)
        )

    def simulate(self, theta: Parameters, deviates: Floats) -> Floats:
        """Biomass under given deviates; NaN from the year in which a stock collapses."""
        B = np.exp(deviates - self.process_sd**2 / 2)
        B[0] *= theta["initial_depletion"] * theta["K"]
        for t in range(len(B) - 1):
            expected = self.expected_next(theta, B[t : t + 1], slice(t, t + 1))[0]
            B[t + 1] *= np.where(expected > 0, expected, np.nan)
        return B
