"""A fit of either biomass model: any reweighting of the indices, then tempered SMC."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from stocktake.inference.fitting import Model, fit, quick_draws
from stocktake.inference.settings import Sampler
from stocktake.models.biomass_posterior import Priors
from stocktake.models.inputs import ModelInputs
from stocktake.models.kinds import fitted
from stocktake.models.model_fit import ModelFit
from stocktake.models.settings import BiomassModels
from stocktake.models.weight_limits import index_weight_warnings, scale_indices
from stocktake.models.weighting import no_weights, reweighted, sdnr


def fit_biomass_model(
    posterior: Callable[[ModelInputs, Any, Priors], Model],
    inputs: ModelInputs,
    settings: BiomassModels,
    priors: Priors,
    sampler: Sampler,
    rng: np.random.Generator,
    retry: bool = True,
) -> ModelFit:
    """Checked draws, with the evidence and the weights that the indices ended with."""
    weights = index_weights(inputs, settings, lambda data: posterior(data, settings, priors), sampler, rng)
    model = posterior(reweighted(inputs, weights), settings, priors)
    result = fit(model, sampler, rng, retry, has_data=not settings.pre_data)
    tables = {"checks": result.checks, "evidence": result.evidence, "weights": weights}
    rules = settings.reweighting
    notes = index_weight_warnings(inputs.indices, weights, rules.least_cv) if rules else []
    return ModelFit(result.draws, tables, notes)


def index_weights(
    inputs: ModelInputs,
    settings: BiomassModels,
    posterior_of: Callable[[ModelInputs], Model],
    sampler: Sampler,
    rng: np.random.Generator,
) -> pd.DataFrame:
    """What each round of quick fits, if the settings ask for any, does to each series' CVs."""
    weights = no_weights(inputs)
    if rules := settings.reweighting:
        for _ in range(rules.rounds):
            current = reweighted(inputs, weights)
            draws = quick_draws(posterior_of(current), sampler, rng)
            scatter = sdnr(current.indices, fitted(current, settings, draws).trajectories())
            weights = scale_indices(weights, scatter, inputs.indices, rules.least_cv)
    return weights
