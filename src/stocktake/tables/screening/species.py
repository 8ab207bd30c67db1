"""Files of several species, and the zeros that choosing one would lose."""

import pandas as pd

from stocktake.errors import InputError, suggestion
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import is_one_of, label_keys
from stocktake.tables.results import Note
from stocktake.tables.schema import refuse
from stocktake.tables.screening import vocabulary as headed
from stocktake.tables.screening.identity import identity_of
from stocktake.tables.screening.view import Screening, distinct_labels, listed


def species_columns(screening: Screening) -> list[str]:
    mapped = [name for name in ("species_code", "species") if name in screening.records]
    plainest_first = sorted(screening.named(headed.SPECIES), key=lambda name: "species" not in name.lower())
    return list(dict.fromkeys([*mapped, *plainest_first]))


def choose_species(sieve: Sieve, species: str | list[str]) -> None:
    """Keep its rows. Where zeros count, a tow with rows of other species only stays, as a catch of none."""
    screening, wanted = (
        Screening(sieve.records, sieve.account),
        [species] if isinstance(species, str) else species,
    )
    name = _column_holding(screening, wanted)
    labels, records, amounts = screening[name], screening.records, screening.amounts
    chosen = is_one_of(labels, wanted)
    caught_some = records[amounts].gt(0).any(axis=1) if amounts else True
    refuse(records, labels.isna() & caught_some, "{column} is blank; fill it in.", column=name)
    if chosen.all():
        return
    rule = f"{name} one of {', '.join(wanted)}"
    event = _events(screening) if screening.schema.needs_zeros else None
    if event is None or not amounts:
        _warn_of_lost_zeros(screening, name, chosen, "add the column that names each tow or set")
        sieve.keep(chosen, rule)
        return
    zeros = ~event.isin(event[chosen]) & ~event.duplicated()
    sieve.records = records.assign(**{column: records[column].mask(zeros, 0) for column in amounts})
    if name in records:
        sieve.records = sieve.records.assign(**{name: labels.mask(zeros, labels[chosen].iloc[0])})
    sieve.account.faults = [
        fault.without(zeros.index[zeros]) if fault.column in amounts else fault
        for fault in sieve.account.faults
    ]
    sieve.keep(chosen | zeros, rule)
    if zeros.any():
        sieve.notes.append(
            Note(
                f"In {screening.source}, {zeros.sum()} tows or sets have no row for {', '.join(wanted)}, and "
                "are taken to have caught none."
            )
        )


def judge_species_filters(before: Screening, after: pd.DataFrame) -> None:
    """A filter does just what it says, so one on the species drops the effort that caught none."""
    if not before.schema.needs_zeros or before.file.species:
        return
    for name in filter(before.is_filtered, species_columns(before)):
        chosen = before[name].isin(after[name].unique())
        if not chosen.all():
            _warn_of_lost_zeros(before, name, chosen, "give the file `species` in place of the filter")


def judge_species(screening: Screening) -> None:
    """Refuse rows of several species, unless the user has chosen them or the step tells them apart."""
    names = species_columns(screening)
    told_apart = {column.name for column in screening.used if column.name != "species_code"}
    listed_by_user = {
        rule.column for rule in screening.account.filters if rule.one_of and not rule.only_where
    }
    if not names or screening.file.species or not (told_apart | listed_by_user).isdisjoint(names):
        return
    # A name may have several spellings where its code has one.
    keys = {name: label_keys(distinct_labels(screening[name])).nunique() for name in names}
    name = min((name for name in names if keys[name]), key=keys.__getitem__, default=None)
    if name is None or keys[name] < 2:
        return
    found = listed(distinct_labels(screening[name]).sort_values())
    records = screening.records
    is_summary = screening.schema.rows == "values" and not screening.file.add_rows
    one_a_year = "year" in records and screening[name].groupby(records.year).nunique().max() == 1
    if is_summary or one_a_year:
        note = Note(
            f"{screening.source} has several values of {name} ({found}), and all are used. If only one is "
            "the stock, give the file `species`."
        )
        screening.warn("mixed_records", note)
        return
    raise InputError(
        f"{screening.source}: there are {keys[name]} species here, under {screening.header(name)} ({found}); "
        "name the file as {path: ..., species: ...}, with one or a list."
    )


def _column_holding(screening: Screening, wanted: list[str]) -> str:
    names = species_columns(screening)
    if not names:
        raise InputError(
            f"{screening.source}: there is no species_code; add the column, or remove `species`."
        )
    present = {name: distinct_labels(screening[name]) for name in names}
    name = max(names, key=lambda name: is_one_of(present[name], wanted).sum())
    for species in wanted:
        if not is_one_of(present[name], [species]).any():
            fix = suggestion(species, present[name])
            raise InputError(f"{screening.source}: no row has {screening.header(name)} {species}; {fix}")
    return name


def _events(screening: Screening) -> pd.Series | None:
    """A number for each row's tow or set, if every row names one."""
    identity = identity_of(screening)
    if identity is None or screening.table(identity.names).isna().any(axis=None):
        return None
    return screening.table(identity.key).groupby(identity.key, dropna=False, observed=True).ngroup()


def _warn_of_lost_zeros(screening: Screening, name: str, chosen: pd.Series, fix: str) -> None:
    if not screening.schema.needs_zeros:
        return
    if (event := _events(screening)) is not None:
        loses_zeros = not event.isin(event[chosen]).all()
    else:
        rows_of_each = screening[name].value_counts()
        catches = screening.records[screening.amounts][chosen]
        has_zeros = (catches == 0).any(axis=None)
        loses_zeros = rows_of_each.nunique() > 1 and (not has_zeros or rows_of_each.max() > chosen.sum())
    if loses_zeros:
        note = Note(
            f"Choosing by {name} in {screening.source} drops the tows or sets that caught only other "
            f"species, so catch rates are too high; {fix}."
        )
        screening.warn("zeros_lost", note)
