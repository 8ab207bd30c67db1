"""Several runs' draws as one run's."""

import pandas as pd

from stocktake.audit.model_files import draws_of, weighed
from stocktake.audit.running import RunningJob, run_job
from stocktake.inference.draws_file import write_draws
from stocktake.models.pooled import pooled_draws
from stocktake.settings.comparison import Pool


def main(job: RunningJob) -> None:
    pool = job.setting("pool", Pool)
    given = [1.0] * len(pool.runs) if isinstance(pool.weights, str) else pool.weights
    weights = dict(
        zip(
            pool.runs,
            weighed(job, pool.runs).probability if pool.weights == "evidence" else given,
            strict=True,
        )
    )
    draws = pooled_draws({run: draws_of(job, f"{run}/draws") for run in pool.runs}, weights)
    write_draws(job.marked(draws), job.output("draws"))
    job.write("checks", pd.concat(job.result(f"{run}/checks").assign(member=run) for run in pool.runs))
    job.write(
        "members",
        draws.run.value_counts(normalize=True).reindex(pool.runs, fill_value=0).reset_index(name="weight"),
    )


if __name__ == "__main__":
    run_job(main)
