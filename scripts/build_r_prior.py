"""The prior for r, from life history."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.priors.euler_lotka import r_prior
from stocktake.settings.priors import EulerLotka


def main(job: RunningJob) -> None:
    settings = job.setting("step", EulerLotka)
    job.write_step(r_prior(job.read, settings, job.rng))


if __name__ == "__main__":
    run_job(main)
