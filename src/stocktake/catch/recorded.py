"""Catch, effort and observed bycatch that are given as tables."""

import pandas as pd

from stocktake.catch.series import annual_series
from stocktake.catch.settings import CatchTable, EffortTable, ObservedCatchTable
from stocktake.common.text import year_spans
from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, refuse
from stocktake.tables.screening.screen import sift

_STAND_IN = Column("stand_in", "text", optional=True, may_be_blank=True)
CATCH = Schema(
    (YEAR, Column("fleet", "text", optional=True), Column("catch_t", values="non_negative"), _STAND_IN),
    key=("fleet", "year"),
    wide=("fleet", "catch_t"),
    amounts=("catch_t",),
    parts=("fleet",),
)
EFFORT = Schema(
    (YEAR, Column("effort", values="non_negative"), _STAND_IN), key=("year",), amounts=("effort",)
)
OBSERVED_CATCH = Schema(
    (Column("first_year", "year"), Column("last_year", "year"), Column("catch_t", values="non_negative")),
    key=("first_year", "last_year"),
    amounts=("catch_t",),
)


def read_catch(read: TableReader, settings: CatchTable, fleet: str) -> StepResult:
    """`recorded_catch` of the file that the settings name: year, fleet, catch_t and stand_in."""
    sieve = sift(read, settings.file, CATCH, settings.filters)
    return _with_counts(recorded_catch(sieve.records, settings, fleet), sieve)


def read_effort(read: TableReader, settings: EffortTable, fleet: str) -> StepResult:
    """`recorded_effort` of the file that the settings name: year, fleet, effort and stand_in."""
    sieve = sift(read, settings.file, EFFORT, settings.filters)
    return _with_counts(recorded_effort(sieve.records, settings, fleet), sieve)


def read_observed_catch(read: TableReader, settings: ObservedCatchTable, fleet: str) -> StepResult:
    """`observed_catch` of the file that the settings name: fleet, first_year, last_year and catch_t."""
    sieve = sift(read, settings.file, OBSERVED_CATCH, settings.filters)
    return _with_counts(observed_catch(sieve.records, fleet), sieve)


def _with_counts(result: StepResult, sieve: Sieve) -> StepResult:
    return StepResult(result.table, {"filters": sieve.table}, sieve.notes + result.notes)


def recorded_catch(catch: pd.DataFrame, settings: CatchTable, default_fleet: str) -> StepResult:
    """Catch in tonnes, with the years that `extend` adds: year, fleet, catch_t and stand_in.

    A table with no fleet column is all of `default_fleet`.
    """
    if "fleet" not in catch:
        catch = catch.assign(fleet=default_fleet)
    fleets, faults = [], list[InputError]()
    notes: list[Note] = []
    for fleet, rows in catch.groupby("fleet"):
        what = f"the catch of '{fleet}'"
        with gathered(faults):
            series, filled = annual_series(rows, "catch_t", settings, what, catch.year)
            fleets.append(_marked(series, rows, what, notes).assign(fleet=fleet))
            notes += filled
    raise_all(faults)
    return StepResult(pd.concat(fleets)[["year", "fleet", "catch_t", "stand_in"]], notes=notes)


def recorded_effort(effort: pd.DataFrame, settings: EffortTable, fleet: str) -> StepResult:
    """Effort in the table's own units, with the years that `extend` adds: year, fleet, effort, stand_in."""
    what = f"the effort of '{fleet}'"
    series, notes = annual_series(effort, "effort", settings, what, effort.year)
    series = _marked(series, effort, what, notes)
    return StepResult(series.assign(fleet=fleet)[["year", "fleet", "effort", "stand_in"]], notes=notes)


def _marked(series: pd.DataFrame, rows: pd.DataFrame, what: str, notes: list[Note]) -> pd.DataFrame:
    """With the stand-ins that the table itself declares."""
    if "stand_in" not in rows:
        return series
    word = rows.stand_in.fillna("false").str.lower()
    refuse(rows, ~word.isin(["true", "false", "1", "0"]), "stand_in is '{stand_in}'; write true or false.")
    if years := list(rows.year[word.isin(["true", "1"])]):
        notes.append(Note(f"Stand-in for {what} in {year_spans(years)}: the table marks it so."))
    return series.assign(stand_in=series.stand_in | series.year.isin(years))


def observed_catch(observations: pd.DataFrame, fleet: str) -> StepResult:
    """Mean catch over spans of years: fleet, first_year, last_year, and catch_t in tonnes a year."""
    backwards = observations.first_year > observations.last_year
    refuse(observations, backwards, "first_year is after last_year; swap them.")
    return StepResult(observations.assign(fleet=fleet)[["fleet", "first_year", "last_year", "catch_t"]])
