"""Stock status against the Precautionary Approach reference points, and COSEWIC's decline."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from stocktake.advice.settings import ReferencePoints
from stocktake.advice.statistics import SizeOf, describe
from stocktake.models.pooled import PooledModel
from stocktake.models.protocol import FittedModel

_ROUNDING = 1e-9


def exceeds(a: ArrayLike, b: ArrayLike) -> np.ndarray:
    """Whether a > b by more than rounding. Some are equal by design, as the top of a ramp is to F_msy."""
    return np.asarray(a) > np.asarray(b) * (1 + _ROUNDING)


def with_reference_points(quantities: pd.DataFrame, points: ReferencePoints) -> pd.DataFrame:
    """Each draw has its own LRP and USR."""
    base = quantities[points.relative_to]
    return quantities.assign(LRP=points.lrp * base, USR=points.usr * base)


def status_tables(
    model: FittedModel, points: ReferencePoints, size_of: SizeOf
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The summary, by quantity, and the trajectories, by quantity and year.

    Each has the mean, sd, percentiles and ess of the draws. The mean of a p_ quantity is a probability.
    """
    draws, paths = with_reference_points(model.quantities(), points), model.trajectories()
    above_lrp, above_usr = exceeds(draws.B_current, draws.LRP), exceeds(draws.B_current, draws.USR)
    zones = {"p_critical": ~above_lrp, "p_cautious": above_lrp & ~above_usr, "p_healthy": above_usr}
    draws = draws.assign(p_above_lrp=above_lrp, p_above_usr=above_usr, **zones)
    if points.three_generations:
        paths |= _remaining(model, paths["B"], points.three_generations)
        decline = 1 - paths["B_remaining"].iloc[:, -1]
        draws = draws.assign(
            decline=decline, **{f"p_decline_{share}": decline >= share / 100 for share in (30, 50, 70)}
        )
    summary = describe(draws.to_numpy(dtype=float).T, size_of)
    summary.insert(0, "quantity", draws.columns)
    tables = {
        name: describe(path.to_numpy().T, size_of).set_axis(path.columns) for name, path in paths.items()
    }
    return summary, pd.concat(tables, names=["quantity", "year"]).reset_index()


def _remaining(model: FittedModel, B: pd.DataFrame, years: int) -> dict[str, pd.DataFrame]:
    """Biomass over that of some years before, or of the first year: draw by draw, and over the earlier
    median. Pooled runs may start in different years, so each looks back over its own."""
    histories = [run.trajectories()["B"] for run in model.members] if isinstance(model, PooledModel) else [B]
    shifted = [
        history.iloc[:, np.maximum(np.arange(history.shape[1]) - years, 0)].set_axis(history.columns, axis=1)
        for history in histories
    ]
    earlier = pd.concat(shifted, join="inner").loc[B.index, B.columns]
    return {"B_remaining": B / earlier, "B_over_earlier_median": B / earlier.median()}
