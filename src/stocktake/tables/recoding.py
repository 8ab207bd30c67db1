"""Changing records by a file's `recode` rules, before any is filtered or judged."""

from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd

from stocktake.common.data_file import DataFile, Recoding
from stocktake.errors import InputError
from stocktake.tables.account import Account
from stocktake.tables.cells import header_key
from stocktake.tables.filters import Sieve, described, filter_columns
from stocktake.tables.labels import label_keys, respelt
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, Schema, refuse
from stocktake.tables.screening.cells import refuse_faulty_cells, refuse_unreadable
from stocktake.tables.screening.view import listed
from stocktake.tables.screening.vocabulary import SPECIES, compact

ReadInto = Callable[[Account, DataFile, Schema], pd.DataFrame]


def recoding_columns(rules: Sequence[Recoding]) -> list[Column]:
    """What a table must hold for these rules, or gain by them."""
    names = [name for rule in rules for name in (rule.column, *rule.by)]
    labels = [Column(name, "text", may_be_blank=True, only_filtered=True) for name in names]
    return labels + filter_columns(condition for rule in rules for condition in rule.where)


def recoded(table: pd.DataFrame, account: Account, step_reads: set[str], read_into: ReadInto) -> pd.DataFrame:
    """After each rule in turn, so that a rule sees what those before it did.

    `step_reads` are the columns of the step and its filters, and `read_into` reads the lookup tables.
    """
    rules = account.file.recode
    asked = {name for rule in rules for name in (*rule.by, *(condition.column for condition in rule.where))}
    for rule in rules:
        column = next(column for column in account.schema.columns if column.name == rule.column)
        _refuse_two_names(rule.column, account, step_reads)
        if rule.column not in table:
            table = table.assign(**{rule.column: pd.Series(np.nan, table.index, _dtype(column))})
        if rule.column not in step_reads | asked and not _may_be_screened_by(rule.column, account):
            _warn_of_idle_column(rule.column, account)
        matching = _matching(table, rule, account)
        if rule.lookup:
            values = _looked_up(matching, rule, _lookup(rule, rule.lookup, account, read_into), account)
        else:
            values = pd.Series(_value(rule, column, account), matching.index, _dtype(column))
        table = _with_values(table, rule, values, account)
    return table


def described_recoding(rule: Recoding) -> str:
    if rule.lookup:
        action = f"{rule.column} looked up in {rule.lookup.path} by {', '.join(rule.by)}"
    else:
        action = f"{rule.column} set to {rule.to}"
    return f"{action} if {'; '.join(map(described, rule.where))}" if rule.where else action


def _dtype(column: Column) -> str:
    return "str" if column.kind == "text" else "float"


def _refuse_two_names(name: str, account: Account, step_reads: set[str]) -> None:
    """Under its other name, the column would keep its old values."""
    header = account.headers.get(name)
    twins = [other for other, own in account.headers.items() if own == header and other != name]
    if not twins or {name, *twins} == {"year", "month"}:  # two parts of one date
        return
    names = sorted([name, *twins], key=lambda one: (header_key(one) == header_key(str(header)), one))
    ours = next((one for one in names if one in step_reads), name)
    raise InputError(
        f"{account.source}: the recoded column '{header}' is read as {' and as '.join(names)}; call it "
        f"{ours} in every recoding and filter."
    )


def _may_be_screened_by(name: str, account: Account) -> bool:
    """The file's `species` and `told_apart_by` use columns that the step does not read."""
    file = account.file
    names_species = bool(file.species) and SPECIES.fullmatch(compact(name)) is not None
    return names_species or compact(name) in map(compact, file.told_apart_by)


def _warn_of_idle_column(name: str, account: Account) -> None:
    note = Note(
        f"A recoding sets the column {name} of {account.source}, which this step does not read; "
        "check its name."
    )
    account.notes.append(note.as_warning("unused_setting"))


def _matching(table: pd.DataFrame, rule: Recoding, account: Account) -> pd.DataFrame:
    """A cell that cannot be read is refused only if its record meets the conditions before."""
    for condition in rule.where:
        if table.empty:
            break
        refuse_unreadable(table, [fault for fault in account.faults if fault.column == condition.column])
        sieve = Sieve(table)
        table = table[sieve.passing(condition)]
        # That a value is absent is no news, once earlier conditions have narrowed the records.
        account.notes += [note for note in sieve.notes if note.level == "warning"]
    return table


def _value(rule: Recoding, column: Column, account: Account) -> str | float:
    assert rule.to is not None
    if column.kind == "text":
        return rule.to.strip()
    number = float(pd.to_numeric(rule.to, errors="coerce"))
    if not np.isfinite(number):
        raise InputError(
            f"{account.source}: `recode` sets {rule.column} to '{rule.to}', but it holds numbers; give "
            "a number."
        )
    return number


def _lookup(rule: Recoding, file: DataFile, account: Account, read_into: ReadInto) -> pd.Series:
    """The value for each key. A row with a blank value gives none."""
    kinds = {column.name: column.kind for column in account.schema.columns}
    value = Column(rule.looked_up, kinds[rule.column], may_be_blank=True)
    keys = [Column(name, kinds[name]) for name in rule.by]
    if file.fishing_year is None:  # 1996/97 must be the same year in both tables
        file = file.model_copy(update={"fishing_year": account.file.fishing_year})
    account.lookups.append(own := Account())
    sieve = Sieve(read_into(own, file, Schema((*keys, value), deferred=True))).apply(file.filters)
    rows = sieve.records[~own.is_blank(sieve.records[value.name])]
    refuse_faulty_cells(rows, own)
    account.notes += own.notes

    values = pd.Series(rows[value.name].array, _keys(rows, rule.by))
    is_repeat = values.index.duplicated()
    first = values[~is_repeat]
    differs = label_keys(first.reindex(values.index)).to_numpy() != label_keys(values).to_numpy()
    problem = "an earlier row has the same {keys} and another {column}; keep one of them."
    refuse(rows, differs, problem, keys=", ".join(rule.by), column=value.name)
    return first


def _keys(table: pd.DataFrame, by: list[str]) -> pd.Index:
    """Equal where filters would take the labels as equal; NaN if any is blank."""
    first, *others = (label_keys(table[name]) for name in by)
    return pd.Index(first.str.cat(others, sep=" / ") if others else first)


def _looked_up(records: pd.DataFrame, rule: Recoding, lookup: pd.Series, account: Account) -> pd.Series:
    """For those of the records that the table has."""
    assert rule.lookup is not None
    refuse_unreadable(records, [fault for fault in account.faults if fault.column in rule.by])
    keys = _keys(records, rule.by)
    values = lookup.reindex(keys).set_axis(records.index)
    if lacking := int(values.isna().sum()):
        examples = listed(sorted(keys[values.isna().to_numpy()].fillna("(blank)").unique()))
        note = Note(
            f"Records of {account.source} that {rule.lookup.path} gives no value, and that stay as they "
            f"were: {lacking:,} ({examples})."
        )
        account.notes.append(note)
    return values.dropna()


def _with_values(table: pd.DataFrame, rule: Recoding, values: pd.Series, account: Account) -> pd.DataFrame:
    old, text = table[rule.column], described_recoding(rule)
    if not pd.api.types.is_numeric_dtype(old):
        values = respelt(values, old.dropna().unique())
    changed = int((old.loc[values.index] != values).sum())
    account.recodings.append((text, changed))
    if values.empty:
        note = Note(f"The recoding '{text}' matches no record of {account.source}; check it, or remove it.")
        account.notes.append(note.as_warning("unused_setting"))
        return table
    account.notes.append(
        Note(f"The recoding '{text}' changes {changed:,} of the {len(table):,} records of {account.source}.")
    )
    account.faults = [
        fault.without(values.index) if fault.column == rule.column else fault for fault in account.faults
    ]
    if rule.column in account.schema.key:
        # Two rows that now share a key are parts of one record, and never copies, even with equal amounts.
        before = f"{rule.column} before recoding"
        if before not in account.unread:
            account.unread = account.unread.assign(**{before: old.astype("str")})
    new = old.copy()
    new.loc[values.index] = values
    return table.assign(**{rule.column: new})
