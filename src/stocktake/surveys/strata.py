"""A survey's strata: which tows lie in each, and what area each stands for in a year."""

import numpy as np
import pandas as pd

from stocktake.common.settings import FIRST_YEAR, LAST_YEAR
from stocktake.common.text import year_spans
from stocktake.errors import InputError, raise_all, suggestion
from stocktake.surveys.settings import SweptArea
from stocktake.tables.labels import respelt
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, Schema, loose, refuse, source_of

STRATA = Schema(
    (
        Column("stratum", "text", aliases=("grouping_code",)),
        Column("area_km2", values="positive", aliases=("grouping_area_km2",)),
        loose("counted_area_km2", "amount"),
        loose("first_year", "year"),
        loose("last_year", "year"),
        *(loose(name, "number") for name in ("depth_min_m", "depth_max_m", "latitude_min", "latitude_max")),
    ),
    amounts=("area_km2",),
    parts=("stratum",),
)
_NOTABLE_CHANGE = 1.02
_BOUNDS = {"depth_m": ("depth_min_m", "depth_max_m"), "latitude": ("latitude_min", "latitude_max")}


def as_strata_are_spelt(settings: SweptArea, strata: pd.DataFrame) -> SweptArea:
    """The settings, with each stratum that they name as the table has it."""
    named = sorted({*settings.leave_out_strata, *settings.borrow, *settings.borrow.values()})
    spelt = dict(zip(named, respelt(pd.Series(named, dtype="str"), strata.stratum), strict=True))
    known = set(strata.stratum)
    raise_all(
        InputError(
            f"{source_of(strata)}: the config names stratum '{name}', which no row has; "
            f"{suggestion(name, known)}"
        )
        for name in spelt.values()
        if name not in known
    )
    borrow = {spelt[stratum]: spelt[neighbour] for stratum, neighbour in settings.borrow.items()}
    leave_out = [spelt[name] for name in settings.leave_out_strata]
    return settings.model_copy(update={"borrow": borrow, "leave_out_strata": leave_out})


def strata_by_year(strata: pd.DataFrame, years: pd.Series) -> pd.DataFrame:
    """A row for each stratum in each of the years that it serves, with the area that counts as `area`."""
    strata = strata.reindex(columns=[column.name for column in STRATA.columns])
    refuse(
        strata, strata.counted_area_km2 > strata.area_km2, "counted_area_km2 is above area_km2; correct it."
    )
    strata = strata.assign(area=strata.counted_area_km2.fillna(strata.area_km2))
    first, last = strata.first_year.fillna(FIRST_YEAR), strata.last_year.fillna(LAST_YEAR)
    by_year = pd.concat(
        strata[(first <= year) & (year <= last)].assign(year=year) for year in sorted(years.unique())
    )
    refuse(
        by_year,
        by_year.duplicated(["year", "stratum"]),
        "stratum {stratum} has two areas in {year}; remove one, or choose with `strata_filters`.",
    )
    return by_year


def with_strata(tows: pd.DataFrame, strata: pd.DataFrame, assign: bool) -> pd.DataFrame:
    if assign or "stratum" not in tows:
        return tows.assign(stratum=_assigned(tows, strata))
    key = ["year", "stratum"]
    tows = tows.assign(stratum=respelt(tows.stratum, strata.stratum))
    refuse(tows, tows.stratum.isna(), "stratum is blank; fill it in, filter it out, or set `assign_strata`.")
    refuse(
        tows,
        ~pd.MultiIndex.from_frame(tows[key]).isin(pd.MultiIndex.from_frame(strata[key])),
        "stratum {stratum} is not in {strata} for {year}; add it there, or filter the tow out.",
        strata=source_of(strata),
    )
    return tows


def _assigned(tows: pd.DataFrame, strata: pd.DataFrame) -> np.ndarray:
    """A tow on a boundary goes to the deeper or more northern stratum, if there is one."""
    place = tows.reindex(columns=["latitude"]).astype(float).assign(depth_m=tows.mean_depth_m)
    bounded = {
        name: limits for name, limits in _BOUNDS.items() if strata[list(limits)].notna().any(axis=None)
    }
    if not bounded:
        raise InputError(
            f"{source_of(strata)}: tows cannot be placed in strata; give the tows a stratum, or give "
            f"each stratum "
            "depth_min_m and depth_max_m, and latitude_min and latitude_max if needed."
        )
    inside = tows[["year"]].to_numpy() == strata.year.to_numpy()
    for name, (lower, upper) in bounded.items():
        refuse(tows, place[name].isna(), "{name} is needed to find the stratum; fill it in.", name=name)
        value, top = place[[name]].to_numpy(), strata[upper].fillna(np.inf).to_numpy()
        inside &= (strata[lower].fillna(-np.inf).to_numpy() <= value) & (value <= top)
    for name, (_, upper) in bounded.items():
        short_of_top = inside & (place[[name]].to_numpy() != strata[upper].to_numpy())
        inside = np.where(short_of_top.any(axis=1, keepdims=True), short_of_top, inside)
    matches, other = inside.sum(axis=1), source_of(strata)
    refuse(
        tows, matches == 0, "this tow lies in no stratum of {other}; add one, or filter it out.", other=other
    )
    refuse(tows, matches > 1, "this tow lies in several strata of {other}; part their bounds.", other=other)
    return strata.stratum.to_numpy()[inside.argmax(axis=1)]


def areas_stood_for(
    tows: pd.DataFrame, strata: pd.DataFrame, settings: SweptArea
) -> tuple[pd.Series, list[Note]]:
    """By year and fished stratum: its own area, and that of the unfished strata that it stands in for."""
    own = strata[~strata.stratum.isin(settings.leave_out_strata)].set_index(["year", "stratum"]).area
    own = own[(own > 0) & own.index.get_level_values("year").isin(tows.year)].sort_index()
    fished = own.index.isin(pd.MultiIndex.from_frame(tows[["year", "stratum"]]))
    areas = own[fished].copy()
    lost = []
    gaps: dict[tuple[str, float, str], list[int]] = {}
    for (year, stratum), area in own[~fished].items():
        neighbour = settings.borrow.get(stratum)
        if (year, neighbour) in areas.index:
            areas[year, neighbour] += area
            outcome = f"it takes the density of stratum {neighbour}"
        else:
            lost.append(year)
            outcome = _UNFISHED[settings.unfished_stratum]
        gaps.setdefault((stratum, area, outcome), []).append(year)
    notes = [
        Note(
            f"Stratum {stratum} ({area:,.0f} km²) was not fished in {year_spans(years)}: {outcome}. "
            "Compare another choice of `borrow` or `unfished_stratum`, or add it to "
            "`leave_out_strata`.",
            "warning",
            "stratum_unsampled",
        )
        for (stratum, area, outcome), years in gaps.items()
    ]
    whole = own.groupby("year").sum()
    if not settings.common_area_km2 and whole.max() > _NOTABLE_CHANGE * whole.min():
        notes.append(_changed_area(own, whole))
    if settings.unfished_stratum == "drop_year":
        areas = areas[~areas.index.get_level_values("year").isin(lost)]
    elif settings.unfished_stratum == "mean_density":
        areas = areas.mul(whole / areas.groupby("year").sum(), level="year")
    if settings.common_area_km2:
        areas = areas.mul(settings.common_area_km2 / whole, level="year")
    if areas.empty:
        raise InputError("no year is left with every stratum fished; change `unfished_stratum`.")
    return areas, notes


def _changed_area(own: pd.Series, whole: pd.Series) -> Note:
    by_stratum = own.unstack(fill_value=0)
    changed = ", ".join(by_stratum.columns[by_stratum.nunique() > 1])
    smallest, largest = whole.index[whole == whole.min()], whole.index[whole == whole.max()]
    message = Note(
        f"The survey covers {whole.min():,.0f} km² in {year_spans(smallest)} and {whole.max():,.0f} km² in "
        f"{year_spans(largest)}, as stratum {changed} changes, which can look like a change in the stock. "
        "Use `leave_out_strata` or `common_area_km2`, or make two series with `filters`."
    )
    return message.as_warning("coverage_change")


_UNFISHED = {
    "leave_out": "its biomass is missing from the index",
    "mean_density": "it takes the mean density of the fished area",
    "drop_year": "the year is dropped",
}
