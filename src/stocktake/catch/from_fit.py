"""Catch that another run's fit predicted, taken as known."""

import pandas as pd

from stocktake.catch.settings import PredictedCatch
from stocktake.errors import InputError, suggestion
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, source_of

TRAJECTORY = Schema(
    (Column("quantity", "text"), YEAR, Column("p50", may_be_blank=True)), key=("quantity", "year")
)


def predicted_catch(read: TableReader, settings: PredictedCatch) -> StepResult:
    """Another run's median catch of some fleets: year, fleet, catch_t, and stand_in, which is always true."""
    paths = read(settings.trajectory, TRAJECTORY)
    paths = paths[paths.quantity.str.startswith("catch_")]
    table = pd.DataFrame(
        {"year": paths.year, "fleet": paths.quantity.str.removeprefix("catch_"), "catch_t": paths.p50}
    )
    if unknown := set(settings.fleets) - set(table.fleet):
        fleet = min(unknown)
        raise InputError(
            f"{source_of(paths)}: no catch is predicted for '{fleet}'; {suggestion(fleet, set(table.fleet))}"
        )
    note = Note(
        f"Stand-in for the catch of {', '.join(settings.fleets)}: the posterior medians of another run."
    )
    return StepResult(table[table.fleet.isin(settings.fleets)].assign(stand_in=True), notes=[note])
