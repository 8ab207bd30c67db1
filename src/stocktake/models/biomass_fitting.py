"""A fit of either biomass model: any reweighting of the indices, then tempered SMC or the mode."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from stocktake.inference.fitting import fit, quick_draws
from stocktake.inference.settings import Sampler
from stocktake.models.at_mode import ModalFit, mode_table, mode_trajectory
from stocktake.models.biomass_mode import biomass_mode
from stocktake.models.biomass_posterior import BiomassPosterior, Priors
from stocktake.models.inputs import ModelInputs
from stocktake.models.kinds import fitted
from stocktake.models.model_fit import ModelFit
from stocktake.models.retuning import retuned, retuning_warnings
from stocktake.models.settings import BiomassModels
from stocktake.models.weight_limits import index_weight_warnings, scale_indices
from stocktake.models.weight_rounds import rounds_table, with_scatter
from stocktake.models.weighting import no_weights, reweighted, sdnr, weighted_indices
from stocktake.tables.results import Note

PosteriorOf = Callable[[ModelInputs, Any, Priors], BiomassPosterior]


def fit_biomass_model(
    posterior: PosteriorOf,
    inputs: ModelInputs,
    settings: BiomassModels,
    priors: Priors,
    sampler: Sampler,
    rng: np.random.Generator,
    retry: bool = True,
) -> ModelFit:
    """Checked draws, with the evidence, the weights that the indices ended with, and those of each round."""
    rules = settings.reweighting
    notes: list[Note] = []

    def estimate(data: ModelInputs) -> pd.DataFrame:
        model = posterior(data, settings, priors)
        if rules and rules.method == "multiplier":
            return quick_draws(model, sampler, rng)
        mode = biomass_mode(model)
        notes.extend(note for note in mode.notes if note.code and note not in notes)
        return mode.draw

    weights, rounds = index_weights(inputs, settings, estimate)
    weighted = reweighted(inputs, weights)
    result = fit(posterior(weighted, settings, priors), sampler, rng, retry, has_data=not settings.pre_data)
    notes += _weight_warnings(inputs, settings, weights, rounds)
    last = with_scatter(weights, weighted, fitted(weighted, settings, result.draws).trajectories())
    tables = {
        "checks": result.checks,
        "evidence": result.evidence,
        "weights": weights,
        "reweighting": rounds_table([*rounds, last], kept=len(rounds)),
    }
    return ModelFit(result.draws, tables, notes)


def find_mode(
    posterior: PosteriorOf, inputs: ModelInputs, settings: BiomassModels, priors: Priors
) -> ModalFit:
    """The mode, with no sampling: every round of reweighting is fitted at its own mode."""
    weights, _ = index_weights(
        inputs, settings, lambda data: biomass_mode(posterior(data, settings, priors)).draw
    )
    weighted = reweighted(inputs, weights)
    mode = biomass_mode(posterior(weighted, settings, priors))
    model = fitted(weighted, settings, mode.draw)
    quantities = model.quantities()
    tables = {
        "mode": mode_table(quantities.join(mode.draw.drop(columns=quantities.columns, errors="ignore"))),
        "mode_trajectory": mode_trajectory(model, is_age_structured=False),
    }
    notes = list(mode.notes)
    if settings.reweighting and settings.reweighting.method == "multiplier":
        multipliers = ", ".join(f"{row.series} {row.multiplier:.2f}" for row in weights.itertuples())
        message = Note(
            "The mode's indices are reweighted by their residuals at the mode, and the draws' by those of "
            f"sampled fits, so the two have different weights. The mode's multipliers are: {multipliers}."
        )
        notes.append(message)
    return ModalFit(tables, notes)


def index_weights(
    inputs: ModelInputs, settings: BiomassModels, estimate: Callable[[ModelInputs], pd.DataFrame]
) -> tuple[pd.DataFrame, list[pd.DataFrame]]:
    """The weights after any rounds that the settings ask for; and those before each round, with their SDNRs.

    `estimate` gives draws, or the one row of a mode.
    """
    weights = no_weights(inputs)
    rounds = []
    if rules := settings.reweighting:
        for _ in range(rules.rounds):
            current = reweighted(inputs, weights)
            paths = fitted(current, settings, estimate(current)).trajectories()
            rounds.append(with_scatter(weights, current, paths))
            if rules.method == "multiplier":
                weights = scale_indices(weights, sdnr(current.indices, paths), inputs.indices, rules.least_cv)
            else:
                weights = retuned(weights, inputs.indices, paths, rules)
    return weights, rounds


def _weight_warnings(
    inputs: ModelInputs, settings: BiomassModels, weights: pd.DataFrame, rounds: list[pd.DataFrame]
) -> list[Note]:
    rules, indices = settings.reweighting, inputs.indices
    if rules is None:
        return []
    if rules.method == "multiplier":
        return index_weight_warnings(indices, weights, rules.least_cv)
    tuned, before = weighted_indices(indices, weights), weighted_indices(indices, rounds[-1])
    return retuning_warnings(indices, tuned, before, rules)
