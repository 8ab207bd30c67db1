"""The marks that many small panels draw alike."""

from typing import Any

import numpy as np

from stocktake.exhibits import style
from stocktake.exhibits.small_multiples import Panel

GREY, PALE_BLUE, VERMILION = "#777777", "#9ecae1", "#d55e00"
OPEN_POINTS: dict[str, Any] = {"ls": "", "marker": "o", "ms": 3, "mew": 0.8, "color": style.INK, "mfc": "w"}
MODE_MARK: dict[str, Any] = {"ls": "", "marker": "o", "ms": 4, "mew": 0.5, "color": VERMILION, "mec": "w"}


def points_and_limits(panel: Panel, x: Any, y: Any, lower: Any, upper: Any) -> Any:
    """Open circles at `y`, on vertical lines from `lower` to `upper`. Returns the circles, for a legend."""
    panel.vlines(x, lower, upper, color=GREY, lw=0.7)
    return panel.plot(x, y, **OPEN_POINTS)


def broken(lines: Any) -> np.ndarray:
    """The rows of an array end to end, with a gap after each, so that one artist draws them all."""
    return np.column_stack([lines, np.full(len(lines), np.nan)]).ravel()
