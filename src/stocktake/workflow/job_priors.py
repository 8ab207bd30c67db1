"""A job's priors. They stand apart from its other files so that a fit's code includes none of the advice."""

from stocktake.models.biomass_posterior import Priors
from stocktake.priors.distribution_settings import Distribution
from stocktake.priors.distributions import fitted_lognormal
from stocktake.workflow.running import RunningJob


def priors_of(job: RunningJob, run: str = "") -> Priors:
    """Those in the settings, and the one for r if a step built it."""
    priors = job.setting(f"{run}priors", dict[str, Distribution])
    if f"{run}priors/r" in job.inputs:
        priors["r"] = fitted_lognormal(job.result(f"{run}priors/r").set_index("quantity").loc["r"])
    return priors
