"""The depths at which a species is caught (Res. Doc. 2021/039, Figure G.2)."""

import numpy as np
import pandas as pd

USUAL_DEPTHS = [0.01, 0.99]
"""The quantiles of the depths of the tows that caught it."""

_CLASS_WIDTHS_M = np.array([1, 2, 5, 10, 25, 50, 100, 200])
_MOST_CLASSES = 50


def depth_statistics(caught: pd.DataFrame) -> dict[str, float]:
    """In metres, from the tows that caught the species and have a depth."""
    shallow, deep = caught.depth_m.quantile(USUAL_DEPTHS)
    return {
        "shallow_limit_m": shallow,
        "deep_limit_m": deep,
        "median_depth_m": caught.depth_m.median(),
        "median_catch_depth_m": np.quantile(
            caught.depth_m.to_numpy(), 0.5, weights=caught.catch_kg.to_numpy(), method="inverted_cdf"
        ),
    }


def depth_classes(tows: pd.DataFrame, deep_limit_m: float) -> pd.DataFrame:
    """For each class that was fished: from_m, to_m, the tows that caught the species, and catch_t; then
    all_tows and their hours, whatever they caught."""
    width = _CLASS_WIDTHS_M[np.searchsorted(_CLASS_WIDTHS_M[:-1], deep_limit_m / _MOST_CLASSES)]
    classed = tows.assign(
        from_m=tows.depth_m // width * width, caught=tows.catch_kg > 0, catch_t=tows.catch_kg / 1000
    )
    table = classed.groupby("from_m", as_index=False).agg(
        tows=("caught", "sum"),
        catch_t=("catch_t", "sum"),
        all_tows=("caught", "size"),
        hours=("hours", "sum"),
    )
    table.insert(1, "to_m", table.from_m + width)
    return table
