"""What the Bayesian fits of data steps share."""

import numpy as np

from stocktake.common.arrays import Floats


def required(rng: np.random.Generator | None) -> np.random.Generator:
    if rng is None:
        raise TypeError("a fit with `posterior` draws random numbers; pass it `rng`")
    return rng


def summarised(draws: Floats) -> dict[str, Floats]:
    """Each column's mean, SD and central 95%, under the names that a least-squares fit has for them."""
    lower, upper = np.quantile(draws, [0.025, 0.975], axis=0)
    return {"estimate": draws.mean(axis=0), "se": draws.std(axis=0, ddof=1), "lower": lower, "upper": upper}
