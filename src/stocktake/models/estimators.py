"""Quick estimates from any model, as a retrospective needs. Compiled code is imported only if it is used."""

import numpy as np
import pandas as pd

from stocktake.inference.fitting import quick_draws
from stocktake.inference.settings import Sampler
from stocktake.models import settings as model_settings
from stocktake.models.biomass_posterior import BiomassPosterior, Priors
from stocktake.models.inputs import ModelInputs
from stocktake.models.settings import BiomassModels
from stocktake.models.surplus_production.posterior import Posterior


def biomass_posterior(inputs: ModelInputs, settings: BiomassModels, priors: Priors) -> BiomassPosterior:
    """The surplus production or delay-difference posterior, as `settings.kind` says, ready for SMC."""
    if settings.kind == "surplus_production":
        return Posterior(inputs, settings, priors)
    from stocktake.models.delay_difference.posterior import DelayPosterior

    return DelayPosterior(inputs, settings, priors)


def quick_estimate(
    inputs: ModelInputs,
    settings: model_settings.Model,
    priors: Priors,
    sampler: Sampler,
    full: pd.DataFrame,
    rng: np.random.Generator,
) -> pd.DataFrame:
    """One population of draws; or for catch-at-age the mode, sought from that of the `full` data."""
    if settings.kind != "catch_at_age":
        return quick_draws(biomass_posterior(inputs, settings, priors), sampler, rng)
    from stocktake.inference.mode import descend
    from stocktake.models.catch_at_age.posterior import AgePosterior

    posterior = AgePosterior(inputs, settings)
    start, free = full[posterior.layout.names].to_numpy(float)[0], (posterior.parameters.phase > 0).to_numpy()
    return posterior.as_draws(descend(posterior.objective, posterior.parameters, start, free).values[None])
