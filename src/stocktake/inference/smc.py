"""Tempered sequential Monte Carlo.

A population moves from a start density to the posterior through start x ratio^beta, with beta rising from 0
to 1 in steps that halve the effective size. After each resampling, particles take preconditioned
Crank-Nicolson (pCN) steps under a Student-t fitted to the other half of the population, so that no particle
shapes its own proposal.
"""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.errors import InputError
from stocktake.inference.student_t import DEGREES_OF_FREEDOM, StudentT

_TARGET_ACCEPTANCE = 0.25
_MOST_START_BATCHES = 500
_MOST_STAGES = 300
_SHORT_STEP = 0.35
# A long tail fills slowly, in every population alike. So the last stage has several rounds of moves, and
# only its late ones are kept.
_FINAL_ROUNDS, _KEPT_ROUNDS, _EARLY_ROUND = 8, (7, 8), 4


class Target(Protocol):
    """Particles are the columns of an array: the parameters, then any states in order of time."""

    @property
    def parameters(self) -> int: ...

    def draw_start(self, rng: np.random.Generator, count: int) -> Floats: ...

    def log_densities(self, particles: Floats) -> tuple[Floats, Floats]:
        """The normalised log start density (-inf where the posterior is 0), and log(posterior / start)."""
        ...


@dataclass(frozen=True)
class Population:
    particles: Floats
    """Equally weighted. Relatives stand side by side, so shared ancestry shows as autocorrelation."""
    early_particles: Floats
    """From halfway through the last stage. Once settled, they differ from `particles` only by chance."""


@dataclass
class _Swarm:
    x: Floats
    log_start: Floats
    log_ratio: Floats

    def take(self, chosen: np.ndarray) -> "_Swarm":
        return _Swarm(self.x.take(chosen, axis=1), self.log_start[chosen], self.log_ratio[chosen])


def sample_population(target: Target, particles: int, moves: int, rng: np.random.Generator) -> Population:
    """Two draws from each of `particles` particles."""
    swarm = _start(target, particles, rng)
    beta, step = 0.0, 0.5
    for _ in range(_MOST_STAGES):
        rise = _next_rise(swarm.log_ratio, 1 - beta)
        beta = 1.0 if rise == 1 - beta else beta + rise
        log_weights = rise * swarm.log_ratio
        weights = np.exp(log_weights - log_weights.max())

        halves = [swarm.take(half) for half in np.array_split(_systematic_resample(weights, rng), 2)]
        after_round = {}
        for number in range(1, _FINAL_ROUNDS + 1) if beta == 1 else [1]:
            for moved, other in (halves, halves[::-1]):
                step = _move(target, moved, StudentT(other.x, target.parameters), beta, step, moves, rng)
            swarm = _joined(halves)
            after_round[number] = swarm.x
        if beta == 1:
            kept = np.stack([after_round[number] for number in _KEPT_ROUNDS], axis=2)
            return Population(kept.reshape(len(kept), -1), after_round[_EARLY_ROUND])
    raise InputError(
        "the data lie too far from the priors to be fitted; check their units and the index SDs."
    )


def _joined(swarms: list[_Swarm]) -> _Swarm:
    return _Swarm(
        *(np.hstack([getattr(swarm, part) for swarm in swarms]) for part in ("x", "log_start", "log_ratio"))
    )


def _start(target: Target, count: int, rng: np.random.Generator) -> _Swarm:
    """Possible particles from the start density."""
    batches: list[_Swarm] = []
    found = 0
    while found < count:
        if len(batches) == _MOST_START_BATCHES:
            raise InputError(
                "under these priors almost no stock survives the catches; "
                "raise the prior for K or r, or check that catch is in tonnes."
            )
        x = target.draw_start(rng, count)
        batch = _Swarm(x, *target.log_densities(x))
        batches.append(batch.take(np.flatnonzero(np.isfinite(batch.log_start))))
        found += len(batches[-1].log_start)
    return _joined(batches).take(np.arange(count))


def _next_rise(log_ratio: Floats, room: float) -> float:
    """The largest rise in beta that keeps half the effective size."""

    def keeps_half(rise: float) -> bool:
        weights = np.exp(rise * (log_ratio - log_ratio.max()))
        return weights.sum() ** 2 >= (weights @ weights) * len(weights) / 2

    if keeps_half(room):
        return room
    low, high = 1e-30, room
    for _ in range(20):
        middle = np.sqrt(low * high)
        low, high = (middle, high) if keeps_half(middle) else (low, middle)
    return low


def _systematic_resample(weights: Floats, rng: np.random.Generator) -> np.ndarray:
    cumulative = np.cumsum(weights)
    points = (rng.random() + np.arange(len(weights))) / len(weights)
    return np.searchsorted(cumulative / cumulative[-1], points)


def _move(
    target: Target,
    swarm: _Swarm,
    reference: StudentT,
    beta: float,
    step: float,
    moves: int,
    rng: np.random.Generator,
) -> float:
    """Move the swarm in place, and return the step size as tuned on the way."""
    dimensions, count = swarm.x.shape
    shape = (DEGREES_OF_FREEDOM + dimensions) / 2
    # Proposals are formed in single precision, which is twice as fast. Densities stay in double.
    root = reference.root.astype(np.float32)
    z = np.linalg.solve(reference.root, swarm.x - reference.mean).astype(np.float32)
    spread = DEGREES_OF_FREEDOM + np.einsum("ij,ij->j", z, z).astype(float)
    for _ in range(moves):
        # Short steps reach, and leave, the corners that the Student-t fits badly.
        steps = step * np.where(rng.random(count) < 0.5, 1, _SHORT_STEP)
        # A Student-t is a normal with a random scale; given that scale, the step leaves the normal unchanged.
        scale = np.sqrt(spread / (2 * rng.standard_gamma(shape, count)))
        proposed_z = standard_normals(rng, dimensions, count)
        proposed_z *= (steps * scale).astype(np.float32)
        proposed_z += np.sqrt(1 - steps**2).astype(np.float32) * z
        proposed_spread = DEGREES_OF_FREEDOM + np.einsum("ij,ij->j", proposed_z, proposed_z).astype(float)
        proposed = (root @ proposed_z).astype(float)
        proposed += reference.mean
        log_start, log_ratio = target.log_densities(proposed)

        log_odds = log_start - swarm.log_start + beta * (log_ratio - swarm.log_ratio)
        log_odds += shape * np.log(proposed_spread / spread)
        accepted = np.flatnonzero(-rng.standard_exponential(count) < log_odds)
        swarm.x[:, accepted] = proposed.take(accepted, axis=1)
        z[:, accepted] = proposed_z.take(accepted, axis=1)
        swarm.log_start[accepted], swarm.log_ratio[accepted] = log_start[accepted], log_ratio[accepted]
        spread[accepted] = proposed_spread[accepted]
        step = min(1.0, step * np.exp(len(accepted) / count - _TARGET_ACCEPTANCE))
    return step


def standard_normals(rng: np.random.Generator, rows: int, columns: int) -> np.ndarray:
    """By Box and Muller's transform, which in single precision is three times as fast as NumPy's own
    method."""
    pairs = (rows + 1) // 2
    bits = rng.bit_generator.random_raw(pairs * columns).view(np.int32).reshape(2, pairs, columns)
    radius, angle = (bits & 0x7FFFFFFF).astype(np.float32)
    radius = np.sqrt(np.abs(-2 * np.log((radius + 0.5) * np.float32(2.0**-31))))
    angle *= np.float32(2 * np.pi * 2.0**-31)
    return np.concatenate([radius * np.cos(angle), radius * np.sin(angle)])[:rows]
