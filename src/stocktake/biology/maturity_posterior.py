"""The posterior of cumulative-lognormal maturity (Res. Doc. 2011/135, Table B5).

Mature fish at each age are binomial, with probability Φ(ln((age − shift) / median) / log_sd). The priors are
uniform on the median and on ln log_sd.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.optimize import minimize
from scipy.special import expit, log_expit, log_ndtr, logit

from stocktake.biology.posterior_settings import MaturityPosterior
from stocktake.common.arrays import Floats
from stocktake.common.draws import summarised
from stocktake.tables.results import Note

_LOG_SD_BOUNDS = np.log([1e-6, 100])
_LOG_ROOT_2_PI = np.log(2 * np.pi) / 2
_MOST_RELATIVE_SD, _NEAR_THE_BOUND = 0.5, 0.98


class LognormalPosterior:
    def __init__(self, counts: pd.DataFrame, shift: float, settings: MaturityPosterior) -> None:
        """`counts` has fish and observed, by age above `shift`."""
        self._settings = settings
        self._log_age = np.log(counts.index.to_numpy(float) - shift)
        self._mature = (counts.fish * counts.observed).to_numpy(float)
        self._immature = counts.fish.to_numpy(float) - self._mature
        self._lowest = np.array([0, _LOG_SD_BOUNDS[0]])
        self._range = np.array([settings.most_median, _LOG_SD_BOUNDS[1]]) - self._lowest

    def sample(self, rng: np.random.Generator) -> tuple[pd.DataFrame, Floats, list[Note]]:
        """The statistics of median and log_sd, their draws, and any warnings."""
        from stocktake.inference.step_posterior import sample_posterior  # slow to import

        def minus(value: float, gradient: Floats) -> tuple[float, Floats]:
            return -value, -gradient

        start = logit((np.array([self._settings.most_median / 2, 0]) - self._lowest) / self._range)
        centre = minimize(lambda point: minus(*self.log_density(point)), start, jac=True).x
        # The priors are flat on this scale, so the mode is the likeliest point within their bounds.
        bounds = [(1e-9, self._settings.most_median), _LOG_SD_BOUNDS]
        mode = minimize(
            lambda flat: minus(*self._log_likelihood(flat)),
            self._flat(centre),
            jac=True,
            bounds=bounds,
            tol=1e-13,
        ).x
        sample = sample_posterior(self.log_density, centre, rng, self._settings.draws, acceptance=0.9)
        median, log_log_sd = self._flat(sample.draws).T
        watched = {"median": median, "log_sd": np.exp(log_log_sd)}
        draws = np.column_stack(list(watched.values()))
        table = pd.DataFrame(
            {"parameter": list(watched), **summarised(draws), "mode": [mode[0], np.exp(mode[1])]}
        )
        return table, draws, [*sample.warnings(watched), *self._doubts(table)]

    def log_density(self, point: Floats) -> tuple[float, Floats]:
        """And its gradient. `point` holds the logit of each parameter's place between its bounds."""
        share = expit(point)
        value, gradient = self._log_likelihood(self._flat(point))
        log_jacobian = np.sum(log_expit(point) + log_expit(-point))
        return value + log_jacobian, gradient * self._range * share * (1 - share) + 1 - 2 * share

    def _flat(self, point: Floats) -> Floats:
        """The median and ln log_sd."""
        return self._lowest + self._range * expit(point)

    def _log_likelihood(self, flat: Floats) -> tuple[float, Floats]:
        median, log_sd = flat[0], np.exp(flat[1])
        z = (self._log_age - np.log(median)) / log_sd
        log_mature, log_immature, log_normal = log_ndtr(z), log_ndtr(-z), -(z**2) / 2 - _LOG_ROOT_2_PI
        value = self._mature @ log_mature + self._immature @ log_immature
        by_z = self._mature * np.exp(log_normal - log_mature) - self._immature * np.exp(
            log_normal - log_immature
        )
        return value, np.array([-by_z.sum() / (log_sd * median), -by_z @ z])

    def _doubts(self, table: pd.DataFrame) -> Iterator[Note]:
        if table.upper[0] > _NEAR_THE_BOUND * self._settings.most_median:
            yield Note(
                f"The median age at maturity presses on its prior's bound of {self._settings.most_median:g}; "
                "raise `most_median`."
            ).as_warning("prior_bound")
        if (table.se > _MOST_RELATIVE_SD * table.estimate).any():
            yield Note(
                "The posterior of maturity is poorly determined; add fish of partly mature ages, or lower "
                "`lognormal_shift`."
            ).as_warning("biology_fit")
