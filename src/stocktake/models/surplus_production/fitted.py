"""What follows from saved draws of the surplus production model."""

from functools import cached_property

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.models.fitted_biomass import FittedBiomassModel
from stocktake.models.inputs import ModelInputs
from stocktake.models.protocol import Future, Policy, future_year
from stocktake.models.surplus_production.dynamics import Dynamics
from stocktake.models.surplus_production.settings import SurplusProduction


class FittedSurplusProduction(FittedBiomassModel):
    def __init__(self, inputs: ModelInputs, settings: SurplusProduction, draws: pd.DataFrame) -> None:
        super().__init__(inputs, settings, draws)
        self._dynamics = Dynamics(inputs, settings)
        self._production = self._dynamics.curve(self.theta)

    @cached_property
    def exposed(self) -> Floats:
        return self._dynamics.exposed_to_effort(self.theta, self.B)

    @cached_property
    def deviates(self) -> Floats:
        exact = np.zeros_like(self.B[: self._dynamics.exact_years])
        return np.vstack([exact, self._dynamics.deviates(self.theta, self.B, np.log(self.B))])

    def innovations(self) -> pd.DataFrame:
        exact = self._dynamics.exact_years
        z = self._dynamics.innovations(self.theta, self.deviates[exact:])
        return pd.DataFrame(z.T, self.draws.index, self.years[exact:])

    def own_quantities(self) -> dict[str, Floats]:
        curve = self._production
        return {"B_msy": curve.p * curve.K, "F_msy": curve.F_msy}

    def replacement_yield(self, t: int) -> Floats:
        return self._production(self.B[t])

    def project(
        self, policy: Policy, years: int, autocorrelation: float | None, rng: np.random.Generator
    ) -> Future:
        """The policy's catch covers every fleet."""
        s, bias = self._dynamics.process_sd(self.theta), self._dynamics.bias(self.theta)
        rho = self._dynamics.rho if autocorrelation is None else autocorrelation
        B = self.B[-1]
        e = self.deviates[-1]
        rows = []
        for t in range(years + 1):
            wanted = policy(B, B, self.draws.index) if t or self.current_catch is None else self.current_catch
            available = np.maximum(B + self._production(B), 0)
            catch = np.minimum(wanted, available)
            rows.append(future_year(B, B, wanted, catch))
            e = rho * e + np.sqrt(1 - rho**2) * s * rng.standard_normal(len(B))
            B = (available - catch) * np.exp(e - bias)
        return Future(*np.stack(rows, axis=1))
