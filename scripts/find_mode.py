"""The mode of any model; and for catch-at-age, its weights and the sampler's start."""

from stocktake.common import progress
from stocktake.inference.draws_file import write_draws
from stocktake.models import biomass_fitting
from stocktake.models.catch_at_age import mode as age_mode
from stocktake.models.estimators import biomass_posterior
from stocktake.models.inputs import ModelInputs
from stocktake.models.settings import Model
from stocktake.workflow.job_priors import priors_of
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    progress.stage("setting up; the first fit of a model may compile it")
    inputs, settings = ModelInputs.read(job.result), job.setting("model", Model)
    if settings.kind == "catch_at_age":
        mode = age_mode.find_mode(inputs, settings)
    else:
        mode = biomass_fitting.find_mode(biomass_posterior, inputs, settings, priors_of(job))
    for role, table in mode.tables.items():
        if role == "start":
            write_draws(job.marked(table), job.output(role))  # a CSV file would round it
        else:
            job.write(role, table)
    job.write_notes(mode.notes, "mode_notes")


if __name__ == "__main__":
    run_job(main)
