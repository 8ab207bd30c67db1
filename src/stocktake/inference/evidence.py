"""The marginal likelihood, by bridge sampling (Meng and Wong 1996).

Each population is bridged to a Student-t fitted to the others. The estimate that tempering gives on its way
scatters several times as much, which is too much for model probabilities.
"""

import numpy as np
from scipy.optimize import brentq
from scipy.special import expit

from stocktake.common.arrays import Floats
from stocktake.inference.smc import Target
from stocktake.inference.student_t import StudentT


def log_evidence(target: Target, populations: list[Floats], rng: np.random.Generator) -> tuple[float, float]:
    """With its standard error, from the scatter between the populations."""
    logs = np.empty(len(populations))
    for number, draws in enumerate(populations):
        proposal = StudentT(np.hstack(populations[:number] + populations[number + 1 :]), target.parameters)
        proposed = proposal.draw(rng, draws.shape[1])
        logs[number] = _bridge(
            *(np.add(*target.log_densities(x)) - proposal.log_density(x) for x in (draws, proposed))
        )
    return float(logs.mean()), float(logs.std(ddof=1) / np.sqrt(len(logs)))


def _bridge(at_draws: Floats, at_proposals: Floats) -> float:
    """From ln(unnormalised posterior / proposal) at each kind of point. The two kinds weigh equally."""

    def imbalance(log_Z: float) -> float:
        return expit(at_proposals - log_Z).mean() - expit(log_Z - at_draws).mean()

    return brentq(imbalance, at_draws.min() - 700, at_draws.max() + 700)
