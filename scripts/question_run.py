"""Warnings of misfit, of priors that decide the advice, and of searches that end at their limit."""

from stocktake.audit.biomass_fit import priors_of
from stocktake.audit.model_files import draws_of, own_inputs
from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.approximations import of_life_history_r
from stocktake.evaluation.doubts import doubts
from stocktake.settings.model import Model


def main(job: RunningJob) -> None:
    model, priors = job.setting("model", Model), priors_of(job)
    notes = doubts(own_inputs(job), model, priors, draws_of(job))
    if "priors/r" in job.inputs:
        notes += of_life_history_r(model, "shape" in priors)
    job.write_notes(notes, "doubt_notes")


if __name__ == "__main__":
    run_job(main)
