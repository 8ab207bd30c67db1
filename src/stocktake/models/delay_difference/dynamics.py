"""The delay-difference equations (Res. Doc. 2018/001, Appendix E). Arrays run years by draws.

    s_t   = (1 - C_t / B_t) exp(-M - sum_f k_f E_ft)
    B_t+1 = s_t (alpha N_t + rho B_t) + w R_t+1
    N_t+1 = s_t N_t + R_t+1
    R_t   = a B_t-lag exp(-b B_t-lag + e_t - sigma^2/2),    e ~ Normal(0, sigma^2)

The first year's biomass stands in for earlier years. Numbers are thousands and weights kg.
"""

from collections.abc import Mapping

import numpy as np
from scipy.optimize import least_squares

from stocktake.common.arrays import Floats
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.effort_fleet import EffortFleets
from stocktake.models.inputs import ModelInputs

Parameters = Mapping[str, Floats]
"""K, steepness, initial_depletion and k_<fleet>, each by draw."""

_OLDEST_AGE = 150


def weight_at(ages: np.ndarray | int, settings: DelayDifference) -> Floats:
    growth, line = settings.growth, settings.length_weight
    return line.a * (growth.l_inf * (1 - np.exp(-growth.k * (np.asarray(ages) - growth.t0)))) ** line.b


def ford_walford(settings: DelayDifference) -> tuple[float, float]:
    """The alpha and rho for which w_a = alpha + rho w_a-1, run forward, best follows the growth curve."""
    first, last = settings.ford_walford_ages or (settings.recruitment_age, _OLDEST_AGE)
    w = weight_at(np.arange(first, last + 1), settings)

    def misfit(x: Floats) -> Floats:
        limit, rho = x
        return limit + (w[0] - limit) * rho ** np.arange(len(w)) - w

    limit, rho = least_squares(misfit, [w[-1], np.exp(-settings.growth.k)]).x
    return limit * (1 - rho), rho


class DelayDynamics:
    def __init__(self, inputs: ModelInputs, settings: DelayDifference) -> None:
        first, last = inputs.catch_years[[0, -1]]
        self.years = np.arange(first, (settings.current_year or last + 1) + 1)
        self.catch, self.fleets = inputs.total_catch, EffortFleets(inputs, settings)
        self.survival, self.sigma = np.exp(-settings.natural_mortality), settings.recruitment_sd
        self.lag, self.w = settings.recruitment_age, float(weight_at(settings.recruitment_age, settings))
        self.alpha, self.rho = ford_walford(settings)
        self.S0 = self.biomass_per_recruit(self.survival)

    def biomass_per_recruit(self, s: Floats) -> Floats:
        return (s * self.alpha / (1 - s) + self.w) / (1 - self.rho * s)

    def compensation(self, theta: Parameters) -> Floats:
        """ln(a S0), which is also b K."""
        return 1.25 * np.log(5 * theta["steepness"])

    def recruits(self, theta: Parameters, B: Floats, e: Floats) -> Floats:
        return B / self.S0 * np.exp(self.compensation(theta) * (1 - B / theta["K"]) + e - self.sigma**2 / 2)

    def equilibrium(self, theta: Parameters, u: Floats) -> Floats:
        per_recruit = self.biomass_per_recruit(self.survival * (1 - u))
        return theta["K"] * (1 + np.log(per_recruit / self.S0) / self.compensation(theta))

    def step(
        self, theta: Parameters, B: list[Floats], N: Floats, s: Floats, e: Floats
    ) -> tuple[Floats, Floats]:
        """Next year's biomass and numbers, from every year's biomass so far."""
        R = self.recruits(theta, B[max(len(B) - self.lag, 0)], e)
        return s * (self.alpha * N + self.rho * B[-1]) + self.w * R, s * N + R

    def supplies_last_catch(self, B: Floats) -> np.ndarray:
        """By draw. Where the current year is the last of catch, no later biomass shows that it did."""
        return B[len(self.catch) - 1] > self.catch[-1]

    def simulate(self, theta: Parameters, deviates: Floats) -> tuple[Floats, Floats]:
        """Biomass and numbers; NaN once a stock collapses. The deviates start in the second year."""
        B = [theta["initial_depletion"] * theta["K"]]
        N = [B[0] / (self.S0 * (1 - self.survival))]
        escaping = np.broadcast_to(self.fleets.survival(theta, slice(len(deviates))), deviates.shape)
        for t, e in enumerate(deviates):
            s = np.where(B[t] > self.catch[t], 1 - self.catch[t] / B[t], np.nan) * self.survival * escaping[t]
            next_B, next_N = self.step(theta, B, N[t], s, e)
            B, N = [*B, next_B], [*N, next_N]
        return np.array(B), np.array(N)
