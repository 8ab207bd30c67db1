"""Rows that repeat a record, and rows that each hold a part of one."""

import pandas as pd

from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note
from stocktake.tables.schema import refuse
from stocktake.tables.screening import vocabulary as headed
from stocktake.tables.screening.adding import add_up
from stocktake.tables.screening.identity import Identity, identity_of
from stocktake.tables.screening.species import species_columns
from stocktake.tables.screening.view import Screening, listed, rows_of

_SEVERAL_RECORDS, _MANY_RECORDS = 3, 6


class Repeats:
    """The rows that share their identity with another, in the file's order."""

    def __init__(self, screening: Screening, identity: Identity) -> None:
        self.screening, self.identity = screening, identity
        shared = _sharing(screening, identity)
        self.rows = screening.records[shared].sort_index()
        if self.rows.empty:
            return
        read = [column.name for column in screening.used]
        self.others = [name for name in screening.others if not self._counts_rows(name)]
        self.cells = screening.table([*identity.key, *read, *self.others])[shared].sort_index()
        self.record = self.cells.groupby(identity.key, dropna=False, observed=True).ngroup()
        self.first_row = self.record.index.to_series().groupby(self.record).transform("min").astype(int)

        # A join to samples or readings repeats a tow or a fish, with other values in the joined columns.
        is_one_thing = screening.schema.rows in ("events", "fish") and identity.is_unique
        may_be_joined = is_one_thing and not screening.file.add_rows
        telling = screening.named(headed.CATCH_PART, headed.SPECIES) if may_be_joined else self.others
        if not screening.file.add_rows and self.repeats_whole_catch():
            telling = screening.named(headed.SPECIES)
        self._compared = list(dict.fromkeys([*identity.key, *read, *(n for n in telling if n in self.cells)]))
        self.copies = self.cells.duplicated(self._compared)
        self.species = _species_added(screening)
        self.parts = self.cells.duplicated([*identity.key, *self.species]) & ~self.copies

    def repeats_whole_catch(self) -> bool:
        """As where a tow's catch stands on the row of each length class. True parts are seldom all equal."""
        if not self.screening.amounts or self.screening.schema.rows == "values":
            return False
        by_record = self.cells.groupby(self.record)
        catches = by_record[self.screening.amounts[0]]
        has_equal_rows = (
            by_record[self.screening.amounts[:1] + self.screening.fixed_measures].nunique() <= 1
        ).all(axis=1)
        return bool(has_equal_rows.all() and catches.max().nunique() >= _SEVERAL_RECORDS)

    @property
    def differing_in_copies(self) -> list[str]:
        """The unread columns in which a copy is unlike its original."""
        by_original = self.cells.groupby(self._compared, dropna=False, observed=True)
        joined = [name for name in self.others if name not in self._compared]
        return [name for name in joined if (by_original[name].nunique(dropna=False) > 1).any()]

    def differing(self, names: list[str]) -> list[str]:
        """Those of the columns that have two values in some record."""
        distinct = self.cells[~self.copies]
        by_record = distinct.groupby(self.record[~self.copies])
        return [name for name in names if (by_record[name].nunique(dropna=False) > 1).any()]

    @property
    def key_text(self) -> str:
        shown = [name for name in self.identity.key if name in (*self.identity.names, "year", "trip")]
        return " and ".join(shown)

    def refuse(self, faulty: pd.Series, fix: str) -> None:
        problem = "this repeats the {key} of row {first_row}{fix}."
        refuse(self.rows.assign(first_row=self.first_row), faulty, problem, key=self.key_text, fix=fix)

    def _counts_rows(self, name: str) -> bool:
        is_headed_so = headed.ROW_COUNTER.fullmatch(headed.compact(name))
        is_vouched_for = headed.compact(name) in map(headed.compact, self.screening.file.told_apart_by)
        return bool(is_headed_so) and not is_vouched_for and self.screening[name].is_unique


def _species_added(screening: Screening) -> list[str]:
    """The columns of species, if a list of them is to be added up within each tow or set."""
    is_by_event = screening.schema.rows == "events" or screening.schema.named_by
    are_added = screening.file.has_several_species and is_by_event and screening.amounts
    return species_columns(screening) if are_added else []


def judge_repeats(sieve: Sieve, screening: Screening) -> None:
    """Drop repeats or add up parts where the file's settings say so; else refuse them, or warn."""
    file, identity = screening.file, identity_of(screening) or _by_record_id(screening)
    if identity is None:
        if file.add_rows or file.drop_repeats:
            key = "add_rows" if file.add_rows else "drop_repeats"
            raise InputError(
                f"{screening.source}: no column names a record, so `{key}` cannot act; add one, or remove it."
            )
        _judge_doubled_file(screening)
        return
    repeats = Repeats(screening, identity)
    if repeats.rows.empty:
        return
    faults: list[InputError] = []
    for judge in (_judge_copies, _judge_parts):
        with gathered(faults):
            judge(sieve, repeats)
    raise_all(faults)


def _judge_doubled_file(screening: Screening) -> None:
    """With no identifier, equal rows may be real, but not if every row has a twin."""
    read = [column.name for column in screening.used]
    if screening.schema.rows == "values" or len(screening.records) % 2:
        return
    if any((screening.records[name].value_counts() % 2).any() for name in read):
        return
    names = [*read, *screening.others]
    copies_of_each = screening.table(names).groupby(names, dropna=False, observed=True).size()
    if len(copies_of_each) >= _MANY_RECORDS and not (copies_of_each % 2).any():
        note = Note(
            f"Every row of {screening.source} stands twice, and counts twice. If they are copies, remove "
            "them."
        )
        screening.warn("repeated_records", note)


def _by_record_id(screening: Screening) -> Identity | None:
    names = screening.named(headed.RECORD_ID) if screening.schema.rows != "values" else []
    return Identity(names[:1], screening.named(headed.OUTING), is_unique=False) if names else None


def _sharing(screening: Screening, identity: Identity) -> pd.Series:
    if screening.is_serial_number(identity.names[-1]):
        return pd.Series(False, screening.records.index)
    names = screening.table(identity.names)
    shared = names.duplicated(keep=False)
    if not screening.schema.key:
        shared &= names.notna().all(axis=1)
    else:  # a blank where one is needed is a fault of its own
        needed = [c.name for c in screening.columns if c.name in names and not c.may_be_blank]
        shared &= names[needed].notna().all(axis=1)
    if shared.any() and identity.within:
        shared &= screening.table(identity.key).duplicated(keep=False)
    return shared


def _judge_copies(sieve: Sieve, repeats: Repeats) -> None:
    screening, identity, copies = repeats.screening, repeats.identity, repeats.copies
    if not copies.any():
        return
    is_entry_of_table = screening.schema.rows == "values"
    unlike = listed(repeats.differing_in_copies)
    if screening.file.drop_repeats:
        is_copy = sieve.records.index.isin(copies.index[copies])
        sieve.keep(pd.Series(~is_copy, sieve.records.index), "not a repeat")
        sieve.notes.append(Note(f"Rows of {screening.source} left out as repeats: {copies.sum():,}."))
    elif identity.is_required and unlike:
        repeats.refuse(
            copies,
            f", with another {unlike}; give the file `drop_repeats: true` if each holds the whole catch, "
            "`add_rows: true` if they are parts of it, or `told_apart_by` if they are other records",
        )
    elif identity.is_required and not (is_entry_of_table and screening.file.add_rows):
        repeats.refuse(copies, "; remove or correct one of them, or give the file `drop_repeats: true`")
    elif unlike:
        note = Note(
            f"In {screening.source}, {copies.sum()} rows repeat an earlier record but for {unlike}, and "
            f"count again ({rows_of(copies)}). If they are copies, give the file `drop_repeats: true`; if "
            "not, list that column under its `told_apart_by`."
        )
        screening.warn("repeated_records", note)
    elif identity.is_unique or copies.sum() >= repeats.parts.sum():  # else numbers that start again
        note = Note(
            f"In {screening.source}, {copies.sum()} rows repeat an earlier record with the same "
            f"{listed(identity.names)}, and count again ({rows_of(copies)}). If they are copies, give the "
            "file `drop_repeats: true`."
        )
        screening.warn("repeated_records", note)


def _judge_parts(sieve: Sieve, repeats: Repeats) -> None:
    screening, identity, parts = repeats.screening, repeats.identity, repeats.parts
    can_add = bool(screening.amounts) and screening.schema.summed
    if screening.file.add_rows and can_add:
        _add_up(sieve, repeats, repeats.record)
        return
    if repeats.species:
        # A second row of one species stays apart, to be judged as any repeat is.
        turn = repeats.cells.groupby(
            [*identity.key, *repeats.species], dropna=False, observed=True
        ).cumcount()
        _add_up(sieve, repeats, repeats.record.groupby([repeats.record, turn]).ngroup())
    if not parts.any() or (screening.schema.rows == "catches" and not identity.is_required):
        return
    told_by = repeats.differing([name for name in repeats.others if name not in repeats.species])
    splits_catch = not set(told_by).isdisjoint(screening.named(headed.CATCH_PART))
    are_parts = can_add and not repeats.differing(screening.fixed_columns)
    # Where effort varies, it is not by chance that every row of a number has the same.
    effort_varies = any(screening.records[name].nunique() > 2 for name in screening.fixed_measures)
    if identity.is_required:
        repeats.refuse(parts, _fix_for_parts(told_by, are_parts, screening))
    elif are_parts and (identity.is_unique or splits_catch or effort_varies):
        note = Note(
            f"In {screening.source}, {parts.sum()} rows have the {listed(identity.names)} and effort of an "
            f"earlier row, but count as records of their own ({rows_of(parts)}). If they are parts of one "
            "catch, give the file `add_rows: true`; if not, list what differs under its `told_apart_by`."
        )
        screening.warn("repeated_records", note)
    elif identity.is_unique:
        note = Note(
            f"In {screening.source}, {parts.sum()} rows have the {listed(identity.names)} of an earlier row "
            f"but other values, and count as records of their own ({rows_of(parts)}). Keep one of each with "
            "`filters`, or list what tells them apart under the file's `told_apart_by`."
        )
        screening.warn("repeated_records", note)


def _fix_for_parts(told_by: list[str], are_parts: bool, screening: Screening) -> str:
    difference = f", with another {listed(told_by)}" if told_by else ""
    if screening.schema.fix_for_parts:
        return f"{difference}; {screening.schema.fix_for_parts}, or correct one of them"
    if are_parts and told_by:
        return f"{difference}; give the file `add_rows: true` to add them up, or choose one with `filters`"
    if screening.schema.rows == "events":
        return (
            f"{difference}; correct one of them, or if numbers start again, list what they start again in "
            "under the file's `told_apart_by`"
        )
    if told_by:
        return f"{difference}; choose one with `filters`"
    or_add = ", or give the file `add_rows: true` to add them up" if are_parts else ""
    return f"; remove or correct one of them{or_add}"


def _add_up(sieve: Sieve, repeats: Repeats, record: pd.Series) -> None:
    screening = repeats.screening
    for name in repeats.differing(screening.fixed_columns):
        first = repeats.cells[name].groupby(repeats.record).transform("first")
        differs = (repeats.cells[name] != first) & (repeats.cells[name].notna() | first.notna())
        repeats.refuse(differs, f", but its {name} differs, so they cannot be added up; correct one of them")
    if screening.file.add_rows and repeats.repeats_whole_catch() and repeats.parts.any():
        note = Note(
            f"In {screening.source}, the rows that are added up have equal catches in every record. If each "
            "holds the whole catch, replace `add_rows` by `drop_repeats`."
        )
        screening.warn("repeated_records", note)
    present = record[record.index.isin(sieve.records.index)]
    add_up(sieve, screening, present, repeats.key_text)
