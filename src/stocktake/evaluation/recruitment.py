"""Recruits against their spawners, and the autocorrelation of the deviations between them."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.evaluation.chain_summaries import autocorrelation
from stocktake.models.catch_at_age.fitted import FittedCatchAtAge
from stocktake.models.delay_difference.dynamics import DelayDynamics
from stocktake.models.delay_difference.fitted import FittedDelayDifference
from stocktake.models.delay_difference.settings import DelayDifference

LEAST_YEARS = 8
"""Fewer deviations than this say nothing of their autocorrelation."""


@dataclass(frozen=True)
class BevertonHolt:
    """R = 4 h R0 B / ((1 - h) B0 + (5 h - 1) B), by draw."""

    R0: Floats
    h: Floats
    B0: Floats

    def __call__(self, B: Floats) -> Floats:
        return 4 * self.h * self.R0 * B / ((1 - self.h) * self.B0 + (5 * self.h - 1) * B)


@dataclass(frozen=True)
class Ricker:
    """The delay-difference model's mean recruitment, by draw."""

    dynamics: DelayDynamics
    theta: dict[str, Floats]

    def __call__(self, B: Floats) -> Floats:
        # A deviation of half the variance cancels the correction for bias.
        return self.dynamics.recruits(self.theta, B, np.array(self.dynamics.sigma**2 / 2))


@dataclass(frozen=True)
class StockRecruit:
    spawners: pd.DataFrame
    """Draws by year of spawning, in tonnes."""
    recruits: pd.DataFrame
    """Likewise, in thousands, `lag` years later."""
    lag: int
    curve: BevertonHolt | Ricker
    """Gives biomasses by draws, from a column of biomasses."""


def of_catch_at_age(model: FittedCatchAtAge) -> StockRecruit:
    paths, quantities = model.trajectories(), model.quantities()
    spawned = paths["R"].columns[1:] - 1
    recruits = paths["R"][spawned + 1].set_axis(spawned, axis=1)
    curve = BevertonHolt(quantities.R0.to_numpy(), quantities.h.to_numpy(), quantities.B0.to_numpy())
    return StockRecruit(paths["B"][spawned], recruits, 1, curve)


def of_delay_difference(model: FittedDelayDifference, settings: DelayDifference) -> StockRecruit:
    dynamics, lag = DelayDynamics(model.inputs, settings), settings.recruitment_age
    spawners = model.B[:-lag]
    recruits = dynamics.recruits(model.theta, spawners, model.deviates[lag:])
    return StockRecruit(model.by_year(spawners), model.by_year(recruits), lag, Ricker(dynamics, model.theta))


def age_at_half_selection(mu: float, log_vL: float) -> int:
    """The nearest whole age, from 1, at which exp(-(a - mu)² / vL) is one half."""
    return max(1, round(mu - np.sqrt(np.log(2) * np.exp(log_vL))))


def informed_years(years: np.ndarray, first_aged: int, plus_age: int, a50: int) -> tuple[int, int]:
    """The first and last of the model's `years` whose recruits the ages can have seen
    (Res. Doc. 2018/038, Fig. E.21)."""
    return max(first_aged - plus_age + a50, int(years[0])), int(years[-1]) - a50


def deviation_autocorrelation(deviations: pd.DataFrame, at_mode: pd.Series | None) -> pd.DataFrame:
    """By lag: the percentiles p05, p50 and p95 of each draw's own autocorrelation, and that of the mode.

    `deviations` are draws by consecutive years. The lags go as far as those of R's `acf`.
    """
    years = deviations.shape[1]
    lags = min(int(10 * np.log10(years)), years - 1)
    of_draws = autocorrelation(deviations.to_numpy(), lags)
    table = pd.DataFrame(np.percentile(of_draws, [5, 50, 95], axis=0).T, columns=["p05", "p50", "p95"])
    table["mode"] = np.nan
    if at_mode is not None:
        table["mode"] = autocorrelation(at_mode[deviations.columns].to_numpy(), lags)
    return table.rename_axis("lag").iloc[1:].reset_index()
