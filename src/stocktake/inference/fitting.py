"""A fit by tempered SMC: independent populations, the gate, and one retry."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol

import numpy as np
import pandas as pd

from stocktake.arrays import Floats
from stocktake.inference import checks
from stocktake.inference.smc import Target, sample_population
from stocktake.settings.model import Sampler

_RETRY_PARTICLES, _RETRY_MOVES = 3, 2


class Model(Target, Protocol):
    @property
    def scale(self) -> str:
        """The parameter that sets the size of the stock."""
        ...

    @property
    def bounds(self) -> Mapping[str, tuple[float, float]]: ...

    def monitored(self, particles: Floats) -> dict[str, Floats]: ...

    def as_draws(self, particles: Floats, rng: np.random.Generator) -> pd.DataFrame: ...


@dataclass(frozen=True)
class Fit:
    draws: pd.DataFrame
    """One row a draw, with its population in `chain`."""
    checks: pd.DataFrame
    """With the `attempt` that they judge."""


def fit(model: Model, sampler: Sampler, rng: np.random.Generator, retry: bool = True) -> Fit:
    first = _attempt(model, sampler.populations, sampler.particles, sampler.moves, rng)
    if first.checks.passed.all() or not retry:
        return Fit(first.draws, first.checks.assign(attempt=1))
    second = _attempt(
        model, sampler.populations, _RETRY_PARTICLES * sampler.particles, _RETRY_MOVES * sampler.moves, rng
    )
    return Fit(second.draws, second.checks.assign(attempt=2))


def _attempt(model: Model, count: int, particles: int, moves: int, rng: np.random.Generator) -> Fit:
    populations = [sample_population(model, particles, moves, stream) for stream in rng.spawn(count)]
    kept = np.hstack([population.particles for population in populations])
    early = np.hstack([population.early_particles for population in populations])
    watched = model.monitored(kept)
    verdicts = [
        *checks.mixing_checks({name: values.reshape(count, -1) for name, values in watched.items()}),
        checks.drift_check(model.monitored(early), watched),
        *checks.bound_checks(watched, model.bounds, model.scale),
    ]
    chain = pd.Series(np.repeat(np.arange(1, count + 1), kept.shape[1] // count), name="chain")
    return Fit(pd.concat([chain, model.as_draws(kept, rng)], axis=1), checks.as_table(verdicts))
