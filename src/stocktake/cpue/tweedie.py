"""The Tweedie distribution with a power between 1 and 2: a Poisson number of gamma amounts.

With mean mu, dispersion phi and power p, its variance is phi mu^p, and (Dunn and Smyth 2005)

    ln f(y) = ln a(y, phi, p) + (y mu^(1 - p) / (1 - p) - mu^(2 - p) / (2 - p)) / phi

where a is 1 at y = 0, and an infinite series elsewhere.
"""

from dataclasses import dataclass
from itertools import count

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, gammainc, gammaln
from scipy.stats import poisson

from stocktake.common.arrays import Floats
from stocktake.tables.results import Note

LEAST_POWER, MOST_POWER = 1.01, 1.99
_NEAR_A_LIMIT = 0.02
_NEGLIGIBLE = 1e-13


def power_of(unbounded: Floats) -> Floats:
    return LEAST_POWER + (MOST_POWER - LEAST_POWER) * expit(unbounded)


def log_series(y: Floats, phi: float, p: float) -> Floats:
    """ln a for y above 0, where a = sum over j of exp(j z) / (y j! Gamma(j alpha)).

    The sum runs outward from its largest term. Where the terms make a wide bell, every few of them give
    the same sum to rounding, so that no value needs more than about 40.
    """
    alpha = (2 - p) / (p - 1)
    z = alpha * np.log(y / (p - 1)) - (1 + alpha) * np.log(phi) - np.log(2 - p)

    def log_term(j: Floats, z: Floats) -> Floats:
        return j * z - gammaln(j + 1) - gammaln(j * alpha)

    peak = np.maximum(np.rint(y ** (2 - p) / (phi * (2 - p))), 1)
    stride = np.maximum(np.floor(np.sqrt(peak / (1 + alpha)) / 2), 1)
    log_peak, total = log_term(peak, z), np.ones(len(y))
    for direction in (1, -1):
        rows = np.arange(len(y))
        for step in count(direction, direction):
            rows = rows[peak[rows] + step * stride[rows] >= 1]
            if not len(rows):
                break
            term = np.exp(log_term(peak[rows] + step * stride[rows], z[rows]) - log_peak[rows])
            total[rows] += term
            rows = rows[term > _NEGLIGIBLE]
    return log_peak + np.log(total * stride / y)


def log_density(y: Floats, mu: Floats, phi: float, p: float) -> Floats:
    """At 0 it is the log of a probability."""
    values = (y * mu ** (1 - p) / (1 - p) - mu ** (2 - p) / (2 - p)) / phi
    values[y > 0] += log_series(y[y > 0], phi, p)
    return values


def cumulative(y: Floats, mu: Floats, phi: float, p: float) -> Floats:
    """P(Y <= y)."""
    rate, shape, scale = mu ** (2 - p) / (phi * (2 - p)), (2 - p) / (p - 1), phi * (p - 1) * mu ** (p - 1)
    total, rows = np.exp(-rate), np.flatnonzero(y > 0)
    amounts = np.maximum(np.floor(rate - 8 * np.sqrt(rate)), 1)
    while len(rows):
        j = amounts[rows]
        chance = poisson.pmf(j, rate[rows])
        total[rows] += chance * gammainc(j * shape, y[rows] / scale[rows])
        amounts += 1
        rows = rows[(j < rate[rows]) | (chance > _NEGLIGIBLE)]
    return total


@dataclass(frozen=True)
class PowerFit:
    """The maximum of the likelihood, given the means, which are orthogonal to these two."""

    estimate: Floats
    """ln phi, and the power on its unbounded scale."""
    se: Floats

    @property
    def power(self) -> float:
        return float(power_of(self.estimate[1]))

    @classmethod
    def of(cls, y: Floats, mu: Floats, start: Floats) -> "PowerFit":
        # In units of the mean, phi hardly depends on the power, and the search is the same in any unit.
        unit = y.mean()

        def log_phi_shift(x: Floats) -> Floats:
            return np.array([(2 - power_of(x[1])) * np.log(unit), 0])

        def misfit(x: Floats) -> float:
            return -log_density(y / unit, mu / unit, np.exp(x[0]), float(power_of(x[1]))).mean()

        bounds = [(-12, 12), (-6, 6)]
        x = minimize(misfit, start - log_phi_shift(start), bounds=bounds, options={"ftol": 1e-12}).x
        estimate, h = x + log_phi_shift(x), 1e-3

        def near(step: Floats) -> float:
            return len(y) * misfit(estimate + step - log_phi_shift(estimate + step))

        steps = h * np.eye(2)
        information = np.array(
            [[near(a + b) - near(a - b) - near(b - a) + near(-a - b) for a in steps] for b in steps]
        ) / (4 * h**2)
        is_peak = np.linalg.eigvalsh(information).min() > 0
        return cls(estimate, np.sqrt(np.diag(np.linalg.inv(information))) if is_peak else np.full(2, np.nan))


def power_warnings(power: float) -> list[Note]:
    if LEAST_POWER + _NEAR_A_LIMIT < power < MOST_POWER - _NEAR_A_LIMIT:
        return []
    note = Note(
        f"The Tweedie power is estimated at {power:.2f}, an end of its range, as happens with counts, "
        "rounded catches or no zeros; give `tweedie_power` as a number, or use another `family`."
    )
    return [note.as_warning("implausible_value")]
