"""A fleet's effort from a table."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.catch.recorded import EFFORT, recorded_effort
from stocktake.settings.catch import EffortTable


def main(job: RunningJob) -> None:
    settings = job.setting("step", EffortTable)
    job.write_step(recorded_effort(job.read(settings.file, EFFORT), settings, job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
