"""Extent, occupancy and gridded catch rates."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.ecosystem.distribution import distribution
from stocktake.settings.ecosystem import SpatialDistribution


def main(job: RunningJob) -> None:
    settings = job.setting("step", SpatialDistribution)
    job.write_step(distribution(job.read, settings))


if __name__ == "__main__":
    run_job(main)
