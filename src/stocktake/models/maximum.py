"""The peak of a yield curve, for many draws at once."""

from collections.abc import Callable

import numpy as np

from stocktake.common.arrays import Floats

_GOLDEN = (np.sqrt(5) - 1) / 2


def peak(curve: Callable[[Floats], Floats], top: Floats, steps: int) -> Floats:
    """By golden-section search between 0 and `top`.

    Where the curve is flat, as past a collapse, it goes left.
    """
    a, b, x = np.zeros_like(top), top, _GOLDEN * top
    best = curve(x)
    for _ in range(steps):
        trial = a + b - x
        found = curve(trial)
        better = (found > best) | ((found == best) & (trial < x))
        x, worse, best = np.where(better, trial, x), np.where(better, x, trial), np.maximum(found, best)
        a, b = np.where(worse < x, worse, a), np.where(worse < x, b, worse)
    return x
