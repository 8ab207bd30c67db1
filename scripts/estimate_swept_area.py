"""Swept-area biomass with a stratified bootstrap."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.settings.indices import SweptArea
from stocktake.surveys.swept_area import swept_area_index


def main(job: RunningJob) -> None:
    settings = job.setting("step", SweptArea)
    job.write_step(swept_area_index(job.read, settings, job.settings["entry"], job.rng))


if __name__ == "__main__":
    run_job(main)
