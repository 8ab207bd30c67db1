"""Proportions at age, by two stages of weighting."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.biology.age_composition import two_stage_ages
from stocktake.settings.biology import TwoStageAges


def main(job: RunningJob) -> None:
    settings = job.setting("step", TwoStageAges)
    job.write_step(two_stage_ages(job.read, settings, job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
