"""Published values and their tolerances."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.reproduction import PUBLISHED, with_allowed_differences
from stocktake.settings.base import DataFile


def main(job: RunningJob) -> None:
    published = with_allowed_differences(job.read(job.setting("file", DataFile), PUBLISHED))
    job.write("published", published.sort_index().reset_index(names="row"))


if __name__ == "__main__":
    run_job(main)
