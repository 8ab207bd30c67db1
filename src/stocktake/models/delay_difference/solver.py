"""The unfished biomass that leads to a given current biomass, compiled.

`dynamics` states the equations plainly.
"""

import numpy as np
from numba import njit

from stocktake.common.arrays import Floats

_compiled = njit(cache=True, error_model="numpy")
_MOST_STEPS = 60


@_compiled
def solve_for_K(
    current: Floats, depletion: Floats, compensation: Floats, luck: Floats, survival: Floats,
    catch: Floats, lag: int, alpha: float, rho: float, w: float, S0: float, natural_survival: float,
) -> tuple[Floats, Floats, Floats, Floats]:  # fmt: skip
    """K, d ln B_current / d ln K, and biomass and numbers by draw and year. K is NaN where there is none.

    `luck` is exp(e - sigma^2/2) and `survival` that from all but recorded catch, both by draw and
    year. Newton's method carries the derivatives dB and dN along, and falls back on bisection where a
    stock collapses.
    """
    count, T = luck.shape
    K, elasticity = np.full(count, np.nan), np.full(count, np.nan)
    B, N, dB = np.ones((count, T + 1)), np.ones((count, T + 1)), np.empty(T + 1)
    for i in range(count):
        low, high, k = 0.0, np.inf, current[i] + catch[:T].sum()
        for _ in range(_MOST_STEPS):
            B[i, 0], dB[0] = depletion[i] * k, depletion[i]
            dN = dB[0] / (S0 * (1 - natural_survival))
            N[i, 0], alive = dN * k, True
            for t in range(T):
                if not B[i, t] > catch[t]:
                    alive = False
                    break
                parents, d_parents = B[i, max(t + 1 - lag, 0)], dB[max(t + 1 - lag, 0)]
                per_parent = np.exp(compensation[i] * (1 - parents / k)) * luck[i, t] / S0
                R, dR = (
                    parents * per_parent,
                    per_parent * (d_parents - compensation[i] * parents / k * (d_parents - parents / k)),
                )
                u = catch[t] / B[i, t]
                s, ds = (1 - u) * survival[i, t], u * dB[t] / B[i, t] * survival[i, t]
                grown = alpha * N[i, t] + rho * B[i, t]
                B[i, t + 1], dB[t + 1] = (
                    s * grown + w * R,
                    ds * grown + s * (alpha * dN + rho * dB[t]) + w * dR,
                )
                N[i, t + 1], dN = s * N[i, t] + R, ds * N[i, t] + s * dN + dR
            gap = B[i, T] - current[i] if alive else -1.0
            if alive and abs(gap) < 1e-6 * current[i]:
                K[i], elasticity[i] = k, dB[T] * k / B[i, T]
                break
            low, high = (k, high) if gap < 0 else (low, k)
            newton = k - gap / dB[T] if alive else -1.0
            k = newton if low < newton < high else min((low + high) / 2, 2 * low if low else np.inf)
            if high - low < 1e-9 * low:
                break
    return K, elasticity, B, N
