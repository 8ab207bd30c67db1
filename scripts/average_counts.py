"""Stratified mean counts."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.settings.longline import StratifiedMean
from stocktake.surveys.stratified_mean import stratified_mean_index


def main(job: RunningJob) -> None:
    settings = job.setting("step", StratifiedMean)
    job.write_step(stratified_mean_index(job.read, settings, job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
