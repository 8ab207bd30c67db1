"""Catch that another run's fit predicted, taken as known."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.catch.from_fit import predicted_catch
from stocktake.settings.catch import PredictedCatch


def main(job: RunningJob) -> None:
    job.write_step(predicted_catch(job.read, job.setting("step", PredictedCatch)))


if __name__ == "__main__":
    run_job(main)
