"""Maps with a coastline, as small multiples.

    maps = Maps(words, ["2019", "2021"], Extent.around(tows.longitude, tows.latitude))
    maps.panels[0].scatter(maps.extent.unwrapped(tows.longitude), tows.latitude, s=areas)
    return maps.figure

End the caption with `words("map.coastline")`, which explains the land and credits its source.
"""

from collections.abc import Sequence
from math import ceil

import numpy as np
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from stocktake.common.arrays import Floats
from stocktake.common.coastline import Extent, land_within
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording

MOST_MAPS = 20
"""In one figure, to stay legible."""

LAND, _SHORE = "#e4e0d5", "#8a867c"
# In inches: the room for all panels, the most for one, and what each needs beside and above it.
_WIDE, _TALL, _TALLEST_MAP, _BESIDE, _ABOVE = 5.4, 6.5, 4.8, 0.1, 0.2
_FINEST_INCHES = 0.006


class Maps(SmallMultiples):
    def __init__(
        self, words: Wording, titles: Sequence[str], extent: Extent, columns: int | None = None
    ) -> None:
        """A map for each title, in as many columns as make them largest, unless `columns` says.

        Panels take longitudes from `self.extent.unwrapped`, and latitudes. The extent is widened if the
        maps would be too tall for a page.
        """
        count = len(titles)

        def room(columns: int) -> tuple[float, float]:
            return _WIDE / columns - _BESIDE, min(_TALL / ceil(count / columns) - _ABOVE, _TALLEST_MAP)

        def largest_height(columns: int) -> float:
            width, height = room(columns)
            return min(width * extent.aspect, height)

        columns = min(columns or max(range(1, count + 1), key=largest_height), count)
        width, height = room(columns)
        self.extent = extent.widened((extent.east - extent.west) * max(extent.aspect * width / height, 1))
        shown, height = self.extent, min(width * extent.aspect, height)
        x = Scale.of(shown.west, shown.east, lambda x: _longitude(words, x), _intervals(width))
        y = Scale.of(shown.south, shown.north, lambda y: _latitude(words, y), _intervals(1.5 * height))
        super().__init__(titles, columns, x, y, aspect=shown.aspect, boxed=True)

        finest = _FINEST_INCHES * np.array([(x.high - x.low) / width, (y.high - y.low) / height])
        if rings := _thinned(land_within(shown), finest):
            land, shore = _outlines(rings)
            for panel in self.panels:
                panel.add(PathPatch(land, facecolor=LAND, lw=0, zorder=0.1, snap=False))
                panel.add(PathPatch(shore, fill=False, edgecolor=_SHORE, lw=0.25, zorder=0.2, snap=False))


def _intervals(inches: float) -> int:
    return int(np.clip(inches / 0.55, 2, 7))


def _longitude(words: Wording, degrees: float) -> str:
    degrees = round((degrees + 180) % 360 - 180, 6)
    side = "degrees" if degrees in (0, -180) else "east" if degrees > 0 else "west"
    return words(f"map.{side}", degrees=words.plain(abs(degrees)))


def _latitude(words: Wording, degrees: float) -> str:
    degrees = round(degrees, 6)
    side = "degrees" if degrees == 0 else "north" if degrees > 0 else "south"
    return words(f"map.{side}", degrees=words.plain(abs(degrees)))


def _thinned(rings: list[Floats], finest: Floats) -> list[Floats]:
    """Without the points that print on top of the one before, or the islands that leaves too small."""
    kept = []
    for ring in rings:
        dots = np.round(ring / finest)
        ring = ring[(dots != np.roll(dots, 1, axis=0)).any(axis=1) | _on_a_seam(ring)]
        if len(ring) >= 3:
            kept.append(ring)
    return kept


def _on_a_seam(points: Floats) -> np.ndarray:
    """The source cuts land at the date line, and Antarctica at Greenwich too."""
    return np.abs((points[:, 0] + 90) % 180 - 90) < 1e-4


def _outlines(rings: list[Floats]) -> tuple[Path, Path]:
    """All land as one path to fill, and the same without its seams to draw."""
    land = Path.make_compound_path(*(Path(np.vstack([ring, ring[:1]])) for ring in rings))
    points = np.asarray(land.vertices)
    seam = _on_a_seam(points)
    return land, Path(points, np.where(seam & np.roll(seam, 1), Path.MOVETO, np.asarray(land.codes)))
