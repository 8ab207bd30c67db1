"""An observation of a fleet's catch, from effort and recalled catch rates."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.catch.interviews import read_interviews, recalled_catch
from stocktake.settings.catch import RecalledCatch


def main(job: RunningJob) -> None:
    settings = job.setting("step", RecalledCatch)
    job.write_step(recalled_catch(*read_interviews(job.read, settings), settings, job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
