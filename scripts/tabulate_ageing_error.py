"""Ageing error from readers' ranges."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.biology.ageing_error import ageing_error
from stocktake.settings.biology import AgeingError


def main(job: RunningJob) -> None:
    settings = job.setting("step", AgeingError)
    job.write_step(ageing_error(job.read, settings))


if __name__ == "__main__":
    run_job(main)
