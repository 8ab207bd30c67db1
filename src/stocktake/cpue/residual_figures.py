"""How well each part of a CPUE model fits its records (Res. Doc. 2021/039, Fig. C.4)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.common.intervals import Z_95
from stocktake.cpue.panels import GUIDE, part_title
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.marks import points_and_limits
from stocktake.exhibits.scales import around, from_zero, year_scale
from stocktake.exhibits.small_multiples import Panel, Scale, SmallMultiples
from stocktake.exhibits.words import Wording

_Z_90 = 1.645
_NORMAL_PEAK = 1 / np.sqrt(2 * np.pi)
_TABLES = ("residuals", "histogram", "observed")


@dataclass(frozen=True)
class _Plot:
    kind: str
    title: str
    rows: pd.DataFrame


def residual_figures(step: DataStep) -> Iterator[Figure]:
    """One for each series, with a column for each part."""
    words, tables = step.words, {name: step.table(name) for name in _TABLES}
    caption = step.caption("cpue_residuals")
    for number, (series, rows) in enumerate(tables["residuals"].groupby("series", sort=False)):
        by_part = []
        for part, residuals in rows.groupby("part", sort=False):
            histogram, observed = (
                table[(table.series == series) & (table.part == part)]
                for table in (tables["histogram"], tables["observed"])
            )
            kinds = {"histogram": histogram, **dict(list(residuals.groupby("against", sort=False)))}
            kinds["observed"] = observed
            name, response = part_title(step, series, part), words(f"cpue_response.{part}")
            by_part.append(
                [
                    _Plot(kind, words(f"cpue_panel.{kind}", part=name, response=response), table)
                    for kind, table in kinds.items()
                ]
            )
        plots = [plot for row in zip(*by_part, strict=True) for plot in row]
        kind = "quantile" if step.settings.posterior else "deviance"
        yield Figure(
            step.name(series.removeprefix(step.entry) if number else "", "residuals"),
            f"{caption} {words(f'caption.cpue_{kind}_residuals')}",
            partial(_draw_residuals, words, plots),
            pd.concat(plot.rows.assign(against=plot.kind) for plot in plots),
        )


def _mean_and_limits(rows: pd.DataFrame) -> list[pd.Series]:
    return [rows["mean"] + z * rows.se.fillna(0) for z in (0, -Z_95, Z_95)]


def _scales(words: Wording, plot: _Plot) -> tuple[Scale, Scale]:
    rows = plot.rows
    if plot.kind == "histogram":
        x = around(words, rows.lower, rows.upper, [-3, 3], most=5)
        return x, from_zero(words, max(rows.density.max(), _NORMAL_PEAK))
    if plot.kind == "observed":
        return around(words, rows.predicted, most=5), around(words, rows.predicted, *_mean_and_limits(rows))
    x = year_scale(rows.x, 6) if plot.kind == "year" else around(words, rows.x, most=5)
    guides = rows.x if plot.kind == "normal" else [-2, 2]
    return x, around(words, rows[["mean", "p05", "p95"]], guides)


def _draw_residuals(words: Wording, plots: list[_Plot]) -> matplotlib.figure.Figure:
    xs, ys = zip(*(_scales(words, plot) for plot in plots), strict=True)
    grid = SmallMultiples([plot.title for plot in plots], 2, xs, ys, height=0.85)
    for panel, plot in zip(grid.panels, plots, strict=True):
        rows = plot.rows
        if plot.kind == "histogram":
            _histogram(words, panel, rows)
            continue
        if plot.kind in ("normal", "observed"):
            panel.plot([panel.x.low, panel.x.high], [panel.x.low, panel.x.high], **GUIDE)
        else:
            for level in (-_Z_90, 0, _Z_90):
                panel.hline(level, ls=":" if level else "-", **GUIDE)
        if plot.kind == "normal":
            panel.plot(rows.x, rows["mean"], marker=".", ls="", ms=2, color=style.BLUE)
        elif plot.kind == "observed":
            points_and_limits(panel, rows.predicted, *_mean_and_limits(rows))
        else:
            points_and_limits(panel, rows.x, rows["mean"], rows.p05, rows.p95)
    return grid.figure


def _histogram(words: Wording, panel: Panel, rows: pd.DataFrame) -> None:
    width = rows.upper - rows.lower
    panel.bars(rows.lower + width / 2, rows.density, width, color=style.BLUE, alpha=0.45)
    z = np.linspace(-4, 4, 81)
    panel.plot(z, _NORMAL_PEAK * np.exp(-(z**2) / 2), color=style.INK, lw=0.9)
    sdnr, masr = (words.number(rows[name].iloc[0]) for name in ("sdnr", "masr"))
    panel.note(words("cpue_panel.spread", sdnr=sdnr, masr=masr), x=0.99)
