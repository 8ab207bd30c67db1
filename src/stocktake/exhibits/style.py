"""The one figure style: six inches wide, colour-blind safe, and readable in grey."""

from math import ceil
from pathlib import Path
from textwrap import wrap
from typing import Any

import matplotlib.style
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator, FuncFormatter, MaxNLocator, NullFormatter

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


def panels(
    titles: list[str], columns: int, height: float = 1.6, shared: bool = False
) -> tuple[Figure, list[Axes]]:
    """A figure of the page's width, and axes for each title, row by row.

    `height` is of one row, in inches. With `shared`, all have the same y axis.
    """
    columns = min(columns, len(titles))
    rows = ceil(len(titles) / columns)
    figure = Figure(figsize=(WIDTH, max(rows * height + 0.5, 2.6)))
    axes: list[Axes] = []
    for number, title in enumerate(titles):
        panel = figure.add_subplot(rows, columns, number + 1, sharey=axes[0] if shared and axes else None)
        panel.set_title("\n".join(wrap(title, 76 // columns)))
        panel.tick_params(labelleft=not shared or number % columns == 0)
        axes.append(panel)
    return figure, axes


def year_axis(axis: Axis, ticks: int = 8) -> None:
    """Tick whole years, written with no thousands mark, at no more than `ticks` intervals."""
    axis.set_major_locator(MaxNLocator(ticks, integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))
    axis.set_major_formatter(FuncFormatter(lambda year, _: f"{year:.0f}"))


def number_axis(axis: Axis, words: Wording) -> None:
    """Write the ticks with the decimal and thousands marks of the report's language."""
    axis.set_major_formatter(FuncFormatter(lambda value, _: words.plain(value)))


def log_ticks(axis: Axis, words: Wording, most: int = 5) -> None:
    """Plain numbers on a logarithmic axis whose limits are set, as many as fit."""
    low, high = axis.get_view_interval()
    decades = np.log10(high / low)
    if decades < 0.6:
        axis.set_major_locator(MaxNLocator(most - 1))
    else:
        steps = [
            steps
            for steps in ((1.0,), (1.0, 3.0), (1.0, 2.0, 5.0))
            if len(steps) * decades <= most or len(steps) == 1
        ]
        ticks = np.outer(10.0 ** np.arange(np.floor(np.log10(low)), np.log10(high)), steps[-1]).ravel()
        ticks = ticks[(low <= ticks) & (ticks <= high)]
        widest = max((len(words.plain(tick)) for tick in ticks), default=0)
        room = most - 1 if axis.axis_name == "x" and widest > 5 else most  # type: ignore[attr-defined]
        axis.set_major_locator(FixedLocator(list(ticks[::-1][:: max(1, ceil(len(ticks) / room))])))
    axis.set_minor_formatter(NullFormatter())
    number_axis(axis, words)


def fill(number: int) -> dict[str, Any]:
    """For the nth of several stacked bars: the colours in turn, then the same again with hatching."""
    turn, colour = divmod(number, len(SERIES_COLOURS))
    return {"color": SERIES_COLOURS[colour], "hatch": "//////" if turn % 2 else None, "hatchcolor": "white"}


def points_and_limits(axes: Axes, x: Any, y: Any, lower: Any, upper: Any, label: str = "") -> None:
    """Draw open circles at `y`, on vertical lines from `lower` to `upper`."""
    axes.vlines(x, lower, upper, color="#777777", lw=0.7)
    axes.plot(x, y, "o", ms=3, color=INK, mfc="white", mew=0.9, label=label)


def median_and_band(axes: Axes, statistics: pd.DataFrame, words: Wording) -> None:
    """Draw the column p50 against year, over a band from p05 to p95."""
    axes.fill_between(
        statistics.year,
        statistics.p05,
        statistics.p95,
        color=BLUE,
        alpha=0.28,
        lw=0,
        label=words("legend.interval"),
    )
    axes.plot(
        statistics.year,
        statistics.p50,
        color=INK,
        label=words("legend.median"),
        marker="_" if len(statistics) == 1 else "",
    )


def shade_zones(axes: Axes, lrp: float, usr: float, top: float, words: Wording) -> None:
    """Shade the critical, cautious and healthy zones, and rule the LRP and USR.

    The y axis then runs from 0 to `top`, or higher if the healthy zone would not show.
    """
    top = max(top, 1.15 * usr)
    for zone, low, high in (("healthy", usr, top), ("cautious", lrp, usr), ("critical", 0, lrp)):
        axes.axhspan(low, high, color=ZONE_COLOURS[zone], lw=0, zorder=0, label=words(f"zone_label.{zone}"))
    axes.axhline(lrp, color="#a63f00", lw=0.8, ls="--", zorder=1)
    axes.axhline(usr, color="#00694d", lw=0.9, ls=":", zorder=1)
    axes.set_ylim(0, top)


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
