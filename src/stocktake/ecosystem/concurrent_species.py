"""What is caught together with a species (Res. Doc. 2021/039, Appendix G)."""

import pandas as pd

from stocktake.ecosystem.depths import USUAL_DEPTHS
from stocktake.ecosystem.settings import ConcurrentSpecies
from stocktake.errors import InputError, suggestion
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import is_one_of
from stocktake.tables.results import StepResult
from stocktake.tables.schema import DEPTHS_M, Column, Schema, TableReader, loose, source_of
from stocktake.tables.screening.screen import sift

CATCHES = Schema(
    (
        Column("tow", "text", aliases=("fishing_event_id", "event_id", "tow_id")),
        Column("species", "text", aliases=("species_code",)),
        Column("catch_kg", values="non_negative", may_be_blank=True, aliases=("catch_weight",)),
        loose("depth_m", "amount", "best_depth", plausible=DEPTHS_M),
        loose("trip", "text", "trip_id"),
    ),
    rows="catches",
    amounts=("catch_kg",),
)


def concurrent_species(read: TableReader, settings: ConcurrentSpecies) -> StepResult:
    """The species most caught in tows with this one, largest first: species, catch_t and share.

    Shares are of the catch of all species, listed or not.
    """
    sieve = sift(read, settings.catches, CATCHES, settings.filters, "catch_kg")
    keep_weighed_tows(sieve)
    catches = sieve.records
    own = catches_of(settings.species, catches)
    sieve.keep(catches.tow.isin(own.tow), "in a tow with the species")
    if "depth_m" in own:
        low, high = own.depth_m.quantile(USUAL_DEPTHS)
        usual = sieve.records.tow.isin(own.tow[own.depth_m.between(low, high)])
        sieve.keep(usual, f"depth_m at least {low:g} and at most {high:g}")
    tonnes = (
        sieve.records.groupby("species").catch_kg.sum().sort_values(ascending=False, kind="stable") / 1000
    )
    table = tonnes.rename("catch_t").reset_index().assign(share=(tonnes / tonnes.sum()).to_numpy())
    return StepResult(table.head(settings.top), {"filters": sieve.table}, sieve.notes)


def keep_weighed_tows(sieve: Sieve) -> None:
    """Drop the catches that have no weight, and give each tow a number of its own."""
    fix = "fill them in, or remove them with `filters`"
    sieve.keep(sieve.records.catch_kg.notna(), "catch_kg not blank", fix)
    if "trip" in sieve.records:  # a tow's number may be unique only within its trip
        tow = sieve.records.groupby(["trip", "tow"], dropna=False).ngroup()
        sieve.records = sieve.records.assign(tow=tow)


def catches_of(species: str, catches: pd.DataFrame) -> pd.DataFrame:
    """Those above zero, of which there must be some."""
    own = catches[is_one_of(catches.species, [species]) & (catches.catch_kg > 0)]
    if own.empty:
        fix = suggestion(species, set(catches.species))
        raise InputError(f"{source_of(catches)}: no tow caught species '{species}'; {fix}")
    return own
