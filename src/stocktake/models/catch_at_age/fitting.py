"""A fit of the catch-at-age model: the mode, reweighting, NUTS, the gate, and one retry."""

import numpy as np
import pandas as pd

from stocktake.common import progress
from stocktake.common.arrays import Floats
from stocktake.inference import checks
from stocktake.inference.mixing import bulk_size
from stocktake.inference.mode import Optimum, other_optima, phased_search
from stocktake.inference.nuts import sample_chains
from stocktake.inference.settings import Sampler
from stocktake.models.catch_at_age.fitted import FittedCatchAtAge
from stocktake.models.catch_at_age.posterior import AgePosterior
from stocktake.models.catch_at_age.settings import CatchAtAge, Reweighting
from stocktake.models.inputs import ModelInputs
from stocktake.models.model_fit import ModelFit
from stocktake.models.weight_limits import (
    age_weight_warnings,
    index_weight_warnings,
    scale_ages,
    scale_indices,
)
from stocktake.models.weighting import francis_weights, no_weights, reweighted, sdnr
from stocktake.tables.results import Note

_ACCEPTANCE, _RETRY_ACCEPTANCE, _RETRY_DRAWS = 0.95, 0.97, 2
_RIVAL = 5
"""An optimum whose objective is within this of the best gets a chain, so that R-hat can see it."""
_MOST_GRADIENT = 0.05


def weighted_mode(inputs: ModelInputs, settings: CatchAtAge) -> tuple[AgePosterior, pd.DataFrame, Optimum]:
    """The posterior of the reweighted data, the weights by series, and the mode under those weights.

    Every search starts afresh from the starting values, as Awatea's do.
    """
    weights, rules = no_weights(inputs), settings.reweighting
    of_indices = weights.data == "indices"
    for rounds_left in range(rules.rounds, -1, -1):
        posterior = AgePosterior(reweighted(inputs, weights), settings)
        mode = phased_search(posterior.objective, posterior.parameters)
        if rounds_left:
            fitted = as_fitted(posterior, mode.values[None])
            weights["added_cv"] = weights.series.map(rules.process_error).fillna(0) * of_indices
            if rules.ages and len(inputs.ages):
                francis = francis_weights(posterior.inputs.ages, fitted.expected_ages()[0])
                weights = scale_ages(weights, francis, inputs.ages, rules.guarded)
            if rules.indices:
                scatter = sdnr(reweighted(inputs, weights).indices, fitted.trajectories())
                weights = scale_indices(weights, scatter, inputs.indices, _least_cv(rules))
    return posterior, weights, mode


def _least_cv(rules: Reweighting) -> float | None:
    return rules.least_cv if rules.guarded else None


def _weight_notes(inputs: ModelInputs, weights: pd.DataFrame, rules: Reweighting) -> list[Note]:
    notes = []
    if rules.rounds and rules.ages:
        notes += age_weight_warnings(inputs.ages, weights, rules.guarded)
    if rules.indices:
        notes += index_weight_warnings(inputs.indices, weights, _least_cv(rules))
    return notes


def as_fitted(posterior: AgePosterior, values: Floats) -> FittedCatchAtAge:
    """The fitted model at `values`, which are draws by all the parameters, on their own scale."""
    return FittedCatchAtAge(posterior.inputs, posterior.settings, posterior.as_draws(values))


def fit_catch_at_age(
    inputs: ModelInputs, settings: CatchAtAge, sampler: Sampler, rng: np.random.Generator, retry: bool = True
) -> ModelFit:
    """Checked draws, with the weights, the mode, its likelihood by component, and each optimum found."""
    progress.stage("seeking the mode")
    posterior, weights, mode = weighted_mode(inputs, settings)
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

    at_optima = as_fitted(posterior, np.array([optimum.values for optimum, _ in optima]))
    values = at_optima.quantities().join(at_optima.draws.filter(regex=r"^dev_\d+$"))
    found = pd.DataFrame(
        [(o.objective, o.gradient, count) for o, count in optima],
        columns=["objective", "gradient", "restarts"],
    )
    tables = {
        "checks": verdicts.assign(attempt=attempt),
        "weights": weights,
        "mode": values.iloc[0].rename_axis("quantity").rename("mpd").reset_index(),
        "likelihood": posterior.components(mode.values)
        .rename_axis("component")
        .rename("value")
        .reset_index(),
        "optima": found.join(values.filter(regex="^(R0|h|B_current_over_B0|mu_.*)$")),
    }
    return ModelFit(
        draws, tables, _mode_notes(mode, ranked[0]) + _weight_notes(inputs, weights, settings.reweighting)
    )


def _mode_notes(mode: Optimum, best: Optimum) -> list[Note]:
    notes = []
    if mode.gradient > _MOST_GRADIENT:
        message = Note(
            f"The search for the mode stopped at a gradient of {mode.gradient:.2g}, so the mode and any "
            "reweighting may be off. Give weak parameters a prior, or a better `start`."
        )
        notes.append(message.as_warning("mode_search"))
    if best is not mode:
        message = Note(
            f"A restart found an objective {mode.objective - best.objective:.2f} below that of the phased "
            "search. Compare the optima in optima.csv, and move the parameters' `start` to the better one."
        )
        notes.append(message.as_warning("mode_search"))
    return notes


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
