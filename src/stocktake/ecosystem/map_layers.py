"""What the maps of this package are made of."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

from stocktake.common.arrays import Floats
from stocktake.common.coastline import Extent
from stocktake.exhibits import style
from stocktake.exhibits.maps import Maps
from stocktake.exhibits.small_multiples import Panel
from stocktake.exhibits.words import Wording

_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2
_ISOBATHS = {100: (1.5, 2.5), 200: (7, 3), 500: (12, 3, 1.5, 3), 1000: ()}
"""The dashes of each depth."""


@dataclass(frozen=True)
class Grid:
    """The cells that may be shown, their size in degrees, and the lines behind them."""

    cells: pd.DataFrame
    width: float
    height: float
    outlines: pd.DataFrame

    @property
    def extent(self) -> Extent:
        """It is the same for all of an entry's maps, and hidden cells have no part in it."""
        corners = self.cells[["longitude", "latitude"]].to_numpy()[:, None] + _CORNERS * (
            self.width,
            self.height,
        )
        return Extent.around(corners[..., 0], corners[..., 1], margin=0.12)

    def lines(self, kind: str) -> pd.DataFrame:
        return self.outlines[self.outlines.kind == kind]

    def explanation(self, words: Wording) -> str:
        """The end of a caption."""
        kinds = [kind for kind in ("isobath", "border") if len(self.lines(kind))]
        return " ".join([*(words(f"map.{kind}") for kind in kinds), words("map.coastline")])


def rectangles(extent: Extent, centres: pd.DataFrame, width: Any, height: float) -> Floats:
    """The four corners of each."""
    middle = np.column_stack([extent.unwrapped(centres.longitude), centres.latitude])
    size = np.column_stack([np.broadcast_to(width, len(centres)), np.full(len(centres), height)])
    return middle[:, None] + _CORNERS * size[:, None]


def fill_rectangles(panel: Panel, corners: Floats, colour: str) -> Patch:
    """As one path, which is quick and shows no seams. Returns a key for a legend."""
    panel.add(PathPatch(Path.make_compound_path_from_polys(corners), facecolor=colour, lw=0, snap=False))
    return Patch(facecolor=colour)


def path_of(extent: Extent, lines: pd.DataFrame, closed: bool = False) -> Path:
    """A line that runs past the far side of the world is kept whole, and so stays off the map."""
    parts = []
    for _, line in lines.groupby("line"):
        longitude = np.unwrap(line.longitude, period=360)
        longitude += extent.unwrapped(longitude.mean()) - longitude.mean()
        points = np.column_stack([longitude, line.latitude])
        parts.append(Path(np.vstack([points, points[:1]]) if closed else points))
    return Path.make_compound_path(*parts)


def draw_outlines(words: Wording, maps: Maps, grid: Grid) -> dict[str, Line2D]:
    """Depth contours and borders, on every map. Returns the contours' keys for a legend, by label."""
    keys, extent = {}, maps.extent
    for depth, lines in grid.lines("isobath").groupby("depth_m"):
        pen: dict[str, Any] = {"color": "#444444", "lw": 0.5, "ls": (0, _ISOBATHS[int(depth)])}
        path = path_of(extent, lines)
        for panel in maps.panels:
            panel.add(PathPatch(path, fill=False, zorder=2, **pen))
        keys[words("map.metres", depth=words.plain(depth))] = Line2D([], [], **pen)
    if len(borders := grid.lines("border")):
        path = path_of(extent, borders, closed=True)
        for panel in maps.panels:
            panel.add(PathPatch(path, fill=False, edgecolor=style.SERIES_COLOURS[4], lw=0.5, zorder=2))
    return keys


def name_areas(words: Wording, maps: Maps, grid: Grid, panel: Panel) -> None:
    """Each at the middle of its border, if that is on the map."""
    for area, lines in grid.lines("border").groupby("area"):
        middle = path_of(maps.extent, lines).get_extents()
        x, y = panel.x.share(middle.intervalx.mean()), panel.y.share(middle.intervaly.mean())
        if 0 < x < 1 and 0 < y < 1:
            backing = {"facecolor": "white", "alpha": 0.8, "lw": 0, "pad": 0.8}
            panel.note(words.label(area), x, y, ha="center", va="center", color="#a63f00", bbox=backing)
