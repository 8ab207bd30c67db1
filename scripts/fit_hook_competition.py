"""A longline index that allows for competition for hooks."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.settings.longline import HookCompetition
from stocktake.surveys.hook_competition import hook_competition_index


def main(job: RunningJob) -> None:
    settings = job.setting("step", HookCompetition)
    job.write_step(hook_competition_index(job.read, settings, job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
