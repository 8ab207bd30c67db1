"""The depths at which a species is caught (Res. Doc. 2021/039, Figure G.2)."""

import numpy as np
import pandas as pd

from stocktake.tables.results import Note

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


def depth_classes(
    tows: pd.DataFrame, deep_limit_m: float, least_vessels: int, notes: list[Note]
) -> pd.DataFrame:
    """For each class that was fished: from_m, to_m, the tows that caught the species, and catch_t; then
    all_tows and their hours, whatever they caught.

    A thin class would give away one vessel's tow. So one that too few vessels fished is left out, and tows
    and catch_t are blank where too few caught the species.
    """
    width = _CLASS_WIDTHS_M[np.searchsorted(_CLASS_WIDTHS_M[:-1], deep_limit_m / _MOST_CLASSES)]
    caught = tows.catch_kg > 0
    classed = tows.assign(
        from_m=tows.depth_m // width * width,
        caught=caught,
        catch_t=tows.catch_kg / 1000,
        catching_vessel=tows.vessel.where(caught),
    )
    table = classed.groupby("from_m", as_index=False).agg(
        tows=("caught", "sum"),
        catch_t=("catch_t", "sum"),
        all_tows=("caught", "size"),
        hours=("hours", "sum"),
        vessels=("vessel", "nunique"),
        catching_vessels=("catching_vessel", "nunique"),
    )
    table.insert(1, "to_m", table.from_m + width)
    few_fished = table.pop("vessels") < least_vessels
    few_caught = table.pop("catching_vessels").between(1, least_vessels - 1)
    if (hidden := few_fished | few_caught).any():
        notes.append(
            Note(
                f"Classes of depth with under {least_vessels} vessels are hidden, in whole or in part: "
                f"{hidden.sum()} of {len(table)}."
            )
        )
    table[["tows", "catch_t"]] = table[["tows", "catch_t"]].mask(few_caught)
    return table[~few_fished]
