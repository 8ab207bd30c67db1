"""Years whose ages seem to be pooled, or cut off, short of the range that the model is told of.

A table may leave out its zeros, so a year that ends early proves nothing. It must also end abruptly, where
other years go on.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from stocktake.common.text import year_spans
from stocktake.tables.results import Note

# A year alone must end in a pile: a large share, of several fish, well above the age before.
_PILE_SHARE, _PILE_FISH, _PILE_OVER_NEIGHBOUR = 0.1, 8, 1.5
_LEAST_OF_PILE_BEYOND = 1 / 3
# Nobody pools nearly all their fish; a huge year class does that.
_ONE_YEAR_CLASS = 0.9
# Less will do for several years running that stop at the same age.
_RUN_YEARS, _RUN_SHARE = 3, 0.03
# And other years must lead one to expect a fair share, and a fair number, of the fish that are lacking.
_LEAST_SHARE_LACKING, _LEAST_FISH_LACKING = 0.02, 8


def age_range_warnings(series: str, rows: pd.DataFrame, youngest: pd.Series, plus: pd.Series) -> list[Note]:
    """`youngest` and `plus` are the ends that the model takes for each year."""
    pooled = rows.assign(age=np.minimum(rows.age, rows.year.map(plus)))
    shares = pooled.pivot_table("proportion", "year", "age", "sum")
    shares = shares.reindex(columns=range(1, plus.max() + 1)).fillna(0)
    by_year = rows.groupby("year")
    # sample_size may count trips, but the smallest share is at least one fish.
    fish = np.maximum(by_year.sample_size.first(), 1 / shares[shares > 0].min(axis=1))
    return [
        *_early_ends(series, shares, fish, plus),
        *_late_starts(series, shares, fish, by_year.age.min(), youngest),
    ]


def _early_ends(series: str, shares: pd.DataFrame, fish: pd.Series, plus: pd.Series) -> Iterator[Note]:
    # Not the last row: a table may go on past its plus group with zeros.
    ends = (shares > 0).iloc[:, ::-1].idxmax(axis=1)
    for end in sorted(set(ends[ends < plus])):
        stops_here = (ends == end) & (end < plus)
        last, before = shares[end], shares.get(end - 1, 0)
        is_large = last.between(_PILE_SHARE, _ONE_YEAR_CLASS) & (last * fish >= _PILE_FISH)
        is_pile = is_large & (last >= _PILE_OVER_NEIGHBOUR * before)
        in_run = _in_runs(stops_here & (last >= _RUN_SHARE))
        others = shares[~stops_here & (plus > end)]
        if others.empty:
            suspect = stops_here & (is_pile | in_run)
        else:
            beyond = others.loc[:, end + 1 :].sum(axis=1).mean()
            is_lone_pile = stops_here & is_pile & (beyond >= _LEAST_OF_PILE_BEYOND * last)
            suspect = is_lone_pile | _lacks_fish(in_run, fish, beyond)
        if suspect.any():
            # Once it is a plus group, the years with less in it are likely to be pooled too.
            years = shares.index[stops_here & suspect.groupby(_run_numbers(stops_here)).transform("any")]
            doubt = Note(
                f"The ages of '{series}' end at {end} in {year_spans(years)}, with "
                f"{100 * last[years].mean():.0f}% of the fish there, and the model reads that as no older "
                "fish. If it is a plus group, give it and its years under `model.plus_ages`."
            )
            yield doubt.as_warning("plus_group", series)


def _late_starts(
    series: str, shares: pd.DataFrame, fish: pd.Series, starts: pd.Series, youngest: pd.Series
) -> Iterator[Note]:
    """A row of 0 says that the age was looked for, so only the lack of a row counts."""
    for start in sorted(set(starts[starts > youngest]) & set(shares.columns)):
        starts_here = (starts == start) & (start > youngest)
        below = shares.loc[~starts_here & (youngest < start), : start - 1].sum(axis=1)
        in_run = _in_runs(starts_here & (shares[start] >= _RUN_SHARE))
        # One year alone may just have had a poor year class.
        is_usual = len(below) >= 2 and below.quantile(0.1) >= _PILE_SHARE
        is_abrupt = starts_here & (shares[start] >= _PILE_SHARE) & is_usual
        suspect = _lacks_fish(in_run | is_abrupt, fish, below.median())
        if suspect.any():
            doubt = Note(
                f"The ages of '{series}' start at {start} in {year_spans(shares.index[suspect])}, which the "
                f"model reads as no younger fish, though other years have {100 * below.mean():.0f}% of "
                "those. If they were not sampled, say so under `model.youngest_ages`; if none was found, add "
                "rows of 0."
            )
            yield doubt.as_warning("coverage_change", series)


def _lacks_fish(flags: pd.Series, fish: pd.Series, usual_share: float) -> pd.Series:
    """The runs of flagged years that would have held many fish of the absent ages."""
    expected = usual_share * fish.groupby(_run_numbers(flags)).transform("sum")
    return flags & (expected >= _LEAST_FISH_LACKING) & (usual_share >= _LEAST_SHARE_LACKING)


def _in_runs(flags: pd.Series) -> pd.Series:
    """The flagged years that are among several sampled years running."""
    return flags & (flags.groupby(_run_numbers(flags)).transform("size") >= _RUN_YEARS)


def _run_numbers(flags: pd.Series) -> pd.Series:
    return (flags != flags.shift()).cumsum()
