"""Catch rebuilt by ratio rules over source tables."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.catch.ratio_rules import catch_from_ratio_rules
from stocktake.settings.catch import RatioRules


def main(job: RunningJob) -> None:
    job.write_step(catch_from_ratio_rules(job.read, job.setting("step", RatioRules), job.settings["entry"]))


if __name__ == "__main__":
    run_job(main)
