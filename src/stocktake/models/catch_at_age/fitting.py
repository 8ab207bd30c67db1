"""A fit of the catch-at-age model: from its mode, other optima, NUTS, the gate, and one retry."""

import numpy as np
import pandas as pd

from stocktake.common import progress
from stocktake.common.arrays import Floats
from stocktake.inference import checks
from stocktake.inference.mixing import bulk_size
from stocktake.inference.mode import Optimum, other_optima
from stocktake.inference.nuts import sample_chains
from stocktake.inference.settings import Sampler
from stocktake.models.catch_at_age.mode import (
    as_fitted,
    find_mode,
    from_start,
    reported_values,
    search_notes,
    weight_notes,
)
from stocktake.models.catch_at_age.posterior import AgePosterior
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.inputs import ModelInputs
from stocktake.models.model_fit import ModelFit
from stocktake.models.weighting import reweighted
from stocktake.tables.results import Note

_ACCEPTANCE, _RETRY_ACCEPTANCE, _RETRY_DRAWS = 0.95, 0.97, 2
_RIVAL = 5
"""An optimum whose objective is within this of the best gets a chain, so that R-hat can see it."""


def fit_catch_at_age(
    inputs: ModelInputs, settings: CatchAtAge, sampler: Sampler, rng: np.random.Generator, retry: bool = True
) -> ModelFit:
    """Checked draws, with the weights, the mode, its likelihood by component, and each optimum found."""
    tables = dict(find_mode(inputs, settings).tables)
    fit = sample_from_mode(inputs, settings, tables.pop("start"), sampler, rng, retry)
    return ModelFit(fit.draws, tables | fit.tables, fit.notes)


def sample_from_mode(
    inputs: ModelInputs,
    settings: CatchAtAge,
    start: pd.DataFrame,
    sampler: Sampler,
    rng: np.random.Generator,
    retry: bool = True,
) -> ModelFit:
    """Checked draws, with the weights and each optimum found. `start` is that table of `find_mode`."""
    weights, mode = from_start(inputs, start)
    posterior = AgePosterior(reweighted(inputs, weights), settings)
    optima = other_optima(posterior.objective, posterior.parameters, mode, settings.restarts, rng)
    ranked = sorted((optimum for optimum, _ in optima), key=lambda optimum: optimum.objective)
    rivals = [optimum for optimum in ranked if optimum.objective < ranked[0].objective + _RIVAL]
    starts = [
        posterior.unconstrained(rivals[chain % len(rivals)].values) for chain in range(sampler.populations)
    ]

    draws, verdicts = _attempt(posterior, starts, sampler.draws, sampler.warmup, _ACCEPTANCE, rng)
    attempt = 1 if verdicts.passed.all() or not retry else 2
    if attempt == 2:
        progress.more_effort(
            f"failed {checks.failed_names(verdicts)}, so it is sampled again at twice the length"
        )
        draws, verdicts = _attempt(
            posterior, starts, _RETRY_DRAWS * sampler.draws, 2 * sampler.warmup, _RETRY_ACCEPTANCE, rng
        )

    values = reported_values(as_fitted(posterior, np.array([optimum.values for optimum, _ in optima])))
    found = pd.DataFrame(
        [(o.objective, o.gradient, count) for o, count in optima],
        columns=["objective", "gradient", "restarts"],
    )
    tables = {
        "checks": verdicts.assign(attempt=attempt),
        "weights": weights,
        "optima": found.join(values.filter(regex="^(R0|h|B_current_over_B0|mu_.*)$")),
    }
    notes = search_notes(mode) + _restart_notes(mode, ranked[0])
    return ModelFit(draws, tables, notes + weight_notes(inputs, weights, settings.reweighting))


def _restart_notes(mode: Optimum, best: Optimum) -> list[Note]:
    if best is mode:
        return []
    message = Note(
        f"A restart found an objective {mode.objective - best.objective:.2f} below that of the phased "
        "search. Compare the optima in optima.csv, and move the parameters' `start` to the better one."
    )
    return [message.as_warning("mode_search")]


def _attempt(
    posterior: AgePosterior,
    starts: list[Floats],
    length: int,
    warmup: int,
    acceptance: float,
    rng: np.random.Generator,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    chains = sample_chains(posterior.log_density, starts, length, warmup, acceptance, rng)
    fitted = as_fitted(posterior, posterior.constrained(np.vstack([chain.draws for chain in chains])))
    free = posterior.parameters[posterior.parameters.phase > 0]
    watched = fitted.draws[free.index].join(fitted.quantities()[["B_current", checks.STATUS]])
    columns = {name: values.to_numpy() for name, values in watched.items()}
    bounded = free[free.kind.isin(["R0", "M"])]
    verdicts = [
        *checks.mixing_checks(
            {name: values.reshape(len(chains), -1) for name, values in columns.items()},
            bulk_size,
            "`sampler.draws`",
        ),
        checks.divergence_check(sum(chain.divergences for chain in chains), len(watched)),
        checks.shortfall_check(fitted.shortfalls),
        *checks.bound_checks(
            columns, {row.Index: (row.lower, row.upper) for row in bounded.itertuples()}, "R0"
        ),
    ]
    paths = fitted.trajectories()
    chain = pd.Series(np.repeat(np.arange(1, len(chains) + 1), length), name="chain")
    draws = pd.concat([chain, fitted.draws, paths["B"].add_prefix("B_"), paths["R"].add_prefix("R_")], axis=1)
    return draws, checks.as_table(verdicts)
