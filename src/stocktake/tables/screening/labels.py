"""Labels that differ only in how they were typed."""

from collections.abc import Callable

import pandas as pd

from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.labels import are_plain_numbers, without_padding
from stocktake.tables.results import Note
from stocktake.tables.schema import Schema, refuse, source_of
from stocktake.tables.screening.view import Screening, listed

NAMES = ("series", "fleet")
_IN_ANY_CASE = (*NAMES, "sex", "stand_in", "action")
"""In a short code, such as a stratum's, letter case might matter."""


def with_one_spelling(table: pd.DataFrame, schema: Schema, notes: list[Note]) -> pd.DataFrame:
    """Labels that differ only by spaces, leading zeros or a word's case take their commonest spelling."""
    for column in (column for column in schema.columns if column.kind == "text" and column.name in table):
        name = column.name
        if are_plain_numbers(table[name]):
            continue
        if name in _IN_ANY_CASE and (
            usual := _usual_spellings(table[name], lambda labels: labels.str.lower())
        ):
            table = table.assign(**{name: _replaced(table[name], usual)})
        if usual := _usual_spellings(table[name], without_padding if column.in_any_case else _as_a_word):
            table = table.assign(**{name: _replaced(table[name], usual)})
            pairs = listed([f"'{other}' = '{label}'" for other, label in usual.items()])
            notes.append(Note(f"In {source_of(table)}, these spellings of {name} are taken as one: {pairs}."))
    return table


def judge_labels(screening: Screening) -> None:
    """A stray capital or full stop must not split one series or stratum into two."""
    records, faults = screening.records, list[InputError]()
    for name in (
        column.name for column in screening.used if column.kind == "text" and not column.in_any_case
    ):
        labels = records[name]
        if are_plain_numbers(labels):
            continue
        if usual := _usual_spellings(labels, _without_case):
            rows = records.assign(cell=labels, usual=labels.map(usual))
            problem = "{column} is '{cell}' here and '{usual}' elsewhere; spell them alike."
            with gathered(faults):
                refuse(rows, labels.isin(usual), problem, column=name)
        elif usual := _usual_spellings(labels, _without_punctuation):
            pairs = listed([f"'{other}' / '{label}'" for other, label in usual.items()])
            note = Note(
                f"In {screening.source}, {name} has labels that differ only by punctuation or accents: "
                f"{pairs}. They are kept apart; if they are the same, spell them alike."
            )
            screening.warn("similar_labels", note)
    raise_all(faults)


def _as_a_word(labels: pd.Series) -> pd.Series:
    """'North' and 'NORTH' have one reading, where 'a' and 'A' have two."""
    plain = without_padding(labels)
    return plain.mask(plain.str.contains("[A-Za-zÀ-ÿ]{4}"), plain.str.lower())


def _without_case(labels: pd.Series) -> pd.Series:
    return without_padding(labels).str.lower().str.rstrip(" .,;")


def _without_punctuation(labels: pd.Series) -> pd.Series:
    """A mark between two digits, or a sign, is part of the code."""
    plain = _without_case(labels).str.normalize("NFD").str.replace("[\u0300-\u036f'’]", "", regex=True)
    after_letter = plain.str.replace("([a-z])[-_./]+([a-z0-9])", r"\1\2", regex=True)
    return after_letter.str.replace("([0-9])[-_./]+([a-z])", r"\1\2", regex=True)


def _usual_spellings(labels: pd.Series, key: Callable[[pd.Series], pd.Series]) -> dict[str, str]:
    """For each label that shares its key with a commoner one, that one."""
    distinct = pd.Series(labels.unique()).dropna()
    keys = key(distinct)
    if keys.equals(distinct) or not (shared := keys.duplicated(keep=False)).any():
        return {}
    rivals = pd.DataFrame({"label": distinct, "key": keys})[shared]
    rivals["rows"] = rivals.label.map(labels.value_counts())
    rivals = rivals.sort_values(["rows", "label"], ascending=False)
    usual = rivals.groupby("key").label.transform("first")
    return {label: spelling for label, spelling in zip(rivals.label, usual, strict=True) if label != spelling}


def _replaced(labels: pd.Series, usual: dict[str, str]) -> pd.Series:
    return labels.map(usual).fillna(labels).astype("str")
