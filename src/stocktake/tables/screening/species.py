"""Files of several species, and the zeros that choosing one would lose."""

from collections.abc import Sequence

import pandas as pd

from stocktake.common.filters import Filter
from stocktake.errors import InputError, suggestion
from stocktake.tables.filters import Sieve, described
from stocktake.tables.labels import is_one_of, label_keys
from stocktake.tables.results import Note
from stocktake.tables.schema import refuse
from stocktake.tables.screening import vocabulary as headed
from stocktake.tables.screening.identity import identity_of
from stocktake.tables.screening.view import Screening, distinct_labels, listed, rows_of

_LEAST_SHARE_VARYING = 0.05


def species_columns(screening: Screening) -> list[str]:
    mapped = [name for name in ("species_code", "species") if name in screening.records]
    plainest_first = sorted(screening.named(headed.SPECIES), key=lambda name: "species" not in name.lower())
    return list(dict.fromkeys([*mapped, *plainest_first]))


def choose_species(sieve: Sieve, species: str | list[str], filters: Sequence[Filter]) -> None:
    """Keep its rows. Where zeros count, a tow with rows of other species only stays, as a catch of none.

    So filters that choose tows come first, and those on the size of the catch last. Those that choose among
    the rows of one tow act with the species, and lose no tow.
    """
    screening = Screening(sieve.records, sieve.account)
    wanted = [species] if isinstance(species, str) else species
    name = _column_holding(screening, wanted)
    if len(wanted) > 1 and screening.schema.rows == "events" and not screening.amounts:
        raise InputError(
            f"{screening.source}: a list of `species` cannot be added up here; give each set one row."
        )
    event = _events(screening) if screening.amounts and screening.schema.needs_zeros else None
    of_amounts = [rule for rule in filters if rule.column in screening.amounts]
    of_rows = [rule for rule in filters if event is not None and _chooses_within(rule, screening, event)]
    sieve.apply([rule for rule in filters if rule not in (*of_amounts, *of_rows)])

    screening = Screening(sieve.records, sieve.account)
    labels, records, amounts = screening[name], screening.records, screening.amounts
    caught_some = records[amounts].gt(0).any(axis=1) if amounts else True
    refuse(records, labels.isna() & caught_some, "{column} is blank; fill it in.", column=name)
    chosen = is_one_of(labels, wanted)
    _warn_of_other_spellings(screening, distinct_labels(labels[~chosen]), wanted)
    for rule in of_rows:
        chosen &= sieve.passing(rule)
        sieve.account.filters.append(rule)
    if event is None:
        _warn_of_unnamed_events(screening, name, chosen, wanted)
    elif not chosen.all():
        event = event.loc[records.index]
        zeros = ~event.isin(event[chosen]) & ~event.duplicated()
        _make_zeros(sieve, screening, name, zeros, wanted)
        _warn_of_shared_numbers(screening, name, event)
        chosen |= zeros
    if not chosen.all():
        sieve.keep(chosen, "; ".join([f"{name} one of {', '.join(wanted)}", *map(described, of_rows)]))
    sieve.apply(of_amounts)


def _warn_of_other_spellings(screening: Screening, others: pd.Series, wanted: list[str]) -> None:
    """Such as 'Gadus morhua L.' beside 'Gadus morhua'."""
    names = tuple(
        label_keys(pd.Series([name for name in wanted if not name.isdigit() and len(name) > 4], dtype="str"))
    )
    if names and len(longer := others[label_keys(others).str.startswith(names)]):
        note = Note(
            f"In {screening.source}, {listed(longer)} is taken as another species; if it is not, add it to "
            "`species`."
        )
        screening.warn("similar_labels", note)


def _chooses_within(rule: Filter, screening: Screening, event: pd.Series) -> bool:
    """As one on the fate of a catch does, but not one on a class of vessel, even if a row has a slip."""
    if rule.column in species_columns(screening):
        return True
    if rule.column not in screening.named(headed.CATCH_PART) or rule.column not in screening.others:
        return False
    by_event = label_keys(screening[rule.column].astype("str")).groupby(event)
    varies = (by_event.nunique() > 1)[by_event.size() > 1]
    return bool(varies.sum() > 1 and varies.mean() >= _LEAST_SHARE_VARYING)


def _make_zeros(sieve: Sieve, screening: Screening, name: str, zeros: pd.Series, wanted: list[str]) -> None:
    if not zeros.any():
        return
    records, amounts = sieve.records, screening.amounts
    sieve.records = records.assign(**{column: records[column].mask(zeros, 0) for column in amounts})
    if name in records:
        spelling = next(iter(records[name][is_one_of(records[name], wanted)]), wanted[0])
        sieve.records = sieve.records.assign(**{name: records[name].mask(zeros, spelling)})
    sieve.account.faults = [
        fault.without(zeros.index[zeros]) if fault.column in amounts else fault
        for fault in sieve.account.faults
    ]
    sieve.notes.append(
        Note(
            f"In {screening.source}, {zeros.sum()} tows or sets have no row for {', '.join(wanted)}, and "
            "are taken to have caught none."
        )
    )


def _warn_of_shared_numbers(screening: Screening, name: str, event: pd.Series) -> None:
    """Two tows that pass for one show as two efforts, or as two rows of one species."""
    efforts = screening.records[screening.fixed_measures].groupby(event).transform("nunique")
    of_one_catch = screening.table([name, *screening.named(headed.CATCH_PART)]).assign(_event=event)
    is_doubtful = (efforts > 1).any(axis=1)
    if not (screening.file.add_rows or screening.file.drop_repeats or screening.named(headed.EVENT_ID)):
        is_doubtful |= of_one_catch.duplicated()
    if is_doubtful.any():
        note = Note(
            f"In {screening.source}, rows of one tow or set differ in effort or repeat a species "
            f"({rows_of(is_doubtful)}). If numbers start again, zeros are lost; list what they start again "
            "in under the file's `told_apart_by`."
        )
        screening.warn("zeros_lost", note)


def _warn_of_unnamed_events(screening: Screening, name: str, chosen: pd.Series, wanted: list[str]) -> None:
    if not chosen.all():
        fix = (
            "list what names each under the file's `told_apart_by`"
            if screening.amounts
            else "give each set one row"
        )
        _warn_of_lost_zeros(screening, name, chosen, fix)
    if len(wanted) > 1 and screening.schema.rows == "events" and identity_of(screening) is None:
        note = Note(
            f"No column of {screening.source} names a tow or set, so each row of each species counts as "
            "one; list what names each under the file's `told_apart_by`."
        )
        screening.warn("repeated_records", note)


def judge_species_filters(before: Screening, after: pd.DataFrame) -> None:
    """A filter does just what it says, so one on the species drops the effort that caught none."""
    if not before.schema.needs_zeros:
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
    spellings = label_keys(distinct_labels(screening[name]))
    shortest = min(spellings, key=len)
    may_be_one = shortest.isalpha() and spellings.str.startswith(shortest).all()  # cod, and cod (Pacific)
    if is_summary or one_a_year or may_be_one:
        note = Note(
            f"{screening.source} has several values of {name} ({found}), and all are used. If only one is "
            "the stock, give the file `species`."
        )
        screening.warn("mixed_records", note)
        return
    raise InputError(
        f"{screening.source}: there are {keys[name]} species here, under {screening.header(name)} ({found}); "
        "name the file as {path: ..., species: ...}, with one or a list, or `ignore` that column."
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
