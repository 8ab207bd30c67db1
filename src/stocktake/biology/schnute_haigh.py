"""Schnute and Haigh's catch curve (ICES J. Mar. Sci. 64: 218-233), which Res. Doc. 2009/055 uses for Z.

For ages a = k to B, the proportion p_a is as exp(−Z (a − k)) β_a R_a, where
    β_a = 1 − (1 − β_k) ((b0 − a) / (b0 − k))^α  below the fully selected age b0, and 1 from there;
    R_a = 1 + Σ_h ρ_h exp(−(a − b_h)² / 2τ²),  for strong year classes at the ages b_h.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import minimize
from scipy.special import stdtrit

from stocktake.biology.composition_likelihoods import LIKELIHOODS, Likelihood, class_starts
from stocktake.biology.mortality_doubts import pile_doubts, schnute_haigh_doubts
from stocktake.biology.settings import SchnuteHaigh
from stocktake.biology.specimens import read_specimens
from stocktake.biology.too_few import require_fish
from stocktake.common.arrays import Floats
from stocktake.common.intervals import Z_95
from stocktake.errors import InputError
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader, refuse, source_of

# Each parameter's bounds, and where the searches start. All are searched on a log scale.
_SEARCH = {
    "Z": (1e-3, 5, (0.05, 0.3, 0.15)),
    "beta_k": (1e-4, 1, (0.1, 0.5, 0.02)),
    "alpha": (0.1, 50, (2, 5, 1)),
    "tau": (0.2, 10, (1.5, 0.7, 3)),
    "rho": (1e-3, 100, (1, 3, 0.5)),
    "dirichlet_n": (1, 1e7, (100, 300, 50)),
    "logistic_normal_sd": (1e-4, 10, (0.5, 0.3, 1)),
}
_WIDEST_YEAR_CLASS, _SLIGHT_EXCESS = 5, 0.2
_STEP, _AT_A_BOUND, _LEAST_CURVATURE = 1e-3, 1e-2, 1e-3


@dataclass(frozen=True)
class _Fit:
    parameters: pd.DataFrame
    """parameter, age (of a rho), estimate and se."""
    proportions: Floats
    """From first_age to the plus group."""
    errors_to_a_limit: float
    """How many standard errors lie between an estimate and its 95% limits."""


def schnute_haigh(read: TableReader, settings: SchnuteHaigh) -> StepResult:
    """Total mortality per year by each likelihood: first_age, fish, classes, Z, se, and 95% limits."""
    sieve = read_specimens(read, settings.specimens, settings, ["age"])
    k, A, source = settings.first_age, settings.plus_age, source_of(sieve.records)
    too_old = sieve.records.age > settings.oldest_age
    refuse(sieve.records, too_old, "age {age:g} is past `oldest_age`; raise that, or correct the age.")
    every_age = np.bincount(sieve.records.age.to_numpy(int))
    sieve.keep(sieve.records.age >= k, f"age at least {k}")
    require_fish(
        len(sieve.records), f"a catch curve from age {k}", settings, source, "set a lower `first_age`"
    )
    counts = np.bincount(sieve.records.age.clip(upper=A).to_numpy(int) - k, minlength=A - k + 1)
    if np.count_nonzero(counts[settings.full_age - k :]) < 3:
        raise InputError(
            f"{source}: a catch curve needs three ages from {settings.full_age}; set a lower `full_age`, or "
            "a higher `plus_age`."
        )

    observed = pd.DataFrame({"age": range(k, A + 1), "fish": counts, "proportion": counts / counts.sum()})
    notes = sieve.notes + (pile_doubts(every_age) if len(every_age) <= A else [])
    rows, parameters = [], []
    for name, likelihood in LIKELIHOODS.items():
        starts = (
            class_starts(counts, settings.least_proportion) if likelihood.spread else np.arange(len(counts))
        )
        estimated = len(_parameters(settings, likelihood))
        if len(starts) - 1 <= estimated:
            notes.append(
                Note(
                    f"The {name} catch curve has {estimated} parameters for {len(starts)} classes of age, "
                    "and is left out; lower `least_proportion`, or name fewer `strong_ages`."
                ).as_warning("biology_fit")
            )
            continue
        fit = _fit(settings, likelihood, counts, starts)
        Z, se = fit.parameters.estimate[0], fit.parameters.se[0]
        limits = Z * np.exp(np.array([-1, 1]) * fit.errors_to_a_limit * se / Z)
        rows.append((name, k, counts.sum(), len(starts), Z, se, *limits))
        parameters.append(fit.parameters.assign(likelihood=name))
        observed[name] = fit.proportions
        notes += _hump_doubts(name, fit.parameters)
    if not rows:
        raise InputError(
            f"{source}: the catch curve has more parameters than its ages can settle; raise `plus_age`, or "
            "name fewer `strong_ages`."
        )
    table = pd.DataFrame(
        rows, columns=["likelihood", "first_age", "fish", "classes", "Z", "se", "lower", "upper"]
    )
    details = {"parameters": pd.concat(parameters), "observed": observed, "filters": sieve.table}
    return StepResult(table, details, notes + schnute_haigh_doubts(table))


def _hump_doubts(likelihood: str, parameters: pd.DataFrame) -> list[Note]:
    """A hump this wide is no year class, and trades off against Z."""
    tau, rho = (parameters.estimate[parameters.parameter == name].max() for name in ("tau", "rho"))
    if not (tau > _WIDEST_YEAR_CLASS and rho > _SLIGHT_EXCESS):
        return []
    doubt = Note(
        f"The {likelihood} catch curve spreads a strong year class over {tau:.1f} years either way, which "
        "distorts Z; check `strong_ages` and `full_age`."
    )
    return [doubt.as_warning("biology_fit")]


def _parameters(settings: SchnuteHaigh, likelihood: Likelihood) -> list[tuple[str, int | None]]:
    """Those that these ages call for, each rho with its age."""
    partly_selected = settings.full_age - settings.first_age
    names = ["Z"]
    if partly_selected >= 1:
        names.append("beta_k")
    if partly_selected >= 2:
        names.append("alpha")
    if likelihood.spread:
        names.append(likelihood.spread)
    if settings.strong_ages:
        names.append("tau")
    return [*((name, None) for name in names), *(("rho", age) for age in settings.strong_ages)]


def _proportions(settings: SchnuteHaigh, values: dict[str, float], rho: Floats) -> Floats:
    """From first_age to the plus group."""
    k, b0 = settings.first_age, settings.full_age
    a = np.arange(k, settings.oldest_age + 1)
    p = np.exp(-values["Z"] * (a - k))
    if b0 > k:
        p[: b0 - k] *= 1 - (1 - values["beta_k"]) * ((b0 - a[: b0 - k]) / (b0 - k)) ** values.get("alpha", 1)
    if settings.strong_ages:
        p *= 1 + np.exp(-(np.subtract.outer(a, settings.strong_ages) ** 2) / (2 * values["tau"] ** 2)) @ rho
    pooled = np.add.reduceat(p, np.arange(settings.plus_age - k + 1))
    return np.maximum(pooled / p.sum(), 1e-300)


def _fit(settings: SchnuteHaigh, likelihood: Likelihood, counts: np.ndarray, starts: np.ndarray) -> _Fit:
    table = pd.DataFrame(_parameters(settings, likelihood), columns=["parameter", "age"]).astype(
        {"age": "Int64"}
    )
    names, in_classes = list(table.parameter), np.add.reduceat(counts, starts)
    first_rho = len(names) - len(settings.strong_ages)

    def expected(logs: Floats) -> tuple[Floats, float]:
        """The proportions, and the likelihood's spread."""
        values = dict(zip(names, np.exp(logs), strict=True))
        return _proportions(settings, values, np.exp(logs[first_rho:])), values.get(likelihood.spread, np.nan)

    def objective(logs: Floats) -> float:
        p, spread = expected(logs)
        return likelihood.minus_log(in_classes, np.add.reduceat(p, starts), spread)

    bounds = np.log([_SEARCH[name][:2] for name in names])
    searches = [
        minimize(objective, start, jac="3-point", bounds=bounds, tol=1e-12)
        for start in np.log([_SEARCH[name][2] for name in names]).T
    ]
    logs = min(searches, key=lambda search: search.fun).x
    is_inside = np.abs(logs[:, None] - bounds).min(axis=1) > _AT_A_BOUND
    se, errors_to_a_limit = np.exp(logs) * _errors(objective, logs, is_inside), Z_95
    if likelihood.spread:
        # As in a regression, the curve takes up some of the scatter, and the rest is known only roughly.
        is_of_curve = (table.parameter != likelihood.spread).to_numpy()
        degrees_of_freedom = len(starts) - 1 - is_of_curve.sum()
        se[is_of_curve] *= np.sqrt((len(starts) - 1) / degrees_of_freedom)
        errors_to_a_limit = stdtrit(degrees_of_freedom, 0.975)
    return _Fit(table.assign(estimate=np.exp(logs), se=se), expected(logs)[0], errors_to_a_limit)


def _errors(objective: Callable[[Floats], float], x: Floats, is_free: np.ndarray) -> Floats:
    """Standard errors from the curvature. A parameter at a bound, or with no effect, is held fixed."""
    steps = _STEP * np.eye(len(x))
    differences = [
        [
            objective(x + u + v) - objective(x + u - v) - objective(x - u + v) + objective(x - u - v)
            for v in steps
        ]
        for u in steps
    ]
    hessian = np.array(differences) / (2 * _STEP) ** 2
    free = np.flatnonzero(is_free & (np.diag(hessian) > _LEAST_CURVATURE))
    variances = np.full(len(x), np.nan)
    variances[free] = np.diag(np.linalg.inv(hessian[np.ix_(free, free)]))
    return np.sqrt(np.where(variances > 0, variances, np.nan))
