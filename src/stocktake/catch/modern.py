"""Modern landings and discards of the species, with rockfish and target landings beside them."""

from functools import partial

import pandas as pd

from stocktake.catch import landings
from stocktake.catch.gamma_delta_settings import GammaDelta
from stocktake.catch.unplaced import without_repeats
from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.errors import together
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import respelt
from stocktake.tables.results import Note
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, loose, refuse, source_of

KEYS = ["year", "area", "nation", "fishery"]
AMOUNTS = ["landed", "discarded", "rockfish", "target"]
_MANY_ROWS = 0.2
MODERN = Schema(
    (
        YEAR,
        landings.AREA,
        Column("fishery", "text"),
        loose("depth_m", "amount", "best_depth"),
        *landings.ORIGIN,
        *landings.mass_columns(*AMOUNTS),
    ),
    rows="catches",
    amounts=tuple(column.name for column in landings.mass_columns(*AMOUNTS)),
)


def read_modern(read: TableReader, file: DataFile, filters: list[Filter], settings: GammaDelta) -> Sieve:
    """Records with AMOUNTS in tonnes."""
    sieve = landings.sifted(read, file, MODERN, filters, "landed")
    records = sieve.records.assign(fishery=respelt(sieve.records.fishery, settings.fisheries))
    needed = {"landed": True, "target": any(f.target == "other" for f in settings.fisheries.values())}
    unlisted = "fishery '{fishery}' is not under `fisheries`; add it there, or filter it out."
    with_origin, _, *amounts = together(
        partial(landings.with_origin, records, settings),
        partial(refuse, records, ~records.fishery.isin(settings.fisheries), unlisted),
        *(partial(landings.tonnes, records, name, needed.get(name, False)) for name in AMOUNTS),
    )
    records = with_origin.assign(**dict(zip(AMOUNTS, amounts, strict=True)))
    sieve.notes += _shared_denominators(records, file)
    of_species = [name for name, fishery in settings.fisheries.items() if fishery.target == "species"]
    sieve.records = records.assign(
        target=records.target.mask(records.fishery.isin(of_species), records.landed)
    )
    return sieve


def _shared_denominators(records: pd.DataFrame, file: DataFile) -> list[Note]:
    """The row of each species of a list may repeat the whole catch of the reference group."""
    if not file.has_several_species:
        return []
    with_rockfish = records[records.rockfish > 0]
    if with_rockfish.empty or with_rockfish.duplicated([*KEYS, "rockfish"], keep=False).mean() < _MANY_ROWS:
        return []
    note = Note(
        f"In {source_of(records)}, the rows of several species have the same catch of rockfish, and it "
        "counts for each. If it is one catch, give it on one row."
    )
    return [note.as_warning("repeated_records")]


def merged_modern(records: pd.DataFrame, settings: GammaDelta, notes: list[Note]) -> pd.DataFrame:
    """Tonnes by KEYS, in the stock's areas."""
    totals, source = landings.by_source(records, KEYS, AMOUNTS, settings), source_of(records)
    totals, repeats = without_repeats(totals, KEYS, AMOUNTS, settings, source)
    notes += repeats
    merged = landings.located(landings.merged_sources(totals, KEYS, AMOUNTS), KEYS, AMOUNTS, source, notes)
    return landings.inside_stock(merged, "landed", settings, notes)
