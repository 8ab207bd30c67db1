"""Stock status against the Precautionary Approach reference points."""

import pandas as pd

from stocktake.advice.statistics import describe
from stocktake.models.protocol import FittedModel
from stocktake.settings.advice import ReferencePoints


def with_reference_points(quantities: pd.DataFrame, points: ReferencePoints) -> pd.DataFrame:
    """Each draw has its own LRP and USR."""
    base = quantities[points.relative_to]
    return quantities.assign(LRP=points.lrp * base, USR=points.usr * base)


def summary(model: FittedModel, points: ReferencePoints, chains: int) -> pd.DataFrame:
    draws = with_reference_points(model.quantities(), points)
    draws = draws.assign(p_above_lrp=draws.B_current > draws.LRP, p_above_usr=draws.B_current > draws.USR)
    table = describe(draws.to_numpy(dtype=float).T, chains)
    table.insert(0, "quantity", draws.columns)
    return table


def trajectory(model: FittedModel, chains: int) -> pd.DataFrame:
    tables = {
        name: describe(path.to_numpy().T, chains).set_axis(path.columns)
        for name, path in model.trajectories().items()
    }
    return pd.concat(tables, names=["quantity", "year"]).reset_index()
