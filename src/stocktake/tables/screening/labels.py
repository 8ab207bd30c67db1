"""Labels that differ only in how they were typed."""

from collections.abc import Callable

import pandas as pd

from stocktake.tables.labels import respelt as respelt

NAMES = ("series", "fleet")
"""Their letter case does not matter. In a code, such as a stratum's, it might."""


def with_names_respelt(table: pd.DataFrame) -> pd.DataFrame:
    return table.assign(**{n: _commonest_spelling(table[n], str.casefold) for n in NAMES if n in table})


def _commonest_spelling(labels: pd.Series, key: Callable[[str], str]) -> pd.Series:
    counts = labels.value_counts().sort_index(ascending=False).sort_values(ascending=False, kind="stable")
    usual = counts.index.to_series().groupby(counts.index.map(key)).transform("first")
    return labels if (usual == usual.index).all() else labels.map(usual)
