"""Which aged fish belong to one sample, where the samples' numbers start again."""

from dataclasses import replace

import pandas as pd

from stocktake.biology.settings import TwoStageAges
from stocktake.common.text import year_spans
from stocktake.tables.labels import label_keys, without_padding
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, loose, refuse

_MOST_STRATA = 0.75
# No sample comes from two of these.
_OWNERS = (
    loose("vessel", "text", "vessel_id", "vessel_name", "vessel_code", "ship", "boat", "navire"),
    loose("trip", "text", "trip_id", "trip_number", "trip_identifier", "cruise"),
)


def sample_key_columns(settings: TwoStageAges) -> list[Column]:
    """What the specimens need, or may have, to tell their samples apart."""
    if settings.sample_key is None:
        return [replace(column, in_any_case=True) for column in _OWNERS]
    return [Column(name, "text", may_be_blank=True) for name in settings.sample_key]


def numbered_samples(fish: pd.DataFrame, settings: TwoStageAges, notes: list[Note]) -> pd.Series:
    """For each fish, a number that only the fish of its sample share."""
    keys = pd.DataFrame({"year": fish.year, "sample": without_padding(fish["sample"])})
    for name in (column.name for column in sample_key_columns(settings) if column.name in fish):
        owner = label_keys(fish[name])
        # A field sheet may name the vessel on a sample's first row alone.
        by_sample = owner.sort_index().groupby([keys[column] for column in keys])
        owner = by_sample.ffill().fillna(by_sample.transform("first")).fillna("")
        with_owner = keys.assign(**{name: owner})
        if settings.sample_key is None and _count(with_owner) > _count(keys):
            notes.append(_restart_note(name))
        keys = with_owner
    if settings.sample_key is None:
        with_stratum = keys.assign(stratum=fish.stratum)
        if _restart_in_strata(with_stratum.drop_duplicates()):
            notes.append(_restart_note("stratum"))
            keys = with_stratum
        else:
            notes += _shared_number_doubts(fish, _numbered(keys))
    samples = _numbered(keys)
    first_catch = fish.sample_catch.sort_index().groupby([samples, fish.stratum]).transform("first")
    refuse(
        fish,
        fish.sample_catch != first_catch.loc[fish.index],
        "sample {sample} has two values of sample_catch in {year}; give its total on every row, or, if "
        "several samples share this number, list the columns that tell them apart under `sample_key`.",
    )
    return samples


def _numbered(keys: pd.DataFrame) -> pd.Series:
    return keys.groupby(list(keys)).ngroup()


def _count(keys: pd.DataFrame) -> int:
    return len(keys.drop_duplicates())


def _restart_in_strata(samples: pd.DataFrame) -> bool:
    """Whether the strata each count from 1. A trip that runs into a second quarter is still one sample."""
    if not samples.duplicated([name for name in samples if name != "stratum"]).any():
        return False
    numbers = pd.to_numeric(samples["sample"].str.extract(r"([0-9]+)$", expand=False))
    firsts = numbers.groupby([samples.year, samples.stratum]).min()
    return bool((firsts <= 1).mean() > _MOST_STRATA)


def _restart_note(name: str) -> Note:
    return Note(
        f"Sample numbers start again in each {name}, so that column tells samples apart too. `sample_key` "
        "chooses others."
    )


def _shared_number_doubts(fish: pd.DataFrame, samples: pd.Series) -> list[Note]:
    """One sample may lie in two strata, but with two catches it may well be two."""
    variety = fish[["stratum", "sample_catch"]].groupby(samples).transform("nunique")
    shared = (variety > 1).all(axis=1)
    if not shared.any():
        return []
    doubt = Note(
        f"In {year_spans(fish.year[shared])}, {samples[shared].nunique()} sample numbers recur in several "
        "strata with different catches, and each counts once in sample_size. Set `sample_key` to [stratum] "
        "if they are different samples, or to [] if not."
    )
    return [doubt.as_warning("repeated_records")]
