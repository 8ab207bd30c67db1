"""What the figures of advice draw alike on small panels."""

from typing import Any

import pandas as pd
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from stocktake.exhibits import style
from stocktake.exhibits.small_multiples import Panel
from stocktake.exhibits.words import Wording

LRP_LINE: dict[str, Any] = {"color": "#a63f00", "lw": 0.8, "ls": "--"}
USR_LINE: dict[str, Any] = {"color": "#00694d", "lw": 0.9, "ls": ":"}
F_MSY_LINE: dict[str, Any] = {"color": "#a63f00", "lw": 0.9, "ls": "-."}
GUIDE_LINE: dict[str, Any] = {"color": "#555555", "lw": 0.6}
BAND: dict[str, Any] = {"color": style.BLUE, "alpha": 0.28, "lw": 0}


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
