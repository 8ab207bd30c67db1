"""Catch by year and fleet."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from stocktake.catch.stacks import stack, stack_range
from stocktake.catch.year_table import tonnes_by_year
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure, Table
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment
from stocktake.report.inputs.quotas import total_quotas

_STAND_IN: dict[str, Any] = {"ls": "", "marker": "v", "ms": 2.2, "color": "#555555"}
_QUOTA: dict[str, Any] = {"color": "#b3261e", "lw": 1.2}


def fleet_catches(assessment: Assessment) -> pd.DataFrame:
    """The main run's: year, fleet, catch_t, stand_in and predicted. A predicted catch is the posterior
    median, and has p05 and p95."""
    run = assessment.runs[assessment.main_run]
    entries = ["model/catch"] if run.model else [f"catch/{name}" for name in run.catch]
    tables = [pd.concat(map(assessment.table, entries)).assign(predicted=False)]
    for fleet in getattr(run.model, "effort_fleets", ()):
        posterior = assessment.trajectory(f"catch_{fleet}")[["year", "p05", "p50", "p95"]]
        effort = assessment.table("model/effort")
        of_fleet = posterior.merge(effort[effort.fleet == fleet][["year", "fleet", "stand_in"]])
        tables.append(of_fleet.rename(columns={"p50": "catch_t"}).assign(predicted=True))
    return pd.concat(tables, ignore_index=True)


def catch_by_fleet(assessment: Assessment) -> Figure:
    """Stacked bars of catch in tonnes. Predicted catch is hatched, and years with stand-ins are marked."""
    words, quotas = assessment.words, total_quotas(assessment)
    data = fleet_catches(assessment).drop(columns=["p05", "p95"], errors="ignore")
    caption = words("caption.catch")
    if data.predicted.any():
        caption += words("caption.catch_predicted")
    if data.stand_in.any():
        caption += words("caption.catch_stand_in")
    if len(quotas):
        caption += words("caption.catch_quota")
    return Figure("catch", caption, partial(_draw, words, data, quotas), data)


def catch_tables(assessment: Assessment) -> Iterator[Table]:
    """A column for each fleet. Predicted catch has its limits, and a stand-in an asterisk."""
    words, catches = assessment.words, fleet_catches(assessment)
    sums = dict.fromkeys(catches.columns.intersection(["catch_t", "p05", "p95"]), "sum")
    catches = catches.groupby(["predicted", "fleet", "year"], as_index=False).agg(sums | {"stand_in": "any"})
    suffixes = [_suffix(words, row) for row in catches.itertuples()]
    names = [_fleet_name(words, row.fleet, row.predicted) for row in catches.itertuples()]
    caption = words("caption.catch_table")
    if catches.predicted.any():
        caption += words("caption.catch_table_predicted")
        catches.loc[~catches.predicted, ["p05", "p95"]] = np.nan
    if catches.stand_in.any():
        caption += words("caption.catch_table_stand_in")
    amounts = catches.rename(columns={"catch_t": "tonnes"}).assign(name=names, suffix=suffixes)
    yield from tonnes_by_year(words, "catch_by_year", caption, amounts)


def _suffix(words: Wording, row: Any) -> str:
    limits = f" ({words.number(row.p05)}–{words.number(row.p95)})" if row.predicted and row.p95 else ""
    return f"{limits}*" if row.stand_in else limits


def _fleet_name(words: Wording, fleet: str, is_predicted: bool) -> str:
    return words("legend.predicted_fleet", label=words.label(fleet)) if is_predicted else words.label(fleet)


def _draw(words: Wording, catches: pd.DataFrame, quotas: pd.Series) -> matplotlib.figure.Figure:
    by_year = catches.pivot_table("catch_t", "year", ["predicted", "fleet"], "sum", fill_value=0)
    by_year = by_year[sorted(by_year.columns, key=lambda fleet: (fleet[0], -by_year[fleet].sum()))]
    years = by_year.index.union(quotas.index)
    top = max([stack_range(by_year)[1], *(1.06 * quotas)])
    grid = SmallMultiples(
        [""],
        1,
        Scale.years(years.min() - 1, years.max() + 1, 8),
        Scale.numbers(words, 0, top, 6),
        height=2.8,
        x_label=words("axis.year"),
        y_label=words("axis.catch"),
    )
    (panel,) = grid.panels
    looks: list[dict[str, Any]] = [
        style.fill(number) | {"hatch": "//////" if predicted else _hatch_of_recorded(number)}
        for number, (predicted, _) in enumerate(by_year.columns)
    ]
    stack(panel, by_year, looks, width=0.86)
    handles: list[Patch | Line2D] = [Patch(lw=0, **look) for look in looks]
    labels = [_fleet_name(words, fleet, predicted) for predicted, fleet in by_year.columns]

    marked = by_year[by_year.index.isin(catches.year[catches.stand_in])]
    if len(marked):
        panel.plot(marked.index, marked.sum(axis=1) + 0.025 * top, **_STAND_IN)
        handles.append(Line2D([], [], **_STAND_IN))
        labels.append(words("legend.stand_in"))
    if len(quotas):
        # Each year's quota spans its bar, and a year with none breaks the line.
        every_year = quotas.reindex(range(quotas.index.min(), quotas.index.max() + 1))
        edges = np.add.outer(every_year.index.to_numpy(), [-0.5, 0.5]).ravel()
        panel.plot(edges, every_year.repeat(2), **_QUOTA)
        handles.append(Line2D([], [], **_QUOTA))
        labels.append(words("legend.past_quota"))
    grid.legend(handles, labels)
    return grid.figure


def _hatch_of_recorded(number: int) -> str | None:
    """Stripes mean a prediction, so a colour's second fleet is dotted."""
    return "...." if style.fill(number)["hatch"] else None
