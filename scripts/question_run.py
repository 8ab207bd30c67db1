"""Warnings of misfit, of priors that decide the advice, and of searches that end at their limit."""

from stocktake.audit.biomass_fit import priors_of
from stocktake.audit.model_files import draws_of, own_inputs
from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.doubts import doubts
from stocktake.settings.model import Model


def main(job: RunningJob) -> None:
    notes = doubts(own_inputs(job), job.setting("model", Model), priors_of(job), draws_of(job))
    job.write_notes(notes, "doubt_notes")


if __name__ == "__main__":
    run_job(main)
