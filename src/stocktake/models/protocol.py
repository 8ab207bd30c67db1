"""What advice, evaluation and the report may ask of any fitted model."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats

Policy = Callable[[Floats, Floats, pd.Index], Floats]
"""The catch that is wanted, from biomass B, the biomass that a harvest rate applies to, and the draws'
labels."""


@dataclass(frozen=True)
class Future:
    """One projection, as years by draws, starting in the current year."""

    biomass: Floats
    """At the start of the year; 0 once a stock has collapsed."""
    wanted: Floats
    catch: Floats
    """What the stock could supply."""
    rate: Floats
    """The harvest rate; infinite where the stock fell short."""


class FittedModel(Protocol):
    """Every table is labelled by the index of the draws that the model was given."""

    @property
    def current_year(self) -> int: ...

    @property
    def rate_name(self) -> str:
        """What the model's documents call its harvest rate."""
        ...

    def quantities(self) -> pd.DataFrame:
        """Draws by quantity, with at least B_0, B_msy, MSY, F_msy, B_current and F_current."""
        ...

    def trajectories(self) -> dict[str, pd.DataFrame]:
        """For each quantity, draws by year; at least B, B_over_B_msy, F_over_F_msy and index_<series>."""
        ...

    def project(
        self, policy: Policy, years: int, autocorrelation: float | None, rng: np.random.Generator
    ) -> Future:
        """Generators in the same state give the same deviates, whatever the policy and the horizon."""
        ...


def future_year(B: Floats, exploitable: Floats, wanted: Floats, catch: Floats) -> Floats:
    """One year's row of each part of a Future."""
    return np.array(
        [B, wanted, catch, np.where(catch < wanted, np.inf, catch / np.maximum(exploitable, 1e-300))]
    )
