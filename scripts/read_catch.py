"""Catch from a table."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.catch.recorded import CATCH, recorded_catch
from stocktake.settings.catch import CatchTable


def main(job: RunningJob) -> None:
    settings = job.setting("step", CatchTable)
    job.write_step(recorded_catch(job.read(settings.file, CATCH), settings, job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
