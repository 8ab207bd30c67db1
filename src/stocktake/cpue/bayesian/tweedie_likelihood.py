"""The Tweedie log likelihood, with its series tabulated where the posterior lies."""

import numpy as np
from scipy.interpolate import RectBivariateSpline

from stocktake.common.arrays import Floats
from stocktake.cpue import tweedie
from stocktake.cpue.bayesian.likelihoods import Gradient, Likelihood

_TABLE_SDS, _TABLE_SIZE, _MOST_TABLE_ERROR = 8, 13, 1e-3
_STEP = 1e-5
_MOST_LOG_PHI = 15


class Tweedie(Likelihood):
    """own is ln phi for y in units of its mean, flat a priori; and, unless it is given, the power, uniform.

    The series is the costly part, but it depends only on those two, and so can be interpolated in them.
    """

    def __init__(self, y: Floats, cell: np.ndarray, power: float | None) -> None:
        super().__init__(y, cell)
        self._power, self._unit = power, y.mean()
        self._positive, self._times = np.unique(y[y > 0] / self._unit, return_counts=True)
        self._constant = -self._times.sum() * np.log(self._unit)
        self._table: RectBivariateSpline | None = None
        self._low = self._high = np.zeros(2)
        self.start = np.array([np.log(y.var() / self._unit**2), 0])[: 1 if power else 2]

    def __call__(self, eta: Floats, own: Floats) -> Gradient:
        if not abs(own[0]) < _MOST_LOG_PHI:
            return -np.inf, np.zeros_like(eta), np.zeros_like(own)
        phi, p = np.exp(own[0]), self._power_at(own)
        log_mu = eta - np.log(self._unit)
        observed = self.total * np.exp((1 - p) * log_mu) / (phi * self._unit)
        expected = self.n * np.exp((2 - p) * log_mu) / phi
        first, second = observed.sum() / (1 - p), expected.sum() / (2 - p)
        by_own = [second - first]
        if not self._power:
            by_p = (first - observed @ log_mu) / (1 - p) - (second - expected @ log_mu) / (2 - p)
            span = tweedie.MOST_POWER - tweedie.LEAST_POWER
            by_own.append(by_p * (p - tweedie.LEAST_POWER) * (tweedie.MOST_POWER - p) / span)
        series, series_slope = self._series(own)
        return self._constant + series + first - second, observed - expected, series_slope + by_own

    def information(self, eta: Floats, own: Floats) -> Floats:
        return self.n * np.exp((2 - self._power_at(own)) * (eta - np.log(self._unit)) - own[0])

    def cumulative(self, eta: Floats, own: Floats) -> tuple[Floats, Floats]:
        mu = np.exp(eta[self.cell]) / self._unit
        up_to = tweedie.cumulative(self.y / self._unit, mu, np.exp(own[0]), self._power_at(own))
        return np.where(self.y > 0, up_to, 0), up_to

    def named(self, own: Floats) -> dict[str, Floats]:
        p = self._power or tweedie.power_of(own[:, 1])
        dispersion = {"dispersion": np.exp(own[:, 0]) * self._unit ** (2 - p)}
        return dispersion if isinstance(p, float) else {"power": p} | dispersion

    def log_prior(self, own: Floats) -> tuple[float, Floats]:
        if self._power:
            return 0.0, np.zeros(1)
        return -2 * np.logaddexp(own[1] / 2, -own[1] / 2), np.array([0, -np.tanh(own[1] / 2)])

    def prepare(self, centre: Floats, covariance: Floats) -> None:
        """Tabulate the series, over a box that is narrowed until the table agrees with it between nodes."""
        reach = np.minimum(_TABLE_SDS * np.sqrt(np.diag(covariance)), 3)
        if self._power:  # a second axis along which nothing changes
            centre, reach = np.r_[centre, 0], np.r_[reach, 1]
        for _ in range(4):
            nodes = np.linspace(centre - reach, centre + reach, _TABLE_SIZE)
            if self._power:
                values = [[self._exact(node)] * _TABLE_SIZE for node in nodes]
            else:
                values = [[self._exact(np.array([a, b])) for b in nodes[:, 1]] for a in nodes[:, 0]]
            table = RectBivariateSpline(*nodes.T, values, kx=5, ky=5)
            between = (nodes[1:] + nodes[:-1])[[0, _TABLE_SIZE // 2, -1]] / 2
            errors = [
                table.ev(a, b) - self._exact(np.array([a, b])) for a in between[:, 0] for b in between[:, 1]
            ]
            if np.abs(errors).max() < _MOST_TABLE_ERROR:
                self._table, self._low, self._high = table, nodes[0], nodes[-1]
                return
            reach = reach / 1.5

    def _power_at(self, own: Floats) -> float:
        return self._power or float(tweedie.power_of(own[1]))

    def _exact(self, own: Floats) -> float:
        return float(self._times @ tweedie.log_series(self._positive, np.exp(own[0]), self._power_at(own)))

    def _series(self, own: Floats) -> tuple[float, Floats]:
        a, b = own[0], 0 if self._power else own[1]
        if self._table and self._low[0] < a < self._high[0] and self._low[1] < b < self._high[1]:
            slope = np.array([self._table.ev(a, b, dx=1), self._table.ev(a, b, dy=1)])
            return float(self._table.ev(a, b)), slope[: len(own)]
        rises = [self._exact(own + h) - self._exact(own - h) for h in _STEP * np.eye(len(own))]
        return self._exact(own), np.array(rises) / (2 * _STEP)
