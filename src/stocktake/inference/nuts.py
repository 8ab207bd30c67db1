"""The No-U-Turn sampler, by nutpie."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import nutpie

# nutpie exports no way to sample a Python function, so this comes from one of its own modules.
from nutpie.compiled_pyfunc import from_pyfunc

from stocktake.common import progress
from stocktake.common.arrays import Floats

LogDensity = Callable[[Floats], tuple[float, Floats]]
_DEEPEST_TREE = 7
"""Sound fits need 4 or 5. The cap keeps a hopeless one from taking hours to fail the gate."""


@dataclass(frozen=True)
class Chain:
    draws: Floats
    divergences: int


def sample_chains(
    log_density: LogDensity,
    starts: Sequence[Floats],
    draws: int,
    warmup: int,
    acceptance: float,
    rng: np.random.Generator,
) -> list[Chain]:
    """One chain from near each start."""
    return [
        _chain(log_density, start, draws, warmup, acceptance, rng)
        for start in progress.counted("chain", starts)
    ]


def _low_rank_option() -> dict[str, str | bool]:
    """nutpie 0.16.8, the last for Python 3.11, has only the option that later versions deprecate."""
    if "adaptation" in inspect.signature(nutpie.sample).parameters:
        return {"adaptation": "low_rank"}
    return {"low_rank_modified_mass_matrix": True}


def _chain(
    log_density: LogDensity,
    start: Floats,
    draws: int,
    warmup: int,
    acceptance: float,
    rng: np.random.Generator,
) -> Chain:
    model = from_pyfunc(
        len(start),
        lambda: log_density,
        lambda *seeds: lambda x: {"x": x},
        [np.dtype(float)],
        [start.shape],
        ["x"],
        make_initial_point_fn=lambda seed: start + np.random.default_rng(seed).normal(0, 0.005, len(start)),
    )
    trace = nutpie.sample(
        model,
        draws=draws,
        tune=warmup,
        chains=1,
        cores=1,
        seed=int(rng.integers(2**32)),
        progress_bar=False,
        save_warmup=False,
        mass_matrix_eigval_cutoff=1.5,
        target_accept=acceptance,
        maxdepth=_DEEPEST_TREE,
        **_low_rank_option(),
    )
    return Chain(trace.posterior.x.to_numpy()[0], int(trace.sample_stats.diverging.sum()))
