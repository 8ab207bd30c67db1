"""The posterior of a curve of size (Res. Doc. 2011/135, Appendix B).

y ~ Normal(curve(x), sigma²), with a normal prior on each parameter of the curve and a flat one on ln sigma.
"""

from contextlib import suppress

import numpy as np
from scipy.optimize import least_squares

from stocktake.biology.groups import NoFit
from stocktake.biology.posterior_settings import GrowthPosterior, LengthWeightPosterior
from stocktake.biology.size_curves import Curve
from stocktake.common.arrays import Floats
from stocktake.tables.results import Note

_LEAST_SQUARES = 1e-12  # keeps sigma above 0 where the fish lie exactly on a curve
_MOST_ROUNDS = 50


class SizePosterior:
    def __init__(
        self, curve: Curve, x: Floats, y: Floats, settings: GrowthPosterior | LengthWeightPosterior
    ) -> None:
        self._curve, self._draws, self._fish = curve, settings.draws, len(x)
        priors = [getattr(settings, name) for name in curve.parameters]
        self._prior_mean = np.array([prior.mean for prior in priors])
        self.prior_sd = np.array([prior.sd for prior in priors])
        self._is_positive = np.array(curve.is_positive)

        # Fish of one age or length enter only by their count and mean, and the scatter about that mean.
        self._x, position, self._counts = np.unique(x, return_inverse=True, return_counts=True)
        self._mean_y = np.bincount(position, y) / self._counts
        self._scatter = np.sum((y - self._mean_y[position]) ** 2) + _LEAST_SQUARES

        starts = [curve.guess(x, y)]
        with suppress(NoFit):
            starts.append(curve.solve(x, y)[0])
        self.mode = max(map(self._climb, starts), key=self._height)
        """Of the density of the curve's parameters and ln sigma."""
        self.deviance_from_priors = (
            2 * len(x) * np.log(self._sigma(self.mode) / min(map(self._sigma, starts)))
        )
        """How much worse the mode fits than least squares does, in −2 ln likelihood."""

    def sample(self, rng: np.random.Generator, sex: str) -> tuple[Floats, Floats, list[Note]]:
        """Draws of the curve's parameters and of sigma, and any warnings of the sampler."""
        from stocktake.inference.step_posterior import sample_posterior  # slow to import

        unbounded = np.log(self.mode, out=self.mode.copy(), where=self._is_positive)
        centre = np.append(unbounded, np.log(self._sigma(self.mode)))
        sample = sample_posterior(self.log_density, centre, rng, self._draws, acceptance=0.9)
        theta, sigma = self._natural(sample.draws[:, :-1]), np.exp(sample.draws[:, -1])
        names = [f"{name} ({sex})" for name in self._curve.parameters]
        return theta, sigma, sample.warnings(dict(zip(names, theta.T, strict=True)))

    def log_density(self, point: Floats) -> tuple[float, Floats]:
        """And its gradient. `point` is the parameters, with the positive ones logged, then ln sigma."""
        theta, log_sigma = self._natural(point[:-1]), point[-1]
        misfit = self._mean_y - self._curve.predict(self._x, theta)
        precision = np.exp(-2 * log_sigma)
        squares = self._scatter + self._counts @ misfit**2
        z = (theta - self._prior_mean) / self.prior_sd
        log_jacobian = point[:-1] @ self._is_positive
        value = -self._fish * log_sigma - precision * squares / 2 - z @ z / 2 + log_jacobian

        by_theta = (
            precision * (self._counts * misfit) @ self._curve.slopes(self._x, theta) - z / self.prior_sd
        )
        by_point = np.where(self._is_positive, by_theta * theta + 1, by_theta)
        return value, np.append(by_point, precision * squares - self._fish)

    def _natural(self, unbounded: Floats) -> Floats:
        return np.exp(unbounded, out=unbounded.copy(), where=self._is_positive)

    def _sigma(self, theta: Floats) -> float:
        """The likeliest, given the curve."""
        misfit = self._mean_y - self._curve.predict(self._x, theta)
        return float(np.sqrt((self._scatter + self._counts @ misfit**2) / self._fish))

    def _height(self, theta: Floats) -> float:
        z = (theta - self._prior_mean) / self.prior_sd
        return float(-self._fish * np.log(self._sigma(theta)) - z @ z / 2)

    def _climb(self, theta: Floats) -> Floats:
        """Given sigma, the mode is a least-squares fit in which each prior is one more observation."""

        def residuals(theta: Floats, sigma: float) -> Floats:
            misfit = self._mean_y - self._curve.predict(self._x, theta)
            return np.append(
                np.sqrt(self._counts) * misfit / sigma, (theta - self._prior_mean) / self.prior_sd
            )

        bounds = np.where(self._is_positive, 0, -np.inf), np.inf
        for _ in range(_MOST_ROUNDS):
            sigma = self._sigma(theta)
            with np.errstate(over="ignore"):  # trial steps may go far out
                theta = least_squares(
                    residuals, theta, bounds=bounds, x_scale="jac", ftol=1e-12, args=(sigma,)
                ).x
            if abs(self._sigma(theta) / sigma - 1) < 1e-6:
                break
        return theta
