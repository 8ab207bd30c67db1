"""A job's input files as a model's inputs, or as a fitted model."""

from pathlib import Path

import pandas as pd

from stocktake.audit.running import RunningJob
from stocktake.inference.draws_file import read_draws
from stocktake.models.inputs import ModelInputs
from stocktake.models.protocol import FittedModel
from stocktake.models.surplus_production.fitted import FittedSurplusProduction
from stocktake.settings.model import SurplusProduction


def fitted_model(job: RunningJob) -> tuple[FittedModel, int]:
    """The model, and the number of chains behind its draws."""
    draws = read_draws(Path(job.inputs["draws"]))
    inputs = ModelInputs.read(job.result)
    return FittedSurplusProduction(
        inputs, job.setting("model", SurplusProduction), draws
    ), draws.chain.nunique()


def write_from_fit(job: RunningJob, role: str, table: pd.DataFrame) -> None:
    """A table from a fit that failed a check says so on every row."""
    job.write(role, table if job.result("checks").passed.all() else table.assign(converged=False))
