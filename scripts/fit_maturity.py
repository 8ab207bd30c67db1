"""Maturity at age."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.biology.maturity import maturity
from stocktake.settings.biology import MaturityFit


def main(job: RunningJob) -> None:
    settings = job.setting("step", MaturityFit)
    job.write_step(maturity(job.read, settings))


if __name__ == "__main__":
    run_job(main)
