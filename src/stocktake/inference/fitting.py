"""A fit by tempered SMC: independent populations, the gate, and one retry."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

import numpy as np
import pandas as pd

from stocktake.common import progress
from stocktake.common.arrays import Floats
from stocktake.inference import checks
from stocktake.inference.evidence import log_evidence
from stocktake.inference.settings import Sampler
from stocktake.inference.smc import Target, sample_population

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


@runtime_checkable
class HasLimitedPrior(Protocol):
    def log_prior_mass(self, rng: np.random.Generator) -> tuple[float, float]:
        """The log of the share of the prior that limits on whole histories keep, and its standard error."""
        ...


@dataclass(frozen=True)
class Fit:
    draws: pd.DataFrame
    """One row a draw, with its population in `chain`."""
    checks: pd.DataFrame
    """With the `attempt` that they judge."""
    evidence: pd.DataFrame
    """The log marginal likelihood, and its standard error from the scatter between populations."""


def quick_draws(model: Model, sampler: Sampler, rng: np.random.Generator) -> pd.DataFrame:
    """From one population, and so unchecked: enough for a median."""
    return model.as_draws(sample_population(model, sampler.particles, sampler.moves, rng).particles, rng)


def fit(
    model: Model, sampler: Sampler, rng: np.random.Generator, retry: bool = True, has_data: bool = True
) -> Fit:
    """The draws, checks and evidence. With `retry`, a fit that fails a check is made once more, larger.

    Without data, the priors' bounds are bound to matter, and are not checked.
    """
    result = _attempt(model, sampler.populations, sampler.particles, sampler.moves, has_data, 1, rng)
    if result.checks.passed.all() or not retry:
        return result
    progress.more_effort(
        f"failed {checks.failed_names(result.checks)}, so it is fitted again with {_RETRY_PARTICLES} times "
        f"the particles and {_RETRY_MOVES} times the moves"
    )
    return _attempt(
        model,
        sampler.populations,
        _RETRY_PARTICLES * sampler.particles,
        _RETRY_MOVES * sampler.moves,
        has_data,
        2,
        rng,
    )


def _attempt(
    model: Model,
    count: int,
    particles: int,
    moves: int,
    has_data: bool,
    attempt: int,
    rng: np.random.Generator,
) -> Fit:
    streams = progress.counted("population", rng.spawn(count))
    populations = [sample_population(model, particles, moves, stream) for stream in streams]
    kept = np.hstack([population.particles for population in populations])
    early = np.hstack([population.early_particles for population in populations])
    watched = model.monitored(kept)
    verdicts = [
        *checks.mixing_checks({name: values.reshape(count, -1) for name, values in watched.items()}),
        checks.drift_check(model.monitored(early), watched),
        *checks.bound_checks(watched, model.bounds if has_data else {}, model.scale),
    ]
    chain = pd.Series(np.repeat(np.arange(1, count + 1), kept.shape[1] // count), name="chain")
    draws = pd.concat([chain, model.as_draws(kept, rng)], axis=1)
    log_Z, se = log_evidence(model, [population.particles for population in populations], rng)
    log_mass, se_of_mass = model.log_prior_mass(rng) if isinstance(model, HasLimitedPrior) else (0.0, 0.0)
    return Fit(
        draws,
        checks.as_table(verdicts).assign(attempt=attempt),
        pd.DataFrame({"log_evidence": [log_Z - log_mass], "se": [np.hypot(se, se_of_mass)]}),
    )
