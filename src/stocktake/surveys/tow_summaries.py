"""The tables that describe a trawl survey's tows, beside its index."""

import numpy as np
import pandas as pd

from stocktake.surveys.positions import placed
from stocktake.surveys.settings import SweptArea


def tow_list(tows: pd.DataFrame) -> pd.DataFrame:
    """Each tow that counts, with its place, catch and density, and its depth at the start where known."""
    depths = _measured(tows, ["begin_depth_m", "depth_m", "end_depth_m"])
    depth = depths.begin_depth_m.fillna(depths.depth_m).fillna(depths.end_depth_m)
    return placed(
        tows, stratum=tows.stratum, depth_m=depth, catch_kg=tows.catch_kg, density_t_km2=tows.density
    )


def spreads_by_year(tows: pd.DataFrame, surveyed: pd.DataFrame, settings: SweptArea) -> pd.DataFrame:
    """How many of the `tows` that count were `missing` a spread that they needed.

    `spread_m` is what they took: the mean of all `surveyed` tows that were `measured`, or else the fallback.
    """
    given = _measured(surveyed, ["spread_m", "area_swept_km2"])
    lacks_spread = given.isna().all(axis=1) & (settings.spread_m is None)
    by_year = given.spread_m.groupby(surveyed.year)
    table = lacks_spread[tows.index].groupby(tows.year).sum().to_frame("missing")
    spread = settings.spread_m or by_year.mean().fillna(settings.fallback_spread_m or np.nan)
    return table.assign(measured=by_year.count(), spread_m=spread).reset_index()


def _measured(tows: pd.DataFrame, columns: list[str]) -> pd.DataFrame:
    """DFO's databases write 0 for a measurement that was not made."""
    return tows.reindex(columns=columns).astype(float).replace(0, np.nan)
