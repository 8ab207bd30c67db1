"""Sampled fish, filtered, in cm and kg, with their sex named."""

from collections.abc import Iterable, Mapping

import pandas as pd

from stocktake.biology.settings import SpecimenRules
from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve, filter_columns, is_one_of
from stocktake.tables.schema import Column, Schema, TableReader, loose, refuse, source_of

_COLUMNS = {
    "length_cm": (loose("length_cm", "amount"), loose("length_mm", "amount", "fork_length_mm")),
    "weight_kg": (loose("weight_kg", "amount"), loose("weight_g", "amount")),
    "age": (Column("age", "integer", "non_negative", may_be_blank=True),),
    "year": (Column("year", "year", aliases=("survey_year",)),),
}
_OTHER_UNITS = {"length_cm": ("length_mm", 10), "weight_kg": ("weight_g", 1000)}
# These headers name no unit, and other sources use them for mm and kg, so the user must map them.
_GFDATA_COLUMNS = {"length_cm": "length_cm: length", "weight_kg": "weight_g: weight"}
_OLDEST = 250
# 100 x grams / cm^3 is about 0.1 for an eel and 3 for a puffer; a wrong unit moves it a thousandfold.
_PLAUSIBLE_CONDITION = (0.02, 20)


def read_specimens(
    read: TableReader,
    file: DataFile,
    rules: SpecimenRules,
    measures: Iterable[str],
    extra: Iterable[Column] = (),
) -> Sieve:
    """The fish that have all of `measures`, which are among length_cm, weight_kg, age and year."""
    measures = list(measures)
    schema = Schema((loose("sex", "text"), *(column for name in measures for column in _COLUMNS[name])))
    sieve = Sieve(read(file, schema.with_columns([*extra, *filter_columns(rules.filters)]))).apply(
        rules.filters
    )
    _require_sizes(sieve.records, measures, file)
    for name in measures:
        values = _in_our_unit(sieve.records, name)
        sieve.records = sieve.records.assign(**{name: values})
        # DFO's databases write 0 for a fish that was not measured.
        sieve.keep(values > 0 if name in _OTHER_UNITS else values.notna(), f"{name} not blank")
    fish = sieve.records
    _check_units(fish, measures, rules)
    sex = fish.reindex(columns=["sex"]).sex
    sieve.records = fish.assign(
        sex=decoded(fish.assign(sex=sex), "sex", vars(rules.sex_codes), "sex_codes").fillna("unknown")
    )
    return sieve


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


def _check_units(fish: pd.DataFrame, measures: list[str], rules: SpecimenRules) -> None:
    if "age" in measures:
        refuse(fish, fish.age > _OLDEST, "age is {age:g}, older than any fish; correct it, or filter it out.")
    if "length_cm" in measures:
        problem = "{length_cm:g} cm looks like mm; head the column length_mm, or raise `longest_cm`."
        refuse(fish, fish.length_cm > rules.longest_cm, problem)
    if {"length_cm", "weight_kg"} <= set(measures):
        typical = (
            fish.assign(condition=1e5 * fish.weight_kg / fish.length_cm**3)
            .sort_values("condition")
            .iloc[len(fish) // 2]
        )
        if not _PLAUSIBLE_CONDITION[0] < typical.condition < _PLAUSIBLE_CONDITION[1]:
            raise InputError(
                f"{source_of(fish)}: a typical fish here is {typical.length_cm:g} cm and "
                f"{typical.weight_kg:g} kg, "
                "which cannot be; check that mm are not given as cm, nor g as kg."
            )


def require_fish(count: float, what: str, rules: SpecimenRules) -> None:
    if count < rules.least_fish:
        raise InputError(
            f"there are too few fish for {what}: {count:g}, where `least_fish` is {rules.least_fish}; "
            f"loosen the filters."
        )
