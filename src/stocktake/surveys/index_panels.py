"""An index with its limits, on a panel."""

import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.small_multiples import Panel, Scale
from stocktake.exhibits.words import Wording


def index_scale(words: Wording, table: pd.DataFrame, headroom: float = 1.05) -> Scale:
    """From 0 to above the highest limit."""
    return Scale.numbers(words, 0, headroom * (table[["index", "upper"]].max(axis=None) or 1), 5)


def draw_index(panel: Panel, table: pd.DataFrame, fill: str = "white") -> None:
    """Circles at `index`, on bars from `lower` to `upper`."""
    panel.vlines(table.year, table.lower, table.upper, color="#777777", lw=0.7)
    points = panel.plot(
        table.year, table["index"], ls="", marker="o", ms=3, color=style.INK, mfc=fill, mew=0.9
    )
    points.set_clip_on(False)  # a zero lies on the frame
