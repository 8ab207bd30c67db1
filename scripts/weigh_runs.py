"""Bayes factors and model probabilities."""

import pandas as pd

from stocktake.audit.model_files import weighed
from stocktake.audit.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    groups = {group: weighed(job, runs) for group, runs in sorted(job.settings["groups"].items())}
    job.write("bayes_factors", pd.concat(groups, names=["group"]).reset_index("group"))


if __name__ == "__main__":
    run_job(main)
