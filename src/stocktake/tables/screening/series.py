"""Annual series of catch, effort or abundance, whether read or made, that jump as if in another unit."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from stocktake.common.text import significant, year_spans
from stocktake.tables.results import Note

_INDEX_STEP, _INDEX_LEAP, _STANDARD_ERRORS, _USUAL_STEPS = 8, 500, 6, 8
_UNIT_FACTORS = (400, 5000)
"""Around the 1,000 kg and the 2,205 lb of a tonne."""
_STEADY = 3
_SPIKE, _ABOVE_ALL, _HUGE_SPIKE = 7, 4, 100
_LEAST_YEARS = 4


def series_warnings(table: pd.DataFrame) -> list[Note]:
    """Of a step's main table, if it is a table of such series."""
    notes: list[Note] = []
    if {"year", "series", "index", "log_sd"} <= set(table):
        for series, rows in table[(table["index"] > 0) & (table.log_sd > 0)].groupby("series"):
            notes += _index_warnings(series, rows.sort_values("year").set_index("year"))
    for column in ("catch_t", "effort"):
        if {"year", "fleet", column} <= set(table):
            for fleet, rows in table[table[column] > 0].groupby("fleet"):
                notes += _fleet_warnings(fleet, column, rows.sort_values("year").set_index("year")[column])
    return notes


def _index_warnings(series: str, rows: pd.DataFrame) -> Iterator[Note]:
    steps = np.log(rows["index"]).diff().abs().dropna()
    errors = np.hypot(rows.log_sd, rows.log_sd.shift())[steps.index]
    years_apart = rows.index.to_series().diff()[steps.index]
    # An index of recruits may leap every year, and any stock may change tenfold over a long gap.
    usual = (steps / np.sqrt(years_apart)).median() * np.sqrt(years_apart)
    is_unusual = (steps > np.log(_INDEX_STEP)) & (steps > _USUAL_STEPS * usual)
    jumps = (is_unusual | (steps > np.log(_INDEX_LEAP))) & (steps > _STANDARD_ERRORS * errors)
    if jumps.any():
        yield _jump("index", series, rows["index"], list(steps.index[jumps]))


def _fleet_warnings(fleet: str, column: str, values: pd.Series) -> Iterator[Note]:
    """Fisheries open and close, so a step counts only if it is that of a unit, between steady levels."""
    if len(values) < _LEAST_YEARS:
        return
    logs, years = np.log(values.to_numpy()), []
    steps = np.diff(logs)
    usual = np.median(np.abs(steps))
    is_steady = np.abs(steps) < np.log(_STEADY)
    is_unit = (np.log(_UNIT_FACTORS[0]) < np.abs(steps)) & (np.abs(steps) < np.log(_UNIT_FACTORS[1]))
    for at in np.flatnonzero(is_unit):
        beside = [near for near in (at - 2, at - 1, at + 1, at + 2) if 0 <= near < len(steps)]
        is_next_year = values.index[at + 1] - values.index[at] == 1
        # A first or last year that is tiny is a fishery starting or ending.
        is_tiny_end = (at == 0 and steps[at] > 0) or (at == len(steps) - 1 and steps[at] < 0)
        if is_next_year and not is_tiny_end and (is_steady | is_unit)[beside].all():
            years.append(values.index[at + 1])

    peak = int(logs.argmax())
    others = np.delete(logs, peak)
    above_all = logs[peak] - others.max()
    above_neighbours = logs[peak] - others[max(peak - 1, 0) : peak + 1].max()
    is_spike = above_neighbours > max(np.log(_SPIKE), _USUAL_STEPS * usual) and above_all > np.log(_ABOVE_ALL)
    if not years and (is_spike or above_all > np.log(_HUGE_SPIKE)):
        years.append(values.index[max(peak, 1)])
    if years:
        yield _jump(column.removesuffix("_t"), fleet, values, years)


def _jump(what: str, name: str, values: pd.Series, years: list[int]) -> Note:
    before = values.index[values.index.get_loc(years[0]) - 1]
    old, new = significant(values[before], 4), significant(values[years[0]], 4)
    again = f", and again in {year_spans(years[1:])}" if years[1:] else ""
    note = Note(
        f"The {what} of '{name}' jumps from {old} in {before} to {new} in {years[0]}{again}. Check for a "
        "change of unit, a slipped decimal mark or a placeholder."
    )
    return note.as_warning("unit_jump", name)
