"""The statistics by which every result table describes draws."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats

_PERCENTILES = (5, 10, 50, 90, 95)
SizeOf = Callable[[Floats], float]
"""The effective size of one quantity's draws."""


def describe(draws: Floats, size_of: SizeOf | None = None) -> pd.DataFrame:
    """One row for each row of `draws`. NaN marks a draw for which the quantity has no meaning.

    An infinite draw, such as the harvest rate of a stock that cannot supply the catch, ranks above the
    others. A statistic that it would make infinite is left blank.
    """
    draws = np.ascontiguousarray(draws, dtype=float)
    with np.errstate(invalid="ignore"):
        rows = [_statistics(ordered) for ordered in np.sort(draws, axis=1)]
    columns = ["mean", "sd", *(f"p{p:02}" for p in _PERCENTILES)]
    statistics = np.reshape(rows, (len(draws), len(columns)))
    table = pd.DataFrame(np.where(np.isfinite(statistics), statistics, np.nan), columns=columns)
    if size_of:
        table["ess"] = [size_of(np.nan_to_num(values)) for values in draws]
    return table


def _statistics(ordered: Floats) -> list[float]:
    """The mean, SD and percentiles of sorted draws, whose NaNs come last."""
    defined = ordered[: np.searchsorted(ordered, np.nan)]
    usable = defined if len(defined) > 1 else np.full(2, np.nan)
    places = np.array(_PERCENTILES) / 100 * (len(usable) - 1)
    below = places.astype(int)
    percentiles = usable[below] + (places - below) * (usable[below + 1] - usable[below])
    return [usable.mean(), usable.std(ddof=1), *percentiles]
