"""Clustering around medoids, by Euclidean distance (Kaufman and Rousseeuw 1990).

The medoids are the k points that make the sum of each point's distance to the nearest of them least.
"""

import numpy as np
from scipy.sparse import csr_array
from scipy.spatial.distance import cdist

from stocktake.common.arrays import Floats

_SAMPLES, _SAMPLE_SIZE = 20, 250
_ROUNDING = 1e-9


def clara(points: csr_array, k: int, rng: np.random.Generator) -> list[int]:
    """The rows of the medoids: of those that `pam` finds in samples, the best for all points.

    Each sample holds the best so far. Fewer than k come back if no sample has k different points.
    """
    count = points.shape[0]
    if count <= _SAMPLE_SIZE:
        return pam(points.toarray(), k)
    best, least = np.array([], int), np.inf
    for _ in range(_SAMPLES):
        sample = np.union1d(best, rng.choice(count, _SAMPLE_SIZE, replace=False))
        medoids = sample[pam(points[sample].toarray(), k)]
        total = distances(points, medoids.tolist()).min(axis=1).sum()
        if total < least:
            best, least = medoids, total
    return best.tolist()


def pam(points: Floats, k: int) -> list[int]:
    """The rows of the medoids. Each is added where it helps most; then swaps are made, the best first."""
    between = cdist(points, points)

    def best_addition(others: list[int]) -> tuple[float, list[int]]:
        nearest = between[others].min(axis=0, initial=np.inf)
        totals = np.minimum(between, nearest).sum(axis=1)
        return totals.min(), [*others, int(totals.argmin())]

    total, medoids = best_addition([])
    while len(medoids) < k and total > _ROUNDING:
        total, medoids = best_addition(medoids)
    while True:
        swaps = (best_addition([kept for kept in medoids if kept != out]) for out in medoids)
        new_total, swapped = min(swaps)
        if new_total > total - _ROUNDING:
            return medoids
        total, medoids = new_total, swapped


def distances(points: csr_array, medoids: list[int]) -> Floats:
    """A row for each point and a column for each medoid. Points stay sparse, as a tow has few species."""
    squares = points.power(2).sum(axis=1)
    products = points @ points[medoids].toarray().T
    return np.sqrt(np.maximum(squares[:, None] - 2 * products + squares[medoids], 0))
