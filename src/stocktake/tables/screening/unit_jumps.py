"""A measure whose unit changes in one year, on one vessel, or in some of the records.

Typical values are put in order, and a jump is a gap between neighbours. So it does not matter which side
has the most records, and a slow drift is never one.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stocktake.common.text import significant, year_spans
from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.results import Note
from stocktake.tables.schema import Ratio, refuse
from stocktake.tables.screening import vocabulary as headed
from stocktake.tables.screening.view import Screening, listed, rows_of

_LEAST_RECORDS = 4
_LEAST_SHARE_BELOW = 0.05
"""A few very short tows are usual, where a few very long ones are not."""
_MOST_IMPOSSIBLE = 0.1
_MOST_SAMPLED = 200_000


@dataclass(frozen=True)
class Jump:
    rows: pd.Series
    where: str
    times: float
    """The gap between the two sides."""
    typical: float
    elsewhere: float


def judge_jumps(screening: Screening, sound: dict[str, pd.Series]) -> None:
    """`sound` holds the columns of numbers, without the values that have a warning already."""
    faults: list[InputError] = []
    for ratio in screening.schema.ratios:
        with gathered(faults):
            _judge_ratio(screening, ratio, ratio.of(screening.records.assign(**sound)))
    raise_all(faults)
    for column in screening.used:
        if column.jump:
            values = sound[column.name]
            jump = _first_jump(screening, values, column.jump, by_record=column.name not in screening.amounts)
            with gathered(faults):
                # Lengths have vouched for the weights, if there are any. A year of juveniles is light.
                may_be_certain = jump and jump.typical > jump.elsewhere and not screening.schema.ratios
                _report(screening, column.name, jump, column.certain_jump if may_be_certain else None)
    raise_all(faults)


def _judge_ratio(screening: Screening, ratio: Ratio, values: pd.Series) -> None:
    low, high = ratio.possible
    measured = (values > 0) & np.isfinite(values)
    impossible = measured & ~values.between(low, high)
    if impossible.any():
        shares = [impossible.sum() / measured.sum()]
        for _, labels in _groupings(screening):
            groups = impossible[measured].groupby(labels[measured], observed=True).agg(["mean", "size"])
            shares += list(groups["mean"][(groups["size"] >= _LEAST_RECORDS) & (groups["mean"] > 0.5)])
        years = dict(_groupings(screening)).get("year")
        when = "" if years is None else f" in {year_spans(years[impossible].dropna().unique())}"
        if max(shares) > _MOST_IMPOSSIBLE:
            problem = "the {ratio} is impossible{when}; {fix}."
            refuse(screening.records, impossible, problem, ratio=ratio.name, when=when, fix=ratio.fix)
        note = Note(
            f"In {screening.source}, the {ratio.name} is impossible in {rows_of(impossible)}. Correct it, or "
            "filter it out."
        )
        screening.warn("implausible_value", note)
    possible = values.where(measured & ~impossible)
    _report(screening, ratio.name, _first_jump(screening, possible, ratio.jump, by_record=False), None)


def _report(screening: Screening, name: str, jump: Jump | None, certain: float | None) -> None:
    if jump is None:
        return
    typical, elsewhere = significant(jump.typical, 3), significant(jump.elsewhere, 3)
    if certain and jump.times >= certain:
        problem = "{name} is about {typical} in {where}, and {elsewhere} elsewhere; give all in one unit."
        details = {"name": name, "typical": typical, "elsewhere": elsewhere, "where": jump.where}
        refuse(screening.records, jump.rows, problem, **details)
    note = Note(
        f"In {screening.source}, {name} is about {typical} in {jump.where}, and {elsewhere} elsewhere. If "
        "the unit differs there, convert it."
    )
    screening.warn("unit_jump", note)


def _groupings(screening: Screening) -> Iterator[tuple[str, pd.Series]]:
    years = ["year"] if "year" in screening.records else screening.named(headed.YEAR)[:1]
    for name in years:
        yield "year", screening.numbers(name)
    for name in (*screening.named(headed.VESSEL)[:1], *screening.named(headed.SURVEY, headed.SOURCE)[:2]):
        yield name, screening[name]


def _first_jump(screening: Screening, values: pd.Series, least: float, by_record: bool) -> Jump | None:
    positive = values.where(values > 0)
    low, high = positive.min(), positive.max()
    if not high >= least * low:
        return None
    # Medians of a large file are as good from an even sample of it.
    sample = slice(None, None, len(values) // _MOST_SAMPLED + 1)
    for name, labels in _groupings(screening):
        groups = positive.iloc[sample].groupby(labels.iloc[sample], observed=True).agg(["median", "count"])
        groups = groups[groups["count"] >= _LEAST_RECORDS].sort_values("median")
        medians = groups["median"].to_numpy()
        if len(groups) < 2 or (gaps := medians[1:] / medians[:-1]).max() < least:
            continue
        below, above = groups.iloc[: gaps.argmax() + 1], groups.iloc[gaps.argmax() + 1 :]
        odd = below if (len(below), below["count"].sum()) < (len(above), above["count"].sum()) else above
        where = year_spans(odd.index) if name == "year" else f"{name} {listed(odd.index.sort_values())}"
        return _jump(positive, labels.isin(odd.index) & positive.notna(), where, gaps.max())
    return _jump_among_records(positive, least) if by_record else None


def _jump_among_records(positive: pd.Series, least: float) -> Jump | None:
    ordered = np.sort(positive.dropna().to_numpy())
    if len(ordered) < 2 * _LEAST_RECORDS:
        return None
    start = max(int(_LEAST_SHARE_BELOW * len(ordered)), 1)
    gaps = ordered[start + 1 :] / ordered[start:-1]
    if gaps.max() < least:
        return None
    above = positive > ordered[start + gaps.argmax()]
    odd = above if above.sum() <= len(ordered) / 2 else ~above & positive.notna()
    # Only a whole year or vessel makes a jump certain.
    return _jump(positive, odd, rows_of(odd), times=1)


def _jump(positive: pd.Series, rows: pd.Series, where: str, times: float) -> Jump:
    return Jump(rows, where, times, positive[rows].median(), positive[~rows].median())
