"""The prior for catchability, from a table."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.priors.catchability import CATCHABILITY, recorded_catchability
from stocktake.settings.priors import CatchabilityTable


def main(job: RunningJob) -> None:
    job.write_step(recorded_catchability(job.read(job.setting("step", CatchabilityTable).file, CATCHABILITY)))


if __name__ == "__main__":
    run_job(main)
