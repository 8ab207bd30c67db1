"""Recruitment against climate."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.ecosystem.climate import climate_effects
from stocktake.settings.ecosystem import Climate


def main(job: RunningJob) -> None:
    settings = job.setting("step", Climate)
    job.write_step(climate_effects(job.read, settings))


if __name__ == "__main__":
    run_job(main)
