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
    draws = draws.assign(p_above_lrp=above_lrp, p_above_usr=above_usr, **zones, **kobe_quadrants(draws))
    paths |= _against_reference_points(paths, draws)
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


def kobe_quadrants(quantities: pd.DataFrame) -> dict[str, np.ndarray]:
    """The quadrant of each draw, by its current biomass and its harvest rate in the last year of catch."""
    above_b_msy = exceeds(quantities.B_current, quantities.B_msy)
    above_f_msy = exceeds(quantities.F_current, quantities.F_msy)
    return {
        "p_kobe_green": above_b_msy & ~above_f_msy,
        "p_kobe_orange": above_b_msy & above_f_msy,
        "p_kobe_yellow": ~above_b_msy & ~above_f_msy,
        "p_kobe_red": ~above_b_msy & above_f_msy,
    }


def _against_reference_points(
    paths: dict[str, pd.DataFrame], quantities: pd.DataFrame
) -> dict[str, pd.DataFrame]:
    """Each draw's past against its own unfished state and its own F_msy."""
    relative_rate = paths["F_over_F_msy"]
    below_f_msy = exceeds(1, relative_rate)
    relative = {
        "B_over_B_0": paths["B"].div(quantities.B_0, axis=0),
        "p_below_F_msy": pd.DataFrame(below_f_msy, relative_rate.index, relative_rate.columns),
    }
    if "V" in paths:
        relative["V_over_V_0"] = paths["V"].div(quantities.V0, axis=0)
    return relative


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
