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
_PILE_SHARE, _PILE_FISH, _PILE_OVER_NEIGHBOUR = 0.1, 5, 1.5
# Less will do for several years running that stop at the same age.
_RUN_YEARS, _RUN_SHARE = 3, 0.03
_LEAST_SHARE_BEYOND, _LEAST_SHARE_BELOW = 0.02, 0.05


def age_range_warnings(series: str, rows: pd.DataFrame, youngest: pd.Series, plus: pd.Series) -> list[Note]:
    """`youngest` and `plus` are the ends that the model takes for each year."""
    ages = np.arange(1, plus.max() + 1)
    pooled = rows.assign(age=np.minimum(rows.age, rows.year.map(plus)))
    shares = pooled.pivot_table("proportion", "year", "age", "sum").reindex(columns=ages).fillna(0)
    first_rows = rows.groupby("year").age.min()
    return [*_early_ends(series, shares, plus), *_late_starts(series, shares, first_rows, youngest)]


def _early_ends(series: str, shares: pd.DataFrame, plus: pd.Series) -> Iterator[Note]:
    # Not the last row: a table may go on past its plus group with zeros.
    ends = (shares > 0).iloc[:, ::-1].idxmax(axis=1)
    for end in sorted(set(ends[ends < plus])):
        stops_here = (ends == end) & (end < plus)
        last, before = shares[end], shares.get(end - 1, 0)
        one_fish = shares[shares > 0].min(axis=1)
        is_pile = (
            (last >= _PILE_SHARE) & (last >= _PILE_FISH * one_fish) & (last >= _PILE_OVER_NEIGHBOUR * before)
        )
        in_run = _in_runs(stops_here & (last >= _RUN_SHARE))
        others = shares[~stops_here & (plus > end)]
        if others.empty:
            suspect = stops_here & (is_pile | in_run)
        else:
            beyond = others.loc[:, end + 1 :].sum(axis=1)
            goes_on = beyond[beyond > 0].median() >= _LEAST_SHARE_BEYOND
            suspect = stops_here & goes_on & (in_run | (is_pile & (beyond.mean() >= last / 3)))
        if suspect.any():
            # Once it is a plus group, the years with less in it are likely to be pooled too.
            years = shares.index[_runs_holding(stops_here, suspect)]
            doubt = Note(
                f"The ages of '{series}' end at {end} in {year_spans(years)}, with "
                f"{100 * last[years].mean():.0f}% of the fish there, and the model reads that as no older "
                "fish. If it is a plus group, give it and its years under `model.plus_ages`."
            )
            yield doubt.as_warning("plus_group", series)


def _late_starts(series: str, shares: pd.DataFrame, starts: pd.Series, youngest: pd.Series) -> Iterator[Note]:
    """A row of 0 says that the age was looked for, so only the lack of a row counts."""
    for start in sorted(set(starts[starts > youngest]) & set(shares.columns)):
        starts_here = (starts == start) & (start > youngest)
        first = shares[start]
        below = shares.loc[starts < start, : start - 1].sum(axis=1)
        in_run = _in_runs(starts_here & (first >= _RUN_SHARE))
        is_abrupt = (first >= _PILE_SHARE) & (below.min() >= _PILE_SHARE) & (len(below) >= 2)
        suspect = starts_here & ((in_run & (below.median() >= _LEAST_SHARE_BELOW)) | is_abrupt)
        if suspect.any():
            doubt = Note(
                f"The ages of '{series}' start at {start} in {year_spans(shares.index[suspect])}, which the "
                f"model reads as no younger fish, though other years have {100 * below.mean():.0f}% of "
                "those. If they were not sampled, say so under `model.youngest_ages`; if none was found, add "
                "rows of 0."
            )
            yield doubt.as_warning("coverage_change", series)


def _in_runs(flags: pd.Series) -> pd.Series:
    """The flagged years that are among several sampled years running."""
    return flags & (flags.groupby(_run_numbers(flags)).transform("size") >= _RUN_YEARS)


def _runs_holding(flags: pd.Series, chosen: pd.Series) -> pd.Series:
    return flags & chosen.groupby(_run_numbers(flags)).transform("any")


def _run_numbers(flags: pd.Series) -> pd.Series:
    return (flags != flags.shift()).cumsum()
