"""Recruits by year and against their spawners, and the autocorrelation of any model's deviations."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.artist import Artist

from stocktake.common.intervals import Z_95
from stocktake.evaluation import recruitment
from stocktake.exhibits import marks, style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import around, year_scale
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.models.catch_at_age.fitted import FittedCatchAtAge
from stocktake.report.estimates import grids
from stocktake.report.estimates.run_fit import RunFit
from stocktake.report.estimates.stock_recruit import stock_recruit


def recruitment_blocks(fit: RunFit) -> Iterator[Figure]:
    if fit.has_ages:
        words, paths = fit.words, [fit.assessment.trajectory(name) for name in ("R", "process_deviate")]
        draw = partial(_draw_recruits, words, paths)
        caption = words("caption.recruitment", run=fit.assessment.main_run)
        yield Figure("recruitment", caption, draw, pd.concat(paths))
    yield from stock_recruit(fit)
    yield from _autocorrelation(fit)


def _draw_recruits(words: Wording, paths: list[pd.DataFrame]) -> matplotlib.figure.Figure:
    recruits, deviations = paths
    grid = SmallMultiples(
        [words("axis.recruitment"), words("axis.recruitment_deviation")],
        1,
        year_scale(recruits.year, 8),
        [
            Scale.numbers(words, 0, 1.04 * recruits.p95.max(), 5),
            around(words, deviations[["p05", "p95"]], most=5),
        ],
        height=1.35,
        x_label=words("axis.year"),
    )
    grid.panels[1].hline(0, color=marks.GREY, lw=0.6)
    for rows, panel in zip(paths, grid.panels, strict=True):
        marks.points_and_limits(panel, rows.year, rows.p50, rows.p05, rows.p95)
    return grid.figure


def _autocorrelation(fit: RunFit) -> Iterator[Figure]:
    words, model = fit.words, fit.model()
    if isinstance(model, FittedCatchAtAge) and len(model.inputs.ages):
        a50 = _age_at_half_selection(fit)
        first_aged, plus_age = int(model.inputs.ages.year.min()), model.settings.oldest_age
        first, last = recruitment.informed_years(model.layout.years, first_aged, plus_age, a50)
        reason = words("caption.window_of_ages", aged=first_aged, plus=plus_age, a50=a50)
    else:
        indexed = fit.table("model/indices").year
        first, last, reason = indexed.min(), indexed.max(), words("caption.window_of_indices")
    deviations = model.trajectories()["process_deviate"].loc[:, first:last]
    deviations = deviations.loc[:, deviations.std() > 1e-9]  # years with no process error
    if (count := deviations.shape[1]) < recruitment.LEAST_YEARS:
        return

    table = recruitment.deviation_autocorrelation(deviations, _deviations_at_mode(fit, deviations.columns))
    quote, lag_one = fit.assessment.quote, table.iloc[0]
    two_decimals = partial(grids.in_decimals, words)
    sentences = [
        words(
            "caption.deviation_autocorrelation",
            run=fit.run,
            of=words(
                "term.deviations_of_"
                + ("process" if fit.settings.kind == "surplus_production" else "recruits")
            ),
            first=deviations.columns[0],
            last=deviations.columns[-1],
            median=quote("deviation_autocorrelation", lag_one.p50, two_decimals),
            low=two_decimals(lag_one.p05),
            high=two_decimals(lag_one.p95),
        )
    ]
    if np.isfinite(lag_one["mode"]):
        at_mode = quote("deviation_autocorrelation_at_mode", lag_one["mode"], two_decimals)
        sentences.append(words("caption.autocorrelation_at_mode", value=at_mode))
    draw = partial(_draw_autocorrelation, words, table, Z_95 / np.sqrt(count))
    yield Figure("deviation_autocorrelation", " ".join([*sentences, reason]), draw, table)


def _age_at_half_selection(fit: RunFit) -> int:
    """Of females in the fishery that has caught the most, at the mode or else the median."""
    fishery = fit.layout.fisheries[fit.layout.catch.sum(axis=0).argmax()]
    names = [f"mu_{fishery}", f"log_vL_{fishery}"]
    return recruitment.age_at_half_selection(*fit.mode.reindex(names).fillna(fit.draws[names].median()))


def _deviations_at_mode(fit: RunFit, years: pd.Index) -> pd.Series | None:
    at_mode = fit.mode.reindex([f"dev_{year}" for year in years]).set_axis(years)
    if at_mode.isna().any() and fit.assessment.has("mode_trajectory", fit.run):
        paths = fit.table("mode_trajectory")
        at_mode = paths[paths.quantity == "process_deviate"].set_index("year").value.reindex(years)
    return at_mode if at_mode.notna().all() else None


def _draw_autocorrelation(words: Wording, table: pd.DataFrame, limit: float) -> matplotlib.figure.Figure:
    reach = 1.12 * max(limit, np.nanmax(table[["p05", "p95", "mode"]].abs()))
    grid = SmallMultiples(
        [""],
        1,
        Scale.years(0.4, table.lag.max() + 0.6, 10),
        Scale.numbers(words, -reach, reach, 6),
        height=1.6,
        x_label=words("axis.lag_in_years"),
        y_label=words("axis.autocorrelation"),
    )
    (panel,) = grid.panels
    panel.hline(0, color=marks.GREY, lw=0.6)
    legend: dict[str, Artist] = {}
    if table["mode"].notna().any():
        legend["joint_mode"] = panel.bars(table.lag, table["mode"], 0.6, color=marks.PALE_BLUE)
    legend["posterior"] = marks.points_and_limits(panel, table.lag, table.p50, table.p05, table.p95)
    for side in (-1, 1):
        legend["if_independent"] = panel.hline(side * limit, color=style.BLUE, lw=0.8, ls="--")
    grid.legend(list(legend.values()), [words(f"legend.{key}") for key in legend])
    return grid.figure
