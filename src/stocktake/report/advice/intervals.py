"""Figures with a row for each run or stock: its median and 90% interval."""

from collections.abc import Sequence

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.scales import from_zero
from stocktake.exhibits.small_multiples import Panel, Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.advice import drawing

MOST_ROWS = 48
"""What fits a page."""

_ROW_HEIGHT, _ROOMY_ROW_HEIGHT, _ROOMY_HEIGHT = 0.125, 0.3, 2.0
_LONGEST_NAME = 44
_LETTER_SHARE = 0.055
"""Of the width of a narrow panel."""
_ROUND_NUMBERS = ([1], [1, 2, 5], range(1, 10), [tenths / 10 for tenths in range(10, 100)])
"""In each decade, the roundest first."""
_FAILED = "#b3261e"


def _rows(names: Sequence[str]) -> Scale:
    """The first is at the top, at 0, and each next one is 1 lower."""
    return Scale(0.5 - len(names), 0.5, {-row: _shortened(name) for row, name in enumerate(names)})


def _shortened(name: str) -> str:
    """In the middle, since like names tend to differ at their ends."""
    half = _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[: half - 1]}…{name[-half:]}"


def _height(rows: int) -> float:
    return max(rows * _ROW_HEIGHT, min(rows * _ROOMY_ROW_HEIGHT, _ROOMY_HEIGHT))


def _bars_and_points(panel: Panel, rows: pd.DataFrame, colour: str, fill: str) -> None:
    """`rows` is indexed by row number."""
    y, breaks = -rows.index.to_numpy(), np.full(len(rows), np.nan)
    panel.plot(np.ravel([rows.p05, rows.p95, breaks], "F"), np.repeat(y, 3), color=colour, lw=0.9)
    panel.plot(rows.p50, y, ls="", marker="o", ms=3.5, color=colour, mfc=fill, mew=0.8)


def draw_intervals(
    words: Wording, runs: list[str], titles: dict[str, str], data: pd.DataFrame, main_medians: pd.Series
) -> matplotlib.figure.Figure:
    """A panel for each quantity in `titles`, on a logarithmic axis if all its values are positive.

    `data` has run, quantity, p05, p50, p95 and withheld. `main_medians` is by quantity.
    """
    row_of = {run: row for row, run in enumerate(runs)}
    scales, drawn = [], []
    for quantity in titles:
        rows = data[data.quantity == quantity]
        values = rows[["p05", "p50", "p95"]].set_axis(rows.run.map(row_of))
        guide = main_medians.get(quantity, np.nan)
        low, high = np.nanmin([values.p05.min(), guide]), np.nanmax([values.p95.max(), guide])
        if low > 0:
            scales.append(_log_scale(words, low, high))
            values, guide = np.log10(values), np.log10(guide)
        else:
            margin = 0.06 * (high - low)
            scales.append(Scale.numbers(words, low - margin, high + margin, 3))
        drawn.append((values, rows.withheld.to_numpy(), guide))
    grid = SmallMultiples(list(titles.values()), len(titles), scales, _rows(runs), height=_height(len(runs)))
    for panel, (values, withheld, guide) in zip(grid.panels, drawn, strict=True):
        panel.vline(guide, color=style.BLUE, lw=0.8, ls="--")
        _bars_and_points(panel, values[~withheld], style.INK, style.INK)
        _bars_and_points(panel, values[withheld], _FAILED, "white")
    return grid.figure


def _log_scale(words: Wording, low: float, high: float) -> Scale:
    """Of common logarithms, with round numbers far enough apart for their labels in a narrow panel."""
    margin = 0.06 * np.log10(high / low) or 0.2
    left, right = np.log10(low) - margin, np.log10(high) + margin
    decades = 10.0 ** np.arange(np.floor(left), np.ceil(right))
    letter = _LETTER_SHARE * (right - left)
    ticks: dict[float, str] = {}
    for steps in _ROUND_NUMBERS:
        labels = {float(np.log10(value)): words.plain(value) for value in np.outer(decades, steps).ravel()}
        ticks, free_from = {}, left - letter / 2
        for place, label in labels.items():
            half = letter * len(label) / 2
            if max(left, free_from + half) <= place <= min(right, right + letter / 2 - half):
                ticks[place] = label
                free_from = place + half + 2 * letter
        if len(ticks) > 1:
            break
    return Scale(left, right, ticks)


def draw_status(words: Wording, status: pd.DataFrame, label: str) -> matplotlib.figure.Figure:
    """Each row over its own zones. `status` has name, p05, p50, p95, lrp and usr, in the unit of `label`."""
    status = status.reset_index(drop=True)
    x = from_zero(words, status.p95, 1.1 * status.usr, most=8)
    grid = SmallMultiples([""], 1, x, _rows(list(status.name)), height=_height(len(status)), x_label=label)
    (panel,) = grid.panels
    y = -status.index.to_numpy()
    edges = [0, status.lrp, status.usr, x.high]
    for colour, left, right in zip(style.ZONE_COLOURS.values(), edges, edges[1:], strict=False):
        panel.bars(
            (left + right) / 2, np.ones(len(y)), right - left, y - 0.5, color=colour, antialiased=False
        )
    for point, line in ((status.lrp, drawing.LRP_LINE), (status.usr, drawing.USR_LINE)):
        panel.plot(np.repeat(point, 2), np.ravel([y + 0.5, y - 0.5], "F"), **line)
    _bars_and_points(panel, status, style.INK, style.INK)
    keys = drawing.zone_keys(words)
    grid.legend(list(keys.values()), list(keys))
    return grid.figure
