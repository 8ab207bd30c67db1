"""The peak of a log density that has no gradient of its own, but is cheap for many points at once."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import Bounds, minimize

from stocktake.common.arrays import Floats

Surface = Callable[[Floats], tuple[Floats, Floats]]
"""From points as columns: the log density of each, which is -inf where it is impossible; and constraints by
points, none of which may be negative. Only the constraints and the bounds may hold the peak back."""

_STEP = 1e-6
_IMPOSSIBLE = 1e12
_SETTLED = 1e-6
_MOST_PASSES = 6


@dataclass(frozen=True)
class Peak:
    point: Floats
    log_density: float
    settled: bool
    """Whether the search converged, and a fresh one from its end could climb no further."""


def climb(surface: Surface, start: Floats, lower: Floats, upper: Floats) -> Peak:
    """By sequential quadratic programming, from a possible start. The surface need not be defined beyond
    the bounds."""
    problem = _Problem(surface, start)
    if not len(start):
        return Peak(start, float(surface(start[:, None])[0][0]), settled=True)
    bounds = Bounds(lower + 2 * _STEP, upper - 2 * _STEP)
    limits = {"type": "ineq", "fun": problem.room, "jac": problem.slope_of_room}
    problem.depth(np.clip(start, bounds.lb, bounds.ub))
    for _ in range(_MOST_PASSES):
        before = problem.highest
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Values in x were outside bounds")  # by rounding; SciPy clips
            found = minimize(
                problem.depth,
                before.point,
                jac=problem.slope,
                method="SLSQP",
                bounds=bounds,
                constraints=[limits] if problem.room(start).size else [],
                options={"ftol": 1e-8, "maxiter": 400},
            )
        if problem.highest.log_density - before.log_density < _SETTLED:
            ended_there = abs(found.fun + problem.highest.log_density) < 100 * _SETTLED
            return replace(problem.highest, settled=found.success and ended_there and problem.has_footing)
    return problem.highest


class _Problem:
    """What SciPy asks for. One call of the surface gives a point's values and their central differences."""

    def __init__(self, surface: Surface, start: Floats) -> None:
        self.highest = Peak(start, -np.inf, settled=False)
        """Of the allowed points so far. A search may end on an impossible one."""
        self.has_footing = False
        """Whether all around the highest point is possible. At a cliff its slopes mean nothing."""
        self._surface = surface
        self._point = np.empty(0)
        self._values = self._slopes = np.empty(0)

    def _move_to(self, x: Floats) -> None:
        if np.array_equal(x, self._point):
            return
        steps = _STEP * np.eye(len(x))
        log_density, room = self._surface(x[:, None] + np.hstack([np.zeros((len(x), 1)), steps, -steps]))
        rows = np.vstack([-log_density, room])
        rows[:, ~np.isfinite(log_density)] = np.nan
        above, below = np.split(rows[:, 1:], 2, axis=1)
        self._point, self._values = x.copy(), rows[:, 0]
        self._slopes = np.nan_to_num((above - below) / (2 * _STEP))
        if log_density[0] > self.highest.log_density and room[:, 0].min(initial=0) > -_STEP:
            self.highest = Peak(self._point, float(log_density[0]), settled=False)
            self.has_footing = bool(np.isfinite(log_density).all())

    def depth(self, x: Floats) -> float:
        self._move_to(x)
        return float(np.nan_to_num(self._values[0], nan=_IMPOSSIBLE))

    def slope(self, x: Floats) -> Floats:
        self._move_to(x)
        return self._slopes[0]

    def room(self, x: Floats) -> Floats:
        self._move_to(x)
        return np.nan_to_num(self._values[1:])

    def slope_of_room(self, x: Floats) -> Floats:
        self._move_to(x)
        return self._slopes[1:]
