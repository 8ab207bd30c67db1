"""Natural mortality from the oldest age."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.biology.mortality import longevity_estimates
from stocktake.settings.biology import Longevity


def main(job: RunningJob) -> None:
    settings = job.setting("step", Longevity)
    job.write_step(longevity_estimates(job.read, settings))


if __name__ == "__main__":
    run_job(main)
