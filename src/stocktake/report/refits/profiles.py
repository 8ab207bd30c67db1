"""Likelihood profiles."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import matplotlib.figure
import pandas as pd

from stocktake.exhibits import marks, style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import narrow_scale, padded
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment
from stocktake.report.estimates import grids

_PROFILES = grids.Grid(columns=2, height=1.9)
_LIMIT_95, _HIGHEST = 1.92, 12


def profiles_figures(assessment: Assessment, run: str) -> Iterator[Figure]:
    words = assessment.words
    pages = grids.split(assessment.table("profiles", run), "parameter", words.quantity, _PROFILES)
    draw = partial(_draw_profiles, words)
    yield from grids.paged(words, "profiles", words("caption.profiles"), draw, pages)


def _draw_profiles(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    profiles = dict(list(table.groupby("parameter")))
    columns = min(_PROFILES.columns, len(profiles))
    tops = [min(_HIGHEST, 1.05 * max(rows.change.max(), _LIMIT_95)) for rows in profiles.values()]
    grid = SmallMultiples(
        [words.quantity(parameter) for parameter in profiles],
        columns,
        [narrow_scale(words, *padded(rows.value), columns) for rows in profiles.values()],
        [Scale.numbers(words, 0, top, 6) for top in tops],
        height=_PROFILES.height,
        x_label=words("axis.profiled_value"),
        y_label=words("axis.objective"),
    )
    lines = {}
    for rows, panel in zip(profiles.values(), grid.panels, strict=True):
        panel.hline(_LIMIT_95, color=marks.GREY, lw=0.6, ls=":")
        for number, (component, line) in enumerate(rows.groupby("component")):
            lines[words.quantity(component)] = panel.plot(line.value, line.change, **_look(number, component))
    grid.legend(list(lines.values()), list(lines))
    return grid.figure


def _look(number: int, component: str) -> dict[str, Any]:
    if component == "total":
        return {"color": "black", "lw": 2.2}
    return {"color": style.SERIES_COLOURS[number % 8], "marker": "osv^DPX<>"[number % 9], "ms": 3, "lw": 0.8}
