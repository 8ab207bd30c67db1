"""A fit of the delay-difference model."""

from functools import partial

from stocktake.models.biomass_fitting import fit_biomass_model
from stocktake.models.delay_difference.posterior import DelayPosterior

fit_delay_difference = partial(fit_biomass_model, DelayPosterior)
"""Returns a `ModelFit`: checked draws, with the evidence and the weights that the indices ended with."""
