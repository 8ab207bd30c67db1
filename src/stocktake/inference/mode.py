"""The posterior mode, by freeing parameters in phases, and other optima from jittered starts."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import minimize

from stocktake.common import progress
from stocktake.common.arrays import Floats

Objective = Callable[[Floats], tuple[float, Floats]]

_LOGGED = ("R0", "M")
_JITTER_SD = {"R0": 0.3, "M": 0.1, "h": 0.1, "mu": 1.5, "delta": 0.3, "dev": 0.3}
_USUAL_JITTER_SD = 0.5
_SAME_OPTIMUM = 0.01


@dataclass(frozen=True)
class Optimum:
    values: Floats
    objective: float
    gradient: float
    """The largest, away from bounds."""


def phased_search(objective: Objective, parameters: pd.DataFrame, start: Floats | None = None) -> Optimum:
    """`parameters` has kind, phase (0 if fixed), start, lower and upper."""
    values = parameters.start.to_numpy(float, copy=True) if start is None else start
    phases = sorted(set(parameters.phase) - {0})
    for phase in phases[:-1]:
        values = descend(
            objective, parameters, values, parameters.phase.between(1, phase).to_numpy(), 1e-10
        ).values
    return descend(objective, parameters, values, (parameters.phase > 0).to_numpy())


def descend(
    objective: Objective, parameters: pd.DataFrame, start: Floats, free: np.ndarray, tolerance: float = 1e-15
) -> Optimum:
    logged = parameters.kind.isin(_LOGGED).to_numpy()[free]
    lower, upper, x = (
        _searched(v[free], logged) for v in (parameters.lower.to_numpy(), parameters.upper.to_numpy(), start)
    )
    margin = 1e-7 * (upper - lower)  # a beta prior is infinite at its ends
    lower, upper, values = lower + margin, upper - margin, start.copy()

    def searched_objective(x: Floats) -> tuple[float, Floats]:
        values[free] = natural = np.exp(x, where=logged, out=x.copy())
        value, gradient = objective(values)
        if not np.isfinite(value + gradient.sum()):
            return 1e100, np.zeros_like(x)
        return value, gradient[free] * np.where(logged, natural, 1)

    # Steps are measured in each parameter's own curvature, without which the search crawls.
    x = np.clip(x, lower, upper)
    for _ in range(2):
        slope = searched_objective(x)[1]
        nudges = np.diag(np.where(x + 1e-5 < upper, 1e-5, -1e-5))
        curvature = np.array([(searched_objective(x + e)[1] - slope)[j] / e[j] for j, e in enumerate(nudges)])
        scale = 1 / np.sqrt(np.clip(np.abs(curvature), 1, 1e4))

        def scaled(z: Floats, scale: Floats = scale) -> tuple[float, Floats]:
            value, gradient = searched_objective(z * scale)
            return value, gradient * scale

        options = {"ftol": tolerance, "gtol": 1e-5, "maxiter": 2000, "maxcor": 20, "maxls": 50}
        bounds = np.column_stack([lower, upper]) / scale[:, None]
        x = minimize(scaled, x / scale, jac=True, method="L-BFGS-B", bounds=bounds, options=options).x * scale
    value, gradient = searched_objective(x)
    return Optimum(
        values, value, float(np.abs(gradient[(x > lower + margin) & (x < upper - margin)]).max(initial=0))
    )


def _searched(values: Floats, logged: np.ndarray) -> Floats:
    return np.log(values, where=logged, out=values.astype(float))


def other_optima(
    objective: Objective, parameters: pd.DataFrame, mode: Optimum, restarts: int, rng: np.random.Generator
) -> list[tuple[Optimum, int]]:
    """Each distinct optimum, `mode` first, with the number of restarts that ended there."""
    optima = [mode]
    counts = [0]
    free = (parameters.phase > 0).to_numpy()
    sd = parameters.kind.map(_JITTER_SD).fillna(_USUAL_JITTER_SD).to_numpy()
    logged = parameters.kind.isin(_LOGGED)
    for _ in progress.counted("restart", range(restarts)):
        jitter = rng.normal(0, sd) * free
        start = np.where(logged, mode.values * np.exp(jitter), mode.values + jitter)
        found = descend(
            objective,
            parameters,
            np.clip(start, parameters.lower.to_numpy(), parameters.upper.to_numpy()),
            free,
        )
        same = [
            number
            for number, known in enumerate(optima)
            if abs(known.objective - found.objective) < _SAME_OPTIMUM
        ]
        if same:
            counts[same[0]] += 1
        else:
            optima, counts = [*optima, found], [*counts, 1]
    return list(zip(optima, counts, strict=True))
