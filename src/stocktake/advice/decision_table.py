"""Projections under constant catches, and the probability of meeting each criterion."""

from copy import deepcopy
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stocktake.advice.statistics import describe
from stocktake.advice.status import with_reference_points
from stocktake.models.protocol import FittedModel
from stocktake.settings.advice import Projection, ReferencePoints


@dataclass(frozen=True)
class Outlook:
    decision_table: pd.DataFrame
    projections: pd.DataFrame


WITHHELD = Outlook(
    pd.DataFrame(columns=["criterion", "catch_t", "year", "probability"]),
    pd.DataFrame(columns=["quantity", "catch_t", "year", *describe(np.empty((0, 0))).columns]),
)
"""What a run gives when its fit has failed the gate: tables with no rows."""


def outlook(
    model: FittedModel, projection: Projection, points: ReferencePoints, rng: np.random.Generator
) -> Outlook:
    """Every catch level meets the same future deviates, so levels differ only by their catch."""
    now = with_reference_points(model.quantities(), points)
    years = model.current_year + np.arange(1, projection.years + 1)
    probabilities, statistics = {}, {}
    for catch_t in sorted(set(projection.catches_t)):
        future = model.project(catch_t, projection.years, projection.autocorrelation, deepcopy(rng))
        B = future.biomass
        met = {f"B>{level}": now[level].to_numpy() < B for level in ("LRP", "USR", "B_msy", "B_current")}
        # F = catch / B, multiplied out so that a collapsed stock fails without a division by zero.
        met |= {f"F<{level}": catch_t < now[level].to_numpy() * B for level in ("F_msy", "F_current")}
        met["catch_met"] = future.catch == catch_t
        for criterion, draws in met.items():
            probabilities[criterion, catch_t] = pd.DataFrame({"probability": draws.mean(axis=1)}, index=years)
        paths = {"B": B, "B_over_B_msy": B / now.B_msy.to_numpy(), "shortfall": catch_t - future.catch}
        for quantity, path in paths.items():
            statistics[quantity, catch_t] = describe(path).set_axis(years)
    return Outlook(
        pd.concat(probabilities, names=["criterion", "catch_t", "year"]).sort_index().reset_index(),
        pd.concat(statistics, names=["quantity", "catch_t", "year"]).sort_index().reset_index(),
    )
