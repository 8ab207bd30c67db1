"""The data that a model is fitted to."""

from collections.abc import Callable
from dataclasses import dataclass, field, fields

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats

AGE_COLUMNS = ["year", "series", "sex", "age", "proportion", "sample_size"]


@dataclass(frozen=True)
class ModelInputs:
    """The tables that a model is fitted to, after the run's edits to the data. Catches are in tonnes."""

    catch: pd.DataFrame
    """year, fleet, catch_t, stand_in; some fleet has a row in every year."""
    indices: pd.DataFrame
    """year, series, index, log_sd."""
    effort: pd.DataFrame
    """year, fleet, effort, stand_in; each effort-driven fleet has a row in every year of catch."""
    observed_catch: pd.DataFrame
    """fleet, first_year, last_year, catch_t."""
    q_prior: pd.DataFrame
    """series, mean_log, sd_log, corr_<series>, for the series whose prior is not flat."""
    ages: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=AGE_COLUMNS))
    """Sorted by series, year, sex and age, with every age from the series' youngest to its plus group."""
    at_age: pd.DataFrame = field(
        default_factory=lambda: pd.DataFrame(columns=["sex", "age", "weight_kg", "maturity"])
    )
    ageing_error: pd.DataFrame = field(
        default_factory=lambda: pd.DataFrame(columns=["true_age", "read_age", "probability"])
    )

    @classmethod
    def read(cls, table_named: Callable[[str], pd.DataFrame]) -> "ModelInputs":
        return cls(**{table.name: table_named(table.name) for table in fields(cls)})

    @property
    def catch_years(self) -> np.ndarray:
        return np.arange(self.catch.year.min(), self.catch.year.max() + 1)

    @property
    def total_catch(self) -> Floats:
        return self.catch.groupby("year").catch_t.sum().to_numpy(dtype=float)

    def effort_of(self, fleet: str) -> Floats:
        return self.effort[self.effort.fleet == fleet].sort_values("year").effort.to_numpy(dtype=float)
