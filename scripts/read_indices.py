"""Abundance indices from a table."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.settings.indices import IndexTable
from stocktake.surveys.recorded import INDICES, recorded_indices


def main(job: RunningJob) -> None:
    settings = job.setting("step", IndexTable)
    job.write_step(recorded_indices(job.read(settings.file, INDICES), settings))


if __name__ == "__main__":
    run_job(main)
