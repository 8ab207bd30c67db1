"""Historical landings of rockfish, from overlapping sources to one total by year, area, nation and gear."""

import numpy as np
import pandas as pd

from stocktake.catch import landings
from stocktake.catch.gamma_delta_settings import GammaDelta, GearSplit, RockfishSplit
from stocktake.catch.unplaced import without_repeats
from stocktake.common.text import year_spans
from stocktake.errors import InputError, suggestion, together
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import is_one_of, respelt
from stocktake.tables.results import Note
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, source_of

HISTORY = Schema(
    (
        YEAR,
        landings.AREA,
        Column("gear", "text", aliases=("fishery",)),
        Column("species", "text", optional=True, aliases=("spp",)),
        *landings.ORIGIN,
        *landings.mass_columns("catch"),
    ),
    rows="catches",
    amounts=("catch_t", "catch_kg"),
    one_species=False,
)
KEYS = ["year", "area", "nation", "gear"]
AMOUNTS = ["separate_species", "other_rockfish", "total_rockfish"]


def read_history(read: TableReader, settings: GammaDelta) -> Sieve:
    assert settings.history is not None
    sieve = landings.sifted(read, settings.history, HISTORY, settings.history_filters, "catch")
    records = sieve.records
    catch_t, _ = together(
        lambda: landings.tonnes(records, "catch"), lambda: landings.with_origin(records, settings)
    )
    sieve.records = records.assign(catch_t=catch_t)
    return sieve


def merged_history(records: pd.DataFrame, settings: GammaDelta, notes: list[Note]) -> pd.DataFrame:
    """Tonnes by KEYS, with combined gears shared out and every tonne in an area."""
    totals = source_totals(records, settings)
    if settings.split:
        totals = _with_split(totals, settings.split, notes)
    counted_once, repeats = without_repeats(totals, KEYS, AMOUNTS, settings, source_of(records))
    notes += repeats
    merged = landings.merged_sources(counted_once, KEYS, AMOUNTS)
    merged = landings.located(merged, KEYS, AMOUNTS, source_of(records), notes)
    if settings.years:
        merged = merged[merged.year.between(*settings.years)]
    merged = landings.inside_stock(merged, "total_rockfish", settings, notes)
    return _with_gears_split(merged, totals, settings)


def source_totals(records: pd.DataFrame, settings: GammaDelta) -> pd.DataFrame:
    separate = pd.Series(False, records.index)
    if code := settings.separate_species:
        if "species" not in records or not (separate := is_one_of(records.species, [code])).any():
            raise InputError(f"{source_of(records)}: no row has species {code}; correct `separate_species`.")
    elif "species" in records and records.species.nunique() > 1:
        raise InputError(f"{source_of(records)}: there are several species here; set `separate_species`.")
    gears = [settings.combined_gear, *(fishery.gear for fishery in settings.fisheries.values())]
    records = landings.with_origin(records, settings).assign(
        gear=respelt(records.gear, gears),
        separate_species=records.catch_t * separate,
        other_rockfish=records.catch_t * ~separate,
        total_rockfish=records.catch_t,
    )
    return landings.by_source(records, KEYS, AMOUNTS, settings)


def split_line(totals: pd.DataFrame, nations: list[str] | None) -> tuple[float, float]:
    """a and b of log2(other) = a + b log2(total), over the annual totals that separate the species."""
    rows = totals[is_one_of(totals.flag, nations)] if nations else totals
    annual = rows.groupby("year")[AMOUNTS].sum().query("separate_species > 0 and other_rockfish > 0")
    if len(annual) < 3:
        raise InputError("`split` needs three years that record the separate species; change `fit_nations`.")
    b, a = np.polyfit(np.log2(annual.total_rockfish), np.log2(annual.other_rockfish), 1)
    return float(a), float(b)


def _with_split(totals: pd.DataFrame, split: RockfishSplit, notes: list[Note]) -> pd.DataFrame:
    a, b = split_line(totals, split.fit_nations)
    mixed = totals.year.between(*split.years) & (totals.separate_species == 0)
    if split.gears:
        mixed &= is_one_of(totals.gear, split.gears)
    total = totals.total_rockfish
    other = totals.other_rockfish.mask(mixed, np.minimum(2**a * total**b, total))
    years = year_spans(totals.year[mixed])
    notes.append(Note(f"Other rockfish in {years} are predicted: log2 other = {a:.5f} + {b:.5f} log2 total."))
    return totals.assign(other_rockfish=other, separate_species=total - other)


def gear_shares(totals: pd.DataFrame, split: GearSplit, settings: GammaDelta) -> pd.DataFrame:
    """Lambda, as area, gear and share."""
    if split.shares is not None:
        rows = [(area, gear, share) for area in settings.areas for gear, share in split.shares.items()]
        return pd.DataFrame(rows, columns=["area", "gear", "share"])
    assert split.from_years is not None
    basis = totals[totals.year.between(*split.from_years) & (totals.gear != settings.combined_gear)]
    basis = basis[basis.nation.isin(settings.domestic_nations)]
    if split.from_sources:
        basis = basis[is_one_of(basis.source, split.from_sources)]
    landed = (
        landings.merged_sources(basis, KEYS, AMOUNTS).groupby(["area", "gear"])[settings.denominator].sum()
    )
    return (landed / landed.groupby("area").transform("sum")).dropna().rename("share").reset_index()


def _with_gears_split(merged: pd.DataFrame, totals: pd.DataFrame, settings: GammaDelta) -> pd.DataFrame:
    combined = merged[(merged.gear == settings.combined_gear) & (merged.total_rockfish > 0)]
    parts = [merged[merged.gear != settings.combined_gear]]
    for split in settings.gear_splits:
        shares = gear_shares(totals, split, settings)
        covered = combined.year.between(*split.years) & combined.area.isin(shares.area)
        rows = combined[covered].drop(columns="gear").merge(shares, on="area")
        parts.append(rows.assign(**rows[AMOUNTS].mul(rows.share, axis=0)))
        combined = combined[~covered]
    if len(combined):
        raise InputError(
            f"landings of combined gears in {year_spans(combined.year)} (area "
            f"{', '.join(combined.area.unique())}) have no shares; cover them under `gear_splits`."
        )
    history = pd.concat(parts).groupby(KEYS, as_index=False)[AMOUNTS].sum().query("total_rockfish > 0")
    gears = {fishery.gear for fishery in settings.fisheries.values()}
    if unclaimed := set(history.gear) - gears:
        gear = min(unclaimed)
        raise InputError(
            f"no fishery has the history's gear '{gear}'; add one, or filter it out, or "
            f"{suggestion(gear, gears)}"
        )
    return history
