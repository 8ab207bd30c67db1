"""Production curves: Schaefer, and its splice with Fletcher's curve for other B_msy/K."""

import numpy as np
from scipy.special import exprel, lambertw

from stocktake.arrays import Floats


def fletcher_shape(p: float) -> float:
    """The n for which n^(1/(1-n)) = p, where p = B_msy/K."""
    if np.isclose(p, 1 / np.e, rtol=1e-7):
        return 1.0
    return float(lambertw(p * np.log(p), k=-1 if p > 1 / np.e else 0).real / np.log(p))


def msy(r: Floats, K: Floats, p: float) -> Floats:
    return r * p * K / 2


def production(B: Floats, r: Floats, K: Floats, p: float) -> Floats:
    """Surplus production at biomass B, when B_msy = p K."""
    schaefer = B * (r - B * (r / (2 * p * K)))
    if p == 0.5:
        return schaefer
    n, x = fletcher_shape(p), np.maximum(B / K, p)
    # MSY n^(n/(n-1)) / (n-1) (x - x^n), in a form that also holds at n = 1.
    fletcher = msy(r, K, p) * (n / p) * -x * np.log(x) * exprel((n - 1) * np.log(x))
    return np.where(p * K > B, schaefer, fletcher)
