"""Length-weight and von Bertalanffy growth by least squares, for each sex and for all fish together."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

from stocktake.biology.settings import GrowthFit, LengthWeightFit
from stocktake.biology.size_doubts import growth_doubts, length_weight_doubts
from stocktake.biology.specimens import read_specimens
from stocktake.biology.too_few import require_fish, ways_to_more_fish
from stocktake.common.arrays import Floats
from stocktake.common.intervals import Z_95
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader, source_of

_SIZE_CLASSES = 100


@dataclass(frozen=True)
class Curve:
    name: str
    parameters: tuple[str, ...]
    predict: Callable[[Floats, Floats], Floats]
    solve: Callable[[Floats, Floats], tuple[Floats, Floats]]
    """The least-squares parameters, and the Jacobian there."""
    doubts: Callable[[str, Floats, Floats, Floats, Floats], list[Note]]
    """From the sex, the parameters, their standard errors, x and y."""


class _NoFit(Exception):
    """Why a group of fish gives no curve."""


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
    raise _NoFit("does not converge, as length does not rise and level off with age")


def _solve_line(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    X = np.column_stack([np.ones(len(x)), x])
    return np.linalg.lstsq(X, y)[0], X


GROWTH = Curve("growth", ("l_inf", "k", "t0"), von_bertalanffy, _solve_growth, growth_doubts)
LENGTH_WEIGHT = Curve(
    "length-weight",
    ("log_a", "b"),
    lambda x, theta: theta[0] + theta[1] * x,
    _solve_line,
    length_weight_doubts,
)


def growth(read: TableReader, settings: GrowthFit) -> StepResult:
    """The von Bertalanffy parameters l_inf (cm), k (per year) and t0 (years), by sex.

    Columns: sex, parameter, estimate, se, lower, upper, sigma, fish, trimmed and corr_<parameter>. A sex that
    gives no curve is left out, with a warning.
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
    sex, source = sieve.records.sex, source_of(sieve.records)
    require_fish(len(sex), f"the {curve.name} fit", settings, source)
    groups = {name: sex == name for name in ("female", "male") if (sex == name).any()} | {"both": sex.notna()}
    fits, failures, doubts = [], {}, []
    for name, chosen in groups.items():
        try:
            fit = _fit_group(curve, name, x[chosen].to_numpy(float), y[chosen].to_numpy(float), settings)
        except _NoFit as cause:
            failures[name] = str(cause)
            continue
        fits.append(fit)
        repeats_one_sex = name == "both" and set(sex.unique()) in ({"female"}, {"male"})
        if not repeats_one_sex:
            doubts += fit.notes
    if not fits:
        raise InputError(
            f"{source}: the {curve.name} fit {failures['both']}; it needs small and large fish, so "
            f"{ways_to_more_fish(settings)}."
        )
    left_out = [
        Note(
            f"The fit of sex '{name}' {cause}, so it is left out; add small and large fish if a later step "
            "needs it."
        ).as_warning("biology_fit")
        for name, cause in failures.items()
    ]
    details = {"observed": pd.concat(fit.details["observed"] for fit in fits), "filters": sieve.table}
    return StepResult(pd.concat(fit.table for fit in fits), details, sieve.notes + left_out + doubts)


def _fit_group(
    curve: Curve, sex: str, x: Floats, y: Floats, settings: GrowthFit | LengthWeightFit
) -> StepResult:
    """The parameters of one sex, with the detail `observed`, and any warnings."""
    if len(x) < settings.least_fish:
        raise _NoFit(f"has {len(x)} fish, where `least_fish` is {settings.least_fish}")
    theta, covariance, sigma, residuals = _fit(curve, x, y)
    kept = np.abs(residuals) < (settings.trim_beyond or np.inf)
    if not kept.all():
        theta, covariance, sigma, _ = _fit(curve, x[kept], y[kept])
    se = np.sqrt(np.diag(covariance))
    correlations = dict(
        zip((f"corr_{p}" for p in curve.parameters), covariance / np.outer(se, se), strict=True)
    )
    estimates = {"estimate": theta, "se": se, "lower": theta - Z_95 * se, "upper": theta + Z_95 * se}
    counts = {"sigma": sigma, "fish": kept.sum(), "trimmed": (~kept).sum()}
    table = pd.DataFrame({"sex": sex, "parameter": curve.parameters, **estimates, **counts, **correlations})
    observed = _classes(x, y).assign(sex=sex, fitted=lambda rows: curve.predict(rows.x, theta))
    return StepResult(table, {"observed": observed}, curve.doubts(sex, theta, se, x[kept], y[kept]))


def _fit(curve: Curve, x: Floats, y: Floats) -> tuple[Floats, Floats, float, Floats]:
    """Parameters, their covariance, the residual SD, and residuals standardised for their leverage."""
    if len(np.unique(x)) <= len(curve.parameters):
        raise _NoFit("has too few distinct ages or lengths")
    theta, J = curve.solve(x, y)
    if np.linalg.matrix_rank(J) < len(theta):
        raise _NoFit("does not converge")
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
