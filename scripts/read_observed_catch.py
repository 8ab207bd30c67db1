"""Observations of an effort-driven fleet's catch, from a table."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.catch.recorded import OBSERVED_CATCH, observed_catch
from stocktake.settings.catch import ObservedCatchTable


def main(job: RunningJob) -> None:
    settings = job.setting("step", ObservedCatchTable)
    job.write_step(observed_catch(job.read(settings.file, OBSERVED_CATCH), job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
