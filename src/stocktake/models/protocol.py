"""What advice, evaluation and the report may ask of any fitted model."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
import pandas as pd

from stocktake.arrays import Floats


@dataclass(frozen=True)
class Future:
    """One projection, as years by draws, starting in the year after the current one."""

    biomass: Floats
    """At the start of the year; 0 once a stock has collapsed."""
    catch: Floats
    """What the stock could supply of the year's intended catch."""


class FittedModel(Protocol):
    @property
    def current_year(self) -> int: ...

    def quantities(self) -> pd.DataFrame:
        """Draws by quantity, with at least B_0, B_msy, F_msy, B_current and F_current."""
        ...

    def trajectories(self) -> dict[str, pd.DataFrame]:
        """For each quantity, draws by year; at least B."""
        ...

    def project(
        self, catch_t: float, years: int, autocorrelation: float | None, rng: np.random.Generator
    ) -> Future:
        """Generators in the same state give the same deviates, whatever the catch and the horizon."""
        ...
