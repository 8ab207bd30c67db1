"""Whether each fleet's catch has one source in every year: not two, and not none."""

from collections.abc import Iterator, Mapping
from itertools import combinations

import pandas as pd

from stocktake.tables.results import Note
from stocktake.text import year_spans

_NOTABLE_SHARE, _ALIKE = 0.05, 0.05
_LATE_RECORD_YEARS = 3


def source_notes(
    entries: pd.DataFrame, catch: pd.DataFrame, effort: pd.DataFrame, imputed_until: Mapping[str, int | None]
) -> list[Note]:
    """`entries` holds the rows of catch with their `entry`, and `catch` their sum in the model's years."""
    notes = list(_overlapping_entries(entries[entries.year.isin(catch.year)]))
    for fleet, rows in effort.groupby("fleet"):
        notes += _effort_fleet(fleet, rows, catch, imputed_until.get(fleet))
    for fleet in sorted(set(catch.fleet) - set(effort.fleet)):
        notes += _recorded_fleet(fleet, catch)
    return notes


def _overlapping_entries(entries: pd.DataFrame) -> Iterator[Note]:
    """A table with no fleets is named for its entry, so two of one fishery are known only by their values."""
    records = entries[entries.catch_t > 0].groupby(["entry", "fleet", "year"]).catch_t.sum()
    for (one, fleet), (other, other_fleet) in combinations(records.index.droplevel("year").unique(), 2):
        ratios = (records[one, fleet] / records[other, other_fleet]).dropna()
        if one == other or ratios.empty:
            continue
        if fleet == other_fleet:
            message = Note(
                f"catch.{one} and catch.{other} both give catch of '{fleet}' in {year_spans(ratios.index)}, "
                "and they are added up. If it is the same catch, remove it from one."
            )
        elif ((ratios - 1).abs() < _ALIKE).all():
            message = Note(
                f"catch.{one} and catch.{other} give nearly the same catch in {year_spans(ratios.index)}, "
                "and they are added up as two fleets. If it is the same catch, remove it from one."
            )
        else:
            continue
        yield message.as_warning("catch_overlap", fleet)


def _effort_fleet(
    fleet: str, effort: pd.DataFrame, catch: pd.DataFrame, imputed_until: int | None
) -> Iterator[Note]:
    fished, recorded = set(effort.year[effort.effort > 0]), catch[catch.fleet == fleet]
    predicted = {year for year in fished if imputed_until is None or year <= imputed_until}
    if twice := predicted & set(recorded.year[recorded.catch_t > 0]):
        message = Note(
            f"The catch of '{fleet}' in {year_spans(twice)} is both recorded and predicted from effort, so "
            "it counts twice. Set the fleet's `imputed_until` to the year before its records start."
        )
        yield message.as_warning("catch_overlap", fleet)
    if never := fished - predicted - set(recorded.year):
        message = Note(
            f"The fleet '{fleet}' has effort in {year_spans(never)}, but no catch is recorded under its name "
            "or predicted. Add its records, or move its `imputed_until`."
        )
        yield message.as_warning("catch_gap", fleet)
    elif imputed_until is not None and (recorded.year > imputed_until).any():
        yield from _recorded_fleet(fleet, catch[catch.year > imputed_until])


def _recorded_fleet(fleet: str, catch: pd.DataFrame) -> Iterator[Note]:
    """Fleets come and go. But a hole in a large fleet's record, or a record that stops just short of the
    end, is more likely a missing row than a closure."""
    total = catch.groupby("year").catch_t.sum()
    own = catch[catch.fleet == fleet].set_index("year").catch_t.reindex(total.index)
    notable = (own / total > _NOTABLE_SHARE).astype(float).where(own.notna())
    before, after = notable.ffill(), notable.bfill()
    stops_short = total.index.max() - own.last_valid_index() <= _LATE_RECORD_YEARS
    suspect = own.isna() & (before == 1) & ((after == 1) | (after.isna() & stops_short))
    if years := year_spans(total.index[own.isna() & ~suspect]):
        yield Note(f"The fleet '{fleet}' has no record for {years}, where its catch counts as zero.")
    if years := year_spans(total.index[suspect]):
        message = Note(
            f"The record of the fleet '{fleet}' breaks off in {years}, where its catch counts as zero. "
            "Add rows, with 0 if there was none."
        )
        yield message.as_warning("catch_gap", fleet)
