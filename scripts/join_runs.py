"""Results put together from fits that exist."""

import shutil

import pandas as pd

from stocktake.evaluation.settings import Pool
from stocktake.inference.draws_file import write_draws
from stocktake.models.pooled import pooled_draws
from stocktake.workflow.model_files import draws_of, weighed
from stocktake.workflow.running import RunningJob, run_job


def share_fit(job: RunningJob) -> None:
    """The reference's fit, for a run that differs only in what follows the fit."""
    for role, path in job.inputs.items():
        shutil.copyfile(path, job.output(role))


def pool_runs(job: RunningJob) -> None:
    """Several runs' draws as one run's."""
    pool = job.setting("pool", Pool)
    if pool.weights == "evidence":
        shares = list(weighed(job, pool.runs).probability)
    elif pool.weights == "equal":
        shares = [1.0] * len(pool.runs)
    else:
        shares = pool.weights
    weights = dict(zip(pool.runs, shares, strict=True))
    draws = pooled_draws({run: draws_of(job, f"{run}/draws") for run in pool.runs}, weights)
    write_draws(job.marked(draws), job.output("draws"))
    job.write("checks", pd.concat(job.result(f"{run}/checks").assign(member=run) for run in pool.runs))
    job.write(
        "members",
        draws.run.value_counts(normalize=True).reindex(pool.runs, fill_value=0).reset_index(name="weight"),
    )


def weigh_runs(job: RunningJob) -> None:
    """Bayes factors and model probabilities."""
    groups = {group: weighed(job, runs) for group, runs in sorted(job.settings["groups"].items())}
    job.write("bayes_factors", pd.concat(groups, names=["group"]).reset_index("group"))


def main(job: RunningJob) -> None:
    work = {"share_fit": share_fit, "pool_runs": pool_runs, "weigh_runs": weigh_runs}
    work[job.rule](job)


if __name__ == "__main__":
    run_job(main)
