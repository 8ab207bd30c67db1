"""Proportions at age, by two stages of weighting (Res. Doc. 2018/038, Eq. C.6-C.12).

1. Within a stratum, samples' counts are averaged with their catches as weights, and rescaled to the
fish aged. 2. Strata are averaged with their catches or areas as weights, and the result is made to add
up to 1.
"""

import pandas as pd

from stocktake.biology.age_samples import numbered_samples, sample_key_columns
from stocktake.biology.age_tables import AGES, COLUMNS, checked_ages, recorded_ages
from stocktake.biology.settings import TwoStageAges
from stocktake.biology.specimens import read_specimens
from stocktake.biology.unsexed import drop_unsexed, shared_between_sexes
from stocktake.common.text import year_spans
from stocktake.errors import together
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import respelt
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import Column, Schema, TableReader, refuse, source_of

__all__ = ["AGES", "checked_ages", "recorded_ages", "two_stage_ages"]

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
    columns = [*_SAMPLING, *sample_key_columns(settings)]
    sieve, weights = together(
        lambda: read_specimens(read, settings.specimens, settings, ["year", "age"], columns),
        lambda: read(settings.strata, STRATA),
    )
    notes = sieve.notes
    if settings.by_sex and settings.unsexed == "drop":
        drop_unsexed(sieve)
    _identify_samples(sieve, weights, settings)
    sieve.keep(sieve.records.age > 0, "age above 0", fix="models start at age 1, so filter age 0 out")
    _keep_sampled_years(sieve, settings.least_samples)
    fish = sieve.records.assign(
        K=_stratum_weights(sieve.records, weights, notes),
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
    if (fish.sex == "unknown").any():
        totals = shared_between_sexes(totals, notes)
    table = (totals / totals.groupby("year").transform("sum")).rename("proportion").reset_index()
    sizes = fish.groupby("year").agg(sample_size=("sample_number", "nunique"), fish=("age", "size"))
    table = table.join(sizes, on="year").assign(series=settings.series or entry)
    strata = fish.groupby(["year", "stratum"], as_index=False).agg(
        samples=("sample_number", "nunique"), fish=("age", "size"), weight=("K", "first")
    )
    details = {"strata": strata, "sampling": _sampling(fish, weights), "filters": sieve.table}
    return StepResult(table[[*COLUMNS, "fish"]], details, notes)


def _sampling(fish: pd.DataFrame, strata: pd.DataFrame) -> pd.DataFrame:
    """Every stratum of the sampled years, sampled or not: samples, fish, their total sample_catch, weight."""
    samples = fish.groupby(["year", "stratum", "sample_number"]).sample_catch.agg(fish="size", catch="first")
    sampled = samples.groupby(["year", "stratum"]).agg(
        samples=("fish", "size"), fish=("fish", "sum"), sample_catch=("catch", "sum")
    )
    weights = _weights_in_sampled_years(fish, strata)
    return sampled.reindex(weights.index, fill_value=0).assign(weight=weights).reset_index()


def _identify_samples(sieve: Sieve, weights: pd.DataFrame, settings: TwoStageAges) -> None:
    """Give each fish a sample_number, and its stratum the spelling of the strata's file."""
    fish = sieve.records
    unplaced = fish[["sample", "stratum"]].isna().any(axis=1)
    together(
        lambda: refuse(fish, unplaced, "sample or stratum is blank; fill it in, or filter it out."),
        lambda: refuse(
            fish, ~(fish.sample_catch > 0), "sample_catch is blank or 0; fill it in, or filter it out."
        ),
    )
    fish = fish.assign(stratum=respelt(fish.stratum, weights.stratum))
    sieve.records = fish.assign(sample_number=numbered_samples(fish, settings, sieve.notes))


def _keep_sampled_years(sieve: Sieve, least_samples: int) -> None:
    enough = sieve.records.groupby("year").sample_number.transform("nunique") >= least_samples
    if years := year_spans(sieve.records.year[~enough]):
        sieve.notes.append(
            Note(f"The ages of {years} come from fewer than {least_samples} samples, and are left out.")
        )
    sieve.keep(enough, "`least_samples`")


def _weights_in_sampled_years(fish: pd.DataFrame, strata: pd.DataFrame) -> pd.Series:
    """By year and stratum."""
    if "year" not in strata:
        strata = strata.merge(fish[["year"]].drop_duplicates(), "cross")
    in_order = strata[strata.year.isin(fish.year)].sort_values("year", kind="stable")
    return in_order.set_index(["year", "stratum"]).weight


def _stratum_weights(fish: pd.DataFrame, strata: pd.DataFrame, notes: list[Note]) -> pd.Series:
    source, weights = source_of(strata), _weights_in_sampled_years(fish, strata)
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
