"""Choosing records, with a table of what each choice removed."""

import operator
from collections.abc import Iterable, Sequence

import pandas as pd

from stocktake.common.filters import Filter
from stocktake.errors import InputError, suggestion
from stocktake.tables.account import Account
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, source_of

_COMPARISONS = {"at_least": operator.ge, "above": operator.gt, "at_most": operator.le, "below": operator.lt}


def filter_columns(filters: Iterable[Filter]) -> list[Column]:
    """What a table must hold for these filters."""
    return [
        Column(name, "number" if numeric else "text", may_be_blank=True)
        for rule in filters
        for name, numeric in (
            (rule.column, not _COMPARISONS.keys().isdisjoint(rule.conditions)),
            *((name, False) for name in rule.only_where),
        )
    ]


def is_one_of(column: pd.Series, values: Iterable[str]) -> pd.Series:
    """Letter case is ignored, and 3 is the same code as 3.0 and 03."""
    wanted, present = pd.Series(list(values), dtype="str"), pd.Series(column.dropna().unique())
    same_text = present.astype("str").str.casefold().isin(wanted.str.casefold())
    same_number = pd.to_numeric(present, errors="coerce").isin(
        pd.to_numeric(wanted, errors="coerce").dropna()
    )
    return column.isin(present[same_text | same_number])


def one_series(table: pd.DataFrame, name: str | None, setting: str) -> pd.DataFrame:
    present = set(table.series) if "series" in table else set()
    if name is None and len(present) < 2:
        return table
    if name not in present:
        raise InputError(
            f"{source_of(table)}: `{setting}` must name a series here; {suggestion(name or '', present)}"
        )
    return table[table.series == name]


class Sieve:
    """Records on their way through a series of filters."""

    def __init__(self, records: pd.DataFrame, weight: str | None = None) -> None:
        """The column `weight`, such as the catch, is totalled beside the counts."""
        self.records, self._weight = records.copy(deep=False), weight
        self.account: Account = self.records.attrs.pop("account", None) or Account(source_of(records))
        self.notes = self.account.notes
        self.account.tallies.append(self._tally("as read", 0))

    def keep(self, kept: pd.Series, rule: str) -> None:
        self.records = self.records[kept]
        if self.records.empty:
            raise InputError(f"{source_of(self.records)}: no record is left after '{rule}'; loosen it.")
        self.account.tallies.append(self._tally(rule, int((~kept).sum())))

    def apply(self, filters: Sequence[Filter]) -> "Sieve":
        for rule in filters:
            column = self.records[rule.column]
            kept = pd.Series(True, column.index)
            for condition, value in rule.conditions.items():
                if isinstance(value, list):
                    self._note_unmatched(rule.column, value)
                    kept &= is_one_of(column, value) == (condition == "one_of")
                else:
                    kept &= _COMPARISONS[condition](column, value)
            for name, values in rule.only_where.items():
                self._note_unmatched(name, values)
                kept |= ~is_one_of(self.records[name], values)
            self.keep(kept, _described(rule))
        return self

    @property
    def table(self) -> pd.DataFrame:
        return pd.DataFrame(self.account.tallies)

    def _tally(self, rule: str, removed: int) -> dict[str, object]:
        weight = {f"{self._weight}_left": self.records[self._weight].sum()} if self._weight else {}
        return {"rule": rule, "removed": removed, "left": len(self.records), **weight}

    def _note_unmatched(self, name: str, values: list[str]) -> None:
        """A misspelt value would otherwise do nothing, unseen."""
        if absent := [value for value in values if not is_one_of(self.records[name], [value]).any()]:
            source = source_of(self.records)
            self.notes.append(
                Note(f"A filter names {name} {', '.join(absent)}, which no record left in {source} has.")
            )


def _described(rule: Filter) -> str:
    def shown(value: float | list[str]) -> str:
        return ", ".join(value) if isinstance(value, list) else f"{value:g}"

    conditions = " and ".join(f"{key.replace('_', ' ')} {shown(v)}" for key, v in rule.conditions.items())
    scope = "".join(f", where {name} is {shown(values)}" for name, values in rule.only_where.items())
    return f"{rule.column} {conditions}{scope}"
