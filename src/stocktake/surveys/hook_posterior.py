"""The posterior of the hook-competition model, under the priors of either Research Document."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.inference.step_posterior import Sample, sample_posterior
from stocktake.surveys.hook_model import HookFit, HookModel

_GAMMA_SHAPE, _GAMMA_RATE = 0.01, 0.01
_NORMAL_SD = 1000


@dataclass(frozen=True)
class RatePrior:
    """Of the coefficients of ln T and ln O, of which the first `years` are the years' own log rates."""

    form: Literal["gamma", "normal"]
    years: int

    def log_density(self, coefficients: Floats) -> tuple[float, Floats]:
        """Up to a constant, with its gradient. `coefficients` has a row for T and one for O."""
        if self.form == "gamma":  # on each year's rate and each multiplier, times the Jacobian of the log
            rates = np.exp(coefficients)
            return (
                _GAMMA_SHAPE * coefficients - _GAMMA_RATE * rates
            ).sum(), _GAMMA_SHAPE - _GAMMA_RATE * rates
        # On the first year's log rate, each later year's difference from it, and each other effect.
        later = slice(1, self.years)
        effects = coefficients.copy()
        effects[:, later] -= coefficients[:, :1]
        gradient = -effects / _NORMAL_SD**2
        gradient[:, 0] -= gradient[:, later].sum(axis=1)
        return -(effects**2).sum() / (2 * _NORMAL_SD**2), gradient


def sample_hooks(
    model: HookModel, mode: HookFit, prior: RatePrior, draws: int, rng: np.random.Generator
) -> Sample:
    """Draws of the model's parameters, in its order."""
    pooled, rates = _pooled(model), slice(model.rate_parameters)

    def log_density(theta: Floats) -> tuple[float, Floats]:
        value, gradient = pooled.log_posterior_and_gradient(theta)
        log_prior, prior_gradient = prior.log_density(theta[rates].reshape(2, -1))
        gradient[rates] += prior_gradient.ravel()
        return value + log_prior, gradient

    precision = np.linalg.inv(mode.covariance).astype(float)
    return sample_posterior(log_density, mode.theta, rng, draws, precision)


def _pooled(model: HookModel) -> HookModel:
    """Sets that share their probabilities add up to one multinomial: the same likelihood for less work."""
    conditions = np.column_stack([model.design, model.soak, model.recorded, model.escape_cell])
    _, first, group = np.unique(conditions, axis=0, return_index=True, return_inverse=True)
    return replace(
        model,
        counts=np.column_stack([np.bincount(group.ravel(), fates) for fates in model.counts.T]),
        recorded=model.recorded[first],
        soak=model.soak[first],
        design=model.design[first],
        escape_cell=model.escape_cell[first],
    )
