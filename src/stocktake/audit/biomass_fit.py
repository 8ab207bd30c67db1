"""The files of a job that fits one of the two biomass models."""

from collections.abc import Callable
from typing import Any

from stocktake.audit.running import RunningJob
from stocktake.inference.draws_file import write_draws
from stocktake.inference.fitting import Model, fit, index_weights
from stocktake.models.biomass_posterior import Priors
from stocktake.models.inputs import ModelInputs
from stocktake.models.weight_limits import index_weight_warnings
from stocktake.models.weighting import reweighted
from stocktake.priors.distributions import fitted_lognormal
from stocktake.settings.biomass_models import DelayDifference, SurplusProduction
from stocktake.settings.distributions import Distribution
from stocktake.settings.sampler import Sampler


def priors_of(job: RunningJob, run: str = "") -> Priors:
    """Those in the settings, and the one for r if a step built it."""
    priors = job.setting(f"{run}priors", dict[str, Distribution])
    if f"{run}priors/r" in job.inputs:
        priors["r"] = fitted_lognormal(job.result(f"{run}priors/r").set_index("quantity").loc["r"])
    return priors


def fit_and_write(
    job: RunningJob,
    settings: SurplusProduction | DelayDifference,
    posterior: Callable[[ModelInputs, Any, Priors], Model],
) -> None:
    inputs, priors, sampler, rng = (
        ModelInputs.read(job.result),
        priors_of(job),
        job.setting("sampler", Sampler),
        job.rng,
    )
    weights = index_weights(inputs, settings, lambda data: posterior(data, settings, priors), sampler, rng)
    model = posterior(reweighted(inputs, weights), settings, priors)
    result = fit(model, sampler, rng, retry=not job.draft, has_data=not settings.pre_data)
    write_draws(job.marked(result.draws), job.output("draws"))
    for role, table in {"checks": result.checks, "evidence": result.evidence, "weights": weights}.items():
        job.write(role, table)
    rules = settings.reweighting
    job.write_notes(index_weight_warnings(inputs.indices, weights, rules.least_cv) if rules else [])
