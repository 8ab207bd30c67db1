"""Whether importance weights can be trusted: the shape k of their upper tail (Vehtari et al. 2024).

It is written out here, and checked against ArviZ in the tests, because ArviZ is slow to import.
"""

import numpy as np
from scipy.special import softmax

from stocktake.common.arrays import Floats

MOST_PARETO_K = 0.7
_LEAST_TAIL = 5


def pareto_k(log_weights: Floats) -> float:
    """By the estimator of Zhang and Stephens (2009); -inf if the largest weights are alike."""
    count = len(log_weights)
    tail_length = int(np.ceil(min(count / 5, 3 * np.sqrt(count))))
    weights = np.sort(np.exp(log_weights - log_weights.max()))[-tail_length - 1 :]
    excess = weights[1:] - weights[0]
    excess = excess[excess > 1e-12 * weights[0]]
    n = len(excess)
    if n < _LEAST_TAIL:
        return -np.inf if weights[0] > 0.5 else np.inf
    # The posterior mean of theta = -k / scale, over a grid on which k is profiled out.
    points, quartile = 30 + int(np.sqrt(n)), excess[int(n / 4 + 0.5) - 1]
    theta = 1 / excess[-1] + (1 - np.sqrt(points / (np.arange(points) + 0.5))) / (3 * quartile)
    k = np.log1p(-np.outer(theta, excess)).mean(axis=1)
    log_likelihood = n * (np.log(-theta / k) - k - 1)
    k_hat = np.log1p(-(theta @ softmax(log_likelihood)) * excess).mean()
    return float((n * k_hat + 10 * 0.5) / (n + 10))  # shrunk towards 0.5, as if by ten more weights
