"""Modern landings and discards of the species, with rockfish and target landings beside them."""

import pandas as pd

from stocktake.catch import landings
from stocktake.catch.gamma_delta_settings import GammaDelta
from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.tables.filters import Sieve, filter_columns
from stocktake.tables.results import Note
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, loose, refuse, source_of

KEYS = ["year", "area", "nation", "fishery"]
AMOUNTS = ["landed", "discarded", "rockfish", "target"]
MODERN = Schema(
    (
        YEAR,
        landings.AREA,
        Column("fishery", "text"),
        loose("depth_m", "amount", "best_depth"),
        *landings.ORIGIN,
        *landings.mass_columns(*AMOUNTS),
    )
)


def read_modern(read: TableReader, file: DataFile, filters: list[Filter], settings: GammaDelta) -> Sieve:
    """Records with AMOUNTS in tonnes."""
    records = read(file, MODERN.with_columns(filter_columns(filters)))
    sieve = Sieve(records.assign(catch_t=landings.tonnes(records, "landed")), "catch_t").apply(filters)
    records = sieve.records
    needed = {"landed": True, "target": any(f.target == "other" for f in settings.fisheries.values())}
    records = landings.with_origin(records, settings).assign(
        fishery=landings.respelt(records.fishery, list(settings.fisheries)),
        **{name: landings.tonnes(records, name, needed.get(name, False)) for name in AMOUNTS},
    )
    unlisted = ~records.fishery.isin(settings.fisheries)
    refuse(records, unlisted, "fishery '{fishery}' is not under `fisheries`; add it there, or filter it out.")
    of_species = [name for name, fishery in settings.fisheries.items() if fishery.target == "species"]
    sieve.records = records.assign(
        target=records.target.mask(records.fishery.isin(of_species), records.landed)
    )
    return sieve


def merged_modern(records: pd.DataFrame, settings: GammaDelta, notes: list[Note]) -> pd.DataFrame:
    """Tonnes by KEYS, in the stock's areas."""
    merged = landings.merged_sources(landings.by_source(records, KEYS, AMOUNTS, settings), KEYS, AMOUNTS)
    merged = landings.located(merged, KEYS, AMOUNTS, source_of(records), notes)
    inside = merged.area.isin(settings.areas)
    if outside := merged.landed[~inside].sum():
        areas = ", ".join(sorted(set(merged.area[~inside])))
        notes.append(
            Note(f"{outside:,.1f} t landed in area {areas} lie outside the stock, and are left out.")
        )
    return merged[inside]
