"""Proportions at age, by two stages of weighting (Res. Doc. 2018/038, Eq. C.6-C.12).

1. Within a stratum, samples' counts are averaged with their catches as weights, and rescaled to the
fish aged. 2. Strata are averaged with their catches or areas as weights, and the result is made to add
up to 1.
"""

import pandas as pd

from stocktake.biology.settings import AgeTable, TwoStageAges
from stocktake.biology.specimens import decoded, read_specimens
from stocktake.common.text import year_spans
from stocktake.errors import InputError
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, refuse, source_of

COLUMNS = ["year", "series", "sex", "age", "proportion", "sample_size"]
AGES = Schema(
    (
        YEAR,
        Column("series", "text"),
        Column("sex", "text", optional=True),
        Column("age", "integer", "positive"),
        Column("proportion", values="proportion"),
        Column("sample_size", values="positive"),
    ),
    key=("series", "year", "sex", "age"),
)
STRATA = Schema(
    (
        Column("year", "year", optional=True),
        Column("stratum", "text", aliases=("quarter", "grouping_code")),
        Column("weight", values="non_negative", aliases=("catch_t", "area_km2", "grouping_area_km2")),
    ),
    key=("year", "stratum"),
)
_SAMPLING = [
    Column("sample", "text", may_be_blank=True, aliases=("trip", "trip_id", "sample_id")),
    Column("stratum", "text", may_be_blank=True, aliases=("quarter", "grouping_code")),
    Column("sample_catch", values="non_negative", may_be_blank=True, aliases=("density",)),
]


def two_stage_ages(read: TableReader, settings: TwoStageAges, entry: str) -> StepResult:
    """Proportions at age, with fish weighted by their sample's catch and then by their stratum.

    Columns: year, series, sex, age, proportion, sample_size (the number of samples) and fish. A year's
    proportions sum to 1 over both sexes, and `oldest_age` is a plus group.
    """
    sieve = read_specimens(read, settings.specimens, settings, ["year", "age"], _SAMPLING)
    if settings.by_sex:
        sieve.keep(sieve.records.sex != "unknown", "sex none of unknown")
    fish = sieve.records
    refuse(
        fish,
        fish[["sample", "stratum"]].isna().any(axis=1),
        "sample or stratum is blank; fill it in, or filter it out.",
    )
    refuse(fish, ~(fish.sample_catch > 0), "sample_catch is blank or 0; fill it in, or filter it out.")
    first = (
        fish.sort_index()
        .groupby(["year", "stratum", "sample"])
        .sample_catch.transform("first")
        .loc[fish.index]
    )
    refuse(
        fish,
        fish.sample_catch != first,
        "sample {sample} has two values of sample_catch; give its total on every row.",
    )
    sieve.keep(fish.age > 0, "age above 0")
    enough = sieve.records.groupby("year")["sample"].transform("nunique") >= settings.least_samples
    notes = sieve.notes
    if years := year_spans(sieve.records.year[~enough]):
        notes.append(
            Note(
                f"The ages of {years} come from fewer than {settings.least_samples} samples, and are "
                f"left out."
            )
        )
    sieve.keep(enough, "`least_samples`")
    fish = sieve.records.assign(
        K=_stratum_weights(sieve.records, read(settings.strata, STRATA), notes),
        age=sieve.records.age.clip(upper=settings.oldest_age).astype(int),
        sex=sieve.records.sex if settings.by_sex else "both",
    )

    in_stratum = fish.groupby(["year", "stratum"]).sample_catch
    weight = fish.sample_catch / in_stratum.transform("mean") * fish.K
    # A sex of which no fish was aged in a year has no rows, since zeros would say that none was caught.
    aged = fish[["year", "sex"]].drop_duplicates().sort_values(["year", "sex"])
    ages = pd.DataFrame({"age": range(1, settings.oldest_age + 1)})
    cells = pd.MultiIndex.from_frame(aged.merge(ages, "cross"))
    totals = weight.groupby([fish.year, fish.sex, fish.age]).sum().reindex(cells, fill_value=0)
    table = (totals / totals.groupby("year").transform("sum")).rename("proportion").reset_index()
    sizes = fish.groupby("year").agg(sample_size=("sample", "nunique"), fish=("age", "size"))
    table = table.join(sizes, on="year").assign(series=settings.series or entry)
    strata = fish.groupby(["year", "stratum"], as_index=False).agg(
        samples=("sample", "nunique"), fish=("age", "size"), weight=("K", "first")
    )
    return StepResult(table[[*COLUMNS, "fish"]], {"strata": strata, "filters": sieve.table}, notes)


def _stratum_weights(fish: pd.DataFrame, strata: pd.DataFrame, notes: list[Note]) -> pd.Series:
    source = source_of(strata)
    if "year" not in strata:
        strata = strata.merge(fish[["year"]].drop_duplicates(), "cross")
    weights = strata[strata.year.isin(fish.year)].set_index(["year", "stratum"]).weight
    sampled = pd.MultiIndex.from_frame(fish[["year", "stratum"]])
    K = pd.Series(weights.reindex(sampled).to_numpy(), fish.index)
    refuse(
        fish, ~(K > 0), "stratum {stratum} has no weight for {year} in {other}; add one there.", other=source
    )
    missed = (weights * ~weights.index.isin(sampled)).groupby("year").sum() / weights.groupby("year").sum()
    if years := year_spans(missed.index[missed > 0]):
        notes.append(
            Note(f"In {years}, strata with up to {100 * missed.max():.0f}% of the weight have no aged fish.")
        )
    return K


def read_ages(read: TableReader, settings: AgeTable) -> StepResult:
    """`recorded_ages` of the file that the settings name: year, series, sex, age, proportion, sample_size."""
    return recorded_ages(read(settings.file, AGES), settings)


def recorded_ages(ages: pd.DataFrame, settings: AgeTable) -> StepResult:
    """A user's proportions at age, checked: year, series, sex, age, proportion and sample_size.

    The sex is 'both' where it is unknown or has no column.
    """
    codes = vars(settings.sex_codes) | {"unknown": [*settings.sex_codes.unknown, "both"]}
    sex = decoded(ages, "sex", codes, "sex_codes").replace("unknown", "both") if "sex" in ages else "both"
    return StepResult(checked_ages(ages.assign(sex=sex)))


def checked_ages(ages: pd.DataFrame) -> pd.DataFrame:
    """Rounding apart, each year's proportions must add up to 1 over both sexes."""
    by_year = ages.groupby(["series", "year"])
    refuse(
        ages,
        ages.sample_size != by_year.sample_size.transform("first"),
        "sample_size differs within {year}; give one.",
    )
    ages = ages.assign(total=by_year.proportion.transform("sum"))
    problem = (
        "the proportions of {series} in {year} add up to {total:.3g}; make them add up to 1 over both sexes."
    )
    refuse(ages, (ages.total - 1).abs() > 0.02, problem)
    for series, sexes in ages.groupby("series").sex.unique().items():
        if "both" in sexes and len(sexes) > 1:
            raise InputError(f"{source_of(ages)}: '{series}' has both sexed and unsexed ages; keep one kind.")
    return ages[COLUMNS]
