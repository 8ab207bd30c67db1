"""Where a species is caught (Res. Doc. 2021/039, Appendix G). No result holds the position of a tow."""

import numpy as np
import pandas as pd
from scipy.spatial import ConvexHull, QhullError

from stocktake.common.arrays import Floats
from stocktake.ecosystem.settings import SpatialDistribution
from stocktake.errors import InputError, together
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import (
    CATCH_JUMP,
    COUNT_HEADERS,
    DEPTHS_M,
    Column,
    Schema,
    TableReader,
    loose,
    refuse,
    source_of,
)
from stocktake.tables.screening.screen import sift

_POSITION = (
    Column("latitude", may_be_blank=True, aliases=("lat", "start_latitude")),
    Column("longitude", may_be_blank=True, aliases=("lon", "start_longitude")),
)
TOWS = Schema(
    (
        *_POSITION,
        Column(
            "catch_kg",
            values="non_negative",
            aliases=("catch_weight",),
            jump=CATCH_JUMP,
            counted_in=COUNT_HEADERS,
        ),
        Column("hours", values="non_negative", may_be_blank=True, jump=8),
        Column("vessel", "text", aliases=("vessel_registration_number", "vessel_id")),
        loose("depth_m", "amount", "best_depth", plausible=DEPTHS_M),
    ),
    rows="events",
    amounts=("catch_kg",),
)
SEABED = Schema((*_POSITION, Column("depth_m", values="positive"), Column("area_km2", values="positive")))
_EARTH_RADIUS_KM = 6371.007
_OCCUPANCY_CELL_KM = 2
USUAL_DEPTHS = [0.01, 0.99]


def distribution(read: TableReader, settings: SpatialDistribution) -> StepResult:
    """The areas (km²) and depth limits (m) of the tows that caught the species, as quantity and value.

    The detail `cells` holds the catch rates for the map.
    """
    sieve, sea = together(
        lambda: sift(read, settings.tows, TOWS, settings.filters, "catch_kg"),
        lambda: read(settings.seabed, SEABED) if settings.seabed else None,
    )
    sieve.keep(sieve.records.catch_kg > 0, "catch_kg above 0")
    tows, notes = sieve.records, sieve.notes
    refuse(tows, ~(tows.hours > 0), "hours is blank or 0; fill it in, or filter it out.")
    centre = tows.latitude.median(), tows.longitude.quantile(0.5, interpolation="lower")
    points = equal_area_km(tows, *centre)
    refuse(
        tows,
        np.hypot(*points.T) > 5000,
        "this tow lies over 5,000 km from the rest; check its signs, or filter it out.",
    )
    try:
        hull = ConvexHull(points)
    except QhullError:
        raise InputError(
            f"{source_of(tows)}: the catches enclose no area; give three or more positions."
        ) from None
    values = {
        "hull_km2": hull.volume,
        "area_of_occupancy_km2": len(np.unique(points // _OCCUPANCY_CELL_KM, axis=0)) * _OCCUPANCY_CELL_KM**2,
    }
    if "depth_m" in tows and tows.depth_m.notna().any():
        values["shallow_limit_m"], values["deep_limit_m"] = tows.depth_m.quantile(USUAL_DEPTHS)
    if settings.seabed:
        outward = equal_area_km(sea, *centre) @ hull.equations[:, :2].T + hull.equations[:, 2]
        values["extent_of_occurrence_km2"] = sea.area_km2[(outward <= 0).all(axis=1)].sum()
        if "deep_limit_m" in values:
            values["habitat_km2"] = sea.area_km2[
                sea.depth_m.between(values["shallow_limit_m"], values["deep_limit_m"])
            ].sum()
    else:
        values["extent_of_occurrence_km2"] = hull.volume
        notes.append(Note("The extent of occurrence includes any land inside it, as there is no `seabed`."))
    table = pd.Series(values, name="value").rename_axis("quantity").reset_index()
    return StepResult(table, {"cells": _cells(tows, settings, notes), "filters": sieve.table}, notes)


def equal_area_km(places: pd.DataFrame, latitude: float, longitude: float) -> Floats:
    """Lambert's azimuthal equal-area projection about a centre."""
    on_earth = (places.latitude.abs() <= 90) & (places.longitude.abs() <= 360)
    refuse(
        places, ~on_earth, "the position is blank or not in decimal degrees; correct it, or filter it out."
    )
    phi = np.radians(places.latitude)
    phi_0 = np.radians(latitude)
    lam = np.radians(places.longitude - longitude)
    k = _EARTH_RADIUS_KM * np.sqrt(
        2 / (1 + np.sin(phi_0) * np.sin(phi) + np.cos(phi_0) * np.cos(phi) * np.cos(lam))
    )
    north = np.cos(phi_0) * np.sin(phi) - np.sin(phi_0) * np.cos(phi) * np.cos(lam)
    return np.column_stack([k * np.cos(phi) * np.sin(lam), k * north])


def _cells(tows: pd.DataFrame, settings: SpatialDistribution, notes: list[Note]) -> pd.DataFrame:
    """By each cell's centre: the mean catch rate of its positive tows."""
    sizes = {"longitude": settings.cell_longitude, "latitude": settings.cell_latitude}
    centres = {name: (np.floor((tows[name] / size).round(9)) + 0.5) * size for name, size in sizes.items()}
    cells = tows.assign(**centres, rate=tows.catch_kg / tows.hours).groupby(list(sizes), as_index=False)
    table = cells.agg(kg_per_hour=("rate", "mean"), tows=("rate", "size"), vessels=("vessel", "nunique"))
    hidden = table.vessels < settings.least_vessels
    notes.append(
        Note(
            f"{hidden.sum()} of {len(table)} cells have under {settings.least_vessels} vessels, and are "
            f"hidden."
        )
    )
    return table[~hidden]
