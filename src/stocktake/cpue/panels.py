"""The scales, marks and titles that the CPUE figures share."""

from typing import Any

import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.small_multiples import Panel

GREY = "#8c8c8c"
GUIDE: dict[str, Any] = {"color": "#777777", "lw": 0.6}
_WIDEST_BUBBLE = 14
"""In points."""


def part_title(step: DataStep, series: str, part: str) -> str:
    title = step.words(f"part.{part}")
    return title if series == step.entry else f"{title}, {step.words.label(series)}"


def bubbles(panel: Panel, x: Any, y: Any, area: pd.Series) -> None:
    """At whole x and y. The largest circle about fills its place."""
    points = 72 / panel.axes.figure.dpi
    across = points * panel.frame.width / (panel.x.high - panel.x.low)
    up = points * panel.frame.height / (panel.y.high - panel.y.low)
    widest = min(1.15 * across, 1.15 * up, _WIDEST_BUBBLE)
    panel.scatter(x, y, s=area / area.max() * widest**2, color=style.BLUE, lw=0)
