"""The multinomial model of competition for hooks (Res. Docs. 2011/135 and 2018/001).

The target and other species take baited hooks at rates T and O. After a soak S the share taken is
u = 1 - exp(-(T + O) S), and a fish that takes one escapes with probability p. A hook then comes up

    baited   1 - u
    target   u T / (T + O) (1 - p_target)
    other    u O / (T + O) (1 - p)
    empty    the rest

where p_target is 0 or p. ln T and ln O are each linear in the same design.
"""

from dataclasses import dataclass

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.errors import InputError

_MOST_STEPS = 200
_TINY = 1e-30


@dataclass(frozen=True)
class HookModel:
    """The parameters are the coefficients of ln T, those of ln O, and logit p."""

    counts: Floats
    """Sets by baited, target, other and empty. Unrecorded empty hooks are counted as baited."""
    recorded: np.ndarray
    soak: Floats
    design: Floats
    targets_escape: bool
    escape_prior: tuple[float, float]

    def probabilities(self, log_T: Floats, log_O: Floats, logit_p: Floats) -> Floats:
        T, others, p = np.exp(log_T), np.exp(log_O), 1 / (1 + np.exp(-logit_p))
        u = -np.expm1(-(T + others) * self.soak)
        target = u * T / (T + others) * (1 - p * self.targets_escape)
        other = u * others / (T + others) * (1 - p)
        empty = (u - target - other) * self.recorded
        return np.stack([1 - target - other - empty, target, other, empty], axis=1)

    def _predictors(self, theta: Floats) -> Floats:
        return np.array([*theta[:-1].reshape(2, -1) @ self.design.T, np.full(len(self.soak), theta[-1])])

    def log_posterior(self, theta: Floats) -> float:
        a, b = self.escape_prior
        log_prior = -a * np.logaddexp(0, -theta[-1]) - b * np.logaddexp(0, theta[-1])
        return float(
            (self.counts * np.log(self.probabilities(*self._predictors(theta)) + _TINY)).sum() + log_prior
        )

    def scores_and_information(self, theta: Floats) -> tuple[Floats, Floats, float, float]:
        """Each set's score and the total information; then the prior's score and information, for logit p."""
        eta = self._predictors(theta)
        pi = self.probabilities(*eta) + _TINY
        # A complex step gives derivatives to full precision.
        slopes = [self.probabilities(*(eta + 1e-20j * unit[:, None])).imag / 1e-20 for unit in np.eye(3)]
        designs = (self.design, self.design, np.ones((len(pi), 1)))
        J = np.concatenate(
            [slope[:, :, None] * X[:, None, :] for slope, X in zip(slopes, designs, strict=True)], axis=2
        )
        scores = np.einsum("sk,skj->sj", self.counts / pi, J)
        weighted = (np.sqrt(self.counts.sum(axis=1, keepdims=True) / pi)[:, :, None] * J).reshape(
            -1, len(theta)
        )
        (a, b), p = self.escape_prior, 1 / (1 + np.exp(-theta[-1]))
        return scores, weighted.T @ weighted, a - (a + b) * p, (a + b) * p * (1 - p)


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
    theta = np.append(np.outer(rates, constant), np.log(np.divide(*model.escape_prior)))
    for _ in range(_MOST_STEPS):
        scores, information, prior_score, prior_information = model.scores_and_information(theta)
        of_p = np.eye(len(theta))[-1]
        from_prior = prior_information * np.outer(of_p, of_p)
        if np.linalg.cond(information + from_prior) > 1e12:  # some effect is running off to infinity
            break
        covariance = np.linalg.inv(information + from_prior)
        step = covariance @ (scores.sum(axis=0) + prior_score * of_p)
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
