"""Warnings of misfit, of priors that decide the advice, and of searches that end at their limit."""

from stocktake.evaluation.approximations import of_life_history_r
from stocktake.evaluation.doubts import doubts
from stocktake.models.settings import Model
from stocktake.workflow.job_priors import priors_of
from stocktake.workflow.model_files import draws_of, own_inputs
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    model, priors = job.setting("model", Model), priors_of(job)
    notes = doubts(own_inputs(job), model, priors, draws_of(job))
    if "priors/r" in job.inputs:
        notes += of_life_history_r(model, "shape" in priors)
    job.write_notes(notes, "doubt_notes")


if __name__ == "__main__":
    run_job(main)
