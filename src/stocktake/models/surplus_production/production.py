"""Production curves. With x = B/K, each has its peak at x = p = n^(1/(1-n)).

pella_tomlinson     r / (n - 1) B (1 - x^(n-1))
fletcher            r B (1 - x^(n-1)), whose slope at zero is r
schaefer_fletcher   a parabola of slope r up to the peak, and Fletcher's curve with the same peak above it
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.special import exprel, lambertw

from stocktake.common.arrays import Floats


@cache
def fletcher_shape(p: float) -> float:
    """The n for which n^(1/(1-n)) = p, where p = B_msy/K."""
    if np.isclose(p, 1 / np.e, rtol=1e-7):
        return 1.0
    return float(lambertw(p * np.log(p), k=-1 if p > 1 / np.e else 0).real / np.log(p))


@dataclass(frozen=True)
class Curve:
    kind: str
    r: Floats
    K: Floats
    p: Floats | float
    n: Floats | float

    @classmethod
    def of(cls, kind: str, r: Floats, K: Floats, p: float, shape: Floats | None = None) -> "Curve":
        """An estimated `shape` takes the place of p."""
        if shape is None:
            return cls(kind, r, K, p, fletcher_shape(p))
        return cls(kind, r, K, np.exp(-1 / exprel(np.log(shape))), shape)

    @property
    def F_msy(self) -> Floats:
        if self.kind == "schaefer_fletcher":
            return self.r / 2
        return self.r * (self.n - 1 if self.kind == "fletcher" else 1) / self.n

    def __call__(self, B: Floats) -> Floats:
        """Surplus production. Above K it takes the stock down to K at most.

        In continuous time no curve could take it further; a yearly step of a steep one would, even to zero.
        """
        return np.maximum(self._unlimited(B), np.minimum(self.K - B, 0))

    def _unlimited(self, B: Floats) -> Floats:
        r, K, p, n = self.r, self.K, self.p, self.n
        if isinstance(p, float) and p == 0.5:
            return B * (r - B * (r / K))
        log_x = np.log(np.maximum(B / K, 1e-300))
        # F_msy n / (n - 1) B (1 - x^(n-1)), in a form that also holds at n = 1.
        fletcher = -self.F_msy * n * B * log_x * exprel((n - 1) * log_x)
        if self.kind != "schaefer_fletcher":
            return fletcher
        return np.where(p * K > B, B * (r - B * (r / (2 * p * K))), fletcher)
