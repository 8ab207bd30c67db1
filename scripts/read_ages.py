"""Proportions at age from a table."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.biology.age_composition import AGES, recorded_ages
from stocktake.settings.biology import AgeTable


def main(job: RunningJob) -> None:
    settings = job.setting("step", AgeTable)
    job.write_step(recorded_ages(job.read(settings.file, AGES), settings))


if __name__ == "__main__":
    run_job(main)
