"""One replicate of the simulation test: simulated data, and each fit to them."""

import pandas as pd

from stocktake.audit.biomass_fit import priors_of
from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.simulation_test import beside_truth, simulated_data
from stocktake.inference.estimators import biomass_posterior
from stocktake.inference.fitting import fit
from stocktake.models.inputs import ModelInputs
from stocktake.models.kinds import fitted
from stocktake.settings.biomass_models import BiomassModels, DelayDifference
from stocktake.settings.comparison import SimulationTest
from stocktake.settings.sampler import Sampler


def main(job: RunningJob) -> None:
    test, rng, estimates = job.setting("test", SimulationTest), job.rng, []
    real = ModelInputs.read(lambda table: job.result(f"{test.truth_from}/{table}"))
    inputs, truth = simulated_data(real, job.setting(f"{test.truth_from}/model", DelayDifference), test, rng)
    for run in test.runs:
        model: BiomassModels = job.setting(f"{run}/model", BiomassModels)
        posterior = biomass_posterior(inputs, model, priors_of(job, f"{run}/"))
        result = fit(posterior, job.setting(f"{run}/sampler", Sampler), rng, retry=not job.draft)
        table = beside_truth(fitted(inputs, model, result.draws), truth)
        estimates.append(table.assign(run=run, converged=job.draft or result.checks.passed.all()))
    job.write("estimates", pd.concat(estimates))


if __name__ == "__main__":
    run_job(main)
