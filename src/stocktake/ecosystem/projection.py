"""Lambert's azimuthal equal-area projection of a sphere, on which all areas are measured."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.common.coastline import Extent, clip, land_within, signed_area
from stocktake.tables.schema import refuse

_EARTH_RADIUS_KM = 6371.007
_FARTHEST_KM = 5000
_SPARE_DEGREES, _LONGEST_EDGE_DEGREES = 0.5, 0.25


@dataclass(frozen=True)
class Projection:
    """About a centre, in degrees."""

    longitude: float
    latitude: float

    @classmethod
    def of_tows(cls, tows: pd.DataFrame) -> "Projection":
        """About their middle. A position that cannot belong with the rest is refused."""
        refuse_off_earth(tows)
        projection = cls(tows.longitude.quantile(0.5, interpolation="lower"), tows.latitude.median())
        refuse(
            tows,
            ~(np.hypot(*projection.km(tows.longitude, tows.latitude).T) <= _FARTHEST_KM),
            "this tow lies over 5,000 km from the rest; check its signs, or filter it out.",
        )
        return projection

    def km(self, longitude: Any, latitude: Any) -> Floats:
        """A row for each place: east and north of the centre."""
        phi, phi_0 = np.radians(np.asarray(latitude, float)), np.radians(self.latitude)
        lam = np.radians(np.asarray(longitude, float) - self.longitude)
        cos_c = np.sin(phi_0) * np.sin(phi) + np.cos(phi_0) * np.cos(phi) * np.cos(lam)
        k = _EARTH_RADIUS_KM * np.sqrt(2 / np.maximum(1 + cos_c, 1e-12))
        north = np.cos(phi_0) * np.sin(phi) - np.sin(phi_0) * np.cos(phi) * np.cos(lam)
        return np.column_stack([k * np.cos(phi) * np.sin(lam), k * north])

    def degrees(self, points: Floats) -> pd.DataFrame:
        """The inverse of `km`: longitude and latitude."""
        c, bearing, phi_0 = _angle_from_centre(points), np.arctan2(*points.T), np.radians(self.latitude)
        phi = np.arcsin(np.cos(c) * np.sin(phi_0) + np.sin(c) * np.cos(phi_0) * np.cos(bearing))
        lam = np.arctan2(
            np.sin(c) * np.sin(bearing),
            np.cos(phi_0) * np.cos(c) - np.sin(phi_0) * np.sin(c) * np.cos(bearing),
        )
        return pd.DataFrame({"longitude": self.longitude + np.degrees(lam), "latitude": np.degrees(phi)})

    def water_km2(self, hull: Floats) -> float:
        """The area of a convex, anticlockwise ring of points in km, less the land inside it."""
        rings = land_within(self._extent_of_circle(np.degrees(_angle_from_centre(hull).max())))
        land = sum(signed_area(clip(self.km(*in_short_edges(ring).T), hull)) for ring in rings)
        return max(signed_area(hull) - land, 0)

    def _extent_of_circle(self, radius: float) -> Extent:
        radius += _SPARE_DEGREES
        half_width = 180.0  # if it holds a pole
        if abs(self.latitude) + radius < 90:
            half_width = np.degrees(np.arcsin(np.sin(np.radians(radius)) / np.cos(np.radians(self.latitude))))
        south, north = max(self.latitude - radius, -90), min(self.latitude + radius, 90)
        return Extent(self.longitude - half_width, self.longitude + half_width, south, north)


def refuse_off_earth(places: pd.DataFrame) -> None:
    on_earth = (places.latitude.abs() <= 90) & (places.longitude.abs() <= 360)
    refuse(
        places, ~on_earth, "the position is blank or not in decimal degrees; correct it, or filter it out."
    )


def in_short_edges(ring: Floats) -> Floats:
    """A ring of degrees with its long edges divided, so that they bend as they should when projected."""
    edges = np.roll(ring, -1, axis=0) - ring
    pieces = (np.abs(edges).max(axis=1) // _LONGEST_EDGE_DEGREES).astype(int) + 1
    edge = np.repeat(np.arange(len(ring)), pieces)
    piece = np.arange(len(edge)) - (pieces.cumsum() - pieces)[edge]
    return ring[edge] + edges[edge] * (piece / pieces[edge])[:, None]


def _angle_from_centre(points: Floats) -> Floats:
    return 2 * np.arcsin(np.hypot(*points.T) / (2 * _EARTH_RADIUS_KM))
