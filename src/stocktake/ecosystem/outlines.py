"""The lines behind a map: depth contours, the seabed at a species' depths, and the borders of areas."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from contourpy import contour_generator
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import KDTree, QhullError

from stocktake.common.arrays import Floats
from stocktake.common.coastline import Extent
from stocktake.ecosystem.cells import CELL
from stocktake.ecosystem.projection import Projection, refuse_off_earth
from stocktake.ecosystem.settings import Mapped
from stocktake.errors import together
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, Schema, TableReader, loose

_POSITION = (
    Column("latitude", may_be_blank=True, aliases=("lat", "start_latitude")),
    Column("longitude", may_be_blank=True, aliases=("lon", "start_longitude")),
)
SEABED = Schema((*_POSITION, Column("depth_m", values="positive"), Column("area_km2", values="positive")))
BORDERS = Schema((Column("area", "text"), loose("part", "text"), *_POSITION))

_ISOBATHS_M = (100, 200, 500, 1000)
_NODES = 200
"""Along each side of the grid on which depths are contoured."""


@dataclass(frozen=True)
class Background:
    seabed: pd.DataFrame | None
    borders: pd.DataFrame | None

    @classmethod
    def read(cls, read: TableReader, settings: Mapped) -> "Background":
        seabed, borders = together(
            lambda: read(settings.seabed, SEABED) if settings.seabed else None,
            lambda: read(settings.borders, BORDERS) if settings.borders else None,
        )
        for places in (seabed, borders):
            if places is not None:
                refuse_off_earth(places)
        return cls(seabed, None if borders is None else borders.sort_index())  # corners in the file's order

    def outlines(
        self, cells: pd.DataFrame, notes: list[Note], usual_depths: tuple[float, float] | None = None
    ) -> pd.DataFrame:
        """A row for each point: kind (isobath, habitat or border), depth_m or area, line and position.

        They cover the cells that are shown, so their reach tells nothing of hidden ones.
        """
        lines: list[tuple[dict[str, object], Floats]] = []
        if self.borders is not None:
            parts = self.borders.groupby(
                list(self.borders.filter(["area", "part"])), sort=False, dropna=False
            )
            lines += [({"kind": "border", "area": key[0]}, part[CELL].to_numpy()) for key, part in parts]
        if self.seabed is not None and len(cells):
            if grid := _depth_grid(self.seabed, Extent.around(cells.longitude, cells.latitude, margin=0.5)):
                lines += _contours(*grid, usual_depths)
            else:
                notes.append(Note("The seabed has too few cells near the catches to draw depth contours."))
        rows = [
            {**labels, "line": number, "longitude": longitude, "latitude": latitude}
            for number, (labels, points) in enumerate(lines, start=1)
            for longitude, latitude in points.round(4).tolist()
        ]
        return pd.DataFrame(rows, columns=["kind", "depth_m", "area", "line", *CELL])


def _depth_grid(seabed: pd.DataFrame, extent: Extent) -> tuple[Floats, Floats, Floats] | None:
    """Longitudes, latitudes and depths, interpolated between the seabed's cells and blank away from them."""
    seabed = seabed.assign(longitude=extent.unwrapped(seabed.longitude))
    seabed = seabed[
        seabed.longitude.between(extent.west, extent.east)
        & seabed.latitude.between(extent.south, extent.north)
    ]
    if len(seabed) < 3:
        return None
    x, y = np.meshgrid(*(np.linspace(seabed[name].min(), seabed[name].max(), _NODES) for name in CELL))
    projection = Projection(x.mean(), y.mean())
    nodes, centres = projection.km(x.ravel(), y.ravel()), projection.km(seabed.longitude, seabed.latitude)
    distance, nearest = KDTree(centres).query(nodes)
    used = np.unique(nearest)  # a fine seabed has far more cells than are worth triangulating
    try:
        depth = LinearNDInterpolator(centres[used], seabed.depth_m.to_numpy()[used])(nodes)
    except QhullError:
        return None
    is_covered = distance <= np.sqrt(seabed.area_km2.to_numpy()[nearest])
    depth = np.where(is_covered, depth, np.nan).reshape(x.shape)
    return (x, y, depth) if np.isfinite(depth).any() else None


def _contours(
    x: Floats, y: Floats, depth: Floats, usual_depths: tuple[float, float] | None
) -> Iterator[tuple[dict[str, object], Floats]]:
    contours = contour_generator(x, y, depth, line_type="Separate", fill_type="OuterOffset")
    for level in _ISOBATHS_M:
        yield from (
            ({"kind": "isobath", "depth_m": level}, np.asarray(line)) for line in contours.lines(level)
        )
    if usual_depths and usual_depths[0] < usual_depths[1]:
        for points, starts in zip(*contours.filled(*usual_depths), strict=True):
            for ring in np.split(points, starts[1:-1]):
                yield {"kind": "habitat"}, ring
