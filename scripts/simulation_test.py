"""Fits to simulated indices, and how they compare with the truth."""

import pandas as pd

from stocktake.evaluation.settings import SimulationTest
from stocktake.evaluation.simulation_test import beside_truth, performance, simulated_data
from stocktake.inference.fitting import fit
from stocktake.inference.settings import Sampler
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.estimators import biomass_posterior
from stocktake.models.inputs import ModelInputs
from stocktake.models.kinds import fitted
from stocktake.models.settings import BiomassModels
from stocktake.workflow.job_priors import priors_of
from stocktake.workflow.running import RunningJob, run_job


def fit_replicate(job: RunningJob) -> None:
    """One replicate of the simulation test: simulated data, and each fit to them."""
    test = job.setting("test", SimulationTest)
    rng = job.rng
    estimates = []
    real = ModelInputs.read(lambda table: job.result(f"{test.truth_from}/{table}"))
    inputs, truth = simulated_data(real, job.setting(f"{test.truth_from}/model", DelayDifference), test, rng)
    for run in test.runs:
        model: BiomassModels = job.setting(f"{run}/model", BiomassModels)
        posterior = biomass_posterior(inputs, model, priors_of(job, f"{run}/"))
        result = fit(posterior, job.setting(f"{run}/sampler", Sampler), rng, retry=not job.draft)
        table = beside_truth(fitted(inputs, model, result.draws), truth)
        estimates.append(table.assign(run=run, converged=job.draft or result.checks.passed.all()))
    job.write("estimates", pd.concat(estimates))


def score_replicates(job: RunningJob) -> None:
    """Bias and coverage over the replicates of the simulation test."""
    replicates = pd.concat(
        job.result(role).assign(replicate=int(role)) for role in sorted(job.inputs, key=int)
    )
    job.write("replicates", replicates)
    job.write("performance", performance(replicates))


def main(job: RunningJob) -> None:
    work = {"fit_replicate": fit_replicate, "score_replicates": score_replicates}
    work[job.rule](job)


if __name__ == "__main__":
    run_job(main)
