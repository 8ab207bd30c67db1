"""What follows from saved draws of the delay-difference model."""

from functools import cached_property

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.models.delay_difference.dynamics import DelayDynamics, Parameters
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.fitted_biomass import FittedBiomassModel
from stocktake.models.inputs import ModelInputs
from stocktake.models.maximum import peak
from stocktake.models.protocol import Future, Policy, future_year


def most_sustained(dynamics: DelayDynamics, theta: Parameters) -> Floats:
    """The harvest rate that gives MSY."""
    return peak(lambda u: u * dynamics.equilibrium(theta, u), np.full_like(theta["K"], 0.99), 30)


class FittedDelayDifference(FittedBiomassModel):
    def __init__(self, inputs: ModelInputs, settings: DelayDifference, draws: pd.DataFrame) -> None:
        super().__init__(inputs, settings, draws)
        self._dynamics = DelayDynamics(inputs, settings)
        self._N = self._dynamics.simulate(self.theta, self.deviates[1:])[1]

    @cached_property
    def exposed(self) -> Floats:
        return self.B[: len(self._dynamics.catch)] - self._dynamics.catch[:, None]

    @cached_property
    def deviates(self) -> Floats:
        return self.draws.reindex(columns=[f"dev_{year}" for year in self.years], fill_value=0.0).to_numpy().T

    @property
    def measured(self) -> Floats:
        return np.vstack([self.B, self.B / self._N])

    def innovations(self) -> pd.DataFrame:
        return self.by_year(self.deviates / self._dynamics.sigma).iloc[:, 1:]

    def own_quantities(self) -> dict[str, Floats]:
        u = most_sustained(self._dynamics, self.theta)
        return {
            "B_msy": self._dynamics.equilibrium(self.theta, u),
            "F_msy": u,
            # What Res. Doc. 2018/001 prints as this model's replacement yield.
            "biomass_change_plus_last_catch": self.B[-1] - self.B[-2] + self.catch[-1],
        }

    def replacement_yield(self, t: int) -> Floats:
        """The C for which B = (1 - C / B) x survivors + recruits, with recruitment at its mean; at most B."""
        d, B, N = self._dynamics, self.B[t], self._N[t]
        survivors = d.survival * (d.alpha * N + d.rho * B)
        parents, mean_deviate = self.B[max(t + 1 - d.lag, 0)], np.full_like(B, d.sigma**2 / 2)
        recruits = d.w * d.recruits(self.theta, parents, mean_deviate)
        return B * (1 - np.maximum(B - recruits, 0) / survivors)

    def trajectories(self) -> dict[str, pd.DataFrame]:
        parents = self.B[np.maximum(np.arange(len(self.B)) - self._dynamics.lag, 0)]
        R = self.by_year(self._dynamics.recruits(self.theta, parents, self.deviates)).iloc[:, 1:]
        return super().trajectories() | {"R": R, "mean_weight": self.by_year(self.B / self._N)}

    def project(
        self, policy: Policy, years: int, autocorrelation: float | None, rng: np.random.Generator
    ) -> Future:
        dynamics, rho = self._dynamics, autocorrelation or 0
        B = list(self.B)
        N = self._N[-1]
        e = self.deviates[-1]
        rows = []
        for t in range(years + 1):
            wanted = (
                policy(B[-1], B[-1], self.draws.index)
                if t or self.current_catch is None
                else self.current_catch
            )
            catch = np.minimum(wanted, B[-1])
            rows.append(future_year(B[-1], B[-1], wanted, catch))
            e = rho * e + np.sqrt(1 - rho**2) * dynamics.sigma * rng.standard_normal(len(e))
            following, N = dynamics.step(
                self.theta, B, N, dynamics.survival * (1 - catch / np.maximum(B[-1], 1e-300)), e
            )
            B.append(following)
        return Future(*np.stack(rows, axis=1))
