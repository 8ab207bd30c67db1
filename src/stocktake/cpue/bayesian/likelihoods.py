"""Each family's log likelihood and its gradient, from totals over cells.

Records with the same levels share a linear predictor eta, and every family needs only their number and their
sum. So the cost of a gradient goes with the cells, not the records. Each family has its `own` parameters, on
unbounded scales.
"""

from abc import ABC, abstractmethod

import numpy as np
from scipy.special import digamma, expit, gammainc, gammaln, ndtr
from scipy.stats import nbinom

from stocktake.common.arrays import Floats

Gradient = tuple[float, Floats, Floats]
"""A value, its slope in each cell's eta, and its slope in each own parameter."""

_SIGMA_MEDIAN, _SIGMA_LOG_SD = 0.5, 1.2  # Res. Doc. 2011/135, Eq. E5
_GAMMA_PRIOR = 0.01
_NONE = np.zeros(0)


class Likelihood(ABC):
    def __init__(self, y: Floats, cell: np.ndarray) -> None:
        self.y, self.cell = y, cell
        self.n, self.total = np.bincount(cell).astype(float), np.bincount(cell, y)

    start: Floats = np.zeros(1)

    @abstractmethod
    def __call__(self, eta: Floats, own: Floats) -> Gradient: ...

    @abstractmethod
    def information(self, eta: Floats, own: Floats) -> Floats:
        """Fisher's, about each cell's eta."""

    @abstractmethod
    def cumulative(self, eta: Floats, own: Floats) -> tuple[Floats, Floats]:
        """P(Y < y) and P(Y <= y), for each record."""

    @abstractmethod
    def named(self, own: Floats) -> dict[str, Floats]:
        """Draws of the own parameters, on their natural scales."""

    def log_prior(self, own: Floats) -> tuple[float, Floats]:
        """With its gradient. Unless a family says otherwise, exp(own) is Gamma(0.01, 0.01)."""
        return _GAMMA_PRIOR * (own - np.exp(own)).sum(), _GAMMA_PRIOR * (1 - np.exp(own))

    def prepare(self, centre: Floats, covariance: Floats) -> None:  # noqa: B027
        """Told where the own parameters' posterior lies, before it is sampled."""


class Binomial(Likelihood):
    start = _NONE

    def __call__(self, eta: Floats, own: Floats) -> Gradient:
        odds = np.exp(eta)
        return self.total @ eta - self.n @ np.log1p(odds), self.total - self.n * odds / (1 + odds), _NONE

    def information(self, eta: Floats, own: Floats) -> Floats:
        return self.n * expit(eta) * expit(-eta)

    def cumulative(self, eta: Floats, own: Floats) -> tuple[Floats, Floats]:
        absent = expit(-eta[self.cell])
        return np.where(self.y, absent, 0), np.where(self.y, 1, absent)

    def named(self, own: Floats) -> dict[str, Floats]:
        return {}


class Lognormal(Likelihood):
    """y is the log of the catch rate, and own is ln sigma. The density is that of the rate itself."""

    def __init__(self, y: Floats, cell: np.ndarray) -> None:
        super().__init__(y, cell)
        self._mean = self.total / self.n
        self._squares_within = ((y - self._mean[cell]) ** 2).sum()
        self._constant = -y.sum() - len(y) * np.log(2 * np.pi) / 2

    def __call__(self, eta: Floats, own: Floats) -> Gradient:
        precision, gap, records = np.exp(-2 * own[0]), self._mean - eta, len(self.y)
        squares = precision * (self._squares_within + self.n @ gap**2)
        value = self._constant - records * own[0] - squares / 2
        return value, precision * self.n * gap, np.array([squares - records])

    def information(self, eta: Floats, own: Floats) -> Floats:
        return self.n * np.exp(-2 * own[0])

    def cumulative(self, eta: Floats, own: Floats) -> tuple[Floats, Floats]:
        below = ndtr((self.y - eta[self.cell]) / np.exp(own[0]))
        return below, below

    def named(self, own: Floats) -> dict[str, Floats]:
        return {"sigma": np.exp(own[:, 0])}

    def log_prior(self, own: Floats) -> tuple[float, Floats]:
        z = (own - np.log(_SIGMA_MEDIAN)) / _SIGMA_LOG_SD
        return -z @ z / 2, -z / _SIGMA_LOG_SD


class Gamma(Likelihood):
    """own is the log of the shape."""

    def __init__(self, y: Floats, cell: np.ndarray) -> None:
        super().__init__(y, cell)
        self._log_total = np.log(y).sum()

    def __call__(self, eta: Floats, own: Floats) -> Gradient:
        shape, ratio, records = np.exp(own[0]), self.total * np.exp(-eta), len(self.y)
        fit = records * own[0] + self._log_total - self.n @ eta - ratio.sum()
        value = shape * fit - records * gammaln(shape) - self._log_total
        return value, shape * (ratio - self.n), np.array([shape * (fit + records * (1 - digamma(shape)))])

    def information(self, eta: Floats, own: Floats) -> Floats:
        return self.n * np.exp(own[0])

    def cumulative(self, eta: Floats, own: Floats) -> tuple[Floats, Floats]:
        below = gammainc(np.exp(own[0]), self.y * np.exp(own[0] - eta[self.cell]))
        return below, below

    def named(self, own: Floats) -> dict[str, Floats]:
        return {"shape": np.exp(own[:, 0])}


class NegativeBinomial(Likelihood):
    """own is ln r, and the variance is mu + mu^2 / r. In Res. Doc. 2018/001, logit g = ln r - eta."""

    def __init__(self, y: Floats, cell: np.ndarray) -> None:
        super().__init__(y, cell)
        self._counts, self._times = np.unique(y, return_counts=True)
        self._constant = -gammaln(y + 1).sum()

    def __call__(self, eta: Floats, own: Floats) -> Gradient:
        r, odds = np.exp(own[0]), np.exp(eta - own[0])
        minus_log_g, trials = np.log1p(odds), self.total + self.n * r
        value = self._constant + self._times @ (gammaln(self._counts + r) - gammaln(r))
        value += self.total @ (eta - own[0]) - trials @ minus_log_g
        by_eta = self.total - trials * odds / (1 + odds)
        by_r = self._times @ (digamma(self._counts + r) - digamma(r)) - self.n @ minus_log_g
        return value, by_eta, np.array([r * by_r - by_eta.sum()])

    def information(self, eta: Floats, own: Floats) -> Floats:
        return self.n / (np.exp(-eta) + np.exp(-own[0]))

    def cumulative(self, eta: Floats, own: Floats) -> tuple[Floats, Floats]:
        r, g = np.exp(own[0]), expit(own[0] - eta[self.cell])
        return nbinom.cdf(self.y - 1, r, g), nbinom.cdf(self.y, r, g)

    def named(self, own: Floats) -> dict[str, Floats]:
        return {"r": np.exp(own[:, 0])}
