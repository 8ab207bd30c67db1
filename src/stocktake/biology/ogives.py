"""Curves of maturity at age. Those fitted by least squares weigh every age alike, as the documents do."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import least_squares
from scipy.special import expit, ndtr, xlogy

from stocktake.common.arrays import Floats
from stocktake.common.intervals import Z_95


@dataclass(frozen=True)
class Ogive:
    parameters: tuple[str, str]
    at: Callable[..., Floats]
    """The fraction mature, from age and the two parameters."""
    start: Callable[[float], tuple[float, float]]
    """From a rough age at 50% maturity."""
    binomial: bool


def half_gaussian(age: Floats, full_age: float, log_variance: float) -> Floats:
    return np.exp(-(np.minimum(age - full_age, 0) ** 2) / np.exp(log_variance))


def ogives(shift: float) -> dict[str, Ogive]:
    def logistic(age: Floats, age_50: float, to_95: float) -> Floats:
        return expit(np.log(19) * (age - age_50) / to_95)

    def lognormal(age: Floats, median: float, log_sd: float) -> Floats:
        return ndtr(np.log(np.maximum(age - shift, 1e-300) / median) / log_sd)

    return {
        "half_gaussian": Ogive(
            ("full_age", "log_variance"), half_gaussian, lambda a: (1.5 * a, np.log(a**2 / 3)), False
        ),
        "logistic": Ogive(("age_50", "years_to_95"), logistic, lambda a: (a, a / 2), True),
        "logistic_least_squares": Ogive(("age_50", "years_to_95"), logistic, lambda a: (a, a / 2), False),
        "cumulative_lognormal": Ogive(
            ("median", "log_sd"), lognormal, lambda a: (max(a - shift, 0.5), 0.5), True
        ),
    }


def fit_ogive(ogive: Ogive, counts: pd.DataFrame) -> pd.DataFrame | None:
    """None unless the data settle both parameters."""
    age, n, observed = counts.index.to_numpy(float), counts.fish.to_numpy(), counts.observed.to_numpy()
    if len(age) < 3:
        return None

    def residuals(theta: Floats) -> Floats:
        p = ogive.at(age, *theta)
        if not ogive.binomial:
            return observed - p
        p = np.clip(p, 1e-14, 1 - 1e-14)
        deviance = 2 * n * (xlogy(observed, observed / p) + xlogy(1 - observed, (1 - observed) / (1 - p)))
        return np.sign(observed - p) * np.sqrt(np.abs(deviance))

    # The age that best parts the mature from the immature.
    age_50 = max(age[np.argmin(np.cumsum(n * (2 * observed - 1)))], 1)
    with np.errstate(all="ignore"):  # trial steps may leave the curve's domain
        fit = least_squares(residuals, ogive.start(age_50), ftol=1e-14, xtol=1e-12, gtol=1e-12)
        information = fit.jac.T @ fit.jac
    if (
        not fit.success
        or np.linalg.eigvalsh(information).min() < 1e-6
        or np.diff(ogive.at(age[[0, -1]], *fit.x)) <= 0
    ):
        return None
    se = np.sqrt(
        np.diag(np.linalg.inv(information)) * (1 if ogive.binomial else 2 * fit.cost / (len(age) - 2))
    )
    limits = {"lower": fit.x - Z_95 * se, "upper": fit.x + Z_95 * se}
    return pd.DataFrame({"parameter": ogive.parameters, "estimate": fit.x, "se": se, **limits})
