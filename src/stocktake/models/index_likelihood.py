"""The lognormal likelihood of abundance indices, with each ln q integrated out exactly.

ln I_jt ~ Normal(ln q_j + ln B_t, sigma_jt^2). For series j let m_j be the precision-weighted mean of
ln(I/B) and W_j the sum of the precisions. Then m_j ~ Normal(ln q_j, 1/W_j) carries all that the series says
of q, and a normal prior on ln q gives m ~ Normal(prior mean, prior covariance + diag(1/W)).
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.priors.catchability import mean_and_covariance


@dataclass(frozen=True)
class _Errors:
    """The last axis, or the first for the matrix, is by draw, and has one element if the errors are given."""

    precision: Floats
    W: Floats
    precision_of_m: Floats
    constant: Floats


class IndexLikelihood:
    """Log biomass comes as years by draws, starting in `first_year`.

    `extra` is variance by series and draw.
    """

    def __init__(
        self,
        indices: pd.DataFrame,
        q_prior: pd.DataFrame,
        first_year: int,
        uniform_q: Collection[str] = (),
        row_offsets: Mapping[str, int] | None = None,
    ) -> None:
        """A series with an offset measures something whose rows stand that far below the biomass's."""
        self.series = sorted(set(indices.series))
        self._rows = (indices.year - first_year + indices.series.map(row_offsets or {}).fillna(0)).to_numpy(
            int
        )
        self._log_index = np.log(indices[["index"]].to_numpy(dtype=float))
        self._variance = indices[["log_sd"]].to_numpy(dtype=float) ** 2
        self._members = (indices.series.to_numpy() == np.array(self.series)[:, None]).astype(float)
        self._uniform = [number for number, name in enumerate(self.series) if name in uniform_q]
        self._informed = [self.series.index(name) for name in q_prior.series]
        mean, covariance = mean_and_covariance(q_prior, list(q_prior.series))
        self._prior_mean, self._prior_covariance = mean.astype(float)[:, None], covariance.astype(float)
        self._given_errors = self._errors(np.zeros((len(self.series), 1)))

    def _errors(self, extra: Floats | None) -> _Errors:
        if extra is None:
            return self._given_errors
        precision = 1 / (self._variance + self._members.T @ extra)
        W = self._members @ precision
        covariance_of_m = (
            self._prior_covariance + np.eye(len(self._informed)) / W[self._informed].T[:, None, :]
        )
        constant = (
            np.log(precision / (2 * np.pi)).sum(axis=0)
            - np.log(W / (2 * np.pi)).sum(axis=0)
            - np.linalg.slogdet(2 * np.pi * covariance_of_m).logabsdet
        )
        return _Errors(precision, W, np.linalg.inv(covariance_of_m), constant / 2)

    def log_likelihood(self, log_biomass: Floats, extra: Floats | None = None) -> Floats:
        """A flat prior counts as a density of 1 on ln q, and a uniform one as 1 on q."""
        errors, log_ratio = self._errors(extra), self._log_index - log_biomass[self._rows]
        weighted = errors.precision * log_ratio
        m = self._members @ weighted / errors.W
        squares = np.einsum("ij,ij->j", weighted, log_ratio) - (errors.W * m**2).sum(axis=0)
        if self._informed:
            from_prior = m[self._informed] - self._prior_mean
            squares += (from_prior * _times(errors.precision_of_m, from_prior)).sum(axis=0)
        if self._uniform:
            squares -= (2 * m + 1 / errors.W)[self._uniform].sum(axis=0)
        return errors.constant - squares / 2

    def best_fitting_log_q(self, log_biomass: Floats, extra: Floats | None = None) -> Floats:
        """m, by series and draw."""
        errors = self._errors(extra)
        return self._members @ (errors.precision * (self._log_index - log_biomass[self._rows])) / errors.W

    def central_log_q(self, log_biomass: Floats, extra: Floats | None = None) -> Floats:
        """The mean, median and mode of the normal posterior of ln q given the biomass, by series and draw."""
        errors, log_q = self._errors(extra), self.best_fitting_log_q(log_biomass, extra)
        log_q[self._uniform] += 1 / errors.W[self._uniform]
        if self._informed:
            from_prior = _times(errors.precision_of_m, log_q[self._informed] - self._prior_mean)
            log_q[self._informed] = self._prior_mean + self._prior_covariance @ from_prior
        return log_q

    def draw_log_q(
        self, log_biomass: Floats, rng: np.random.Generator, extra: Floats | None = None
    ) -> Floats:
        """ln q from its posterior given each draw's biomass, by series and draw."""
        errors, m = self._errors(extra), self.best_fitting_log_q(log_biomass, extra)
        log_q = m + rng.standard_normal(m.shape) / np.sqrt(errors.W)
        log_q[self._uniform] += 1 / errors.W[self._uniform]
        if self._informed:
            # Matheron's rule: a prior draw, corrected by its distance from a noisy copy of m.
            mean, covariance = self._prior_mean[:, 0], self._prior_covariance
            prior = rng.multivariate_normal(mean, covariance, m.shape[1], method="eigh", tol=1e-6).T
            log_q[self._informed] = prior + covariance @ _times(
                errors.precision_of_m, log_q[self._informed] - prior
            )
        return log_q


def _times(matrices: Floats, vectors: Floats) -> Floats:
    return matrices[0] @ vectors if len(matrices) == 1 else np.einsum("dij,jd->id", matrices, vectors)
