"""The von Bertalanffy and length-weight curves, and their least-squares solutions."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from stocktake.biology.groups import NoFit
from stocktake.biology.size_doubts import growth_doubts, length_weight_doubts
from stocktake.common.arrays import Floats
from stocktake.tables.results import Note


@dataclass(frozen=True)
class Curve:
    name: str
    parameters: tuple[str, ...]
    is_positive: tuple[bool, ...]
    predict: Callable[[Floats, Floats], Floats]
    slopes: Callable[[Floats, Floats], Floats]
    """Of `predict`: a row for each x, and a column for each parameter."""
    solve: Callable[[Floats, Floats], tuple[Floats, Floats]]
    """The least-squares parameters, and the Jacobian there."""
    guess: Callable[[Floats, Floats], Floats]
    """Rough parameters, for fish that least squares cannot fit."""
    doubts: Callable[[str, Floats, Floats, Floats, Floats], list[Note]]
    """From the sex, the parameters, their standard errors, x and y."""


def von_bertalanffy(age: Floats, theta: Floats) -> Floats:
    l_inf, k, t0 = theta
    return l_inf * (1 - np.exp(-k * (age - t0)))


def _growth_slopes(age: Floats, theta: Floats) -> Floats:
    l_inf, k, t0 = theta
    to_grow = np.exp(-k * (age - t0))
    return np.array([1 - to_grow, l_inf * (age - t0) * to_grow, -l_inf * k * to_grow]).T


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
    raise NoFit("does not converge, as length does not rise and level off with age")


def _line_slopes(x: Floats, _: Floats) -> Floats:
    return np.array([np.ones(len(x)), x]).T


def _solve_line(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    X = np.column_stack([np.ones(len(x)), x])
    return np.linalg.lstsq(X, y)[0], X


GROWTH = Curve(
    name="growth",
    parameters=("l_inf", "k", "t0"),
    is_positive=(True, True, False),
    predict=von_bertalanffy,
    slopes=_growth_slopes,
    solve=_solve_growth,
    guess=lambda age, length: np.array([length.max(), 2 / age.mean(), 0]),
    doubts=growth_doubts,
)
LENGTH_WEIGHT = Curve(
    name="length-weight",
    parameters=("log_a", "b"),
    is_positive=(False, False),
    predict=lambda x, theta: theta[0] + theta[1] * x,
    slopes=_line_slopes,
    solve=_solve_line,
    guess=lambda x, y: np.array([np.mean(y - 3 * x), 3]),
    doubts=length_weight_doubts,
)
