"""The statistics by which every result table describes draws."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats

_PERCENTILES = (5, 10, 50, 90, 95)
SizeOf = Callable[[Floats], float]
"""The effective size of one quantity's draws."""


def describe(draws: Floats, size_of: SizeOf | None = None) -> pd.DataFrame:
    """One row for each row of `draws`. NaN marks a draw for which the quantity has no meaning."""
    draws = np.ascontiguousarray(draws, dtype=float)
    rows = []
    for values, ordered in zip(draws, np.sort(draws, axis=1), strict=True):
        defined = ordered[: np.searchsorted(ordered, np.nan)]
        usable = defined if len(defined) > 1 else np.full(2, np.nan)
        places = np.array(_PERCENTILES) / 100 * (len(usable) - 1)
        below = places.astype(int)
        row = [
            usable.mean(),
            usable.std(ddof=1),
            *usable[below] + (places - below) * (usable[below + 1] - usable[below]),
        ]
        rows.append([*row, size_of(np.nan_to_num(values))] if size_of else row)
    columns = ["mean", "sd", *(f"p{p:02}" for p in _PERCENTILES)]
    if size_of:
        columns.append("ess")
    return pd.DataFrame(rows, columns=columns)
