"""An ageing-error matrix from readers' ranges (Res. Doc. 2021/039, section D.2.3)."""

import numpy as np
import pandas as pd

from stocktake.biology.settings import AgeingError
from stocktake.biology.specimens import read_specimens
from stocktake.biology.too_few import require_fish
from stocktake.common.arrays import Floats
from stocktake.common.text import year_spans
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import Column, TableReader, refuse, source_of

_RANGE = [Column(name, "integer", "non_negative", may_be_blank=True) for name in ("age_min", "age_max")]


def ageing_error(read: TableReader, settings: AgeingError) -> StepResult:
    """The chance of each reading: true_age, read_age, and probability, which sums to 1 for a true age.

    Each fish is spread evenly over its range, and its accepted age stands for the true one.
    """
    sieve = read_specimens(read, settings.specimens, settings, ["age"], _RANGE)
    sieve.keep(
        sieve.records[["age_min", "age_max"]].notna().all(axis=1),
        "age_min and age_max not blank",
        fix="if readers left the range blank when sure, fill it with the age",
    )
    fish, A = sieve.records, settings.oldest_age
    outside = ~fish.age.between(fish.age_min, fish.age_max) | (fish.age_max > 2 * fish.age + 50)
    refuse(
        fish,
        outside,
        "age {age:g} does not fit the range {age_min:g} to {age_max:g}; correct it, or filter it out.",
    )
    require_fish(len(fish), "ageing error", settings, source_of(fish))
    matrix = np.zeros((A, A))
    for (age, low, high), count in (
        fish[["age", "age_min", "age_max"]].astype(int).value_counts(sort=False).items()
    ):
        np.add.at(
            matrix[:, np.clip(age, 1, A) - 1],
            np.arange(low, high + 1).clip(1, A) - 1,
            count / (high - low + 1),
        )
    notes = list(sieve.notes)
    if len(unread := np.flatnonzero(matrix.sum(axis=0) == 0)):
        matrix[unread, unread] = 1
        notes.append(
            Note(f"No fish has age {year_spans(unread + 1)}, which is taken to be read without error.")
        )
    return StepResult(as_table(matrix / matrix.sum(axis=0)), {"filters": sieve.table}, notes)


def as_table(read_by_true: Floats) -> pd.DataFrame:
    true, read = np.nonzero(read_by_true.T)
    return pd.DataFrame({"true_age": true + 1, "read_age": read + 1, "probability": read_by_true[read, true]})
