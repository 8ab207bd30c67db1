"""The catch-at-age model's age data, put on its ages and sexes."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from stocktake.common.text import year_spans
from stocktake.errors import InputError, gathered, raise_all
from stocktake.models.catch_at_age.age_range import age_range_warnings
from stocktake.models.catch_at_age.settings import AgeOfYears, CatchAtAge
from stocktake.tables.results import Note

SEXES = ("female", "male")


def pooled_ages(ages: pd.DataFrame, settings: CatchAtAge, notes: list[Note]) -> pd.DataFrame:
    """Every sex and age that each sample could have held, up to its plus group, adding up to 1.

    What was not looked for is not a zero: a sex with no row in a year, and the ages below a series' first.
    """
    tables, faults = [], list[InputError]()
    for series, rows in ages.groupby("series"):
        with gathered(faults):
            tables.append(_pooled_series(series, rows, settings, notes))
    raise_all(faults)
    return pd.concat(tables)[list(ages.columns)] if tables else ages


def _pooled_series(series: str, rows: pd.DataFrame, settings: CatchAtAge, notes: list[Note]) -> pd.DataFrame:
    if settings.sexes == 1 and "male" in set(rows.sex):
        rows = rows.assign(sex="both")
        notes.append(Note(f"The model has one sex, so the sexes of '{series}' are added together."))
    elif settings.sexes == 2:
        notes += _one_sex_notes(series, rows[rows.sex != "both"])
    plus = _plus_ages(series, rows, settings)
    youngest = _youngest_ages(series, rows, plus, settings, notes)
    notes += age_range_warnings(series, rows, youngest, plus)

    samples = rows[["year", "sex"]].drop_duplicates().sort_values(["year", "sex"])
    cells = samples.merge(pd.DataFrame({"age": range(1, plus.max() + 1)}), "cross")
    cells = cells[cells.age.between(cells.year.map(youngest), cells.year.map(plus))]
    pooled = rows.assign(age=np.minimum(rows.age, rows.year.map(plus)))
    p = pooled.groupby(["year", "sex", "age"]).proportion.sum()
    p = p.reindex(pd.MultiIndex.from_frame(cells), fill_value=0)
    totals = p.groupby("year").sum()
    if years := year_spans(totals.index[totals == 0]):
        raise InputError(f"`model.youngest_ages` leaves '{series}' no fish in {years}; lower it.")
    table = (p / p.groupby("year").transform("sum")).reset_index()
    return table.join(rows.groupby("year").sample_size.first(), on="year").assign(series=series)


def _by_year(given: int | list[AgeOfYears], rows: pd.DataFrame, default: int | pd.Series) -> pd.Series:
    ages = pd.Series(given if isinstance(given, int) else default, np.unique(rows.year))
    for period in [] if isinstance(given, int) else given:
        first, last = period.years
        ages.loc[first:last] = period.age
    return ages


def _plus_ages(series: str, rows: pd.DataFrame, settings: CatchAtAge) -> pd.Series:
    plus = _by_year(settings.plus_ages.get(series, []), rows, settings.oldest_age)
    if plus.max() > settings.oldest_age:
        raise InputError(
            f"`model.plus_ages` gives '{series}' a plus group of {plus.max()}, past the model's "
            f"{settings.oldest_age}; lower it."
        )
    if plus.min() < 2:
        raise InputError(f"`model.plus_ages` leaves '{series}' only one age; give 2 or more.")
    for age, of_period in rows.groupby(rows.year.map(plus)):
        if of_period.age.max() < age:
            raise InputError(
                f"the ages of '{series}' end at {of_period.age.max()} in {year_spans(of_period.year)} and "
                f"the model's at {age}; add rows of 0 for the older ages, or give its plus group under "
                "`model.plus_ages`."
            )
    return plus


def _youngest_ages(
    series: str, rows: pd.DataFrame, plus: pd.Series, settings: CatchAtAge, notes: list[Note]
) -> pd.Series:
    first_row = plus.sub(1).clip(upper=rows.age.min())
    youngest = _by_year(settings.youngest_ages.get(series, []), rows, first_row)
    if years := year_spans(plus.index[youngest >= plus]):
        raise InputError(f"`model.youngest_ages` reaches the plus group of '{series}' in {years}; lower it.")
    if series not in settings.youngest_ages and first_row.max() > 1:
        notes.append(
            Note(
                f"The ages of '{series}' start at {first_row.max()}, so they are fitted among fish of that "
                "age or older. If younger fish were sampled and none found, add rows of 0."
            )
        )
    too_young = (rows.age < rows.year.map(youngest)) & (rows.proportion > 0)
    if years := year_spans(rows.year[too_young]):
        notes.append(Note(f"In {years}, the fish of '{series}' below `model.youngest_ages` are left out."))
    return youngest


def _one_sex_notes(series: str, rows: pd.DataFrame) -> Iterator[Note]:
    if rows.empty:
        return
    shares = rows.pivot_table("proportion", "year", "sex", "sum").reindex(columns=list(SEXES))
    for sex in SEXES:
        if years := year_spans(shares.index[shares[sex].isna()]):
            yield Note(
                f"The ages of '{series}' have no {sex} rows in {years}, so they are fitted within the other "
                "sex, and say nothing of the sex ratio."
            )
        if years := year_spans(shares.index[shares[sex] == 0]):
            message = Note(
                f"Every {sex} row of '{series}' is 0 in {years}, which the model reads as a catch of the "
                "other sex alone. If these fish were just not aged, remove the rows."
            )
            yield message.as_warning("ages_one_sex", series)
