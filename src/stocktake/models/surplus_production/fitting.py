"""A fit of the surplus production model."""

from functools import partial

from stocktake.models.biomass_fitting import fit_biomass_model
from stocktake.models.surplus_production.posterior import Posterior

fit_surplus_production = partial(fit_biomass_model, Posterior)
"""Returns a `ModelFit`: checked draws, with the evidence and the weights that the indices ended with."""
