"""How biomass moves from one year to the next (Res. Doc. 2009/055, Appendix G).

    B_first = P0 K exp(e - s^2/2)
    B_t+1   = [B_t exp(-sum_f k_f E_ft) + g(B_t) - C_t] exp(e_t+1 - s^2/2),    e ~ Normal(0, s^2)

From a chosen year the deviates may be autocorrelated: e_t = rho e_t-1 + sqrt(1 - rho^2) s z_t.
Arrays run years by draws.
"""

from collections.abc import Mapping

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.models.effort_fleet import EffortFleets
from stocktake.models.inputs import ModelInputs
from stocktake.models.surplus_production.production import Curve
from stocktake.models.surplus_production.settings import SurplusProduction

Parameters = Mapping[str, Floats]
"""K, r, initial_depletion and k_<fleet>, and any of shape and process_variance, each by draw."""


class Dynamics:
    def __init__(self, inputs: ModelInputs, settings: SurplusProduction) -> None:
        first, last = inputs.catch_years[[0, -1]]
        self.years = np.arange(first, (settings.current_year or last + 1) + 1)
        self.catch, self.fleets, self.settings = inputs.total_catch, EffortFleets(inputs, settings), settings
        self.exact_years = int(np.sum(self.years < (settings.process_error_from or first)))
        """How many years at the start have no process error."""
        if settings.process_sd == 0:
            self.exact_years = len(self.years)
        random_years = self.years[self.exact_years :]
        self.rho, self._independent = 0.0, len(random_years)
        if linked := settings.autocorrelation:
            self.rho, self._independent = linked.rho, max(1, int(np.sum(random_years < linked.from_year)))

    def curve(self, theta: Parameters) -> Curve:
        return Curve.of(
            self.settings.curve, theta["r"], theta["K"], self.settings.b_msy_over_k, theta.get("shape")
        )

    def process_sd(self, theta: Parameters) -> Floats | float:
        return (
            np.sqrt(theta["process_variance"])
            if self.settings.process_sd is None
            else self.settings.process_sd
        )

    def bias(self, theta: Parameters) -> Floats | float:
        return self.process_sd(theta) ** 2 / 2 * self.settings.bias_correction

    def exposed_to_effort(self, theta: Parameters, B: Floats) -> Floats:
        """In each year of catch that B covers."""
        B = B[: len(self.catch)]
        return (
            B + self.curve(theta)(B) - self.catch[: len(B), None] if self.settings.effort_after_growth else B
        )

    def expected_next(self, theta: Parameters, B: Floats, rows: slice) -> Floats:
        """Next year's biomass before process error, from the biomass B of the years in `rows`."""
        survival = self.fleets.survival(theta, rows)
        net_growth = self.curve(theta)(B) - self.catch[rows, None]
        return (B + net_growth) * survival if self.settings.effort_after_growth else B * survival + net_growth

    def supplies_last_catch(self, theta: Parameters, B: Floats) -> np.ndarray:
        """By draw. Where the current year is the last of catch, no later biomass shows that it did."""
        last = slice(len(self.catch) - 1, len(self.catch))
        return self.expected_next(theta, B[last], last)[0] > 0

    def deviates(self, theta: Parameters, B: Floats, log_B: Floats) -> Floats:
        """The e behind the biomass of each year that has one; NaN where the year before leaves nothing."""
        expected = np.empty_like(B)
        expected[0] = theta["initial_depletion"] * theta["K"]
        expected[1:] = self.expected_next(theta, B[:-1], slice(len(B) - 1))
        return log_B[self.exact_years :] - np.log(expected[self.exact_years :]) + self.bias(theta)

    def draw_deviates(self, theta: Parameters, rng: np.random.Generator) -> Floats:
        shape = len(self.years) - self.exact_years, len(theta["K"])
        return self.correlated(rng.normal(0, self.process_sd(theta), shape))

    def correlated(self, independent: Floats) -> Floats:
        """The deviates that these independent ones, of the same SD, give rise to."""
        e = independent.copy()
        for t in range(self._independent, len(e)):
            e[t] = self.rho * e[t - 1] + np.sqrt(1 - self.rho**2) * e[t]
        return e

    def innovations(self, theta: Parameters, e: Floats) -> Floats:
        """The standard normal z behind each deviate."""
        n, z = self._independent, e.copy()
        z[n:] = (e[n:] - self.rho * e[n - 1 : -1]) / np.sqrt(1 - self.rho**2)
        return z / self.process_sd(theta)

    def log_density_of_deviates(self, theta: Parameters, e: Floats) -> Floats:
        s, n, unexplained = self.process_sd(theta), self._independent, 1 - self.rho**2
        innovations = e[n:] - self.rho * e[n - 1 : -1]
        squares = np.einsum("ij,ij->j", e[:n], e[:n]) + (innovations**2).sum(axis=0) / unexplained
        return -0.5 * (
            squares / s**2 + len(e) * np.log(2 * np.pi * s**2) + len(innovations) * np.log(unexplained)
        )

    def simulate(self, theta: Parameters, deviates: Floats) -> Floats:
        """Biomass in the exact years and as many more as there are deviates; NaN once a stock collapses."""
        B = np.vstack([np.ones((self.exact_years, len(theta["K"]))), np.exp(deviates - self.bias(theta))])
        B[0] *= theta["initial_depletion"] * theta["K"]
        for t in range(len(B) - 1):
            expected = self.expected_next(theta, B[t : t + 1], slice(t, t + 1))[0]
            B[t + 1] *= np.where(expected > 0, expected, np.nan)
        return B
