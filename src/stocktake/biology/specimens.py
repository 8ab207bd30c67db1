"""Sampled fish, filtered, in cm and kg, with their sex named."""

from collections.abc import Iterable, Mapping
from functools import partial

import pandas as pd

from stocktake.biology.settings import SpecimenRules
from stocktake.common.data_file import DataFile
from stocktake.common.text import year_spans
from stocktake.errors import InputError, together
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import is_one_of
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, Ratio, Schema, TableReader, loose, refuse, source_of
from stocktake.tables.screening.screen import sift

_LENGTH, _WEIGHT = {"jump": 5}, {"jump": 30, "certain_jump": 300}
_COLUMNS = {
    "length_cm": (
        loose("length_cm", "amount", **_LENGTH),
        loose("length_mm", "amount", "fork_length_mm", **_LENGTH),
    ),
    "weight_kg": (loose("weight_kg", "amount", **_WEIGHT), loose("weight_g", "amount", **_WEIGHT)),
    "age": (Column("age", "integer", "non_negative", may_be_blank=True),),
    "year": (Column("year", "year", aliases=("survey_year",)),),
}
_OTHER_UNITS = {"length_cm": ("length_mm", 10), "weight_kg": ("weight_g", 1000)}
# These headers name no unit, and other sources use them for mm and kg, so the user must map them.
_GFDATA_COLUMNS = {"length_cm": "length_cm: length", "weight_kg": "weight_g: weight"}
_OLDEST = 250
_FREQUENCY = Column("frequency", "integer", "non_negative", optional=True)
_MOST_FISH = 10_000_000
_HEAVIEST_CONDITION = 5
# 100 x grams / cm^3 is about 0.1 for an eel and 3 for a puffer. Pounds for kg move it 2.2 times.
_CONDITION = Ratio(
    "weight for length",
    of=lambda fish: 1e5 * _in_our_unit(fish, "weight_kg") / _in_our_unit(fish, "length_cm") ** 3,
    possible=(0.02, 20),
    jump=1.7,
    fix="check that mm are not given as cm, nor g as kg",
)


def read_specimens(
    read: TableReader,
    file: DataFile,
    rules: SpecimenRules,
    measures: Iterable[str],
    extra: Iterable[Column] = (),
) -> Sieve:
    """A row for each fish that has all of `measures`, which are among length_cm, weight_kg, age and year."""
    measures = list(measures)
    columns = (loose("sex", "text"), *(column for name in measures for column in _COLUMNS[name]), _FREQUENCY)
    ratios = (_CONDITION,) if {"length_cm", "weight_kg"} <= set(measures) else ()
    schema = Schema(columns, rows="fish", ratios=ratios).with_columns(extra)
    sieve = sift(read, file, schema, rules.filters)
    _require_sizes(sieve.records, measures, file)
    if "frequency" in sieve.records:
        sieve.expand(_each_fish(sieve.records), "one row for each fish counted")
    years = set(sieve.records.year.unique()) if "year" in measures else set()
    for name in measures:
        values = _in_our_unit(sieve.records, name)
        sieve.records = sieve.records.assign(**{name: values})
        # DFO's databases write 0 for a fish that was not measured.
        is_measured = values > 0 if name in _OTHER_UNITS else values.notna()
        if not is_measured.any():
            raise InputError(f"{source_of(sieve.records)}: none of the fish used has its {name}; add it.")
        sieve.keep(is_measured, f"{name} not blank")
    fish = sieve.records
    if years and (lost := year_spans(years - set(fish.year.unique()))):
        needed = ", ".join(name for name in measures if name != "year")
        sieve.notes.append(Note(f"No fish of {lost} in {source_of(fish)} has its {needed}."))
    fish = fish.assign(sex=fish.reindex(columns=["sex"]).sex)
    sex, *_ = together(
        lambda: decoded(fish, "sex", vars(rules.sex_codes), "sex_codes"),
        *(partial(_refuse_too_large, fish, name, rules) for name in measures),
    )
    if set(fish.sex.dropna().unique()) == {"0", "1"} and "female" not in sex.unique():
        note = Note(
            f"In {source_of(fish)}, sex 0 is taken as unknown and 1 as male, so no fish is female; if 0 or 1 "
            "is female, say so under `sex_codes`."
        )
        sieve.notes.append(note.as_warning("records_dropped"))
    sieve.records = fish.assign(sex=sex.fillna("unknown"))
    return sieve


def _each_fish(groups: pd.DataFrame) -> pd.DataFrame:
    """Each keeps its row's number, plus a fraction, so that no two share a label."""
    if not 0 < groups.frequency.sum() <= _MOST_FISH:
        raise InputError(
            f"{source_of(groups)}: frequency adds up to {groups.frequency.sum():,}, and must be from 1 to "
            f"{_MOST_FISH:,}; give the numbers of fish sampled."
        )
    fish = groups.loc[groups.index.repeat(groups.frequency)].drop(columns="frequency")
    return fish.set_axis(fish.index + fish.groupby(level=0).cumcount().to_numpy() / (2 * _MOST_FISH))


def decoded(table: pd.DataFrame, column: str, codes: Mapping[str, list[str]], setting: str) -> pd.Series:
    """The meaning of each code; blank for a blank."""
    meaning = pd.Series(None, table.index, "str")
    for name, values in codes.items():
        meaning = meaning.mask(is_one_of(table[column], values), name)
    unknown = table[column].notna() & meaning.isna()
    problem = "{column} '{code}' is an unknown code; correct it, or list it under `{setting}`."
    refuse(table.assign(code=table[column]), unknown, problem, column=column, setting=setting)
    return meaning


def _require_sizes(fish: pd.DataFrame, measures: list[str], file: DataFile) -> None:
    sizes = [name for name in measures if name in _OTHER_UNITS]
    absent = [name for name in sizes if name not in fish and _OTHER_UNITS[name][0] not in fish]
    if absent:
        wanted = ", nor ".join(f"'{name}' or '{_OTHER_UNITS[name][0]}'" for name in absent)
        mapping = ", ".join(_GFDATA_COLUMNS[name] for name in absent)
        raise InputError(
            f"{source_of(fish)}: there is no column {wanted}; add or rename it, or, for gfdata's lengths in "
            f"cm and weights in g, name the file as {{path: {file.path}, columns: {{{mapping}}}}}."
        )


def _in_our_unit(fish: pd.DataFrame, name: str) -> pd.Series:
    if name not in _OTHER_UNITS:
        return fish[name]
    other, per = _OTHER_UNITS[name]
    both = fish.reindex(columns=[name, other])
    return both[name].fillna(both[other] / per)


def _refuse_too_large(fish: pd.DataFrame, name: str, rules: SpecimenRules) -> None:
    if name == "age":
        problem = "age is {age:g}, older than any fish; correct it, or list it under the file's `missing`."
        refuse(fish, fish.age > _OLDEST, problem)
    elif name == "length_cm":
        problem = (
            "{length_cm:g} cm looks like mm; convert such rows, or head the column length_mm if all are "
            "so, or raise `longest_cm`, or if it is a code, list it under the file's `missing`."
        )
        refuse(fish, fish.length_cm > rules.longest_cm, problem)
    elif name == "weight_kg":
        heaviest_kg = _HEAVIEST_CONDITION * rules.longest_cm**3 / 1e5
        typical_kg = fish.weight_kg.groupby(fish.get("year", pd.Series(0, fish.index))).transform("median")
        problem = "{weight_kg:g} kg looks like grams; head the column weight_g, or raise `longest_cm`."
        refuse(fish, (typical_kg > heaviest_kg) & (fish.weight_kg > heaviest_kg), problem)
