"""Bias and coverage over the replicates of the simulation test."""

import pandas as pd

from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.simulation_test import performance


def main(job: RunningJob) -> None:
    replicates = pd.concat(
        job.result(role).assign(replicate=int(role)) for role in sorted(job.inputs, key=int)
    )
    job.write("replicates", replicates)
    job.write("performance", performance(replicates))


if __name__ == "__main__":
    run_job(main)
