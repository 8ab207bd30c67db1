"""Values that could be true, but are more likely codes, slips, or zeros for 'not measured'."""

import numpy as np
import pandas as pd

from stocktake.common.text import year_spans
from stocktake.tables.results import Note
from stocktake.tables.schema import Column
from stocktake.tables.screening.labels import NAMES
from stocktake.tables.screening.view import Screening, listed, rows_of
from stocktake.tables.screening.vocabulary import compact

_NINES = (99, 99.9, 99.99, 999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 999999, 9999999, 99999999)
_CODES = np.array([*_NINES, 888, 8888, 88888, 9998, -9, -9.9, -9.99, -888, *(-nines for nines in _NINES)])
_SISTER_CODES = (97, 98, 997, 998)
"""Code lists go on below the nines, and those must not vouch for them."""
_FAR_ABOVE, _FAR_BELOW = 1.5, 10
_LEAST_OTHERS = 3
_SPIKE_ROWS, _SPIKE_WIDTH, _SPIKE_HEIGHT = 5, 0.1, 3
_SMALLEST_SPIKE = 888
MOST_USUAL_ERROR, _MOST_ERROR_OF_POOR_SERIES, _SEVERAL_YEARS = 2, 3, 3


def judge_values(screening: Screening) -> dict[str, pd.Series]:
    """Returns each column of numbers, blank where it has been warned of here."""
    sound = {}
    for column in (column for column in screening.used if column.kind in ("number", "integer")):
        values = screening.records[column.name]
        values = _without_codes(screening, column, values)
        sound[column.name] = _without_implausible(screening, column, values)
        _judge_counts(screening, column)
        if column.is_relative_error:
            _judge_percentages(screening, column)
    return sound


def _without_codes(screening: Screening, column: Column, values: pd.Series) -> pd.Series:
    as_written = (values / screening.account.scales.get(column.name, 1)).round(6)
    like_code = as_written.isin(_CODES if column.values == "any" else _CODES[_CODES > 0])
    if not like_code.any():
        return values
    # Each series has its own scale.
    series = [screening.records[name] for name in NAMES if name in screening.records]
    groups = [rows for _, rows in as_written.groupby(series)] if series else [as_written]
    coded = pd.Series(False, values.index)
    for rows in groups:
        coded[rows.index[rows.isin(_codes_among(rows.dropna().to_numpy()))]] = True
    coded &= like_code
    if coded.any():
        codes = listed([f"{code:.10g}" for code in sorted(as_written[coded].unique())])
        note = Note(
            f"In {screening.source}, {screening.header(column.name)} is {codes} ({rows_of(coded)}), which "
            "is unlike the rest and is used as it stands. If it is a code for a missing value, blank it, "
            "or list it under the file's `missing`."
        )
        screening.warn("missing_code", note)
    return values.mask(coded)


def _codes_among(values: np.ndarray) -> list[float]:
    is_code = np.isin(values, _CODES)
    rest = values[~is_code & ~np.isin(values, _SISTER_CODES)]
    if len(rest) < _LEAST_OTHERS:
        return []
    low, high = rest.min(), rest.max()
    found = []
    for code, count in zip(*np.unique(values[is_code], return_counts=True), strict=True):
        if code < 0:
            is_far = code < _FAR_ABOVE * min(low, 0) or high < _FAR_BELOW * code
        else:
            is_far = code > _FAR_ABOVE * high or low > _FAR_BELOW * code
        neighbours = (np.abs(rest - code) <= _SPIKE_WIDTH * abs(code)).sum()
        is_spike = abs(code) >= _SMALLEST_SPIKE and count >= max(_SPIKE_ROWS, _SPIKE_HEIGHT * neighbours)
        if is_far or is_spike:
            found.append(code)
    return found


def _without_implausible(screening: Screening, column: Column, values: pd.Series) -> pd.Series:
    if column.plausible is None:
        return values
    low, high = column.plausible
    # A 0 stands for a measurement that was not made, and a negative one is refused.
    measured = values > 0 if column.values != "any" else values.notna()
    outside = measured & ~values.between(low, high)
    if outside.any():
        first = values[outside].sort_index().iloc[0]
        note = Note(
            f"In {screening.source}, {column.name} is {first:.6g} ({rows_of(outside)}), outside the "
            f"plausible {low:g} to {high:g}. Correct it, filter it out, or give the file's `units`."
        )
        screening.warn("implausible_value", note)
    return values.mask(outside)


def _judge_percentages(screening: Screening, column: Column) -> None:
    """One poor year may have a huge error, and an index of recruits may lie about 2, but hardly above it."""
    records = screening.records.dropna(subset=column.name)
    is_large = records[column.name] > MOST_USUAL_ERROR
    for series, large in is_large.groupby(screening.series[records.index]):
        huge = records[column.name][large.index] > _MOST_ERROR_OF_POOR_SERIES
        if large.all() or huge.mean() >= 0.5 or huge.sum() >= _SEVERAL_YEARS:
            note = Note(
                f"In {screening.source}, {column.name} is above {MOST_USUAL_ERROR} ({rows_of(large)}), so a "
                "fit gives those years almost no weight. If it is a percentage, write 5% as 0.05."
            )
            screening.warn("implausible_value", note, series)


def _judge_counts(screening: Screening, column: Column) -> None:
    records = screening.records
    headers = set(map(compact, column.counted_in))
    for other in (name for name in (*records, *screening.unread) if compact(name) in headers):
        unmeasured = ~(records[column.name] > 0) & (screening.numbers(other) > 0)
        if unmeasured.any():
            when = f"{year_spans(records.year[unmeasured].dropna().unique())}; " if "year" in records else ""
            note = Note(
                f"In {screening.source}, {unmeasured.sum()} records have no {column.name} though {other} is "
                f"above 0 ({when}{rows_of(unmeasured)}), so they count as no catch. Estimate it; for survey "
                "tows, set `blank_catch: from_count`."
            )
            screening.warn("unweighed_catch", note)
            return
