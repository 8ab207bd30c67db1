"""Logbook records, filtered and with their factors made ready."""

from dataclasses import replace

import numpy as np
import pandas as pd

from stocktake.cpue.counts import counts_from_weights
from stocktake.cpue.settings import Bins, CoreVessels, CpueGlm
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note
from stocktake.tables.schema import (
    CATCH_JUMP,
    COUNT_HEADERS,
    YEAR,
    Column,
    Schema,
    TableReader,
    refuse,
    source_of,
)
from stocktake.tables.screening.screen import chosen, judged, unscreened
from stocktake.tables.screening.view import Screening
from stocktake.tables.screening.vocabulary import compact

POOLED = "(pooled)"
_MOST_LEVELS = 2_000
_OR_FILTER = "correct it, or filter it out"
_CATCH = {
    "catch_kg": Column(
        "catch_kg", values="non_negative", fix=_OR_FILTER, jump=CATCH_JUMP, counted_in=COUNT_HEADERS
    ),
    "catch_count": Column(
        "catch_count", values="non_negative", fix=_OR_FILTER, counted_in=("catch_kg", "catch_weight")
    ),
}
_COUNT_OR_WEIGHT = tuple(
    replace(_CATCH[name], may_be_blank=True, counted_in=()) for name in ("catch_count", "catch_kg")
)
_HOURS = Column(
    "hours", values="positive", fix="correct it, or add the filter {column: hours, above: 0}", jump=8
)


def read_records(read: TableReader, settings: CpueGlm) -> Sieve:
    """With `catch`, and `rate`, which is what the models explain."""
    catch = "catch_count" if settings.counts_fish else "catch_kg"
    core, timed = settings.core_vessels, settings.effort != "none"
    from_weight, whole = settings.blank_count == "from_weight", settings.family == "hurdle_negative_binomial"
    catches = _COUNT_OR_WEIGHT if from_weight else (_CATCH[catch],)
    labels = [name for name in settings.all_factors if name not in settings.bins]
    if core:
        labels.append("vessel")
        if core.least_trips > 1:
            labels.append("trip")
    schema = Schema(
        (YEAR, *catches, *([_HOURS] if timed else [])),
        rows="events",
        amounts=tuple(column.name for column in catches),
        needs_zeros=settings.family != "lognormal",
        covers_places=not any(
            bins.column.lower().startswith(("lat", "lon")) for bins in settings.bins.values()
        ),
    ).with_columns(
        [*(Column(name, "text") for name in labels), *(Column(b.column) for b in settings.bins.values())]
    )
    sieve = chosen(
        Sieve(unscreened(read, settings.records, schema, settings.filters), catch), settings.filters
    )
    if settings.periods:
        inside = np.any([sieve.records.year.between(*period) for period in settings.periods], axis=0)
        sieve.keep(pd.Series(inside, sieve.records.index), "year in `periods`")
    only_counted = _unread_fleet(sieve)
    records = judged(sieve).records
    if from_weight:
        records = records.assign(catch_count=counts_from_weights(records, whole, sieve.notes))
    if whole:
        refuse(records, records[catch] % 1 != 0, "catch_count is {catch_count}; write a whole number.")
    sieve.records = records.assign(
        catch=records[catch],
        rate=records[catch] / (records.hours if settings.effort == "per_hour" else 1),
        **only_counted | {name: _binned(records, bins) for name, bins in settings.bins.items()},
    )
    if core:
        sieve.keep(sieve.records.vessel.isin(core_vessels(sieve.records, core)), "`core_vessels`")
    return sieve


def _unread_fleet(sieve: Sieve) -> dict[str, pd.Series]:
    """Vessels and trips that no model uses. They are only counted, so nothing in them is a fault."""
    screening = Screening(sieve.records, sieve.account)
    headers = {compact(header): header for header in screening.unread}
    wanted = [name for name in ("vessel", "trip") if name in headers and name not in sieve.records]
    return {name: screening[headers[name]] for name in wanted}


def _binned(records: pd.DataFrame, bins: Bins) -> pd.Series:
    values = records[bins.column]
    if bins.width:
        # Rounded first, or 48.3 would fall just short of its own edge.
        return (bins.origin + bins.width * np.floor(((values - bins.origin) / bins.width).round(9))).round(9)
    edges = np.array(bins.edges)
    refuse(records, values < edges[0], "{name} is below the first of `edges`; add one.", name=bins.column)
    return pd.Series(edges[np.searchsorted(edges, values, side="right") - 1], values.index)


def core_vessels(records: pd.DataFrame, core: CoreVessels) -> pd.Index:
    positive = records[records.catch > 0]
    by_year = positive.groupby(["vessel", "year"])
    trips = by_year.trip.nunique() if core.least_trips > 1 else by_year.size()
    years = (trips >= core.least_trips).groupby("vessel").sum()
    return years.index[
        (years >= core.least_years) & (positive.groupby("vessel").size() >= core.least_positive_records)
    ]


def with_levels(records: pd.DataFrame, settings: CpueGlm, notes: list[Note]) -> pd.DataFrame:
    """Year and the factors as categories in their natural order, with thin levels pooled."""
    factors = {name: as_levels(records[name]) for name in ("year", *settings.all_factors)}
    for name, least in settings.pool_below.items():
        counts = (records.catch > 0).groupby(factors[name], observed=True).sum()
        if thin := list(counts.index[counts < least]):
            pooled = factors[name].cat.add_categories(POOLED).mask(factors[name].isin(thin), POOLED)
            factors[name] = pooled.cat.remove_unused_categories()
            notes.append(
                Note(f"{len(thin)} levels of {name} have under {least} positive records, and are pooled.")
            )
    for name, levels in factors.items():
        if (count := len(levels.cat.categories)) > _MOST_LEVELS:
            raise InputError(
                f"{source_of(records)}: {name} has {count:,} levels, and the limit is {_MOST_LEVELS:,}; "
                "use `bins` or `pool_below`."
            )
    return records.assign(**factors)


def as_levels(column: pd.Series) -> pd.Series:
    values = pd.Series(column.unique())
    numbers = pd.to_numeric(values, errors="coerce")
    ordered = pd.DataFrame({"number": numbers, "value": values}).sort_values(["number", "value"]).value
    names = [value if isinstance(value, str) else f"{value:.10g}" for value in ordered]
    return pd.Series(pd.Categorical(column, ordered).rename_categories(names), column.index)
