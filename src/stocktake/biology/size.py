"""Length-weight and von Bertalanffy growth by least squares, for each sex and for all fish together."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

from stocktake.biology.settings import GrowthFit, LengthWeightFit
from stocktake.biology.specimens import read_specimens, require_fish
from stocktake.common.arrays import Floats
from stocktake.common.intervals import Z_95
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader

_SIZE_CLASSES = 100


@dataclass(frozen=True)
class Curve:
    name: str
    parameters: tuple[str, ...]
    predict: Callable[[Floats, Floats], Floats]
    solve: Callable[[Floats, Floats], tuple[Floats, Floats]]
    """The least-squares parameters, and the Jacobian there."""


def von_bertalanffy(age: Floats, theta: Floats) -> Floats:
    l_inf, k, t0 = theta
    return l_inf * (1 - np.exp(-k * (age - t0)))


def _solve_growth(age: Floats, length: Floats) -> tuple[Floats, Floats]:
    """Given k the curve is linear in its other parameters, so a search over k finds a safe start."""
    rates = np.geomspace(0.005, 3, 60)
    ages, position, fish = np.unique(age, return_inverse=True, return_counts=True)
    means = np.bincount(position, length) / fish
    lines = [
        np.polyfit(np.exp(-k * (ages - ages[0])), means, 1, w=np.sqrt(fish), full=True)[:2] for k in rates
    ]
    best = int(np.argmin([misfit.sum() for _, misfit in lines]))
    (slope, l_inf), k = lines[best][0], rates[best]
    if 0 < best < len(rates) - 1 and slope < 0 < l_inf:
        start = [l_inf, k, ages[0] + np.log(-slope / l_inf) / k]
        fit = least_squares(
            lambda theta: von_bertalanffy(age, theta) - length, start, x_scale="jac", ftol=1e-12
        )
        if fit.success:
            return fit.x, fit.jac
    raise InputError(
        "does not converge, as length does not rise and level off with age; add young and old fish."
    )


def _solve_line(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    X = np.column_stack([np.ones(len(x)), x])
    return np.linalg.lstsq(X, y)[0], X


GROWTH = Curve("growth", ("l_inf", "k", "t0"), von_bertalanffy, _solve_growth)
LENGTH_WEIGHT = Curve("length-weight", ("log_a", "b"), lambda x, theta: theta[0] + theta[1] * x, _solve_line)


def growth(read: TableReader, settings: GrowthFit) -> StepResult:
    """The von Bertalanffy parameters l_inf (cm), k (per year) and t0 (years), by sex.

    Columns: sex, parameter, estimate, se, lower, upper, sigma, fish, trimmed and corr_<parameter>.
    """
    sieve = read_specimens(read, settings.specimens, settings, ["age", "length_cm"])
    return _by_sex(GROWTH, sieve, sieve.records.age, sieve.records.length_cm, settings)


def length_weight(read: TableReader, settings: LengthWeightFit) -> StepResult:
    """log_a and b of ln(weight in kg) = log_a + b ln(length in cm), by sex, in the columns of `growth`."""
    sieve = read_specimens(read, settings.specimens, settings, ["length_cm", "weight_kg"])
    return _by_sex(
        LENGTH_WEIGHT, sieve, np.log(sieve.records.length_cm), np.log(sieve.records.weight_kg), settings
    )


def _by_sex(
    curve: Curve, sieve: Sieve, x: pd.Series, y: pd.Series, settings: GrowthFit | LengthWeightFit
) -> StepResult:
    sex, notes = sieve.records.sex, list(sieve.notes)
    groups = {name: sex == name for name in ("female", "male") if (sex == name).any()} | {"both": sex.notna()}
    tables, observed = [], []
    for name, chosen in groups.items():
        xs, ys = x[chosen].to_numpy(float), y[chosen].to_numpy(float)
        what = f"the {curve.name} fit of sex '{name}'"
        require_fish(len(xs), what, settings)
        theta, covariance, sigma, residuals = _fit(curve, xs, ys, what)
        kept = np.abs(residuals) < (settings.trim_beyond or np.inf)
        if not kept.all():
            theta, covariance, sigma, _ = _fit(curve, xs[kept], ys[kept], what)
        se = np.sqrt(np.diag(covariance))
        if curve is GROWTH and (se[:2] > theta[:2] / 2).any():
            notes.append(
                Note(
                    f"The growth of sex '{name}' is poorly determined; add young and old fish.",
                    "warning",
                    "biology_fit",
                )
            )
        correlations = dict(
            zip((f"corr_{p}" for p in curve.parameters), covariance / np.outer(se, se), strict=True)
        )
        estimates = {"estimate": theta, "se": se, "lower": theta - Z_95 * se, "upper": theta + Z_95 * se}
        counts = {"sigma": sigma, "fish": kept.sum(), "trimmed": (~kept).sum()}
        tables.append(
            pd.DataFrame({"sex": name, "parameter": curve.parameters, **estimates, **counts, **correlations})
        )
        observed.append(_classes(xs, ys).assign(sex=name, fitted=lambda rows: curve.predict(rows.x, theta)))  # noqa: B023
    return StepResult(pd.concat(tables), {"observed": pd.concat(observed), "filters": sieve.table}, notes)


def _fit(curve: Curve, x: Floats, y: Floats, what: str) -> tuple[Floats, Floats, float, Floats]:
    """Parameters, their covariance, the residual SD, and residuals standardised for their leverage."""
    if len(np.unique(x)) <= len(curve.parameters):
        raise InputError(f"{what} has too few distinct ages or lengths; loosen the filters.")
    try:
        theta, J = curve.solve(x, y)
    except InputError as cause:
        raise InputError(f"{what} {cause}") from None
    residuals, unscaled = y - curve.predict(x, theta), np.linalg.inv(J.T @ J)
    sigma = max(float(np.sqrt(residuals @ residuals / (len(x) - len(theta)))), 1e-9)
    leverage = np.minimum(((J @ unscaled) * J).sum(axis=1), 1 - 1e-9)
    return theta, sigma**2 * unscaled, sigma, residuals / (sigma * np.sqrt(1 - leverage))


def _classes(x: Floats, y: Floats) -> pd.DataFrame:
    """The observations in brief: y by age, or by class of log length."""
    few = len(np.unique(x)) <= 2 * _SIZE_CLASSES and (x % 1 == 0).all()
    groups = pd.DataFrame({"x": x, "y": y}).groupby(x if few else pd.cut(x, _SIZE_CLASSES, labels=False))
    spread = {"p05": groups.y.quantile(0.05), "p95": groups.y.quantile(0.95)}
    return pd.DataFrame({"x": groups.x.mean(), "fish": groups.size(), "mean": groups.y.mean(), **spread})
