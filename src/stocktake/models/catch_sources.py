"""Whether each fleet's catch has one source in every year: not two, and not none."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, permutations, product

import pandas as pd

from stocktake.catch.readings import Reading
from stocktake.common.settings import each_year
from stocktake.common.text import year_spans
from stocktake.tables.labels import is_one_of, label_keys
from stocktake.tables.results import Note

Groups = Sequence[Sequence[str]]

_NOTABLE_SHARE, _ALIKE = 0.05, 0.05
_IDENTICAL, _LEAST_IDENTICAL = 1e-6, 5
_LATE_RECORD_YEARS = 3
_HANDOVER_YEARS, _HANDOVER_SHARE, _HANDOVER_RATIO = 5, 0.2, 1.5


def source_notes(
    entries: pd.DataFrame,
    catch: pd.DataFrame,
    effort: pd.DataFrame,
    imputed_until: Mapping[str, int | None],
    added_on_purpose: Groups = (),
    readings: Sequence[Reading] = (),
) -> list[Note]:
    """`entries` holds the rows of catch with their `entry`, and `catch` their sum in the model's years."""
    entries = entries[entries.year.isin(catch.year)]
    entries = entries.assign(fleet=entries.fleet.groupby(label_keys(entries.fleet)).transform("first"))
    notes = list(_overlapping_entries(entries, added_on_purpose, readings))
    notes += _handovers(entries, added_on_purpose)
    for fleet, rows in effort.groupby("fleet"):
        notes += _effort_fleet(fleet, rows, catch, imputed_until.get(fleet))
    for fleet in sorted(set(catch.fleet) - set(effort.fleet)):
        notes += _recorded_fleet(fleet, catch)
    return notes


def overlapping_observations(observed: pd.DataFrame) -> list[Note]:
    """The fit takes each span of an effort-driven fleet's catch as fresh evidence."""
    notes = []
    for fleet, rows in observed.groupby("fleet"):
        spans = zip(rows.first_year, rows.last_year, strict=True)
        counts = Counter(year for span in spans for year in each_year(span))
        if years := [year for year, count in counts.items() if count > 1]:
            message = Note(
                f"More than one observation of the catch of '{fleet}' covers {year_spans(years)}. If they "
                "rest on the same records, those count twice in the fit; give spans that do not overlap."
            )
            notes.append(message.as_warning("catch_overlap", str(fleet)))
    return notes


def _are_added(one: str, other: str, groups: Groups) -> bool:
    return any(one in group and other in group for group in groups)


def _overlapping_entries(
    entries: pd.DataFrame, added_on_purpose: Groups, readings: Sequence[Reading]
) -> Iterator[Note]:
    """A table with no fleets is named for its entry, so two of one fishery are known only by their values."""
    for (one, ours), (other, theirs) in combinations(entries[entries.catch_t > 0].groupby("entry"), 2):
        if _are_added(one, other, added_on_purpose):
            continue
        if same_cells := _same_cells(one, other, set(ours.year) & set(theirs.year), readings):
            yield same_cells.as_warning(
                "catch_overlap", min(set(ours.fleet) & set(theirs.fleet), default=one)
            )
            continue
        for fleet in sorted(set(ours.fleet) & set(theirs.fleet)):
            if years := set(ours.year[ours.fleet == fleet]) & set(theirs.year[theirs.fleet == fleet]):
                message = Note(
                    f"catch.{one} and catch.{other} both give catch of '{fleet}' in {year_spans(years)}, "
                    "and they are added up. If it is the same catch, remove it from one; if not, list them "
                    "under `data.add_entries`."
                )
                yield message.as_warning("catch_overlap", fleet)
        for fleet, years_alike in _copies(ours, theirs):
            message = Note(
                f"catch.{one} and catch.{other} give nearly the same catch in {year_spans(years_alike)}, "
                "and they are added up as two fleets. If it is the same catch, remove it from one; if not, "
                "list them under `data.add_entries`."
            )
            yield message.as_warning("catch_overlap", fleet or one)


def _same_cells(one: str, other: str, years: set[int], readings: Sequence[Reading]) -> Note | None:
    """`years` are those in which both entries have catch."""
    for ours, theirs in product(readings, repeat=2):
        if (ours.entry, theirs.entry) != (one, other) or ours.cells != theirs.cells:
            continue
        # Rows that are chosen by different columns may well be different rows.
        fewer, more = sorted([ours.where, theirs.where], key=len)
        share_rows = all(is_one_of(pd.Series(fewer[name]), more.get(name, [])).any() for name in fewer)
        if share_rows and (shared := years.intersection(each_year(ours.years), each_year(theirs.years))):
            return Note(
                f"catch.{one} and catch.{other} take the same rows of {ours.path} in {year_spans(shared)}, "
                "and they are added up. Part their rows; or if it is meant, list them under "
                "`data.add_entries`."
            )
    return None


def _copies(ours: pd.DataFrame, theirs: pd.DataFrame) -> list[tuple[str | None, pd.Index]]:
    """Our fleets that match one of another name, with the years; failing that, None if the totals match."""
    found: list[tuple[str | None, pd.Index]] = []
    for (fleet, rows), (other_fleet, other_rows) in product(ours.groupby("fleet"), theirs.groupby("fleet")):
        if fleet != other_fleet and len(years := _years_if_alike(rows, other_rows)):
            found.append((fleet, years))
    if not found and set(ours.fleet).isdisjoint(theirs.fleet) and len(years := _years_if_alike(ours, theirs)):
        found.append((None, years))
    return found


def _years_if_alike(ours: pd.DataFrame, theirs: pd.DataFrame) -> pd.Index:
    """The years that two records share, if they nearly agree in all; or most, if those are identical."""
    tonnes = _by_year(ours)
    ratios = (tonnes / _by_year(theirs)).dropna()
    if ((ratios - 1).abs() < _ALIKE).all():
        return ratios.index
    same = ratios.index[(ratios - 1).abs() < _IDENTICAL]
    is_no_accident = tonnes[same].nunique() >= _LEAST_IDENTICAL and len(same) >= len(ratios) / 2
    return same if is_no_accident else same[:0]


def _handovers(entries: pd.DataFrame, added_on_purpose: Groups) -> Iterator[Note]:
    """A large record that ends about when another of its size starts is likely one fishery, old and new.

    Entries that share a fleet's name are judged by that name instead.
    """
    total = _by_year(entries)
    for (one, old_rows), (other, new_rows) in permutations(entries.groupby("entry"), 2):
        old, new = _by_year(old_rows), _by_year(new_rows)
        ends, starts = old.index.max(), new.index.min()
        follows = old.index.min() < starts and ends < new.index.max()
        if not follows or set(old_rows.fleet) & set(new_rows.fleet):
            continue
        between, shared = range(ends + 1, starts), range(starts, ends + 1)
        if not 0 < len(between) + len(shared) <= _HANDOVER_YEARS:
            continue
        at_join = (
            (old.reindex(shared).mean(), new.reindex(shared).mean()) if shared else (old[ends], new[starts])
        )
        smaller, larger = sorted(at_join)
        if smaller <= _HANDOVER_SHARE * total[ends] or larger > _HANDOVER_RATIO * smaller:
            continue
        # A third entry may bridge the two, and then the total does not dip.
        if missed := [year for year in between if total.get(year, 0) < total[ends] - smaller / 2]:
            message = Note(
                f"catch.{one} ends before catch.{other} takes over, and neither covers {year_spans(missed)}. "
                "If they are of one fishery, add those years, with 0 if there was no catch."
            )
            yield message.as_warning("catch_gap", one)
        elif shared and not _are_added(one, other, added_on_purpose) and not _copies(old_rows, new_rows):
            message = Note(
                f"catch.{other} starts before catch.{one} ends, and they are added up in "
                f"{year_spans(shared)}. If they are of one fishery, remove those years from one."
            )
            yield message.as_warning("catch_overlap", one)


def _by_year(rows: pd.DataFrame) -> pd.Series:
    return rows.groupby("year").catch_t.sum()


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
    total = _by_year(catch)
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
