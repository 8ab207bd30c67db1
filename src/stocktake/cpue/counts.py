"""Counts of fish for the records that give only a weight (Res. Doc. 2011/135, App. E)."""

import numpy as np
import pandas as pd

from stocktake.errors import InputError
from stocktake.tables.results import Note
from stocktake.tables.schema import refuse, source_of

_FEW_FISH_WEIGHED = 10


def counts_from_weights(records: pd.DataFrame, whole: bool, notes: list[Note]) -> pd.Series:
    """`catch_count`, with weight / mean fish weight where it is blank, or is 0 beside a weight."""
    count, weight = records.catch_count, records.catch_kg
    refuse(
        records,
        count.isna() & weight.isna(),
        "catch_count and catch_kg are both blank; write 0 if none was caught, or filter it out.",
    )
    uncounted, both = (weight > 0) & ~(count > 0), (weight > 0) & (count > 0)
    if uncounted.any():
        if not both.any():
            raise InputError(
                f"{source_of(records)}: no record has both catch_count and catch_kg, so the mean weight of a "
                "fish is unknown; fill in some counts, or model the weights."
            )
        fish_kg = weight[both].sum() / count[both].sum()
        estimate = np.maximum((weight / fish_kg).round(), 1) if whole else weight / fish_kg
        count = count.mask(uncounted, estimate)
        note = Note(
            f"Counts are estimated from weights in {uncounted.sum():,} of {len(records):,} records, at "
            f"{fish_kg:.3g} kg a fish. Records with both a count and a weight: {both.sum():,}."
        )
        notes.append(note.as_warning("unweighed_catch") if both.sum() < _FEW_FISH_WEIGHED else note)
    return count.fillna(0)  # the weight is 0
