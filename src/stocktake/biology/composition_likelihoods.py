"""Three likelihoods of one sample of ages, less their constants."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import gammaln

from stocktake.common.arrays import Floats


@dataclass(frozen=True)
class Likelihood:
    minus_log: Callable[[Floats, Floats, float], float]
    """From the fish in each class, the expected proportions, and the spread."""
    spread: str = ""
    """The name of its parameter for the scatter. One that has such a parameter can take no empty class."""


def _multinomial(fish: Floats, p: Floats, _: float) -> float:
    return float(-fish @ np.log(p))


def _dirichlet(fish: Floats, p: Floats, n: float) -> float:
    y = fish / fish.sum()
    return float(np.sum(gammaln(n * p) - n * p * np.log(y)) - gammaln(n))


def _logistic_normal(fish: Floats, p: Floats, sd: float) -> float:
    log_ratios = np.log(fish) - np.log(p)
    residuals = log_ratios - log_ratios.mean()
    return float((len(fish) - 1) * np.log(sd) + residuals @ residuals / (2 * sd**2))


LIKELIHOODS = {
    "multinomial": Likelihood(_multinomial),
    "dirichlet": Likelihood(_dirichlet, "dirichlet_n"),
    "logistic_normal": Likelihood(_logistic_normal, "logistic_normal_sd"),
}


def class_starts(fish: np.ndarray, least_proportion: float) -> np.ndarray:
    """Where each class begins, when ages are joined from the youngest until each holds `least_proportion`.

    Any that are left over at the old end join the last class.
    """
    least, held, ends = least_proportion * fish.sum(), 0, []
    for position, count in enumerate(fish):
        held += count
        if held >= least:
            held = 0
            ends.append(position + 1)
    return np.array([0, *ends[:-1]])
