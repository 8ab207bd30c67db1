"""The Student-t that the sampler's steps are shaped by, fitted to a few hundred particles.

With some eighty dimensions, the noise in a plain sample covariance would cost most of the acceptance. So
the fit starts from what a state-space model makes likely, that each state depends on the parameters and on
the states just before it, and adds only those further directions that stand out from sampling noise.
"""

from math import lgamma

import numpy as np

from stocktake.common.arrays import Floats

DEGREES_OF_FREEDOM = 8
_LAGS = 2


class StudentT:
    def __init__(self, particles: Floats, parameters: int) -> None:
        """The rows of `particles` are the parameters, then the states in order of time."""
        dimensions, count = particles.shape
        self.mean = particles.mean(axis=1, keepdims=True)
        scatter = np.atleast_2d(np.cov(particles)) * (1 - 2 / DEGREES_OF_FREEDOM)
        scatter += np.diag(1e-9 * np.diag(scatter) + 1e-14)

        innovations = np.eye(dimensions)
        for j in range(1, dimensions):
            given = [*range(min(parameters, j)), *range(max(parameters, j - _LAGS), j)]
            innovations[j, given] = -np.linalg.solve(scatter[np.ix_(given, given)], scatter[given, j])
        innovations /= np.sqrt(np.diag(innovations @ scatter @ innovations.T))[:, None]

        variances, directions = np.linalg.eigh(innovations @ scatter @ innovations.T)
        # The Marchenko-Pastur band of pure noise; resampling leaves about half the particles distinct.
        noise = np.abs(np.sqrt(np.abs(variances)) - 1) < np.sqrt(dimensions / (count / 2))
        if noise.any():
            variances[noise] = variances[noise].mean()
        self.root = np.linalg.solve(innovations, directions * np.sqrt(variances))
        """A particle is mean + root z, where z is a standard multivariate t."""

    def draw(self, rng: np.random.Generator, count: int) -> Floats:
        scale = np.sqrt(DEGREES_OF_FREEDOM / rng.chisquare(DEGREES_OF_FREEDOM, count))
        return self.mean + self.root @ (rng.standard_normal((len(self.root), count)) * scale)

    def log_density(self, x: Floats) -> Floats:
        nu, d, z = DEGREES_OF_FREEDOM, len(self.root), np.linalg.solve(self.root, x - self.mean)
        constant = lgamma((nu + d) / 2) - lgamma(nu / 2) - d / 2 * np.log(nu * np.pi)
        return (
            constant
            - np.linalg.slogdet(self.root).logabsdet
            - (nu + d) / 2 * np.log1p((z**2).sum(axis=0) / nu)
        )
