"""Von Bertalanffy growth by sex."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.biology.size import growth
from stocktake.settings.biology import GrowthFit


def main(job: RunningJob) -> None:
    settings = job.setting("step", GrowthFit)
    job.write_step(growth(job.read, settings))


if __name__ == "__main__":
    run_job(main)
