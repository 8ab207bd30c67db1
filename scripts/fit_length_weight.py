"""Weight at length by sex."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.biology.size import length_weight
from stocktake.settings.biology import LengthWeightFit


def main(job: RunningJob) -> None:
    settings = job.setting("step", LengthWeightFit)
    job.write_step(length_weight(job.read, settings))


if __name__ == "__main__":
    run_job(main)
