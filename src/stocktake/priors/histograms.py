"""Monte Carlo draws, made small enough to keep and to draw."""

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats

_BINS = 60
_TAIL = 0.001


def histogram(values: Floats, weights: Floats | None = None) -> pd.DataFrame:
    """Columns low, high and density, over all but the outermost 0.1% of the draws at each end.

    The density is that of all the draws. Draws that do not vary have none, and give no rows.
    """
    weights = np.ones(len(values)) if weights is None else weights
    low, high = weighted_quantiles(values, weights, [_TAIL, 1 - _TAIL])
    if np.isclose(low, high, rtol=1e-9, atol=0):
        return pd.DataFrame(columns=["low", "high", "density"], dtype=float)
    mass, edges = np.histogram(values, _BINS, (low, high), weights=weights / weights.sum())
    return pd.DataFrame({"low": edges[:-1], "high": edges[1:], "density": mass / np.diff(edges)})


def weighted_quantiles(values: Floats, weights: Floats, levels: list[float]) -> Floats:
    """The least values at which the cumulative share of the weights reaches each level."""
    order = np.argsort(values)
    cumulative = np.cumsum(weights[order])
    return values[order[np.searchsorted(cumulative, np.multiply(levels, cumulative[-1]))]]
