"""Process error from an index's scatter about a smoothing spline (Res. Doc. 2021/039, Eq. E.34)."""

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from stocktake.common.arrays import Floats

LEAST_YEARS = 5
_SPLINES = 50


def spline_process_error(years: Floats, index: Floats) -> pd.DataFrame:
    """For splines with 2 to N degrees of freedom: rss, and cv = sqrt(rss / (N - 2)) / mean(index).

    The one `chosen` ends the steepest drop in rss.
    """
    N = len(index)
    roughness, shapes = np.linalg.eigh(_roughness_penalty(years))
    roughness[:2] = 0  # straight lines
    components = shapes.T @ index

    def kept(log_smoothing: float) -> Floats:
        return 1 / (1 + np.exp(log_smoothing) * roughness)

    degrees = np.linspace(2, N, _SPLINES)
    inner = [brentq(lambda s, df: kept(s).sum() - df, -40, 40, args=(df,)) for df in degrees[1:-1]]
    rss = np.array([(((1 - kept(s)) * components) ** 2).sum() for s in (100, *inner, -100)])
    chosen = np.arange(_SPLINES) == np.diff(rss).argmin() + 1
    return pd.DataFrame(
        {"df": degrees, "rss": rss, "cv": np.sqrt(rss / (N - 2)) / index.mean(), "chosen": chosen}
    )


def _roughness_penalty(x: Floats) -> Floats:
    """K, such that f' K f is the integral of the squared curvature of the natural cubic spline through f."""
    h = np.diff(x)
    curvature = np.diff(np.diff(np.eye(len(x)), axis=0) / h[:, None], axis=0)
    R = np.diag((h[:-1] + h[1:]) / 3) + np.diag(h[1:-1] / 6, 1) + np.diag(h[1:-1] / 6, -1)
    return curvature.T @ np.linalg.solve(R, curvature)
