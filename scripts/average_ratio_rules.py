"""An observation of a fleet's mean catch, by ratio rules."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.catch.ratio_rules import observation_from_ratio_rules
from stocktake.settings.catch import RatioRules


def main(job: RunningJob) -> None:
    settings = job.setting("step", RatioRules)
    job.write_step(observation_from_ratio_rules(job.read, settings, job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
