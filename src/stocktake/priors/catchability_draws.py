"""What is kept of the draws behind a prior for catchability (Res. Doc. 2009/055, Tables 63 and 64)."""

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.priors.histograms import histogram, weighted_quantiles


def statistics(log_q: dict[str, Floats], weights: Floats) -> pd.DataFrame:
    """Of q itself, by series: mean, sd, cv, and the quantiles p025, p50 and p975."""
    rows = []
    for series, logs in log_q.items():
        q = np.exp(logs)
        mean, sd = _mean_and_sd(q, weights)
        p025, p50, p975 = weighted_quantiles(q, weights, [0.025, 0.5, 0.975])
        rows.append([series, mean, sd, sd / mean, p025, p50, p975])
    return pd.DataFrame(rows, columns=["series", "mean", "sd", "cv", "p025", "p50", "p975"])


def variants(log_q: dict[str, Floats], log_U: dict[str, Floats], weights: Floats | None) -> pd.DataFrame:
    """The mean and SD of ln q, with and without the update by catch ratios and the uncertainty factor U."""
    rows = []
    for series, logs in log_q.items():
        for updated in (False,) if weights is None else (True, False):
            for with_U in (True, False):
                draws = logs if with_U else logs - log_U[series]
                rows.append([series, updated, with_U, *_mean_and_sd(draws, weights if updated else None)])
    return pd.DataFrame(rows, columns=["series", "updated", "uncertainty_factor", "mean_log", "sd_log"])


def densities(by_survey: dict[str, Floats], by_net: dict[str, Floats], weights: Floats) -> pd.DataFrame:
    """Histograms of ln q. `of` is 'survey' or 'net', and `series` is the name of either."""
    return pd.concat(
        histogram(logs, weights).assign(of=of, series=name)[["of", "series", "low", "high", "density"]]
        for of, draws in (("survey", by_survey), ("net", by_net))
        for name, logs in draws.items()
    )


def _mean_and_sd(values: Floats, weights: Floats | None) -> tuple[float, float]:
    mean = np.average(values, weights=weights)
    return float(mean), float(np.sqrt(np.average((values - mean) ** 2, weights=weights)))
