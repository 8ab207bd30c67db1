"""The past of several runs on the same axes."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import from_zero
from stocktake.exhibits.selections import in_parts
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.advice import drawing
from stocktake.report.advice.results import total_catch, with_unlike_biomass
from stocktake.report.assessment import Assessment

_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#d55e00", "#56b4e9", "#cc79a7")
_LINES = [{"color": colour, "ls": dashes, "lw": 0.9} for dashes in ("-", "--") for colour in _COLOURS]
_MAIN_LINE = {"color": "black", "lw": 1.8, "zorder": 1.5}
_TITLES = {
    "B_over_B_0": "share_of_unfished",
    "B_over_B_msy": "relative_biomass",
    "R": "recruitment",
    "harvest_rate": "harvest_rate",
    "catch_t": "catch",
}


def runs_overlaid(assessment: Assessment, runs: list[str]) -> Iterator[Figure]:
    """As many runs to a figure as lines can tell apart, with the main run in every figure."""
    words, main = assessment.words, assessment.main_run
    medians = {run: _medians(assessment, run) for run in runs}
    in_every_figure = [main] if main in runs else []
    other_runs = [run for run in runs if run != main]
    for name, others in in_parts("runs_overlaid", other_runs, len(_LINES)).items():
        shown = {run: medians[run] for run in (*in_every_figure, *others)}
        data = pd.concat(shown, names=["run"]).reset_index()
        has_recruits = sum("R" in paths for paths in shown.values()) > 1
        quantities = ["B_over_B_0", "R" if has_recruits else "B_over_B_msy", "harvest_rate", "catch_t"]
        data = data[["run", "year", *quantities]]
        caption = with_unlike_biomass(assessment, shown, words("caption.runs_overlaid"))
        yield Figure(name, caption, partial(_draw, words, data, main), data)


def _medians(assessment: Assessment, run: str) -> pd.DataFrame:
    """Years by quantity."""
    paths = assessment.table("trajectory", run)
    paths = paths[paths.quantity.isin([*_TITLES, "F", "u"])]
    medians = paths.pivot(index="year", columns="quantity", values="p50")
    medians = medians.rename(columns={"F": "harvest_rate", "u": "harvest_rate"})
    return medians.assign(catch_t=total_catch(assessment, run))


def _draw(words: Wording, data: pd.DataFrame, main: str) -> matplotlib.figure.Figure:
    quantities = data.columns.drop(["run", "year"])
    grid = SmallMultiples(
        [words(f"axis.{_TITLES[quantity]}") for quantity in quantities],
        2,
        Scale.years(data.year.min(), data.year.max(), 5),
        [from_zero(words, data[quantity]) for quantity in quantities],
        height=1.7,
        x_label=words("axis.year"),
    )
    for share in (0.2, 0.4, 1):
        grid.panels[0].hline(share, ls=":", zorder=1, **drawing.GUIDE_LINE)
    unused_lines, keys = iter(_LINES), {}
    for run, paths in data.groupby("run", sort=False):
        line = _MAIN_LINE if run == main else next(unused_lines)
        for panel, quantity in zip(grid.panels, quantities, strict=True):
            panel.plot(paths.year, paths[quantity], **line)
        keys[run] = drawing.line_key(**line)
    grid.legend(list(keys.values()), list(keys))
    return grid.figure
