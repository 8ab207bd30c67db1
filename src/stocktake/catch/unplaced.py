"""Landings with no area or no gear, which an overlapping source may hold with both.

Overlapping sources are merged cell by cell, and an unknown area or combined gears are cells of their own. So
those landings stand only as far as their source's total exceeds what all the sources have placed.
"""

import pandas as pd

from stocktake.catch.gamma_delta_settings import GammaDelta
from stocktake.catch.landings import UNKNOWN
from stocktake.common.text import year_spans
from stocktake.tables.results import Note

_ROUNDING_T = 1e-6


def without_repeats(
    totals: pd.DataFrame, keys: list[str], amounts: list[str], settings: GammaDelta, source: str
) -> tuple[pd.DataFrame, list[Note]]:
    """The totals of each source, less the unplaced tonnes that another source holds."""
    overlapping = totals[totals.action == "max"]
    if settings.unplaced_landings == "add" or overlapping.source.nunique() < 2:
        return totals, []
    cells = [*keys, "flag"]
    kept = overlapping
    if "gear" in keys:
        kept = _capped(kept, "gear", settings.combined_gear, cells, amounts)
    kept = _capped(kept, "area", UNKNOWN, cells, amounts)
    if "gear" in keys:
        kept = _capped_across(kept, overlapping, settings.combined_gear, cells, amounts)

    repeated = overlapping.groupby(cells)[amounts].max() - kept.groupby(cells)[amounts].max()
    by_year = repeated.groupby("year").sum()
    years = by_year.index[(by_year > _ROUNDING_T).any(axis=1)]
    if years.empty:
        return totals, []
    note = Note(
        f"{by_year.sum().max():,.1f} t with no area or gear in {source} ({year_spans(years)}) are within "
        "another source's landings, and count once; `unplaced_landings: add` would add them."
    )
    return pd.concat([kept, totals[totals.action != "max"]]), [note]


def _capped(
    totals: pd.DataFrame, column: str, unplaced: str, cells: list[str], amounts: list[str]
) -> pd.DataFrame:
    """The rows whose `column` is `unplaced` keep no more than the fullest source has beyond the placed."""
    groups = [key for key in cells if key != column]
    is_unplaced = totals[column] == unplaced
    fullest = _fullest_source(totals, groups, amounts)
    placed = _merged_total(totals[~is_unplaced], cells, groups, amounts)
    room = _for_each_row(fullest.sub(placed, fill_value=0).clip(lower=0), totals, groups)
    return totals.assign(
        **{
            name: totals[name].mask(is_unplaced & (totals[name] > room[name] + _ROUNDING_T), room[name])
            for name in amounts
        }
    )


def _capped_across(
    totals: pd.DataFrame, as_recorded: pd.DataFrame, combined: str, cells: list[str], amounts: list[str]
) -> pd.DataFrame:
    """One source may give the areas of the same tonnes whose gears another gives."""
    groups = ["year", "flag"]
    is_unknown = totals.area == UNKNOWN
    with_area = _merged_total(totals[~is_unknown], cells, groups, amounts)
    with_gear = _merged_total(totals[totals.gear != combined], cells, groups, amounts)
    least_total = pd.concat([with_area, with_gear, _fullest_source(as_recorded, groups, amounts)])
    room = least_total.groupby(groups).max().sub(with_area, fill_value=0)
    unknown = _merged_total(totals[is_unknown], cells, groups, amounts).reindex(room.index, fill_value=0)
    share = _for_each_row((room / unknown).where(unknown > room + _ROUNDING_T, 1), totals, groups)
    return totals.assign(**totals[amounts].mask(is_unknown, totals[amounts] * share, axis=0))


def _fullest_source(totals: pd.DataFrame, groups: list[str], amounts: list[str]) -> pd.DataFrame:
    return totals.groupby([*groups, "source"])[amounts].sum().groupby(groups).max()


def _merged_total(
    totals: pd.DataFrame, cells: list[str], groups: list[str], amounts: list[str]
) -> pd.DataFrame:
    return totals.groupby(cells)[amounts].max().groupby(groups).sum()


def _for_each_row(by_group: pd.DataFrame, rows: pd.DataFrame, groups: list[str]) -> pd.DataFrame:
    return rows[groups].join(by_group, on=groups)[by_group.columns]
