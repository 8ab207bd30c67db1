"""Proportions at age, as a user has recorded them."""

from dataclasses import replace
from pathlib import PurePosixPath

import pandas as pd

from stocktake.biology.settings import AgeTable
from stocktake.biology.specimens import decoded
from stocktake.common.text import year_spans
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, refuse, source_of
from stocktake.tables.screening.screen import screened, unscreened

COLUMNS = ["year", "series", "sex", "age", "proportion", "sample_size"]
AGES = Schema(
    (
        YEAR,
        Column("series", "text", optional=True, aliases=("fleet", "fishery", "survey")),
        Column("sex", "text", optional=True),
        Column("age", "integer", "non_negative"),
        Column("proportion", values="proportion"),
        Column("sample_size", values="positive"),
    ),
    key=("series", "year", "sex", "age"),
)
_ROUNDING = 0.02


def read_ages(read: TableReader, settings: AgeTable, entry: str) -> StepResult:
    """`recorded_ages` of the rows that pass the filters. A lone series may take the entry's name."""
    sieve = Sieve(unscreened(read, settings.file, AGES, settings.filters))
    marked_as_plus = _read_plus_signs(sieve)
    _allow_percentages(sieve)
    screened(sieve, settings.filters)
    if "series" not in sieve.records:
        sieve.records = sieve.records.assign(series=entry)
    notes = _plus_notes(sieve.records, marked_as_plus)

    totals = sieve.records.groupby(["series", "year"]).proportion.transform("sum")
    if ((totals / 100 - 1).abs() <= _ROUNDING).all():
        sieve.records = sieve.records.assign(proportion=sieve.records.proportion / 100)
        notes.append(
            Note(f"Each year of {source_of(sieve.records)} adds up to 100, so it is read as percentages.")
        )
    result = recorded_ages(sieve.records, settings)
    if (sieve.records.age == 0).any():
        sieve.keep(sieve.records.age > 0, "age above 0")
    return StepResult(result.table, {"filters": sieve.table}, sieve.notes + notes + result.notes)


def recorded_ages(ages: pd.DataFrame, settings: AgeTable) -> StepResult:
    """A user's proportions at age, checked: year, series, sex, age, proportion and sample_size.

    The sex is 'both' where it is unknown or has no column, and a series with no column is named for the file.
    Fish of age 0 are left out.
    """
    codes = vars(settings.sex_codes) | {"unknown": [*settings.sex_codes.unknown, "both"]}
    sex = decoded(ages, "sex", codes, "sex_codes").replace("unknown", "both") if "sex" in ages else "both"
    series = ages.series if "series" in ages else PurePosixPath(settings.file.path).stem
    return _from_age_one(checked_ages(ages.assign(sex=sex, series=series)))


def checked_ages(ages: pd.DataFrame) -> pd.DataFrame:
    """Rounding apart, each year's proportions must add up to 1 over both sexes."""
    by_year = ages.groupby(["series", "year"])
    refuse(
        ages,
        ages.sample_size != by_year.sample_size.transform("first"),
        "sample_size differs within {year}; give one.",
    )
    is_unsexed = ages.sex == "both"
    refuse(
        ages,
        is_unsexed & ~is_unsexed.groupby([ages.series, ages.year]).transform("all"),
        "'{series}' has both sexed and unsexed ages in {year}; keep one kind.",
    )
    ages = ages.assign(total=by_year.proportion.transform("sum"))
    problem = (
        "the proportions of {series} in {year} add up to {total:.3g}; make them add up to 1 over both sexes."
    )
    refuse(ages, (ages.total - 1).abs() > _ROUNDING, problem)
    return ages[COLUMNS]


def _read_plus_signs(sieve: Sieve) -> pd.Index:
    """Take an age written '30+' as 30, and give back the rows that have one."""
    account, marked = sieve.account, pd.Index([])
    for number, fault in enumerate(account.faults):
        if fault.column == "age":
            ages = fault.cells.str.extract(r"^([0-9]+) ?\+$", expand=False).dropna().astype(float)
            sieve.records = sieve.records.assign(age=sieve.records.age.fillna(ages))
            account.faults[number] = replace(fault, cells=fault.cells.drop(ages.index))
            marked = marked.append(ages.index)
    return marked


def _allow_percentages(sieve: Sieve) -> None:
    """The sum of each year judges the proportions, once the filters have chosen its rows."""
    schema = sieve.account.schema
    columns = [replace(c, values="non_negative") if c.name == "proportion" else c for c in schema.columns]
    sieve.account.schema = replace(schema, columns=tuple(columns))


def _plus_notes(ages: pd.DataFrame, marked_as_plus: pd.Index) -> list[Note]:
    is_plus = ages.index.isin(marked_as_plus)
    oldest = ages[ages.proportion > 0].groupby(["series", "year"]).age.transform("max").reindex(ages.index)
    problem = "age {age}+ is a plus group, but {year} has older fish; add them to it, or remove the sign."
    refuse(ages, is_plus & (ages.age < oldest), problem)
    return [
        Note(f"The ages of '{series}' have a plus group at {age} in {year_spans(rows.year)}.")
        for (series, age), rows in ages[is_plus].groupby(["series", "age"])
    ]


def _from_age_one(ages: pd.DataFrame) -> StepResult:
    is_young = ages.age == 0
    if not is_young.any():
        return StepResult(ages)
    years = [ages.series, ages.year]
    young = ages.proportion.where(is_young, 0).groupby(years).transform("sum")
    older = ages.proportion.where(~is_young, 0).groupby(years).transform("sum")
    refuse(ages, older == 0, "{year} has only fish of age 0, and models start at 1; filter that year out.")
    note = Note(
        f"Fish of age 0, up to {100 * young.max():.0f}% of a year, are left out, since models start at age "
        "1. The other proportions are rescaled."
    )
    return StepResult(ages.assign(proportion=ages.proportion / older)[~is_young], notes=[note])
