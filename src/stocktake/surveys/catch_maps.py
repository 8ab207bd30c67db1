"""Maps of a survey's tows or sets, a panel for each year."""

from collections.abc import Iterator
from functools import partial
from math import ceil

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.lines import Line2D

from stocktake.common.coastline import Extent
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.maps import MOST_MAPS, Maps
from stocktake.exhibits.words import Wording

# Okabe and Ito's, with a brown for their yellow, which a thin outline would not show.
_COLOURS = np.array([colour.replace("#f0e442", "#8c6d1f") for colour in style.SERIES_COLOURS])
_LARGEST_POINTS = {1: 34, 4: 24, 9: 18, MOST_MAPS: 14}
"""The diameter of the largest circle, by the most maps in a figure."""
_LEAST_AREA = 1.0


def catch_maps(step: DataStep, records: pd.DataFrame, amount: str) -> Iterator[Figure]:
    """Of `records` with year, latitude, longitude and perhaps stratum; none if no record has a position.

    Circles show the column `amount`, which also names the phrases for it. All figures have one scale.
    """
    words = step.words
    on_map = records.dropna(subset=["latitude", "longitude"])
    if on_map.empty or not step.settings.maps:
        return
    strata = sorted(set(on_map.get("stratum", [])))
    strata = strata if 1 < len(strata) <= len(_COLOURS) else []
    extent, largest = Extent.around(on_map.longitude, on_map.latitude), float(on_map[amount].max())
    years = np.unique(on_map.year)
    pages = np.array_split(years, ceil(len(years) / MOST_MAPS))
    diameter = next(points for most, points in _LARGEST_POINTS.items() if len(pages[0]) <= most)

    sentences = [words(f"catch_map.{amount}", label=step.label)]
    if largest:
        year = on_map.year[on_map[amount].idxmax()]
        value = words(f"catch_map.{amount}_unit", value=words.number(largest))
        sentences.append(words("catch_map.largest", value=value, year=year))
    if strata:
        sentences.append(words("catch_map.strata"))
    if unplaced := len(records) - len(on_map):
        sentences.append(
            words("catch_map.unplaced", count=words.plain(unplaced), all=words.plain(len(records)))
        )
    caption = " ".join([*sentences, words("map.coastline")])
    for page in pages:
        shown = on_map[on_map.year.isin(page)].filter(["year", "stratum", "latitude", "longitude", amount])
        draw = partial(_draw, words, shown, amount, strata, extent, largest, diameter)
        yield Figure(step.name("maps", str(page[0]) if len(pages) > 1 else ""), caption, draw, shown)


def _draw(
    words: Wording,
    records: pd.DataFrame,
    amount: str,
    strata: list[str],
    extent: Extent,
    largest: float,
    diameter: float,
) -> matplotlib.figure.Figure:
    years, year_of = np.unique(records.year, return_inverse=True)
    maps = Maps(words, [str(year) for year in years], extent)
    x, y = maps.extent.unwrapped(records.longitude), records.latitude.to_numpy()
    values = records[amount].to_numpy()
    areas = np.maximum(diameter**2 * values / (largest or 1), _LEAST_AREA)
    colour_of = pd.Index(strata).get_indexer(records.stratum) if strata else np.zeros(len(records), int)
    cross = diameter / 9
    for number, panel in enumerate(maps.panels):
        for colour in np.unique(colour_of[(year_of == number) & (values == 0)]):
            empty = (year_of == number) & (values == 0) & (colour_of == colour)
            ink = _COLOURS[colour] if strata else "#666666"
            panel.plot(x[empty], y[empty], ls="", marker="x", ms=cross, mew=0.35, color=ink, zorder=1)
        caught = (year_of == number) & (values > 0)
        colours = _COLOURS[colour_of[caught]]
        panel.scatter(x[caught], y[caught], s=areas[caught], facecolors="none", edgecolors=colours, lw=0.5)

    keys = [
        (_key("s", 5, colour, colour), words.label(name))
        for name, colour in zip(strata, _COLOURS, strict=False)
    ]
    keys.append((_key("x", max(cross, 3), style.INK), words("catch_map.none")))
    if largest:
        # The larger key is a round number whose circle fits a line of the legend.
        example = float(f"{largest * (10 / diameter) ** 2:.1g}")
        for value in (example / 10, example):
            key = _key("o", diameter * np.sqrt(value / largest), style.INK)
            keys.append((key, words(f"catch_map.{amount}_unit", value=words.plain(value))))
    maps.legend([key for key, _ in keys], [label for _, label in keys])
    return maps.figure


def _key(marker: str, size: float, colour: str, fill: str = "none") -> Line2D:
    return Line2D([], [], ls="", marker=marker, ms=size, mew=0.5, color=colour, mfc=fill)
