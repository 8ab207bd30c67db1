"""Survey tows, from the layouts in which they come, to a catch and a swept area for each."""

from dataclasses import replace

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.text import year_spans
from stocktake.errors import InputError, together
from stocktake.surveys.catches import CATCH, CATCHES, KEYS, NAMED_BY, with_catches
from stocktake.surveys.effort.vessels import outings_of
from stocktake.surveys.positions import positions_of, with_named_positions
from stocktake.surveys.settings import SweptArea
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import is_one_of
from stocktake.tables.results import Note
from stocktake.tables.schema import DEPTHS_M, LATITUDES, Column, Schema, TableReader, loose, refuse, source_of
from stocktake.tables.screening.screen import chosen, judged, unscreened

# The aliases are the headers of DFO's gfdata and of the Open Government downloads.
TOWS = Schema(
    (
        Column("year", "year", aliases=("survey_year",)),
        *KEYS,
        *CATCH,
        loose("stratum", "text", "grouping_code"),
        loose("usability_code", "text"),
        loose("total_catch_kg", "amount"),
        loose("area_swept_km2", "amount", plausible=(1e-4, 10), jump=8),
        loose("distance_m", "amount", "tow_length_m", "distance_towed_m", plausible=(20, 100_000), jump=8),
        loose("distance_km", "amount", plausible=(0.02, 100), jump=8),
        loose("speed_m_min", "amount", "speed_mpm", "vessel_speed_m_min", plausible=(10, 400), jump=3),
        loose("duration_min", "amount", "tow_duration_min", plausible=(1, 720), jump=8),
        loose("spread_m", "amount", "doorspread_m", "trawl_door_spread_m", plausible=(1, 400), jump=2.8),
        loose("depth_m", "amount", "bottom_depth_m", "start_depth_m", plausible=DEPTHS_M),
        loose("end_depth_m", "amount", "depth_end", plausible=DEPTHS_M),
        loose("latitude", "number", "start_latitude", "lat_start", "lat", plausible=LATITUDES),
        # gfdata's depth_m is the modal depth where there is one, so the start has a column of its own.
        loose("begin_depth_m", "amount", "depth_begin", plausible=DEPTHS_M),
    ),
    rows="events",
    named_by=NAMED_BY,
    amounts=("catch_kg", "catch_count"),
    needs_zeros=True,
)


def screened_tows(read: TableReader, settings: SweptArea) -> tuple[Sieve, pd.DataFrame | None]:
    """The tows that the filters keep, with their catch, place and time; and any `catches` behind it."""
    schema = with_named_positions(TOWS, settings.tows)
    if settings.catches is None:
        file = _of_species(settings.tows, settings)
        tows = unscreened(read, file, _with_counts(schema, settings), settings.filters)
        where_and_when = positions_of(tows).join(outings_of(tows))
        sieve = chosen(Sieve(tows, "catch_kg"), settings.filters)
        # An unusable tow's measurements fill the gaps of others, but its catch needs no screening.
        usable = _is_usable(sieve.records, settings)
        sieve.records = sieve.records.assign(**sieve.records.filter(TOWS.amounts).where(usable, axis=0))
        sieve.records = judged(sieve).records.assign(**where_and_when)
        return sieve, None
    file = _of_species(settings.catches, settings)
    of_tows = [rule for rule in settings.filters if rule.column not in CATCHES.amounts]
    tows, catches = together(
        lambda: unscreened(read, settings.tows, schema, of_tows),
        lambda: unscreened(read, file, _with_counts(CATCHES, settings)),
    )
    where_and_when = positions_of(tows).join(outings_of(tows))
    sieve, catches = with_catches(tows, catches, settings.filters, _is_usable(tows, settings))
    sieve.records = sieve.records.assign(**where_and_when)
    return sieve, catches


def usable_tows(sieve: Sieve, catches: pd.DataFrame | None, settings: SweptArea) -> Sieve:
    """Each with catch_kg and area_swept_km2, and mean_depth_m if it needs a stratum."""
    surveyed = sieve.records  # gaps are filled from every tow of the year, unusable ones too
    if "catch_kg" not in surveyed:
        raise InputError(
            f"{source_of(surveyed)}: there is no column 'catch_kg'; add it, or name a `catches` file."
        )
    if "usability_code" in surveyed:
        refuse(
            surveyed, surveyed.usability_code.isna(), "usability_code is blank; fill it in, or filter it out."
        )
        rule = f"usability_code one of {', '.join(settings.usability_codes)}"
        sieve.keep(_is_usable(surveyed, settings), rule, fix="check `usability_codes`")
    if settings.drop_water_hauls:
        if "total_catch_kg" not in surveyed and "caught_any" not in surveyed:
            raise InputError("`drop_water_hauls` needs a column total_catch_kg or a `catches` file; add one.")
        kept = sieve.records
        caught_any = kept.total_catch_kg != 0 if "total_catch_kg" in kept else kept.caught_any
        sieve.keep(caught_any, "not a water haul")
    if settings.leave_out_strata and "stratum" in surveyed and not settings.assign_strata:
        names = settings.leave_out_strata
        sieve.keep(~is_one_of(sieve.records.stratum, names), f"stratum none of {', '.join(names)}")
    if settings.assign_strata or "stratum" not in surveyed:
        sieve.records = sieve.records.assign(mean_depth_m=_mean_depth(sieve.records, sieve.notes))
    catch_kg, area_swept_km2 = together(
        lambda: _catch(sieve.records, catches, settings, sieve.notes),
        lambda: _area_swept(sieve.records, surveyed, settings, sieve.notes),
    )
    sieve.records = sieve.records.assign(catch_kg=catch_kg, area_swept_km2=area_swept_km2)
    return sieve


def _is_usable(tows: pd.DataFrame, settings: SweptArea) -> pd.Series:
    if "usability_code" not in tows:
        return pd.Series(True, tows.index)
    return is_one_of(tows.usability_code, settings.usability_codes)


def _of_species(file: DataFile, settings: SweptArea) -> DataFile:
    return file.model_copy(update={"species": settings.species or file.species})


def _with_counts(schema: Schema, settings: SweptArea) -> Schema:
    """Fish that were counted and not weighed get a warning, unless they are given a weight."""
    weight = next(column for column in schema.columns if column.name == "catch_kg")
    if settings.blank_catch == "from_count":
        weight = replace(weight, blank_means="count")
    elif settings.blank_catch == "zero":
        weight = replace(weight, counted_in=("catch_count",), blank_means="zero")
    else:
        weight = replace(weight, counted_in=("catch_count",))
    return replace(schema, columns=tuple(weight if c.name == weight.name else c for c in schema.columns))


def _catch(
    tows: pd.DataFrame, catches: pd.DataFrame | None, settings: SweptArea, notes: list[Note]
) -> pd.Series:
    blank = tows.catch_kg.isna()
    if settings.blank_catch == "from_count" and "catch_count" in tows:
        # gfdata writes 0 for a catch that was counted but not weighed.
        blank |= (tows.catch_kg == 0) & (tows.catch_count > 0)
    if not blank.any():
        return tows.catch_kg
    filled, how = tows.catch_kg.mask(blank), ""
    if settings.blank_catch == "zero":
        filled, how = filled.fillna(0), "are taken as zero"
    elif settings.blank_catch == "from_count" and "catch_count" in tows:
        weighed = tows[(tows.catch_kg > 0) & (tows.catch_count > 0)]
        if len(weighed):
            fish_kg = weighed.catch_kg.sum() / weighed.catch_count.sum()
            filled = filled.fillna(tows.catch_count * fish_kg)
            how = f"are their counts times {fish_kg:.3g} kg"
    problem = (
        "catch_kg is blank; fill it in, or set `blank_catch` to zero, or to from_count if all were counted."
    )
    if catches is None:
        refuse(tows, filled.isna(), problem)
    else:
        refuse(catches, catches.index.isin(tows.catch_row[filled.isna()]), problem)
    if (empty := tows.catch_kg.isna()).any():
        notes.append(Note(f"Blank catches in {year_spans(tows.year[empty])} that {how}: {empty.sum()}."))
    if (zero := blank & ~empty).any():
        years = year_spans(tows.year[zero])
        notes.append(Note(f"Catches of 0 kg in {years}, with fish counted, that {how}: {zero.sum()}."))
    return filled


def _mean_depth(tows: pd.DataFrame, notes: list[Note]) -> pd.Series:
    """In metres: the mean of the depths at the two ends, or `depth_m` where the last is not known."""
    given = tows.reindex(columns=["depth_m", "begin_depth_m", "end_depth_m"]).astype(float)
    measured = given.replace(0, float("nan"))
    start = measured.begin_depth_m.fillna(measured.depth_m)
    both_ends = (start + measured.end_depth_m) / 2
    depth = both_ends.fillna(measured.depth_m).fillna(start).fillna(measured.end_depth_m)
    if (passed_over := (given == 0).any(axis=1) & depth.notna()).any():
        notes.append(
            Note(
                f"Tows in {year_spans(tows.year[passed_over])} with a depth of 0, which is taken as not "
                f"measured: {passed_over.sum()}."
            )
        )
    return depth.fillna(given.depth_m)


def _area_swept(
    tows: pd.DataFrame, surveyed: pd.DataFrame, settings: SweptArea, notes: list[Note]
) -> pd.Series:
    """Distance x spread. DFO's databases write 0 for a measurement that was not made."""
    names = ["area_swept_km2", "distance_m", "distance_km", "speed_m_min", "duration_min", "spread_m"]
    measured = surveyed.reindex(columns=names).astype(float).replace(0, float("nan"))
    measured["distance_m"] = measured.distance_m.fillna(1000 * measured.distance_km)
    means = measured.groupby(surveyed.year).transform("mean")
    given = measured.area_swept_km2[tows.index]
    if settings.spread_m and given.notna().any():
        raise InputError(f"{source_of(tows)}: `spread_m` cannot change area_swept_km2; remove one of them.")
    rest = measured.loc[tows.index[given.isna()]]

    def filled(values: pd.Series, stand_in: pd.Series | float, what: str) -> pd.Series:
        result = values.fillna(stand_in)
        if (gaps := values.isna() & result.notna()).any():
            years = year_spans(tows.year[gaps[gaps].index])
            notes.append(Note(f"Tows in {years} that take {what}: {gaps.sum()}."))
        return result

    distance = filled(rest.distance_m, rest.speed_m_min * rest.duration_min, "speed × duration as distance")
    for known, other, name in (
        ("duration_min", "speed_m_min", "speed"),
        ("speed_m_min", "duration_min", "duration"),
    ):
        distance = filled(
            distance, rest[known] * means[other], f"their year's mean {name}, for their distance"
        )
    distance = filled(distance, means.distance_m, "their year's mean distance")
    spread = pd.Series(settings.spread_m, rest.index) if settings.spread_m else rest.spread_m
    spread = filled(spread, means.spread_m, "their year's mean spread")
    if settings.fallback_spread_m:
        spread = filled(spread, settings.fallback_spread_m, f"a spread of {settings.fallback_spread_m:g} m")

    area = given.fillna(distance * spread / 1e6)
    refuse(
        tows,
        area.isna(),
        "nothing in {year} gives this tow's swept area; give area_swept_km2, or spread_m with distance_m or "
        "with speed_m_min and duration_min, or set `fallback_spread_m`, or filter it out.",
    )
    refuse(
        tows.assign(area=area), area > 10, "the tow swept {area:g} km², too much for one; check its units."
    )
    return area
