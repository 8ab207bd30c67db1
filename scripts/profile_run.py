"""Likelihood profiles by component."""

import pandas as pd

from stocktake.audit.model_files import draws_of, mode_of, own_inputs
from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.profiles import conflicts, profile
from stocktake.evaluation.verdicts import as_table
from stocktake.models.catch_at_age.posterior import AgePosterior
from stocktake.settings.catch_at_age import CatchAtAge


def main(job: RunningJob) -> None:
    posterior, draws = AgePosterior(own_inputs(job), job.setting("model", CatchAtAge)), draws_of(job)
    mode = mode_of(job)[posterior.layout.names].to_numpy(float)[0]
    profiles = pd.concat(profile(posterior, mode, name, draws) for name in job.settings["parameters"])
    job.write("profiles", profiles)
    job.write("profile_verdicts", as_table(conflicts(profiles)))


if __name__ == "__main__":
    run_job(main)
