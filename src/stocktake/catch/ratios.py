"""The ratios of a reconstruction, by area and fishery, from years with good records.

gamma = species landed / rockfish landed
delta = species discarded / target landed
beta  = a fishery's share of the landings of its gear
"""

import numpy as np
import pandas as pd

from stocktake.catch.gamma_delta_settings import GammaDelta
from stocktake.catch.landings import count_unused
from stocktake.tables.labels import respelt
from stocktake.tables.schema import Column, Schema, TableReader, loose, refuse
from stocktake.tables.screening.screen import sift

KEYS = ["area", "fishery"]
RATIOS = Schema(
    (
        Column("area", "text", aliases=("major", "pmfc_area")),
        Column("fishery", "text", optional=True, aliases=("fleet",)),
        *(loose(name, "amount") for name in ("gamma", "delta", "beta")),
    )
)
_DEPTH_BAND_M = 100
_LEAST_SHARE_WITH_DEPTH = 0.1


def average(ratios: pd.Series, kind: str, weights: pd.Series | None = None) -> float:
    """Zeros are left out of a geometric mean, which is 0 if there is nothing else."""
    if kind == "arithmetic":
        return float(np.average(ratios, weights=weights))
    positive = ratios > 0
    if not positive.any():
        return 0.0
    return float(
        np.exp(np.average(np.log(ratios[positive]), weights=None if weights is None else weights[positive]))
    )


def mean_ratio(records: pd.DataFrame, above: str, below: str, mean: str, depth_stratified: bool) -> float:
    """Of one area and fishery: the mean over years, or over cells of year and depth weighted by their
    records."""
    cells = [records.year]
    if depth_stratified:
        records = records[records[below] > 0]
        depth = records.reindex(columns=["depth_m"]).depth_m
        enough = depth.notna().groupby(records.year).transform("mean") >= _LEAST_SHARE_WITH_DEPTH
        cells = [records.year, (depth // _DEPTH_BAND_M).where(enough).fillna(-1)]
    totals = records.assign(records=1).groupby(cells)[[above, below, "records"]].sum()
    totals = totals[totals[below] > 0]
    if totals.empty:
        return np.nan
    return average(totals[above] / totals[below], mean, totals.records if depth_stratified else None)


def computed_ratios(
    modern: pd.DataFrame | None, observer: pd.DataFrame | None, settings: GammaDelta
) -> pd.DataFrame:
    """NaN where the reference years have no landings to divide by."""
    rows = []
    for area in settings.areas:
        for name, fishery in sorted(settings.fisheries.items()):
            row = {
                "area": area,
                "fishery": name,
                "gear": fishery.gear,
                "gamma": np.nan,
                "delta": np.nan,
                "landed": np.nan,
            }
            if modern is not None and (years := fishery.gamma_years or settings.gamma_years):
                records = _reference_records(modern, area, name, years, "rockfish", settings)
                row["gamma"] = mean_ratio(
                    records, "landed", "rockfish", settings.mean, settings.depth_stratified
                )
                row["landed"] = records["landed" if settings.beta_from == "species" else "rockfish"].sum()
            if observer is not None and (years := fishery.delta_years or settings.delta_years):
                records = _reference_records(observer, area, name, years, "target", settings)
                row["delta"] = mean_ratio(
                    records, "discarded", "target", settings.mean, settings.depth_stratified
                )
            rows.append(row)
    table = pd.DataFrame(rows)
    of_gear = table.groupby(["area", "gear"]).landed
    beta = (table.landed / of_gear.transform("sum")).mask(of_gear.transform("size") == 1, 1.0)
    return table.assign(beta=beta).drop(columns="landed").set_index(KEYS)


def _reference_records(
    records: pd.DataFrame, area: str, fishery: str, years: tuple[int, int], below: str, settings: GammaDelta
) -> pd.DataFrame:
    """A ratio needs both its parts from the same records, so each year keeps its fullest overlapping
    source."""
    chosen = (records.area == area) & (records.fishery == fishery) & records.year.between(*years)
    records = records[chosen & records.nation.isin(settings.domestic_nations)]
    totals = records[records.action == "max"].groupby(["year", "flag", "source"])[below].sum()
    fullest = totals.groupby(["year", "flag"]).idxmax()
    in_fullest = pd.MultiIndex.from_frame(records[["year", "flag", "source"]]).isin(list(fullest))
    return records[in_fullest | (records.action == "add")]


def read_ratios(read: TableReader, settings: GammaDelta) -> pd.DataFrame | None:
    """Those that the user gives for the stock's areas and fisheries, by KEYS."""
    if settings.ratios is None:
        return None
    sieve = sift(read, settings.ratios, RATIOS, settings.ratio_filters)
    given = sieve.records
    if "fishery" not in given:
        refuse(given, [len(settings.fisheries) > 1] * len(given), "there is no fishery; add that column.")
        given = given.assign(fishery=next(iter(settings.fisheries)))
    given = given.assign(
        area=respelt(given.area, settings.areas), fishery=respelt(given.fishery, list(settings.fisheries))
    )
    refuse(
        given, given.duplicated(KEYS), "area {area} and fishery {fishery} come twice; set `ratio_filters`."
    )
    of_stock = given.area.isin(settings.areas) & given.fishery.isin(settings.fisheries)
    count_unused(sieve, ~of_stock, "area and fishery in the stock")
    return given[of_stock].set_index(KEYS).filter(["gamma", "delta", "beta"])
