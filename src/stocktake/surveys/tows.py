"""Survey tows, from the layouts in which they come, to a catch and a swept area for each."""

import pandas as pd

from stocktake.common.text import year_spans
from stocktake.errors import InputError, suggestion
from stocktake.surveys.settings import SweptArea
from stocktake.tables.filters import Sieve, filter_columns, is_one_of
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, Schema, TableReader, loose, refuse, source_of

# The aliases are the headers of DFO's gfdata and of the Open Government downloads.
_KEYS = (
    loose("tow", "text", "fishing_event_id", "event_id", "tow_id"),
    loose("trip", "text", "trip_identifier", "trip_id"),
    loose("set", "text", "set_number", "tow_number"),
)
_CATCH = (
    loose("species_code", "text"),
    loose("catch_kg", "amount", "catch_weight", "catch_weight_kg"),
    loose("catch_count", "amount", "catch_count_pieces"),
)
TOWS = Schema(
    (
        Column("year", "year", aliases=("survey_year",)),
        *_KEYS,
        *_CATCH,
        loose("stratum", "text", "grouping_code"),
        loose("usability_code", "text"),
        loose("total_catch_kg", "amount"),
        loose("area_swept_km2", "amount"),
        loose("distance_m", "amount", "tow_length_m", "distance_towed_m"),
        loose("distance_km", "amount"),
        loose("speed_m_min", "amount", "speed_mpm", "vessel_speed_m_min"),
        loose("duration_min", "amount", "tow_duration_min"),
        loose("spread_m", "amount", "doorspread_m", "trawl_door_spread_m"),
        loose("depth_m", "amount", "bottom_depth_m", "start_depth_m"),
        loose("end_depth_m", "amount", "depth_end"),
        loose("latitude", "number", "start_latitude", "lat_start", "lat"),
        # gfdata's depth_m is the modal depth where there is one, so the start has a column of its own.
        loose("begin_depth_m", "amount", "depth_begin"),
    )
)
CATCHES = Schema((loose("year", "year", "survey_year"), *_KEYS, *_CATCH))


def read_tows(read: TableReader, settings: SweptArea) -> Sieve:
    """The usable tows, each with catch_kg and area_swept_km2, and mean_depth_m if it needs a stratum."""
    tows = read(settings.tows, TOWS.with_columns(filter_columns(settings.filters)))
    catches = read(settings.catches, CATCHES) if settings.catches else None
    tows = _of_one_species(tows, settings.species) if catches is None else _joined(tows, catches, settings)
    if "catch_kg" not in tows:
        raise InputError(
            f"{source_of(tows)}: there is no column 'catch_kg'; add it, or name a `catches` file."
        )

    sieve = Sieve(tows, "catch_kg").apply(settings.filters)
    _refuse_repeated_tows(sieve.records)
    surveyed = sieve.records  # gaps are filled from every tow of the year, unusable ones too
    if "usability_code" in tows:
        refuse(
            surveyed, surveyed.usability_code.isna(), "usability_code is blank; fill it in, or filter it out."
        )
        codes = settings.usability_codes
        sieve.keep(is_one_of(surveyed.usability_code, codes), f"usability_code one of {', '.join(codes)}")
    if settings.drop_water_hauls:
        if "total_catch_kg" not in tows and "caught_any" not in tows:
            raise InputError("`drop_water_hauls` needs a column total_catch_kg or a `catches` file; add one.")
        kept = sieve.records
        sieve.keep(
            kept.total_catch_kg != 0 if "total_catch_kg" in kept else kept.caught_any, "not a water haul"
        )
    if settings.leave_out_strata and "stratum" in tows and not settings.assign_strata:
        names = settings.leave_out_strata
        sieve.keep(~sieve.records.stratum.isin(names), f"stratum none of {', '.join(names)}")
    if settings.assign_strata or "stratum" not in tows:
        sieve.records = sieve.records.assign(mean_depth_m=_mean_depth(sieve.records, sieve.notes))
    _note_unweighed(sieve.records, sieve.notes)
    sieve.records = sieve.records.assign(
        catch_kg=_catch(sieve.records, catches, settings, sieve.notes),
        area_swept_km2=_area_swept(sieve.records, surveyed, settings, sieve.notes),
    )
    return sieve


def _of_one_species(table: pd.DataFrame, species: str | None) -> pd.DataFrame:
    present = set(table.species_code.dropna()) if "species_code" in table else set()
    if species is None:
        if len(present) > 1:
            raise InputError(f"{source_of(table)}: there are {len(present)} species here; set `species`.")
        return table
    if not present:
        raise InputError(
            f"{source_of(table)}: there is no species_code; add the column, or remove `species`."
        )
    refuse(table, table.species_code.isna(), "species_code is blank; fill it in.")
    if not (chosen := is_one_of(table.species_code, [species])).any():
        raise InputError(
            f"{source_of(table)}: no row has species_code {species}; {suggestion(species, present)}"
        )
    return table[chosen]


def _key(*tables: pd.DataFrame) -> list[str]:
    """The columns that name a tow in all these tables; empty if there are none."""
    shared = set.intersection(*(set(table) for table in tables))
    if "tow" in shared:
        identifiers = ["tow"]
    elif {"trip", "set"} <= shared:
        identifiers = ["trip", "set"]
    else:
        return []
    return [name for name in ("year", "trip") if name in shared - {*identifiers}] + identifiers


def _refuse_repeated_tows(table: pd.DataFrame, key: list[str] | None = None) -> None:
    if key := key or _key(table):
        repeated = (
            table.sort_index().dropna(subset=key).duplicated(key).reindex(table.index, fill_value=False)
        )
        refuse(table, repeated, "this repeats the {key} of an earlier row; keep one.", key=" and ".join(key))


def _joined(tows: pd.DataFrame, catches: pd.DataFrame, settings: SweptArea) -> pd.DataFrame:
    if not (key := _key(tows, catches)) or "catch_kg" not in catches:
        raise InputError(
            f"{source_of(catches)}: catches cannot be matched to tows; "
            "give this file catch_kg, and both files either tow, or trip and set."
        )
    for table in (tows, catches):
        refuse(table, table[key].isna().any(axis=1), "{key} is blank; fill it in.", key=" or ".join(key))
    chosen = _of_one_species(catches, settings.species)
    _refuse_repeated_tows(tows, key)
    _refuse_repeated_tows(chosen, key)
    of_tows, of_chosen, of_any = (pd.MultiIndex.from_frame(table[key]) for table in (tows, chosen, catches))
    problem = "this catch belongs to no tow of {tows}; correct its {key}, or add the tow."
    refuse(chosen, ~of_chosen.isin(of_tows), problem, tows=source_of(tows), key=" and ".join(key))
    matched = chosen.assign(catch_row=chosen.index).filter(["catch_kg", "catch_count", "catch_row"])
    matched = matched.set_axis(of_chosen).reindex(of_tows, fill_value=0).set_axis(tows.index)
    return tows.assign(**matched, caught_any=of_tows.isin(of_any))


def _catch(
    tows: pd.DataFrame, catches: pd.DataFrame | None, settings: SweptArea, notes: list[Note]
) -> pd.Series:
    blank = tows.catch_kg.isna()
    if not blank.any():
        return tows.catch_kg
    filled, how = tows.catch_kg, ""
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
    notes.append(Note(f"{blank.sum()} blank catches in {year_spans(tows.year[blank])} {how}."))
    return filled


def _note_unweighed(tows: pd.DataFrame, notes: list[Note]) -> None:
    """gfdata writes 0 for a catch that was counted but not weighed."""
    if "catch_count" in tows and (unweighed := (tows.catch_kg == 0) & (tows.catch_count > 0)).any():
        notes.append(
            Note(
                f"{unweighed.sum()} tows in {year_spans(tows.year[unweighed])} have fish counted but a catch "
                "of 0 kg, which is used. If they were not weighed, leave the weight blank and set "
                "`blank_catch: from_count`."
            )
        )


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
                f"{passed_over.sum()} tows in {year_spans(tows.year[passed_over])} have a depth of 0, "
                "which is taken as not measured."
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
            notes.append(Note(f"{gaps.sum()} tows in {year_spans(tows.year[gaps[gaps].index])} take {what}."))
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
