"""Two series joined by their geometric means."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.settings.longline import Spliced
from stocktake.surveys.splicing import spliced_index


def main(job: RunningJob) -> None:
    settings = job.setting("step", Spliced)
    job.write_step(spliced_index(job.read, settings, job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
