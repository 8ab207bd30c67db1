"""The posterior of either biomass model."""

from stocktake.inference.fitting import Model
from stocktake.models.biomass_posterior import Priors
from stocktake.models.inputs import ModelInputs
from stocktake.models.surplus_production.posterior import Posterior
from stocktake.settings.biomass_models import DelayDifference, SurplusProduction


def biomass_posterior(
    inputs: ModelInputs, settings: SurplusProduction | DelayDifference, priors: Priors
) -> Model:
    if settings.kind == "surplus_production":
        return Posterior(inputs, settings, priors)
    from stocktake.models.delay_difference.posterior import (
        DelayPosterior,  # brings numba, which is slow to import
    )

    return DelayPosterior(inputs, settings, priors)
