"""The lognormal likelihood of abundance indices, with each ln q integrated out exactly.

ln I_jt ~ Normal(ln q_j + ln B_t, sigma_jt^2). For series j let m_j be the precision-weighted mean of
ln(I/B) and W_j the sum of the precisions. Then m_j ~ Normal(ln q_j, 1/W_j) carries all that the series says
of q, and a normal prior on ln q gives m ~ Normal(prior mean, prior covariance + diag(1/W)).
"""

import numpy as np
import pandas as pd

from stocktake.arrays import Floats
from stocktake.priors.catchability import mean_and_covariance


class IndexLikelihood:
    """Log biomass comes as years by draws, starting in `first_year`."""

    def __init__(self, indices: pd.DataFrame, q_prior: pd.DataFrame, first_year: int) -> None:
        self.series = sorted(set(indices.series))
        self._rows = (indices.year - first_year).to_numpy()
        self._log_index = np.log(indices[["index"]].to_numpy(dtype=float))
        self._precision = indices.log_sd.to_numpy(dtype=float) ** -2
        weights = (indices.series.to_numpy() == np.array(self.series)[:, None]) * self._precision
        self._W = weights.sum(axis=1)
        self._averaging = weights / self._W[:, None]

        informed = list(q_prior.series)
        self._informed = [self.series.index(name) for name in informed]
        mean, self._prior_covariance = mean_and_covariance(q_prior, informed)
        self._prior_mean = mean.astype(float)[:, None]
        self._prior_covariance = self._prior_covariance.astype(float)
        covariance_of_m = self._prior_covariance + np.diag(1 / self._W[self._informed])
        self._precision_of_m = np.linalg.inv(covariance_of_m)
        self._constant = 0.5 * (
            np.log(self._precision / (2 * np.pi)).sum()
            - np.log(self._W / (2 * np.pi)).sum()
            - np.linalg.slogdet(2 * np.pi * covariance_of_m).logabsdet
        )

    def log_likelihood(self, log_biomass: Floats) -> Floats:
        """A flat prior counts as a density of 1 on ln q."""
        log_ratio = self._log_index - log_biomass[self._rows]
        m = self._averaging @ log_ratio
        squares_about_m = self._precision @ log_ratio**2 - self._W @ m**2
        from_prior = m[self._informed] - self._prior_mean
        distance = (from_prior * (self._precision_of_m @ from_prior)).sum(axis=0)
        return self._constant - 0.5 * (squares_about_m + distance)

    def best_fitting_log_q(self, log_biomass: Floats) -> Floats:
        """m, by series and draw."""
        return self._averaging @ (self._log_index - log_biomass[self._rows])

    def draw_log_q(self, log_biomass: Floats, rng: np.random.Generator) -> Floats:
        """ln q from its posterior given each draw's biomass, by series and draw."""
        m = self.best_fitting_log_q(log_biomass)
        log_q = m + rng.standard_normal(m.shape) / np.sqrt(self._W[:, None])
        if self._informed:
            # Matheron's rule: a prior draw, corrected by its distance from a noisy copy of m.
            mean, covariance = self._prior_mean[:, 0], self._prior_covariance
            prior = rng.multivariate_normal(mean, covariance, m.shape[1], method="eigh", tol=1e-6).T
            gain = covariance @ self._precision_of_m
            log_q[self._informed] = prior + gain @ (log_q[self._informed] - prior)
        return log_q
