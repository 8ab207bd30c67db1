"""Abundance indices from a table."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.settings.indices import IndexTable
from stocktake.surveys.recorded import INDEX_ERRORS, INDICES, recorded_indices


def main(job: RunningJob) -> None:
    settings = job.setting("step", IndexTable)
    errors = job.read(settings.errors, INDEX_ERRORS) if settings.errors else None
    job.write_step(recorded_indices(job.read(settings.file, INDICES), settings, errors))


if __name__ == "__main__":
    run_job(main)
