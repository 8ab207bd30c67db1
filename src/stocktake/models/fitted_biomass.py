"""What the two biomass models report in the same way."""

from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.models.biomass_posterior import extra_variance, index_likelihood
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.effort_fleet import EffortFleets
from stocktake.models.inputs import ModelInputs
from stocktake.models.protocol import Future, Policy
from stocktake.models.surplus_production.settings import SurplusProduction

_NOT_PARAMETERS = r"^(chain|run|B_\d+|dev_\d+|q_posterior_.*)$"


class FittedBiomassModel(ABC):
    rate_name = "F"

    def __init__(
        self, inputs: ModelInputs, settings: SurplusProduction | DelayDifference, draws: pd.DataFrame
    ) -> None:
        self.inputs, self.draws, self.fleets = inputs, draws, EffortFleets(inputs, settings)
        self.current_year = int(settings.current_year or inputs.catch_years[-1] + 1)
        self.years = np.arange(inputs.catch_years[0], self.current_year + 1)
        self.theta = {
            name: draws[name].to_numpy() for name in draws.columns[~draws.columns.str.match(_NOT_PARAMETERS)]
        }
        self.B = draws[[f"B_{year}" for year in self.years]].to_numpy().T
        self._indices = index_likelihood(inputs, settings, self.years)
        self._of_mean_weight = getattr(settings, "mean_weight_series", ())

    @property
    @abstractmethod
    def exposed(self) -> Floats:
        """The biomass that effort acts on, in each year of catch."""

    @property
    @abstractmethod
    def deviates(self) -> Floats: ...

    @abstractmethod
    def innovations(self) -> pd.DataFrame:
        """Draws by years of the process error, as what was standard normal before the data."""

    @abstractmethod
    def own_quantities(self) -> dict[str, Floats]:
        """At least B_msy and F_msy."""

    @abstractmethod
    def replacement_yield(self, t: int) -> Floats:
        """The catch in the t-th year, from 0, that leaves the next year's expected biomass unchanged."""

    @abstractmethod
    def project(
        self, policy: Policy, years: int, autocorrelation: float | None, rng: np.random.Generator
    ) -> Future: ...

    @property
    def measured(self) -> Floats:
        """What the indices measure: biomass, and below it any mean weight."""
        return self.B

    @cached_property
    def catch(self) -> Floats:
        """All fleets together, by year of catch and draw."""
        taken = 1 - self.fleets.survival(self.theta, slice(None))
        return self.inputs.total_catch[:, None] + self.exposed * taken

    def quantities(self) -> pd.DataFrame:
        own, K, B, catch = self.own_quantities(), self.theta["K"], self.B[-1], self.catch[-1]
        MSY, last_fished = own["F_msy"] * own["B_msy"], len(self.catch) - 1
        F, replacement = catch / self.B[last_fished], self.replacement_yield(len(self.B) - 1)
        last_replacement = self.replacement_yield(last_fished)
        columns = {
            **self.theta,
            **own,
            "replacement_yield": replacement,
            "B_0": K,
            "B_initial": self.B[0],
            "B_current": B,
            "MSY": MSY,
            "F_current": F,
            "catch_current": catch,
            "B_current_over_K": B / K,
            "B_current_over_B_initial": B / self.B[0],
            "B_current_over_B_msy": B / own["B_msy"],
            "F_current_over_F_msy": F / own["F_msy"],
            "catch_over_MSY": catch / MSY,
            "catch_over_replacement_yield": catch / _if_positive(last_replacement),
            "p_no_replacement_yield": (last_replacement <= 0).astype(float),
            # Res. Doc. 2011/135 sets the last catch against the year after it.
            "last_catch_over_B_current_over_F_msy": catch / B / own["F_msy"],
            "last_catch_over_current_replacement_yield": catch / _if_positive(replacement),
        }
        for fleet in self.fleets:
            columns[f"catch_current_{fleet.name}"] = fleet.catch(self.theta[fleet.parameter], self.exposed)[
                -1
            ]
        series = self._indices.series
        log_q = self._indices.best_fitting_log_q(np.log(self.measured), extra_variance(self.theta, series))
        columns |= {f"q_{name}": np.exp(values) for name, values in zip(series, log_q, strict=True)}
        return pd.DataFrame(columns, index=self.draws.index).join(self.draws.filter(regex="^q_posterior_"))

    def trajectories(self) -> dict[str, pd.DataFrame]:
        F, own = self.catch / self.B[: len(self.catch)], self.own_quantities()
        paths = {
            "B": self.B,
            "B_over_B_msy": self.B / own["B_msy"],
            "catch": self.catch,
            "F": F,
            "F_over_F_msy": F / own["F_msy"],
            "process_deviate": self.deviates,
            **{
                f"catch_{fleet.name}": fleet.catch(self.theta[fleet.parameter], self.exposed)
                for fleet in self.fleets
            },
        }
        tables = {name: self.by_year(path) for name, path in paths.items()}
        for series, rows in self.inputs.indices.groupby("series"):
            state = (
                self.by_year(self.measured[len(self.B) :]) if series in self._of_mean_weight else tables["B"]
            )
            surveyed = state.loc[:, rows.year.min() : rows.year.max()]
            tables[f"index_{series}"] = surveyed.mul(self.draws[f"q_posterior_{series}"], axis=0)
        return tables

    def by_year(self, path: Floats) -> pd.DataFrame:
        return pd.DataFrame(path.T, self.draws.index, self.years[: len(path)])

    @property
    def current_catch(self) -> Floats | None:
        """The current year keeps its catch in a projection, if it has one."""
        return self.catch[-1] if len(self.catch) == len(self.B) else None


def _if_positive(replacement_yield: Floats) -> Floats:
    """A stock above K replaces nothing, and a ratio to that has no meaning."""
    return np.where(replacement_yield > 0, replacement_yield, np.nan)
