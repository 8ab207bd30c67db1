"""A job's input files as a fitted model.

The setting `models` holds the model of the run, or of each run in a pool, whose tables have the roles
'<run>/<table>'.
"""

from functools import partial
from pathlib import Path

import pandas as pd

from stocktake.advice.statistics import SizeOf
from stocktake.evaluation.bayes_factors import bayes_factors, refuse_different_data
from stocktake.inference.draws_file import read_draws
from stocktake.inference.mixing import bulk_size, effective_size
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.inputs import ModelInputs
from stocktake.models.kinds import fitted
from stocktake.models.pooled import PooledModel
from stocktake.models.protocol import FittedModel
from stocktake.models.settings import Model
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.models.weighting import reweighted
from stocktake.workflow.running import RunningJob


def draws_of(job: RunningJob, role: str = "draws") -> pd.DataFrame:
    return read_draws(Path(job.inputs[role])).drop(columns=["draft", "simulated"], errors="ignore")


def inputs_of(job: RunningJob, run: str) -> ModelInputs:
    """As the fit finally weighted them."""
    return reweighted(ModelInputs.read(partial(_of_run, job, run)), job.result(f"{run}/weights"))


def fitted_model(job: RunningJob) -> tuple[FittedModel, SizeOf]:
    """The model, and how to find the effective size of a quantity's draws."""
    draws, models = draws_of(job), job.setting("models", dict[str, Model])
    members = draws.groupby("run") if "run" in draws else [(next(iter(models)), draws)]
    parts = [
        fitted(inputs_of(job, run), models[run], rows.dropna(axis=1, how="all")) for run, rows in members
    ]
    model = parts[0] if len(parts) == 1 else PooledModel(parts)
    size = bulk_size if parts[0].rate_name == "u" else effective_size
    chains = draws.chain.nunique()
    return model, lambda values: size(values.reshape(chains, -1))


def write_from_fit(job: RunningJob, role: str, table: pd.DataFrame) -> None:
    """A table from a fit that failed a check says so on every row."""
    job.write(role, table if job.result("checks").passed.all() else table.assign(converged=False))


def weighed(job: RunningJob, runs: list[str]) -> pd.DataFrame:
    """Bayes factors, and whether each run passed the gate."""
    models = job.setting("models", dict[str, SurplusProduction | DelayDifference])
    refuse_different_data({run: ModelInputs.read(partial(_of_run, job, run)) for run in runs}, models)
    table = bayes_factors({run: job.result(f"{run}/evidence") for run in runs})
    return table.assign(converged=[job.result(f"{run}/checks").passed.all() for run in runs])


def _of_run(job: RunningJob, run: str, table: str) -> pd.DataFrame:
    return job.result(f"{run}/{table}")


def own_inputs(job: RunningJob) -> ModelInputs:
    """For a job that concerns one fit, whose tables have plain roles."""
    return reweighted(ModelInputs.read(job.result), job.result("weights"))


def mode_of(job: RunningJob) -> pd.DataFrame:
    """As one draw."""
    return (
        job.result("mode").set_index("quantity").T.reset_index(drop=True).combine_first(draws_of(job).head(1))
    )
