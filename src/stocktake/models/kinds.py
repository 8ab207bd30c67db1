"""The fitted form of each kind of model."""

import pandas as pd

from stocktake.models.catch_at_age.fitted import FittedCatchAtAge
from stocktake.models.delay_difference.fitted import FittedDelayDifference
from stocktake.models.fitted_biomass import FittedBiomassModel
from stocktake.models.inputs import ModelInputs
from stocktake.models.protocol import FittedModel
from stocktake.models.settings import BiomassModels, Model
from stocktake.models.surplus_production.fitted import FittedSurplusProduction


def fitted(inputs: ModelInputs, settings: Model, draws: pd.DataFrame) -> FittedModel:
    """The model of `settings.kind` at these draws, which gives quantities, trajectories and projections."""
    if settings.kind == "catch_at_age":
        return FittedCatchAtAge(inputs, settings, draws)
    return fitted_biomass_model(inputs, settings, draws)


def fitted_biomass_model(
    inputs: ModelInputs, settings: BiomassModels, draws: pd.DataFrame
) -> FittedBiomassModel:
    if settings.kind == "delay_difference":
        return FittedDelayDifference(inputs, settings, draws)
    return FittedSurplusProduction(inputs, settings, draws)
