"""Figures of the future under each policy."""

from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import from_zero
from stocktake.exhibits.selections import evenly, every_nth
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.advice import drawing
from stocktake.report.advice.results import points_over_b_msy
from stocktake.report.advice.tables import policy_name
from stocktake.report.assessment import Assessment

_YEARS_BEFORE_PROJECTION = 20
_MOST_PANELS = 12
# From the lowest catch to the highest: cool to warm, with neighbours told apart in grey too.
_CATCH_COLOURS = ("#08306b", "#0072b2", "#56b4e9", "#009e73", "#e69f00", "#d55e00", "#7a1f4b")
_OVERLAID = ("B", "B_over_B_msy", "F_over_F_msy")
_HIGHEST_RELATIVE_RATE = 5
"""The rate of a collapsing stock rises without limit, and would flatten every other line."""


def _catch_name(words: Wording, catch_t: float) -> str:
    return words("axis.catch_level", catch=words.plain(catch_t))


def projections(assessment: Assessment, table: str) -> Figure:
    """Past and projected B/B_msy, with a panel for each policy, or for an even selection if there are many.

    `table` is 'projections' or 'rule_projections'.
    """
    words = assessment.words
    past = assessment.trajectory("B_over_B_msy").tail(_YEARS_BEFORE_PROJECTION).iloc[:-1]
    future = assessment.table(table).query("quantity == 'B_over_B_msy'")
    if "policy" in future:
        policies = {policy_name(words, *key): rows for key, rows in future.groupby(["policy", "level"])}
    else:
        policies = {_catch_name(words, catch_t): rows for catch_t, rows in future.groupby("catch_t")}
    shown = every_nth(list(policies), _MOST_PANELS)
    paths = [pd.concat([past, policies[title]])[["year", "p05", "p50", "p95"]] for title in shown]
    draw = partial(_draw_panels, words, shown, paths, assessment.current_year, *points_over_b_msy(assessment))
    caption = f"{words(f'caption.{table}')} {words('caption.projection_key')}"
    if len(shown) < len(policies):
        caption += " " + words("caption.some_policies", shown=len(shown), count=len(policies))
    return Figure(table, caption, draw, future)


def _draw_panels(
    words: Wording, titles: list[str], paths: list[pd.DataFrame], current_year: int, lrp: float, usr: float
) -> matplotlib.figure.Figure:
    grid = SmallMultiples(
        titles,
        4 if len(titles) > 6 else 3,
        Scale.years(paths[0].year.min(), paths[0].year.max(), 3),
        from_zero(words, *(path.p95 for path in paths), 1.1 * usr, most=4),
        height=1.1 if len(titles) > 3 else 1.7,
        x_label=words("axis.year"),
        y_label=words("axis.relative_biomass"),
    )
    for panel, path in zip(grid.panels, paths, strict=True):
        drawing.shade_zones(panel, lrp, usr)
        drawing.median_and_band(panel, path)
        panel.vline(current_year, **drawing.GUIDE_LINE)
    keys = drawing.band_keys(words) | drawing.zone_keys(words)
    grid.legend(list(keys.values()), list(keys))
    return grid.figure


def catches_overlaid(assessment: Assessment) -> Figure:
    """Biomass, B/B_msy and F/F_msy, with the constant catches on the same axes."""
    words, future = assessment.words, assessment.table("projections")
    catches = sorted(future.catch_t.unique())
    shown = every_nth(catches, len(_CATCH_COLOURS))
    future = future[future.quantity.isin(_OVERLAID) & future.catch_t.isin(shown)]
    past = pd.concat(assessment.trajectory(name) for name in _OVERLAID)
    past = past[past.year > assessment.current_year - _YEARS_BEFORE_PROJECTION]
    columns = ["quantity", "catch_t", "year", "p05", "p50", "p95"]
    data = pd.concat([past, future], ignore_index=True)[columns]
    keys = (assessment.biomass, "relative_biomass", "relative_rate")
    titles = [f"({letter}) {words(f'axis.{key}')}" for letter, key in zip("abc", keys, strict=True)]
    caption = words("caption.catches_overlaid", run=assessment.main_run, highest=_HIGHEST_RELATIVE_RATE)
    if len(shown) < len(catches):
        caption += " " + words("caption.some_policies", shown=len(shown), count=len(catches))
    draw = partial(_draw_overlaid, words, titles, data, *points_over_b_msy(assessment))
    return Figure("catches_overlaid", caption, draw, data)


def _draw_overlaid(
    words: Wording, titles: list[str], data: pd.DataFrame, lrp: float, usr: float
) -> matplotlib.figure.Figure:
    """The rows of the past have no catch_t."""
    B, relative_B, relative_F = (data[data.quantity == name] for name in _OVERLAID)
    catches = sorted(data.catch_t.dropna().unique())
    colours = dict(zip(catches, evenly(_CATCH_COLOURS, len(catches)), strict=True))
    past_rates = relative_F.p50[relative_F.catch_t.isna()]
    scales = [
        from_zero(words, B.p95),
        from_zero(words, relative_B.p50, 1.1 * usr),
        from_zero(words, past_rates, relative_F.p50.clip(upper=_HIGHEST_RELATIVE_RATE), 1.1),
    ]
    years = Scale.years(data.year.min(), data.year.max(), 8)
    grid = SmallMultiples(titles, 1, years, scales, height=1.55, x_label=words("axis.year"))
    drawing.shade_zones(grid.panels[1], lrp, usr)
    grid.panels[2].hline(1, **drawing.F_MSY_LINE)
    for panel, paths in zip(grid.panels, (B, relative_B, relative_F), strict=True):
        panel.vline(paths.year[paths.catch_t.notna()].min(), **drawing.GUIDE_LINE)
        past = paths[paths.catch_t.isna()]
        panel.plot(past.year, past.p50, color=style.INK)
        for catch_t, path in paths.groupby("catch_t"):
            panel.plot(path.year, path.p50, color=colours[catch_t], lw=1.2)

    limits = {style.INK: B[B.catch_t.isna()]}
    limits |= {colours[catch_t]: B[B.catch_t == catch_t] for catch_t in evenly(catches, 3)}
    for colour, path in limits.items():
        for limit in (path.p05, path.p95):
            grid.panels[0].plot(path.year, limit, color=colour, lw=0.7, ls="--")
    handles = [drawing.line_key(color=colour) for colour in colours.values()]
    grid.legend(handles, [_catch_name(words, catch_t) for catch_t in catches])
    return grid.figure
