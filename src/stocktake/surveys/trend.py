"""A straight line through an index, by ordinary least squares (Res. Doc. 2018/001, Figs. 11, 13 and 15)."""

import numpy as np
import pandas as pd

FEWEST_YEARS = 3
"""A line through two points fits them whatever they are."""


def trend_lines(indices: pd.DataFrame) -> pd.DataFrame:
    """A row for each series that has enough years. The line passes through mean_index at mean_year.

    `slope` and its `se` are in the index's units a year. `scaled_slope` is that of the index scaled to run
    from 0 to 1; it and `r_squared` are blank for an index that never changes.
    """
    rows = []
    for series, values in indices.dropna(subset="index").groupby("series", sort=False):
        if len(values) < FEWEST_YEARS:
            continue
        year, index = values.year.to_numpy(float), values["index"].to_numpy(float)
        x, y = year - year.mean(), index - index.mean()
        slope = (x @ y) / (x @ x)
        residual_squares = ((y - slope * x) ** 2).sum()
        varies = np.ptp(index) > 0
        rows.append(
            {
                "series": series,
                "years": len(values),
                "mean_year": year.mean(),
                "mean_index": index.mean(),
                "slope": slope,
                "se": np.sqrt(residual_squares / (len(values) - 2) / (x @ x)),
                "scaled_slope": slope / np.ptp(index) if varies else np.nan,
                "r_squared": 1 - residual_squares / (y @ y) if varies else np.nan,
            }
        )
    return pd.DataFrame(rows)
