"""Where a species is caught (Res. Doc. 2021/039, Appendix G). No result holds the position of a tow."""

import pandas as pd
from scipy.spatial import ConvexHull, QhullError

from stocktake.common.arrays import Floats
from stocktake.common.coastline import Extent
from stocktake.ecosystem.cells import CELL, at_cell_centres, shown_cells
from stocktake.ecosystem.depths import depth_classes, depth_statistics
from stocktake.ecosystem.outlines import Background
from stocktake.ecosystem.projection import Projection
from stocktake.ecosystem.settings import OCCUPANCY_CELL_KM, SpatialDistribution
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

TOWS = Schema(
    (
        Column("latitude", may_be_blank=True, aliases=("lat", "start_latitude")),
        Column("longitude", may_be_blank=True, aliases=("lon", "start_longitude")),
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
_TOTALS = {
    "kg_per_hour": ("rate", "mean"),
    "tows": ("rate", "size"),
    "vessels": ("vessel", "nunique"),
    "catch_t": ("catch_t", "sum"),
}


def distribution(read: TableReader, settings: SpatialDistribution) -> StepResult:
    """The areas (km²) and depths (m) of the tows that caught the species, as quantity and value.

    The details `cells`, `occupied`, `localities` and `depths` hold only what enough vessels share in.
    """
    schema = TOWS.with_columns(Column(name, "text", may_be_blank=True) for name in settings.locality)
    sieve, background = together(
        lambda: sift(read, settings.tows, schema, settings.filters, "catch_kg"),
        lambda: Background.read(read, settings),
    )
    every_tow = sieve.records
    sieve.keep(sieve.records.catch_kg > 0, "catch_kg above 0")
    tows, notes, sea = sieve.records, sieve.notes, background.seabed
    refuse(tows, ~(tows.hours > 0), "hours is blank or 0; fill it in, or filter it out.")
    tows = tows.assign(rate=tows.catch_kg / tows.hours, catch_t=tows.catch_kg / 1000)

    projection = Projection.of_tows(tows)
    points = projection.km(tows.longitude, tows.latitude)
    hull = _hull(points, tows)
    occupied = _occupied_squares(points, tows, projection)
    occupied_shown = occupied[occupied.vessels >= settings.least_vessels]
    values = {
        "hull_km2": hull.volume,
        "hull_on_water_km2": projection.water_km2(points[hull.vertices]),
        "extent_of_occurrence_km2": hull.volume,
        "area_of_occupancy_km2": len(occupied) * OCCUPANCY_CELL_KM**2,
        "occupancy_shown_km2": len(occupied_shown) * OCCUPANCY_CELL_KM**2,
    }
    if sea is None:
        notes.append(Note("The extent of occurrence includes any land inside it, as there is no `seabed`."))
    else:
        outward = projection.km(sea.longitude, sea.latitude) @ hull.equations[:, :2].T + hull.equations[:, 2]
        values["extent_of_occurrence_km2"] = sea.area_km2[(outward <= 0).all(axis=1)].sum()

    usual_depths, depths = (
        None,
        pd.DataFrame(columns=["from_m", "to_m", "tows", "catch_t", "all_tows", "hours"]),
    )
    if "depth_m" in tows and tows.depth_m.notna().any():
        values |= depth_statistics(tows.dropna(subset="depth_m"))
        usual_depths = values["shallow_limit_m"], values["deep_limit_m"]
        depths = depth_classes(every_tow, values["deep_limit_m"], settings.least_vessels, notes)
        _note_gaps(every_tow, notes)
        if sea is not None:
            values["habitat_km2"] = sea.area_km2[sea.depth_m.between(*usual_depths)].sum()

    cells = shown_cells(
        at_cell_centres(tows, settings).groupby(CELL, as_index=False).agg(**_TOTALS), settings, notes
    )
    details = {
        "cells": cells,
        "occupied": occupied_shown,
        "depths": depths,
        "localities": _localities(tows, settings, notes),
        "outlines": background.outlines(cells, notes, usual_depths),
        "filters": sieve.table,
    }
    return StepResult(pd.Series(values, name="value").rename_axis("quantity").reset_index(), details, notes)


def _hull(points: Floats, tows: pd.DataFrame) -> ConvexHull:
    try:
        return ConvexHull(points)
    except QhullError:
        raise InputError(
            f"{source_of(tows)}: the catches enclose no area; give three or more positions."
        ) from None


def _occupied_squares(points: Floats, tows: pd.DataFrame, projection: Projection) -> pd.DataFrame:
    """The longitude and latitude of the centre of each, and its number of vessels."""
    vessels = tows.vessel.groupby(list((points // OCCUPANCY_CELL_KM).T)).nunique()
    centres = (vessels.index.to_frame().to_numpy() + 0.5) * OCCUPANCY_CELL_KM
    return projection.degrees(centres).round(4).assign(vessels=vessels.to_numpy())


def _note_gaps(tows: pd.DataFrame, notes: list[Note]) -> None:
    if no_depth := tows.depth_m.isna().sum():
        notes.append(Note(f"The summaries by depth leave out tows with no depth: {no_depth} of {len(tows)}."))
    if no_hours := (tows.depth_m.notna() & tows.hours.isna()).sum():
        notes.append(
            Note(f"The effort by depth leaves out tows with no duration: {no_hours} of {len(tows)}.")
        )


def _localities(tows: pd.DataFrame, settings: SpatialDistribution, notes: list[Note]) -> pd.DataFrame:
    """By area, highest catch rate first. Each lies at the centre of the cell of its tows' mean position."""
    if not settings.locality:
        return pd.DataFrame(columns=["area", *_TOTALS, *CELL])
    named = tows.dropna(subset=settings.locality)
    if unnamed := len(tows) - len(named):
        notes.append(Note(f"The localities leave out tows that name none: {unnamed} of {len(tows)}."))
    first, *others = (named[column].astype("str") for column in settings.locality)
    named = named.assign(
        area=first.str.cat(others, sep="-") if others else first,
        longitude=Extent.around(tows.longitude, tows.latitude).unwrapped(named.longitude),
    )
    table = named.groupby("area", as_index=False).agg(**_TOTALS, **{name: (name, "mean") for name in CELL})
    hidden = table.vessels < settings.least_vessels
    if hidden.any():
        notes.append(
            Note(
                f"Localities with under {settings.least_vessels} vessels are hidden: {hidden.sum()} of "
                f"{len(table)}."
            )
        )
    return at_cell_centres(table[~hidden], settings).sort_values(
        "kg_per_hour", ascending=False, kind="stable"
    )
