"""How next year's catch is decided. Each policy knows the true biomass."""

import numpy as np
import pandas as pd

from stocktake.models.protocol import Policy


def constant_catch(catch_t: float) -> Policy:
    return lambda B, exploitable, draws: np.full_like(B, catch_t)


def constant_rate(rate: float) -> Policy:
    return lambda B, exploitable, draws: rate * exploitable


def ramp(points: pd.DataFrame, share_of_msy_rate: float) -> Policy:
    """The harvest rate rises in a line from 0 at the LRP to its full value at the USR, by each draw's
    own points."""

    def policy(B: np.ndarray, exploitable: np.ndarray, draws: pd.Index) -> np.ndarray:
        LRP, USR, F_msy = points.loc[draws, ["LRP", "USR", "F_msy"]].to_numpy().T
        return share_of_msy_rate * F_msy * np.clip((B - LRP) / (USR - LRP), 0, 1) * exploitable

    return policy
