"""A normal approximation to a part's posterior. It sets the sampler's coordinates, and so only its speed."""

from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse
from scipy.optimize import minimize

from stocktake.common.arrays import Floats
from stocktake.cpue.bayesian.likelihoods import Likelihood
from stocktake.cpue.bayesian.mixed_model import (
    FIXED_PRECISION,
    SD_PRIOR_SCALE,
    MixedModel,
    effect_information,
)
from stocktake.inference.step_posterior import curvature

_MOST_ROUNDS, _SETTLED = 30, 0.01
_FIRST_SD = 0.3


@dataclass(frozen=True)
class Approximation:
    model: MixedModel
    centre: Floats
    precision: Floats


def approximate(
    likelihood: Likelihood, matrix: sparse.csr_array, term_of: np.ndarray, beta: Floats
) -> Approximation:
    """From the fixed effects' estimate `beta`, update in turn the own parameters, the effects and the SDs."""
    fixed = len(beta)
    effects, own = np.r_[beta, np.zeros(len(term_of))], likelihood.start
    variance = np.full(len(np.unique(term_of)), _FIRST_SD**2)
    for _ in range(_MOST_ROUNDS):
        eta = matrix @ effects
        own, own_precision = _own_mode(likelihood, eta, own)
        prior = np.r_[np.full(fixed, FIXED_PRECISION), 1 / variance[term_of]]
        information = effect_information(matrix, likelihood.information(eta, own))
        covariance = linalg.inv(information + np.diag(prior))
        step = covariance @ (matrix.T @ likelihood(eta, own)[1] - prior * effects)
        effects = effects + step / max(np.abs(step).max(), 1)

        # Schall's (1991) update, with the prior of the log SD, which keeps it from 0.
        informed = 1 - (np.diag(covariance) * prior)[fixed:]
        squares = np.bincount(term_of, effects[fixed:] ** 2)
        before = variance
        variance = (squares + variance) / (np.bincount(term_of, informed) + variance / SD_PRIOR_SCALE**2)
        if np.abs(np.r_[step, np.log(variance / before) / 2]).max() < _SETTLED:
            break

    likelihood.prepare(own, linalg.inv(own_precision) if len(own) else own_precision)
    level_information = np.diag(information)[fixed:]
    V = 1 / (level_information + 1 / variance[term_of])
    scale = np.r_[np.ones(fixed), np.sqrt(V)]
    precision = linalg.block_diag(
        (information + np.diag(prior)) * np.outer(scale, scale),
        np.diag(2 * np.bincount(term_of, informed**2) + 1),
        own_precision,
    )
    model = MixedModel(likelihood, matrix, term_of, level_information, pull=effects[fixed:] / V)
    centre = np.r_[effects[:fixed], np.zeros(len(term_of)), np.log(variance) / 2, own]
    return Approximation(model, centre, precision)


def _own_mode(likelihood: Likelihood, eta: Floats, start: Floats) -> tuple[Floats, Floats]:
    """With its precision."""
    if not len(start):
        return start, np.zeros((0, 0))

    def log_density(own: Floats) -> tuple[float, Floats]:
        (value, _, slope), (prior, prior_slope) = likelihood(eta, own), likelihood.log_prior(own)
        return value + prior, slope + prior_slope

    def misfit(own: Floats) -> tuple[float, Floats]:
        value, slope = log_density(own)
        return -value / len(likelihood.y), -slope / len(likelihood.y)

    mode = minimize(misfit, start, jac=True, bounds=[(-10, 10)] * len(start), options={"gtol": 1e-4}).x
    eigenvalues, directions = np.linalg.eigh(curvature(log_density, mode))
    return mode, directions * np.maximum(eigenvalues, 0.25) @ directions.T
