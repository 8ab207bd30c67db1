"""Catch by year and fleet."""

from itertools import cycle
from typing import Any

import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.report.assessment import Assessment


def catch_by_fleet(assessment: Assessment) -> Figure:
    """Stacked bars of catch in tonnes. Predicted catch is hatched, and years with stand-ins are marked."""
    words, model = assessment.words, assessment.runs[assessment.main_run].model
    entries = (
        ["model/catch"] if model else [f"catch/{name}" for name in assessment.runs[assessment.main_run].catch]
    )
    recorded = pd.concat(map(assessment.table, entries))
    tables = [recorded.assign(predicted=False)]
    for fleet in getattr(model, "effort_fleets", ()):
        medians = assessment.trajectory(f"catch_{fleet}")[["year", "p50"]].rename(columns={"p50": "catch_t"})
        effort = assessment.table("model/effort")
        tables.append(
            medians.merge(effort[effort.fleet == fleet][["year", "fleet", "stand_in"]]).assign(predicted=True)
        )
    data = pd.concat(tables, ignore_index=True)
    by_year = data.pivot_table("catch_t", "year", ["predicted", "fleet"], "sum", fill_value=0)
    by_year = by_year[sorted(by_year.columns, key=lambda fleet: (fleet[0], -by_year[fleet].sum()))]

    figure, axes = style.single_panel()
    handles: list[Any] = []
    below = np.zeros(len(by_year))
    labels = []
    for ((predicted, fleet), catch), colour in zip(by_year.items(), cycle(style.SERIES_COLOURS)):
        bars = axes.bar(
            by_year.index,
            catch,
            0.86,
            below,
            color=colour,
            lw=0,
            hatch="//////" if predicted else None,
            hatchcolor="white",
        )
        handles.append(bars)
        labels.append(
            words("legend.predicted_fleet", label=words.label(fleet)) if predicted else words.label(fleet)
        )
        below = below + catch.to_numpy()
    marked = by_year.index.isin(data.year[data.stand_in])
    if marked.any():
        handles += axes.plot(
            by_year.index[marked], below[marked] + 0.025 * below.max(), "v", ms=2.2, color="#555555"
        )
        labels.append(words("legend.stand_in"))
    axes.set(
        xlabel=words("axis.year"), ylabel=words("axis.catch"), ylim=(0, 1.06 * below.max() or 1), xmargin=0.01
    )
    style.year_axis(axes.xaxis)
    style.number_axis(axes.yaxis, words)
    style.fitted_legend(figure, handles, labels)
    caption = words("caption.catch")
    if data.predicted.any():
        caption += words("caption.catch_predicted")
    if marked.any():
        caption += words("caption.catch_stand_in")
    return Figure("catch", caption, figure, data)
