"""Catch that another run's fit predicted, taken as known."""

import pandas as pd

from stocktake.catch.settings import PredictedCatch
from stocktake.errors import InputError, suggestion
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, source_of

TRAJECTORY = Schema(
    (
        Column("quantity", "text"),
        YEAR,
        Column("p50", optional=True, may_be_blank=True),
        Column("value", optional=True, may_be_blank=True),
    ),
    key=("quantity", "year"),
)


def predicted_catch(read: TableReader, settings: PredictedCatch) -> StepResult:
    """Another run's median or modal catch of some fleets: year, fleet, catch_t, and stand_in, which is always
    true."""
    paths = read(settings.trajectory, TRAJECTORY)
    is_median = "p50" in paths
    if not is_median and "value" not in paths:
        raise InputError(
            f"{source_of(paths)}: it has no column p50 or value; name a trajectory or mode_trajectory."
        )
    paths = paths[paths.quantity.str.startswith("catch_")]
    catch_t = paths["p50" if is_median else "value"]
    table = pd.DataFrame(
        {"year": paths.year, "fleet": paths.quantity.str.removeprefix("catch_"), "catch_t": catch_t}
    )
    if unknown := set(settings.fleets) - set(table.fleet):
        fleet = min(unknown)
        raise InputError(
            f"{source_of(paths)}: no catch is predicted for '{fleet}'; {suggestion(fleet, set(table.fleet))}"
        )
    fleets = ", ".join(settings.fleets)
    if is_median:
        note = Note(f"Stand-in for the catch of {fleets}: the posterior medians of another run.")
    else:
        note = Note(f"Stand-in for the catch of {fleets}: the posterior mode of another run.")
    return StepResult(table[table.fleet.isin(settings.fleets)].assign(stand_in=True), notes=[note])
