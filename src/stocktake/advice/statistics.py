"""The statistics by which every result table describes draws."""

import numpy as np
import pandas as pd

from stocktake.arrays import Floats
from stocktake.inference.mixing import effective_size

_PERCENTILES = (5, 10, 50, 90, 95)


def describe(draws: Floats, chains: int | None = None) -> pd.DataFrame:
    """One row for each row of `draws`. NaN marks a draw for which the quantity has no meaning.

    With the number of chains, which stand one after another, the effective size is added.
    """
    rows = []
    for values in np.ascontiguousarray(draws, dtype=float):
        defined = values[~np.isnan(values)]
        usable = defined if len(defined) > 1 else np.full(2, np.nan)
        row = [usable.mean(), usable.std(ddof=1), *np.percentile(usable, _PERCENTILES)]
        if chains:
            row.append(effective_size(np.nan_to_num(values).reshape(chains, -1)))
        rows.append(row)
    return pd.DataFrame(
        rows, columns=["mean", "sd", *(f"p{p:02}" for p in _PERCENTILES), *["ess"] * bool(chains)]
    )
