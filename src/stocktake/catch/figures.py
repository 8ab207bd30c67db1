"""A catch reconstruction in the report."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import pandas as pd
from matplotlib.patches import Patch

from stocktake.catch.stacks import stack, stack_range
from stocktake.catch.year_table import tonnes_by_year
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording

_BASES = ("reported", "gamma", "delta", "multiplier")
_MOST_PANELS = 10


def reconstruction(step: DataStep) -> Iterator[Block]:
    """The catch by its basis, by area and by gear; then the ratios, and the areas' shares."""
    words, parts, ratios = step.words, step.table("parts"), step.table("ratios")
    yield from _by_basis(step)
    if parts.area.nunique() > 1:
        by_area = parts.groupby(["fleet", "year", "area"], as_index=False).catch_t.sum()
        layers = by_area.pivot_table("catch_t", ["fleet", "year"], "area", "sum", fill_value=0)
        yield from _figures(step, "areas", "catch_areas", layers.rename(columns=words.label), by_area)
    parts = parts.assign(gear=parts.fishery.map(ratios.groupby("fishery").gear.first()).fillna(parts.fishery))
    for column in ("area", "gear"):
        if parts[column].nunique() > 1:
            totals = parts.groupby([column, "year"], as_index=False).agg(tonnes=("catch_t", "sum"))
            named = totals.assign(name=totals[column].map(words.label))
            caption = step.caption(f"catch_by_{column}")
            yield from tonnes_by_year(words, step.name(f"by_{column}"), caption, named)
    ratios = ratios.drop(columns="gear").assign(fishery=ratios.fishery.map(words.label))
    yield plain_table(words, step.name("ratios"), step.caption("catch_ratios"), ratios)
    yield plain_table(words, step.name("shares"), step.caption("area_shares"), step.table("shares"))


def _by_basis(step: DataStep) -> Iterator[Figure]:
    catch = step.table()
    used = [basis for basis in _BASES if catch[f"{basis}_t"].any()] or [_BASES[0]]
    labels = {f"{basis}_t": step.words(f"legend.{basis}") for basis in used}
    layers = catch.set_index(["fleet", "year"])[list(labels)].rename(columns=labels)
    yield from _figures(step, "", "catch_basis", layers, catch)


def _figures(
    step: DataStep, name: str, caption: str, layers: pd.DataFrame, data: pd.DataFrame
) -> Iterator[Figure]:
    """`layers` has a row for each fleet and year. The largest fleets come first."""
    totals = layers.sum(axis=1).groupby("fleet").sum().sort_values(ascending=False, kind="stable")
    for page, first in enumerate(range(0, len(totals), _MOST_PANELS)):
        fleets = list(totals.index[first : first + _MOST_PANELS])
        draw = partial(_draw_fleets, step.words, {fleet: layers.loc[fleet] for fleet in fleets})
        shown = data[data.fleet.isin(fleets)]
        yield Figure(step.name(name, str(page + 1) if page else ""), step.caption(caption), draw, shown)


def _draw_fleets(words: Wording, fleets: dict[str, pd.DataFrame]) -> matplotlib.figure.Figure:
    years = [year for layers in fleets.values() for year in layers.index]
    grid = SmallMultiples(
        [words.label(fleet) for fleet in fleets],
        2,
        Scale.years(min(years) - 1, max(years) + 1),
        [Scale.numbers(words, *stack_range(layers)) for layers in fleets.values()],
        height=1.1 if len(fleets) > 2 else 1.8,
        x_label=words("axis.year"),
        y_label=words("axis.catch"),
    )
    labels = list(next(iter(fleets.values())).columns)
    looks = [style.fill(number) for number in range(len(labels))]
    for panel, layers in zip(grid.panels, fleets.values(), strict=True):
        stack(panel, layers, looks, width=1)
    grid.legend([Patch(lw=0, **look) for look in looks], labels)
    return grid.figure
