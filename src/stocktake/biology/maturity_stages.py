"""Stages of maturity by month (Res. Doc. 2021/039, Figs. D.5, D.24 and D.25)."""

import pandas as pd

from stocktake.biology.groups import fish_groups, group_columns, in_group, memberships
from stocktake.biology.settings import MaturityStages
from stocktake.biology.specimens import read_specimens
from stocktake.biology.staged_fish import STAGE, is_mature, keep_staged
from stocktake.errors import InputError, together
from stocktake.tables.labels import label_keys, without_padding
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import Column, Schema, TableReader, loose, refuse, source_of

_MONTH = Column("month", "integer", may_be_blank=True)
_CATCH = Schema((Column("month", "integer"), loose("catch_t", "amount"), loose("catch_kg", "amount")))


def maturity_stages(read: TableReader, settings: MaturityStages) -> StepResult:
    """By group, month and stage: whether it is mature, fish, and their proportion of the month's.

    With `catch`, `weighted` is that proportion times the month's catch over the group's greatest.
    """
    by = group_columns(settings.by)
    sieve, catch = together(
        lambda: read_specimens(read, settings.specimens, settings, [], [_MONTH, STAGE, *by]),
        lambda: _catch_records(read, settings),
    )
    keep_staged(sieve, settings)
    sieve.keep(sieve.records.month.notna(), "month not blank", fix="fill in the month")
    _refuse_other_months(sieve.records)
    codes, notes = sieve.records.maturity_code, list(sieve.notes)
    fish = sieve.records.assign(
        stage=without_padding(codes).groupby(label_keys(codes)).transform("first"),
        mature=is_mature(sieve.records, settings.maturity_codes),
    )
    tables = []
    for name, members in fish_groups(fish, settings.by, notes).items():
        counts = members.groupby([members.month.astype(int), "mature", "stage"]).size()
        table = counts.rename("fish").reset_index()[["month", "stage", "mature", "fish"]]
        table["proportion"] = table.fish / table.groupby("month").fish.transform("sum")
        if catch is not None:
            weights = _monthly_weights(catch, name, settings)
            table["weighted"] = table.proportion * table.month.map(weights).fillna(0)
            if unsampled := sorted(set(weights.index[weights > 0]) - set(table.month)):
                note = Note(f"There is catch but no staged fish in month {', '.join(map(str, unsampled))}.")
                notes.append(Note(f"Of the group '{name}': {note.message}") if name else note)
        tables.append(in_group(name, table))
    return StepResult(pd.concat(tables), {"filters": sieve.table}, notes)


def _catch_records(read: TableReader, settings: MaturityStages) -> pd.DataFrame | None:
    """With catch_t filled in."""
    if settings.catch is None:
        return None
    records = read(settings.catch, _CATCH.with_columns(group_columns(settings.by)))
    amounts = records.reindex(columns=["catch_t", "catch_kg"])
    records = records.assign(catch_t=amounts.catch_t.fillna(amounts.catch_kg / 1000))
    refuse(records, records.catch_t.isna(), "there is no catch_t or catch_kg; give one.")
    _refuse_other_months(records)
    return records


def _monthly_weights(catch: pd.DataFrame, group: str, settings: MaturityStages) -> pd.Series:
    """Each month's catch over the greatest."""
    rows = catch
    if settings.by:
        members = memberships(catch, settings.by)
        keys = dict(zip(label_keys(pd.Series(list(members), dtype="str")), members.values(), strict=True))
        rows = catch[keys.get(label_keys(pd.Series([group]))[0], pd.Series(False, catch.index))]
    totals = rows.catch_t.groupby(rows.month.astype(int)).sum()
    if not totals.any():
        of_group = f" of the group '{group}'" if group else ""
        raise InputError(f"{source_of(catch)}: there is no catch{of_group}; add it, or remove `catch`.")
    return totals / totals.max()


def _refuse_other_months(records: pd.DataFrame) -> None:
    refuse(records, ~records.month.between(1, 12), "month is {month:g}; give one from 1 to 12.")
