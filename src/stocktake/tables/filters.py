"""Choosing records, with a table of what each choice removed."""

import operator
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

import pandas as pd

from stocktake.common.filters import Filter
from stocktake.common.text import year_spans
from stocktake.errors import InputError, suggestion
from stocktake.tables.account import Account
from stocktake.tables.labels import is_one_of
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, source_of
from stocktake.tables.screening.cells import refuse_unreadable
from stocktake.tables.screening.vocabulary import PLACE, compact

_COMPARISONS = {"at_least": operator.ge, "above": operator.gt, "at_most": operator.le, "below": operator.lt}
_MUCH_OF_THE_DATA, _SEVERAL_RECORDS, _MANY_UNKNOWN = 0.2, 4, 0.1
_MOST_COMPARED = 1000
_UNKNOWN = ("unknown", "unk", "inconnu", "inconnue", "?")


def filter_columns(filters: Iterable[Filter]) -> list[Column]:
    """What a table must hold for these filters."""
    return [
        Column(name, "number" if numeric else "text", may_be_blank=True, only_filtered=True)
        for rule in filters
        for name, numeric in (
            (rule.column, not _COMPARISONS.keys().isdisjoint(rule.conditions)),
            *((name, False) for name in rule.only_where),
        )
    ]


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
        self.account.rows_left = self.records.index

    def keep(
        self, kept: pd.Series, rule: str, fix: str | None = None, expected: pd.Series | None = None
    ) -> None:
        """A rule that the user did not write gives a `fix`, for the warning if it costs much of the data.

        Records that it is `expected` to remove, such as the other sex, are no loss.
        """
        before, self.records = self.records, self.records if kept.all() else self.records[kept]
        if self.records.empty:
            raise InputError(
                f"{source_of(self.records)}: no record is left after '{rule}'; {fix or 'loosen it'}."
            )
        self.account.tallies.append(self._tally(rule, len(before) - len(self.records)))
        self.account.rows_left = self.records.index
        if fix and len(before) > len(self.records):
            self._warn_of_loss(before if expected is None else before[kept | ~expected], rule, fix)

    def expand(self, records: pd.DataFrame, rule: str) -> None:
        """Give way to the records that the present rows stand for."""
        self.records = records
        self.account.tallies.append(self._tally(rule, 0))

    def _warn_of_loss(self, before: pd.DataFrame, rule: str, fix: str) -> None:
        source, share = source_of(before), 1 - len(self.records) / len(before)
        lost = (
            set(before.year.dropna().unique()) - set(self.records.year.unique())
            if "year" in before
            else set()
        )
        if lost:
            message = Note(
                f"The rule '{rule}' leaves out {100 * share:.0f}% of the records of {source}, and all of "
                f"{year_spans(lost)}; {fix}."
            )
        elif share >= _MUCH_OF_THE_DATA and len(before) - len(self.records) >= _SEVERAL_RECORDS:
            message = Note(
                f"The rule '{rule}' leaves out {100 * share:.0f}% of the records of {source}; {fix}."
            )
        else:
            return
        self.notes.append(message.as_warning("records_dropped"))

    def apply(self, filters: Sequence[Filter]) -> "Sieve":
        """The user's filters, in order."""
        for rule in filters:
            kept = self.passing(rule)
            self._note_unknown(rule, kept)
            self.keep(kept, described(rule))
            self.account.filters.append(rule)
        return self

    def passing(self, rule: Filter) -> pd.Series:
        """Whether each record meets the rule."""
        column = self.records[rule.column]
        if not _COMPARISONS.keys().isdisjoint(rule.conditions):
            self._refuse_unreadable(rule)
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
        return kept

    @property
    def table(self) -> pd.DataFrame:
        return pd.DataFrame(self.account.tallies)

    def _tally(self, rule: str, removed: int) -> dict[str, object]:
        weight = (
            {f"{self._weight}_left": self.records[self._weight].sum()} if self._weight in self.records else {}
        )
        return {"rule": rule, "removed": removed, "left": len(self.records), **weight}

    def _refuse_unreadable(self, rule: Filter) -> None:
        """Such a cell would fail any comparison, and its row would go unseen."""
        judged = self.records
        for name, values in rule.only_where.items():
            judged = judged[is_one_of(judged[name], values)]
        refuse_unreadable(judged, [fault for fault in self.account.faults if fault.column == rule.column])

    def _note_unknown(self, rule: Filter, kept: pd.Series) -> None:
        """A filter that picks an area also drops the records of unknown area, which may belong there."""
        if rule.one_of is None:
            return
        dropped = self.records[rule.column][~kept]
        unknown = int((dropped.isna() | is_one_of(dropped, _UNKNOWN)).sum())
        if not unknown:
            return
        note = Note(
            f"The filter on {rule.column} leaves out {unknown} records of {source_of(self.records)} where it "
            "is blank or unknown; fill it in for any that belong to the stock."
        )
        is_many = unknown >= _MANY_UNKNOWN * (unknown + kept.sum())
        is_place = PLACE.fullmatch(compact(self.account.headers.get(rule.column, rule.column)))
        self.notes.append(note.as_warning("records_dropped") if is_many and is_place else note)

    def _note_unmatched(self, name: str, values: list[str]) -> None:
        """A misspelt value would otherwise do nothing, unseen."""
        if absent := [value for value in values if not is_one_of(self.records[name], [value]).any()]:
            source = source_of(self.records)
            note = Note(f"A filter names {name} {', '.join(absent)}, which no record left in {source} has.")
            unnamed = self.records[name][~is_one_of(self.records[name], values)].dropna().unique()
            words = [str(label).lower() for label in unnamed[:_MOST_COMPARED]]
            is_misspelt = any(
                value.isalpha() and get_close_matches(value.lower(), words, 1, 0.8) for value in absent
            )
            lacks_comma = any(set(value.lower().split()) <= set(words) for value in absent)
            self.notes.append(note.as_warning("similar_labels") if is_misspelt or lacks_comma else note)
        self._warn_of_equal_numbers(name, values)

    def _warn_of_equal_numbers(self, name: str, values: list[str]) -> None:
        """YAML reads the area 27.10 as 27.1, unless it is quoted."""
        if not any("." in value for value in values):
            return
        others = pd.Series(self.records[name][~is_one_of(self.records[name], values)].dropna().unique())
        numbers = pd.to_numeric(pd.Series(values), errors="coerce").dropna()
        if len(equal := others[pd.to_numeric(others, errors="coerce").isin(numbers)]):
            note = Note(
                f"A filter takes {name} {equal.iloc[0]} of {source_of(self.records)} as another code than it "
                "names; to name that one, put it in quotes."
            )
            self.notes.append(note.as_warning("similar_labels"))


def described(rule: Filter) -> str:
    def shown(value: float | list[str]) -> str:
        return ", ".join(value) if isinstance(value, list) else f"{value:.10g}"

    conditions = " and ".join(f"{key.replace('_', ' ')} {shown(v)}" for key, v in rule.conditions.items())
    scope = "".join(f", where {name} is {shown(values)}" for name, values in rule.only_where.items())
    return f"{rule.column} {conditions}{scope}"
