"""The scales, marks and titles that the CPUE figures share."""

from typing import Any

import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.small_multiples import Panel, Scale
from stocktake.exhibits.words import Wording

GREY = "#8c8c8c"
GUIDE: dict[str, Any] = {"color": "#777777", "lw": 0.6}
_WIDEST_BUBBLE = 14
"""In points."""


def part_title(step: DataStep, series: str, part: str) -> str:
    title = step.words(f"part.{part}")
    return title if series == step.entry else f"{title}, {step.words.label(series)}"


def year_scale(years: pd.Series, most: int = 4) -> Scale:
    return Scale.years(years.min() - 0.7, years.max() + 0.7, most)


def from_zero(words: Wording, high: float, most: int = 4) -> Scale:
    return Scale.numbers(words, 0, 1.06 * high or 1, most)


def around(words: Wording, *values: Any, most: int = 4) -> Scale:
    """One that holds all these values, with a margin."""
    every = np.concatenate([np.ravel(group) for group in values]).astype(float)
    low, high = float(np.nanmin(every)), float(np.nanmax(every))
    margin = max(0.06 * (high - low), 1e-3 * abs(high))
    return Scale.numbers(words, low - margin, high + margin, most)


def points_and_limits(panel: Panel, x: Any, y: Any, lower: Any, upper: Any) -> None:
    panel.vlines(x, lower, upper, color="#777777", lw=0.7)
    panel.plot(x, y, marker="o", ls="", ms=2.8, color=style.INK, mfc="white", mew=0.8)


def bubbles(panel: Panel, x: Any, y: Any, area: pd.Series) -> None:
    """At whole x and y. The largest circle about fills its place."""
    points = 72 / panel.axes.figure.dpi
    across = points * panel.frame.width / (panel.x.high - panel.x.low)
    up = points * panel.frame.height / (panel.y.high - panel.y.low)
    widest = min(1.15 * across, 1.15 * up, _WIDEST_BUBBLE)
    panel.scatter(x, y, s=area / area.max() * widest**2, color=style.BLUE, lw=0)
