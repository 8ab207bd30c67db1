"""Standardised mean weight by year."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.biology.mean_weight import mean_weight
from stocktake.settings.biology import MeanWeight


def main(job: RunningJob) -> None:
    settings = job.setting("step", MeanWeight)
    job.write_step(mean_weight(job.read, settings, job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
