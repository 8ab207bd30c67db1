"""What the figures of advice draw alike on small panels."""

from collections.abc import Sequence
from math import ceil
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from numpy.typing import ArrayLike

from stocktake.exhibits import style
from stocktake.exhibits.small_multiples import Panel, Scale
from stocktake.exhibits.words import Wording

Item = TypeVar("Item")

LRP_LINE: dict[str, Any] = {"color": "#a63f00", "lw": 0.8, "ls": "--"}
USR_LINE: dict[str, Any] = {"color": "#00694d", "lw": 0.9, "ls": ":"}
F_MSY_LINE: dict[str, Any] = {"color": "#a63f00", "lw": 0.9, "ls": "-."}
GUIDE_LINE: dict[str, Any] = {"color": "#555555", "lw": 0.6}
BAND: dict[str, Any] = {"color": style.BLUE, "alpha": 0.28, "lw": 0}


def evenly(items: Sequence[Item], most: int) -> list[Item]:
    """So many, or all if there are fewer, spread from the first to the last."""
    places = np.linspace(0, len(items) - 1, min(most, len(items)))
    return [items[round(place)] for place in places]


def every_nth(items: Sequence[Item], most: int) -> list[Item]:
    """At most so many, a fixed step apart so that round levels stay round, and then the last."""
    step = max(ceil((len(items) - 1) / (most - 1)), 1)
    return [*items[:-1:step], items[-1]]


def in_parts(name: str, items: Sequence[Item], most: int) -> dict[str, list[Item]]:
    """As few parts as hold at most so many each, of like size, by the name of each one's exhibit."""
    count = ceil(len(items) / most)
    edges = [ceil(len(items) * part / max(count, 1)) for part in range(count + 1)]
    return {
        f"{name}_{part + 1}" if part else name: list(items[edges[part] : edges[part + 1]])
        for part in range(count)
    }


def from_zero(words: Wording, *values: ArrayLike, most: int = 5) -> Scale:
    """A scale that holds all these values, blanks aside, with a little room above."""
    highest = np.nanmax(np.concatenate([[0.0], *(np.ravel(each) for each in values)]))
    return Scale.numbers(words, 0, 1.04 * highest or 1, most)


def median_and_band(panel: Panel, statistics: pd.DataFrame) -> None:
    """The column p50 against year, over a band from p05 to p95."""
    panel.band(statistics.year, statistics.p05, statistics.p95, **BAND)
    panel.plot(statistics.year, statistics.p50, color=style.INK, marker="_" if len(statistics) == 1 else "")


def shade_zones(panel: Panel, lrp: float, usr: float) -> None:
    """The critical, cautious and healthy zones, from the bottom up, with the LRP and USR between them."""
    for zone, low, high in (("critical", 0, lrp), ("cautious", lrp, usr), ("healthy", usr, panel.y.high)):
        panel.band([panel.x.low, panel.x.high], low, high, color=style.ZONE_COLOURS[zone], zorder=0)
    panel.hline(lrp, zorder=1, **LRP_LINE)
    panel.hline(usr, zorder=1, **USR_LINE)


def zone_keys(words: Wording) -> dict[str, Patch]:
    """For a legend, by label."""
    return {words(f"zone_label.{zone}"): Patch(color=colour) for zone, colour in style.ZONE_COLOURS.items()}


def band_keys(words: Wording) -> dict[str, Any]:
    """For a legend, by label."""
    return {words("legend.median"): line_key(color=style.INK), words("legend.interval"): Patch(**BAND)}


def line_key(**options: Any) -> Line2D:
    return Line2D([], [], **options)
