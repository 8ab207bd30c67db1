"""The mode of the catch-at-age model, and the rounds of reweighting that lead to it."""

from dataclasses import dataclass

import pandas as pd

from stocktake.common import progress
from stocktake.common.arrays import Floats
from stocktake.inference.mode import Optimum, phased_search
from stocktake.models.at_mode import ModalFit, mode_table, mode_trajectory
from stocktake.models.catch_at_age.fitted import FittedCatchAtAge
from stocktake.models.catch_at_age.posterior import AgePosterior
from stocktake.models.catch_at_age.settings import CatchAtAge, Reweighting
from stocktake.models.inputs import ModelInputs
from stocktake.models.weight_limits import (
    age_weight_warnings,
    index_weight_warnings,
    scale_ages,
    scale_indices,
)
from stocktake.models.weight_rounds import least_misfit_round, rounds_table, with_scatter
from stocktake.models.weighting import francis_weights, no_weights, reweighted, sdnr
from stocktake.tables.results import Note

_MOST_GRADIENT = 0.05


@dataclass(frozen=True)
class _Round:
    posterior: AgePosterior
    weights: pd.DataFrame
    mode: Optimum
    fitted: FittedCatchAtAge


def find_mode(inputs: ModelInputs, settings: CatchAtAge) -> ModalFit:
    """With the tables `likelihood`, by component; `reweighting`, by round; and `start`, for the sampler."""
    progress.stage("seeking the mode")
    kept, rounds = _kept_round(inputs, settings)
    likelihood = kept.posterior.components(kept.mode.values)
    tables = {
        "mode": mode_table(reported_values(kept.fitted)),
        "mode_trajectory": mode_trajectory(kept.fitted, is_age_structured=True),
        "likelihood": likelihood.rename_axis("component").rename("value").reset_index(),
        "reweighting": rounds,
        "start": _as_start(kept),
    }
    return ModalFit(
        tables, search_notes(kept.mode) + weight_notes(inputs, kept.weights, settings.reweighting)
    )


def weighted_mode(inputs: ModelInputs, settings: CatchAtAge) -> tuple[AgePosterior, pd.DataFrame, Optimum]:
    """The posterior of the reweighted data, the weights by series, and the mode under those weights."""
    kept, _ = _kept_round(inputs, settings)
    return kept.posterior, kept.weights, kept.mode


def _kept_round(inputs: ModelInputs, settings: CatchAtAge) -> tuple[_Round, pd.DataFrame]:
    """The round that the settings choose, and the table of them all."""
    rules = settings.reweighting
    rounds = [_search(inputs, settings, no_weights(inputs))]
    for _ in range(rules.rounds):
        rounds.append(_search(inputs, settings, _next_weights(inputs, rounds[-1], rules)))
    scatter = [_scatter(each) for each in rounds]
    kept = least_misfit_round(scatter) if rules.keep == "best_sdnr" else rules.rounds
    return rounds[kept], rounds_table(scatter, kept)


def _search(inputs: ModelInputs, settings: CatchAtAge, weights: pd.DataFrame) -> _Round:
    """Every search starts afresh from the starting values, as Awatea's do."""
    posterior = AgePosterior(reweighted(inputs, weights), settings)
    mode = phased_search(posterior.objective, posterior.parameters)
    return _Round(posterior, weights, mode, as_fitted(posterior, mode.values[None]))


def _next_weights(inputs: ModelInputs, last: _Round, rules: Reweighting) -> pd.DataFrame:
    added_cv = last.weights.series.map(rules.process_error).fillna(0) * (last.weights.data == "indices")
    weights = last.weights.assign(added_cv=added_cv)
    if rules.ages and len(inputs.ages):
        francis = francis_weights(last.posterior.inputs.ages, last.fitted.expected_ages()[0])
        weights = scale_ages(weights, francis, inputs.ages, rules.guarded)
    if rules.indices:
        scatter = sdnr(reweighted(inputs, weights).indices, last.fitted.trajectories())
        weights = scale_indices(weights, scatter, inputs.indices, _least_cv(rules))
    return weights


def _scatter(found: _Round) -> pd.DataFrame:
    fitted = found.fitted
    return with_scatter(
        found.weights,
        fitted.inputs,
        fitted.trajectories(),
        unbiased=fitted.settings.conventions.unbiased_indices,
        expected_ages=fitted.expected_ages()[0] if len(fitted.inputs.ages) else None,
    )


def _as_start(kept: _Round) -> pd.DataFrame:
    """part, name and value. Rounding any of them would change the sampler's every draw."""
    series = list(kept.weights.data + "/" + kept.weights.series)
    parts = {
        "parameter": pd.Series(kept.mode.values, kept.posterior.layout.names),
        "search": pd.Series({"objective": kept.mode.objective, "gradient": kept.mode.gradient}),
        "added_cv": kept.weights.added_cv.set_axis(series),
        "multiplier": kept.weights.multiplier.set_axis(series),
    }
    return pd.concat(parts, names=["part", "name"]).astype(float).rename("value").reset_index()


def from_start(inputs: ModelInputs, start: pd.DataFrame) -> tuple[pd.DataFrame, Optimum]:
    """The weights and the mode that `find_mode` put in its table `start`."""

    def part(name: str) -> Floats:
        return start.value[start.part == name].to_numpy(float, copy=True)

    weights = no_weights(inputs).assign(added_cv=part("added_cv"), multiplier=part("multiplier"))
    objective, gradient = part("search")
    return weights, Optimum(part("parameter"), objective, gradient)


def as_fitted(posterior: AgePosterior, values: Floats) -> FittedCatchAtAge:
    """The fitted model at `values`, which are draws by all the parameters, on their own scale."""
    return FittedCatchAtAge(posterior.inputs, posterior.settings, posterior.as_draws(values))


def reported_values(fitted: FittedCatchAtAge) -> pd.DataFrame:
    """Its quantities, and its recruitment deviations."""
    return fitted.quantities().join(fitted.draws.filter(regex=r"^dev_\d+$"))


def search_notes(mode: Optimum) -> list[Note]:
    if mode.gradient <= _MOST_GRADIENT:
        return []
    message = Note(
        f"The search for the mode stopped at a gradient of {mode.gradient:.2g}, so the mode and any "
        "reweighting may be off. Give weak parameters a prior, or a better `start`."
    )
    return [message.as_warning("mode_search")]


def weight_notes(inputs: ModelInputs, weights: pd.DataFrame, rules: Reweighting) -> list[Note]:
    notes = []
    if rules.rounds and rules.ages:
        notes += age_weight_warnings(inputs.ages, weights, rules.guarded)
    if rules.indices:
        notes += index_weight_warnings(inputs.indices, weights, _least_cv(rules))
    return notes


def _least_cv(rules: Reweighting) -> float | None:
    return rules.least_cv if rules.guarded else None
