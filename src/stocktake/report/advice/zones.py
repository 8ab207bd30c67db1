"""The status of several runs, or of several stocks, against the LRP and USR."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.selections import in_parts
from stocktake.exhibits.words import Wording
from stocktake.report.advice.intervals import MOST_ROWS, draw_status
from stocktake.report.advice.results import points_over_b_msy
from stocktake.report.assessment import Assessment

_QUANTILES = ["p05", "p50", "p95"]


def runs_status(assessment: Assessment, runs: list[str]) -> Iterator[Figure]:
    """Each run's biomass is over the base of its own reference points, so that these are exact lines."""
    words = assessment.words
    status = pd.DataFrame([_status_of_run(assessment, run) for run in runs])
    names = status.run
    if status.relative_to.nunique() > 1:
        names = names + [f" (B / {words(f'base.{base}')})" for base in status.relative_to]
    if status.year.nunique() > 1:
        names = names + ", " + status.year.astype(str)
    label = ", ".join(f"B / {words(f'base.{base}')}" for base in status.relative_to.unique())
    for name, rows in in_parts("runs_status", range(len(status)), MOST_ROWS).items():
        draw = partial(draw_status, words, status.assign(name=names).iloc[rows], label)
        yield Figure(name, words("caption.runs_status"), draw, status.iloc[rows])


def _status_of_run(assessment: Assessment, run: str) -> dict[str, object]:
    points = assessment.runs[run].reference_points
    now = assessment.trajectory(f"B_over_{points.relative_to}", run).iloc[-1]
    own_points = points.model_dump(include={"lrp", "usr", "relative_to"})
    return {"run": run, "year": int(now.year), **now[_QUANTILES], **own_points}


def stock_status(assessment: Assessment) -> dict[str, float] | None:
    """A stock's row for `stocks_status`, but for its name; None if the stock has no status."""
    if not assessment.has_status():
        return None
    now = assessment.summary().loc["B_current_over_B_msy"]
    lrp, usr = points_over_b_msy(assessment)
    quantiles = {name: float(now[name]) for name in _QUANTILES}
    return {"year": assessment.current_year, **quantiles, "lrp": lrp, "usr": usr}


def stocks_status(words: Wording, stocks: pd.DataFrame) -> Figure:
    """`stocks` has a row for each: name; p05, p50 and p95 of B/B_msy; and lrp and usr, over B_msy too.

    A column year, if it has one, is written after the names.
    """
    shown = stocks.assign(name=stocks.name + ", " + stocks.year.astype(str)) if "year" in stocks else stocks
    draw = partial(draw_status, words, shown, words("axis.relative_biomass"))
    return Figure("stocks_status", words("caption.stocks_status"), draw, stocks)
