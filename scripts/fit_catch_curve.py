"""Total mortality from a catch curve."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.biology.mortality import catch_curve
from stocktake.settings.biology import CatchCurve


def main(job: RunningJob) -> None:
    settings = job.setting("step", CatchCurve)
    job.write_step(catch_curve(job.read, settings))


if __name__ == "__main__":
    run_job(main)
