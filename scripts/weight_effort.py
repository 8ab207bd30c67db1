"""Effort by area, weighted by the catch rates that fishers recall."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.catch.interviews import read_interviews, weighted_effort
from stocktake.settings.catch import InterviewWeightedEffort


def main(job: RunningJob) -> None:
    settings = job.setting("step", InterviewWeightedEffort)
    job.write_step(weighted_effort(*read_interviews(job.read, settings), settings, job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
