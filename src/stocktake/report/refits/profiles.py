"""Likelihood profiles."""

from typing import Any

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.report.assessment import Assessment


def profiles_figure(assessment: Assessment, run: str) -> Figure:
    words, table = assessment.words, assessment.table("profiles", run)
    parameters = table.groupby("parameter")
    figure, panels = style.panels([""] * len(parameters), columns=2, height=3.2)
    for (parameter, rows), axes in zip(parameters, panels, strict=True):
        for number, (component, line) in enumerate(rows.groupby("component")):
            look: dict[str, Any] = {
                "color": style.SERIES_COLOURS[number % 8],
                "marker": "osv^DPX<>"[number % 9],
                "ms": 3,
                "lw": 0.8,
            }
            if component == "total":
                look = {"color": "black", "lw": 2.2}
            axes.plot(line.value, line.change, label=words.quantity(component), **look)
        axes.axhline(1.92, color="#777777", lw=0.6, ls=":")
        axes.set(xlabel=words.quantity(parameter), ylim=(0, min(12, axes.get_ylim()[1])))
    figure.supylabel(words("axis.objective"))
    style.legend_above(figure, panels[0])
    return Figure("profiles", words("caption.profiles"), figure, table)
