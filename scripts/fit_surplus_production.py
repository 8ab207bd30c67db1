"""The surplus production model, fitted by tempered SMC and checked."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.inference.draws_file import write_draws
from stocktake.inference.fitting import fit
from stocktake.models.inputs import ModelInputs
from stocktake.models.surplus_production.posterior import Posterior
from stocktake.priors.distributions import fitted_lognormal
from stocktake.settings.distributions import Distribution
from stocktake.settings.model import Sampler, SurplusProduction


def main(job: RunningJob) -> None:
    priors = job.setting("priors", dict[str, Distribution])
    if "priors/r" in job.inputs:
        priors["r"] = fitted_lognormal(job.result("priors/r").set_index("quantity").loc["r"])
    posterior = Posterior(ModelInputs.read(job.result), job.setting("model", SurplusProduction), priors)
    result = fit(posterior, job.setting("sampler", Sampler), job.rng, retry=not job.draft)
    write_draws(job.marked(result.draws), job.output("draws"))
    job.write("checks", result.checks)


if __name__ == "__main__":
    run_job(main)
