"""Catch reconstructed from aggregate landings, by gamma and delta."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.catch.gamma_delta import reconstructed_catch
from stocktake.settings.gamma_delta import GammaDelta


def main(job: RunningJob) -> None:
    settings = job.setting("step", GammaDelta)
    job.write_step(reconstructed_catch(job.read, settings))


if __name__ == "__main__":
    run_job(main)
