"""What is caught with the species."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.ecosystem.concurrent_species import concurrent_species
from stocktake.settings.ecosystem import ConcurrentSpecies


def main(job: RunningJob) -> None:
    settings = job.setting("step", ConcurrentSpecies)
    job.write_step(concurrent_species(job.read, settings))


if __name__ == "__main__":
    run_job(main)
