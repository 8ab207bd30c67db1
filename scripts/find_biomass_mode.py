"""The mode of a surplus production or delay-difference model."""

from stocktake.models.biomass_fitting import find_mode
from stocktake.models.estimators import biomass_posterior
from stocktake.models.inputs import ModelInputs
from stocktake.models.settings import BiomassModels
from stocktake.workflow.job_priors import priors_of
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    inputs, settings = ModelInputs.read(job.result), job.setting("model", BiomassModels)
    mode = find_mode(biomass_posterior, inputs, settings, priors_of(job))
    for role, table in mode.tables.items():
        job.write(role, table)
    job.write_notes(mode.notes, "mode_notes")


if __name__ == "__main__":
    run_job(main)
