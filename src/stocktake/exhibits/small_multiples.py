"""Many small panels with common scales, drawn on one set of axes.

Matplotlib spends about 30 ms on each set of axes before anything is in it, so a panel for each of 60 years
would take seconds. These panels are only a transform and a frame, at places that are fixed in inches.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import ceil
from textwrap import wrap
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Bbox, BboxTransform, Transform, TransformedBbox

from stocktake.exhibits.fonts import lend_fonts
from stocktake.exhibits.style import WIDTH, bare_figure
from stocktake.exhibits.words import Wording

TALLEST = 7.5
"""In inches: what fits a page with its caption. More panels than that go in a further figure."""

_TICK_SIZE, _TITLE_SIZE, _LABEL_SIZE = 6.5, 7, 8.5
_LETTER, _LINE, _TICK, _GAP, _MARGIN = 0.06, 0.125, 0.03, 0.1, 0.16
_RULE = "#555555"


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: dict[float, str]
    """The label at each value. For a logarithmic scale, draw logarithms and label them with their numbers."""

    @classmethod
    def of(
        cls, low: float, high: float, label: Callable[[float], str], most: int = 4, whole: bool = False
    ) -> "Scale":
        """With round ticks, at no more than `most` intervals."""
        if low == high:
            room = 0.5 if whole else abs(low) / 2 or 1
            low, high = low - room, high + room
        locator = MaxNLocator(most, steps=[1, 2, 5, 10], integer=whole, min_n_ticks=1 if whole else 2)
        return cls(low, high, {x: label(x) for x in locator.tick_values(low, high) if low <= x <= high})

    @classmethod
    def numbers(cls, words: Wording, low: float, high: float, most: int = 4) -> "Scale":
        return cls.of(low, high, words.plain, most)

    @classmethod
    def years(cls, low: float, high: float, most: int = 4) -> "Scale":
        return cls.of(low, high, "{:.0f}".format, most, whole=True)

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


@dataclass(frozen=True)
class Panel:
    """Takes data in its own scales, and clips them to its frame. Options are Matplotlib's."""

    axes: Axes
    x: Scale
    y: Scale
    transform: Transform
    frame: TransformedBbox

    def add(self, artist: Any) -> Any:
        """Any line, patch or collection whose points are in the panel's data."""
        artist.set_transform(self.transform)
        return self._clipped(self.axes.add_artist(artist))

    def plot(self, x: Any, y: Any, **options: Any) -> Line2D:
        """A line; or with `ls=""` and a `marker`, points that are all alike."""
        return self.add(Line2D(np.asarray(x, float), np.asarray(y, float), **options))

    def scatter(self, x: Any, y: Any, **options: Any) -> Artist:
        """Points that differ in size or colour."""
        return self._clipped(self.axes.scatter(x, y, transform=self.transform, **options))

    def hline(self, y: float, **options: Any) -> Line2D:
        return self.plot([self.x.low, self.x.high], [y, y], **options)

    def vline(self, x: float, **options: Any) -> Line2D:
        return self.plot([x, x], [self.y.low, self.y.high], **options)

    def vlines(self, x: Any, low: Any, high: Any, **options: Any) -> Line2D:
        x, low, high = np.broadcast_arrays(x, low, high)
        breaks = np.full(len(x), np.nan)
        return self.plot(np.ravel([x, x, breaks], "F"), np.ravel([low, high, breaks], "F"), **options)

    def band(self, x: Any, low: Any, high: Any, **options: Any) -> PolyCollection:
        x, low, high = np.broadcast_arrays(x, low, high)
        outline = np.column_stack([np.r_[x, x[::-1]], np.r_[low, high[::-1]]])
        return self.add(PolyCollection([outline], lw=options.pop("lw", 0), **options))

    def bars(self, x: Any, height: Any, width: Any = 0.9, bottom: Any = 0, **options: Any) -> PolyCollection:
        x, height, width, bottom = np.broadcast_arrays(x, height, width, bottom)
        left, right, top = x - width / 2, x + width / 2, bottom + height
        corners = np.array([[left, bottom], [left, top], [right, top], [right, bottom]], float)
        return self.add(PolyCollection(corners.transpose(2, 0, 1), lw=options.pop("lw", 0), **options))  # type: ignore[arg-type]

    def note(self, text: str, x: float = 0.97, y: float = 0.95, **options: Any) -> Artist:
        """Text at a place given as shares of the frame; by default in the top right corner."""
        place = self.x.low + x * (self.x.high - self.x.low), self.y.low + y * (self.y.high - self.y.low)
        usual: dict[str, Any] = {"ha": "right", "va": "top", "size": _TICK_SIZE}
        return self.axes.text(*place, text, transform=self.transform, **usual | options)

    def _clipped(self, artist: Any) -> Any:
        artist.set_clip_path(None)
        artist.set_clip_box(self.frame)
        return artist


class Sheet:
    """A figure of the page's width, on which panels and text are placed in inches from the bottom left."""

    def __init__(self, height: float) -> None:
        self.figure = bare_figure(height)
        self._inches = self.figure.dpi_scale_trans
        self._axes = self.figure.add_axes((0, 0, 1, 1), autoscale_on=False)
        self._axes.set_axis_off()
        self._rules = Line2D([], [], color=_RULE, lw=0.6, transform=self._inches, zorder=5)
        self._axes.add_artist(self._rules)

    def panel(
        self, box: Bbox, x: Scale, y: Scale, labels_x: bool = True, labels_y: bool = True, boxed: bool = False
    ) -> Panel:
        self._frame(box, x, y, labels_x, labels_y, boxed)
        frame = TransformedBbox(box, self._inches)
        limits = Bbox.from_extents(x.low, y.low, x.high, y.high)
        return Panel(self._axes, x, y, BboxTransform(limits, frame), frame)

    def legend(self, handles: Sequence[Any], labels: Sequence[str]) -> None:
        """Above the panels, in as few rows as the width allows. The figure grows to hold it."""
        top = self.figure.get_figheight()
        for rows in range(1, len(labels) + 1):
            legend = self.figure.legend(
                handles,
                labels,
                ncols=ceil(len(labels) / rows),
                loc="lower center",
                bbox_to_anchor=(WIDTH / 2, top),
                bbox_transform=self._inches,
                borderaxespad=0,
                columnspacing=1.2,
                handlelength=1.6,
                handletextpad=0.5,
            )
            lend_fonts(legend)
            extent = legend.get_window_extent()
            if rows == len(labels) or extent.width < self.figure.bbox.width:
                self.figure.set_figheight(top + extent.height / self.figure.dpi + 0.03)
                return
            legend.remove()

    def _frame(self, box: Bbox, x: Scale, y: Scale, labels_x: bool, labels_y: bool, boxed: bool) -> None:
        rules = [[(box.x0, box.y0), (box.x1, box.y0)]]
        if y.ticks or boxed:
            rules.append([(box.x0, box.y0), (box.x0, box.y1)])
        if boxed:
            rules.append([(box.x0, box.y1), (box.x1, box.y1), (box.x1, box.y0)])
        for value, label in x.ticks.items():
            place = box.x0 + x.share(value) * box.width
            rules.append([(place, box.y0), (place, box.y0 - _TICK)])
            overhang = place + _LETTER * len(label) / 2 - box.x1
            room = _MARGIN if box.x1 > WIDTH - _MARGIN - 0.01 else _GAP / 2  # before the next panel's first
            if labels_x and overhang < room:
                self.text(place, box.y0 - _TICK - 0.015, label, size=_TICK_SIZE, ha="center", va="top")
        for value, label in y.ticks.items():
            place = box.y0 + y.share(value) * box.height
            rules.append([(box.x0, place), (box.x0 - _TICK, place)])
            if labels_y:
                self.text(box.x0 - _TICK - 0.015, place, label, size=_TICK_SIZE, ha="right", va="center")
        points = [point for rule in rules for point in (*rule, (np.nan, np.nan))]
        self._rules.set_data(*np.vstack([np.column_stack(self._rules.get_data()), points]).T)

    def text(self, x: float, y: float, text: str, **options: Any) -> None:
        if text:
            self.figure.text(x, y, text, transform=self._inches, **options)


class SmallMultiples(Sheet):
    def __init__(
        self,
        titles: Sequence[str],
        columns: int,
        x: Scale | Sequence[Scale],
        y: Scale | Sequence[Scale],
        *,
        height: float = 0.8,
        aspect: float | None = None,
        x_label: str = "",
        y_label: str = "",
        boxed: bool = False,
    ) -> None:
        """A panel for each title, row by row, `height` inches high or `aspect` times its width.

        `x` and `y` are one scale for all, or one for each panel. A scale's ticks are labelled at the
        edge of the grid, and wherever it differs from that of the panel below or to the left.
        """
        count = len(titles)
        columns = min(columns, count)
        rows = ceil(count / columns)
        xs = [x] * count if isinstance(x, Scale) else list(x)
        ys = [y] * count if isinstance(y, Scale) else list(y)
        labels_x = [n + columns >= count or xs[n] != xs[n + columns] for n in range(count)]
        labels_y = [n % columns == 0 or ys[n] != ys[n - 1] for n in range(count)]

        y_room = _LETTER * max((len(text) for scale in ys for text in scale.ticks.values()), default=0)
        left = y_room + 0.1 + (0.2 if y_label else 0)
        across = _GAP + (y_room if any(labels_y[n] for n in range(count) if n % columns) else 0)
        width = (WIDTH - left - _MARGIN - across * (columns - 1)) / columns
        height = height if aspect is None else aspect * width
        beyond = [across if (n + 1) % columns else min(across, _MARGIN) for n in range(count)]
        wrapped = [wrap(titles[n], max(int((width + beyond[n]) / _LETTER), 6)) for n in range(count)]
        above = _LINE * max(map(len, wrapped)) + 0.06
        below = _LINE + _TICK if any(labels_x[: max(count - columns, 0)]) else 0
        bottom = 0.22 + (0.2 if x_label else 0)
        top = bottom + rows * (height + above + below) - below

        super().__init__(top + 0.03)
        self.panels: list[Panel] = []
        for n in range(count):
            row, column = divmod(n, columns)
            foot = bottom + (rows - 1 - row) * (height + above + below)
            box = Bbox.from_bounds(left + column * (width + across), foot, width, height)
            self.panels.append(self.panel(box, xs[n], ys[n], labels_x[n], labels_y[n], boxed))
            self.text(box.x0, box.y1 + 0.02, "\n".join(wrapped[n]), size=_TITLE_SIZE, va="bottom")
        self.text((left + WIDTH) / 2, 0.04, x_label, size=_LABEL_SIZE, ha="center", va="bottom")
        size_that_fits = _TITLE_SIZE * (top - bottom) / (_LETTER * max(len(y_label), 1))
        size = min(_LABEL_SIZE, max(size_that_fits, _TICK_SIZE))
        self.text(0.04, (bottom + top) / 2, y_label, size=size, va="center", rotation=90)
