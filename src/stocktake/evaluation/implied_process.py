"""The process error in biomass that a delay-difference model's recruitment implies (Res. Doc. 2018/001).

    epsilon_t = ln B_t - ln(B_t - w R_t + w R_t exp(-e_t))

That is the log of a year's biomass over what the years before predict with its deviate e_t at zero. The SD
over years is the counterpart of a surplus production model's process SD.
"""

import numpy as np
import pandas as pd

from stocktake.models.delay_difference.dynamics import DelayDynamics


def implied_process_errors(dynamics: DelayDynamics, draws: pd.DataFrame) -> pd.DataFrame:
    """Draws by years, from the second year on."""
    years = dynamics.years
    theta = {name: draws[name].to_numpy() for name in ("K", "steepness")}
    B = draws[[f"B_{year}" for year in years]].to_numpy().T
    e = draws[[f"dev_{year}" for year in years[1:]]].to_numpy().T
    parents = B[np.maximum(np.arange(1, len(years)) - dynamics.lag, 0)]
    extra_recruits = dynamics.recruits(theta, parents, e) * (1 - np.exp(-e))
    predicted = B[1:] - dynamics.w * extra_recruits
    return pd.DataFrame(np.log(B[1:] / predicted).T, draws.index, years[1:])


def implied_process_sd(dynamics: DelayDynamics, draws: pd.DataFrame) -> dict[str, float]:
    """The posterior of each draw's SD over years: mean, sd, cv, p05, p50 and p95."""
    by_draw = implied_process_errors(dynamics, draws).std(axis=1)
    mean, sd = by_draw.mean(), by_draw.std()
    percentiles = {f"p{percent:02}": by_draw.quantile(percent / 100) for percent in (5, 50, 95)}
    return {"mean": mean, "sd": sd, "cv": sd / mean, **percentiles}
