"""The one figure style: six inches wide, colour-blind safe, and readable in grey."""

from math import ceil
from pathlib import Path
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from stocktake.exhibits.fonts import lend_fonts
from stocktake.exhibits.words import Wording

PACKAGE_FILES = "exhibits/style.mplstyle"
"""What this module reads, for the fingerprint."""

matplotlib.style.use(Path(__file__).parents[1] / PACKAGE_FILES)

WIDTH = 6.0
INK, BLUE = "#1b2a38", "#0072b2"
# Okabe and Ito's colours, ordered so that neighbours differ in grey too.
SERIES_COLOURS = ("#0072b2", "#e69f00", "#000000", "#56b4e9", "#d55e00", "#f0e442", "#009e73", "#cc79a7")
ZONE_COLOURS = {"critical": "#f3c3ab", "cautious": "#fbefc0", "healthy": "#eef7f2"}


def bare_figure(height: float) -> Figure:
    """One of the page's width that lays nothing out. `height` is in inches."""
    figure = Figure(figsize=(WIDTH, height))
    figure.set_layout_engine("none")
    return figure


def single_panel(height: float = WIDTH / 1.618) -> tuple[Figure, Axes]:
    """A figure of the page's width, and its axes. `height` is in inches."""
    figure = Figure(figsize=(WIDTH, height))
    return figure, figure.add_subplot()


def year_axis(axis: Axis, ticks: int = 8) -> None:
    """Tick whole years, written with no thousands mark, at no more than `ticks` intervals."""
    axis.set_major_locator(MaxNLocator(ticks, integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))
    axis.set_major_formatter(FuncFormatter(lambda year, _: f"{year:.0f}"))


def number_axis(axis: Axis, words: Wording) -> None:
    """Write the ticks with the decimal and thousands marks of the report's language."""
    axis.set_major_formatter(FuncFormatter(lambda value, _: words.plain(value)))


def fill(number: int) -> dict[str, Any]:
    """For the nth of several stacked bars: the colours in turn, then the same again with hatching."""
    turn, colour = divmod(number, len(SERIES_COLOURS))
    return {"color": SERIES_COLOURS[colour], "hatch": "//////" if turn % 2 else None, "hatchcolor": "white"}


def legend_above(figure: Figure, axes: Axes) -> None:
    """Put the legend of these axes above the figure, with each label once."""
    handles, labels = axes.get_legend_handles_labels()
    once = dict(zip(labels, handles, strict=True))
    fitted_legend(figure, list(once.values()), list(once))


def fitted_legend(figure: Figure, handles: list[Any], labels: list[str]) -> None:
    """Above the figure, in as few rows as its width allows."""
    options: dict[str, Any] = {
        "loc": "outside upper center",
        "columnspacing": 1.2,
        "handlelength": 1.6,
        "handletextpad": 0.5,
    }
    for rows in range(1, len(labels) + 1):
        legend = figure.legend(handles, labels, ncols=ceil(len(labels) / rows), **options)
        lend_fonts(legend)
        if rows == len(labels) or legend.get_window_extent().width < figure.bbox.width:
            return
        legend.remove()
