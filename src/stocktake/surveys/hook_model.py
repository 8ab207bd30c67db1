"""The multinomial model of competition for hooks (Res. Docs. 2011/135 and 2018/001).

The target and other species take baited hooks at rates T and O. After a soak S the share taken is
u = 1 - exp(-(T + O) S), and a fish that takes one escapes with probability p. A hook then comes up

    baited   1 - u
    target   u T / (T + O) (1 - p_target)
    other    u O / (T + O) (1 - p)
    empty    the rest

where p_target is 0 or p. ln T and ln O are each linear in the same design. Each cell of sets has its own p.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit, log_expit

from stocktake.common.arrays import Floats
from stocktake.errors import InputError

_MOST_STEPS = 200
_TINY = 1e-30


@dataclass(frozen=True)
class HookModel:
    """The parameters are the coefficients of ln T, those of ln O, and logit p of each cell."""

    counts: Floats
    """Sets by baited, target, other and empty. Unrecorded empty hooks are counted as baited."""
    recorded: np.ndarray
    soak: Floats
    design: Floats
    targets_escape: bool
    escape_prior: tuple[float, float]
    escape_cell: np.ndarray
    """Of each set, counted from 0."""

    @property
    def rate_parameters(self) -> int:
        """How many come before the first logit p."""
        return 2 * self.design.shape[1]

    def probabilities(self, log_T: Floats, log_O: Floats, logit_p: Floats) -> Floats:
        T, others, p = np.exp(log_T), np.exp(log_O), 1 / (1 + np.exp(-logit_p))
        u = -np.expm1(-(T + others) * self.soak)
        target = u * T / (T + others) * (1 - p * self.targets_escape)
        other = u * others / (T + others) * (1 - p)
        empty = (u - target - other) * self.recorded
        return np.stack([1 - target - other - empty, target, other, empty], axis=1)

    def _predictors(self, theta: Floats) -> Floats:
        coefficients, logit_p = theta[: self.rate_parameters], theta[self.rate_parameters :]
        return np.array([*coefficients.reshape(2, -1) @ self.design.T, logit_p[self.escape_cell]])

    def log_posterior(self, theta: Floats) -> float:
        """With a flat prior on the coefficients."""
        return self.log_posterior_and_gradient(theta)[0]

    def log_posterior_and_gradient(self, theta: Floats) -> tuple[float, Floats]:
        eta = self._predictors(theta)
        pi = self.probabilities(*eta) + _TINY
        T, others, p = np.exp(eta[0]), np.exp(eta[1]), expit(eta[2])
        u, target_share = -np.expm1(-(T + others) * self.soak), T / (T + others)

        # The slopes of the log-likelihood along u, ln(target) and ln(other). Escapes take up the difference.
        baited, target, other, empty = (self.counts / pi).T
        escaped = np.where(self.recorded, empty, baited)
        by_target, by_other = (target - escaped) * pi[:, 1], (other - escaped) * pi[:, 2]
        by_total_rate = (escaped - baited + (by_target + by_other) / u) * (1 - u) * self.soak
        by_mix = by_target * (1 - target_share) - by_other * target_share
        by_logit_p = -p * (by_other + self.targets_escape * by_target)

        log_prior, prior_score, _ = self.escape_prior_at(theta)
        gradient = [
            (by_total_rate * T + by_mix) @ self.design,
            (by_total_rate * others - by_mix) @ self.design,
            np.bincount(self.escape_cell, by_logit_p) + prior_score,
        ]
        return float((self.counts * np.log(pi)).sum() + log_prior), np.concatenate(gradient)

    def escape_prior_at(self, theta: Floats) -> tuple[float, Floats, Floats]:
        """The beta prior on the scale of logit p: its log density, and each cell's score and information."""
        (a, b), logit_p = self.escape_prior, theta[self.rate_parameters :]
        p = expit(logit_p)
        log_density = (a * log_expit(logit_p) + b * log_expit(-logit_p)).sum()
        return log_density, a - (a + b) * p, (a + b) * p * (1 - p)

    def scores_and_information(self, theta: Floats) -> tuple[Floats, Floats]:
        """Of the likelihood: each set's score, and the total information."""
        eta = self._predictors(theta)
        pi = self.probabilities(*eta) + _TINY
        # A complex step gives derivatives to full precision.
        slopes = [self.probabilities(*(eta + 1e-20j * unit[:, None])).imag / 1e-20 for unit in np.eye(3)]
        designs = (self.design, self.design, np.eye(self.escape_cell.max() + 1)[self.escape_cell])
        J = np.concatenate(
            [slope[:, :, None] * X[:, None, :] for slope, X in zip(slopes, designs, strict=True)], axis=2
        )
        scores = np.einsum("sk,skj->sj", self.counts / pi, J)
        weighted = (np.sqrt(self.counts.sum(axis=1, keepdims=True) / pi)[:, :, None] * J).reshape(
            -1, len(theta)
        )
        return scores, weighted.T @ weighted


@dataclass(frozen=True)
class HookFit:
    theta: Floats
    covariance: Floats
    """If every hook were independent."""
    robust_covariance: Floats
    """From the scatter between sets, which is far larger where fish are patchy."""


def fit_hooks(model: HookModel) -> HookFit:
    """The posterior mode, by Fisher scoring."""
    rates = np.log(model.counts.sum(axis=0)[1:3] / model.counts.sum() / model.soak.mean() + _TINY)
    constant = np.linalg.lstsq(model.design, np.ones(len(model.soak)))[0]
    logit_p = np.full(model.escape_cell.max() + 1, np.log(np.divide(*model.escape_prior)))
    theta = np.append(np.outer(rates, constant), logit_p)
    flat = np.zeros(model.rate_parameters)
    for _ in range(_MOST_STEPS):
        scores, information = model.scores_and_information(theta)
        _, prior_score, prior_information = model.escape_prior_at(theta)
        from_prior = np.diag(np.append(flat, prior_information))
        if np.linalg.cond(information + from_prior) > 1e12:  # some effect is running off to infinity
            break
        covariance = np.linalg.inv(information + from_prior).astype(float)
        step = covariance @ (scores.sum(axis=0) + np.append(flat, prior_score))
        if np.abs(step).max() < 1e-7:
            return HookFit(
                theta + step, covariance, covariance @ (scores.T @ scores + from_prior) @ covariance
            )
        step /= max(1, np.abs(step).max())
        while model.log_posterior(theta + step) < model.log_posterior(theta) - 1e-6:
            step /= 2
        theta = theta + step
    raise InputError(
        "the hook-competition fit does not converge; look for a depth band, hook type or year in which "
        "the target, other species or baited hooks never occur."
    )
