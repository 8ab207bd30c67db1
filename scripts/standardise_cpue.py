"""Catch rates standardised by generalised linear models."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.cpue.standardise import standardised_cpue
from stocktake.settings.cpue import CpueGlm


def main(job: RunningJob) -> None:
    settings = job.setting("step", CpueGlm)
    job.write_step(standardised_cpue(job.read, settings, job.settings["entry"], job.rng))


if __name__ == "__main__":
    run_job(main)
