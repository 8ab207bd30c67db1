"""Groups of tows with a like mix of species (Res. Doc. 2021/039, section G.2 and Figure G.10).

No result holds the position of a tow.
"""

import numpy as np
import pandas as pd
from scipy.sparse import csr_array

from stocktake.common.arrays import Floats
from stocktake.ecosystem.cells import CELL, at_cell_centres, shown_cells
from stocktake.ecosystem.concurrent_species import CATCHES, catches_of, keep_weighed_tows
from stocktake.ecosystem.depths import USUAL_DEPTHS
from stocktake.ecosystem.medoids import clara, distances
from stocktake.ecosystem.outlines import Background
from stocktake.ecosystem.projection import Projection
from stocktake.ecosystem.settings import SpeciesClusters
from stocktake.errors import InputError, suggestion, together
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import is_one_of
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader, loose, refuse, source_of
from stocktake.tables.screening.screen import sift

PLACED_CATCHES = CATCHES.with_columns(
    (
        loose("latitude", "number", "lat", "start_latitude"),
        loose("longitude", "number", "lon", "start_longitude"),
        loose("vessel", "text", "vessel_registration_number", "vessel_id"),
    )
)
_OF_A_TOW = ["depth_m", *CELL, "vessel"]
_DEPTH_QUANTILES = {f"depth_p{percent:02}_m": percent / 100 for percent in (5, 25, 50, 75, 95)}


def species_clusters(read: TableReader, settings: SpeciesClusters, rng: np.random.Generator) -> StepResult:
    """A row for each cluster, the richest in the stock first.

    Columns: cluster, tows, catch_t, stock_share, silhouette and quantiles of depth. The detail `mix` has
    each species' mean share, and `cells` the commonest cluster in each cell that can be shown.
    """
    sieve, background = together(
        lambda: sift(read, settings.catches, PLACED_CATCHES, settings.filters, "catch_kg"),
        lambda: Background.read(read, settings),
    )
    catches, notes = _chosen_catches(sieve, settings), sieve.notes
    by_tow = catches.groupby("tow")
    tows = by_tow.first().reindex(columns=_OF_A_TOW).assign(catch_t=by_tow.catch_kg.sum() / 1000)
    tows = at_cell_centres(tows, settings)
    tows["unit"] = tows.groupby(CELL).ngroup() if settings.unit == "cell" else np.arange(len(tows))

    shares, species = _shares(catches, catches.tow.map(tows.unit))
    medoids = clara(shares, settings.clusters, rng)
    if len(medoids) < settings.clusters:
        raise InputError(
            f"{source_of(catches)}: there are too few different mixes of species for {settings.clusters} "
            "clusters; lower `clusters`, or give the catches of all species."
        )
    to_medoids = distances(shares, medoids)
    nearest = to_medoids.argmin(axis=1)
    mix = pd.DataFrame([shares[nearest == n].mean(axis=0) for n in range(len(medoids))], columns=species)
    stock_share = mix.loc[:, is_one_of(species.to_series(), [settings.species])].sum(axis=1)
    number = stock_share.rank(method="first", ascending=False).astype(int).to_numpy()
    tows["cluster"] = number[nearest[tows.unit]]

    by_cluster = tows.groupby("cluster")
    table = by_cluster.agg(tows=("catch_t", "size"), catch_t=("catch_t", "sum")).assign(
        stock_share=stock_share.set_axis(number),
        silhouette=pd.Series(_silhouettes(to_medoids)).groupby(number[nearest]).mean(),
        **{name: by_cluster.depth_m.quantile(quantile) for name, quantile in _DEPTH_QUANTILES.items()},
    )
    mix = mix.set_axis(number).rename_axis(index="cluster", columns="species").stack().rename("share")
    mix = mix[mix > 0].reset_index().sort_values(["cluster", "share"], ascending=[True, False])
    private = _of_few_vessels(tows, settings, notes)
    table.loc[private, ["catch_t", *_DEPTH_QUANTILES]] = np.nan
    cells = _cells(tows, settings, notes)
    cells = cells[~cells.cluster.isin(private)]
    details = {
        "mix": mix,
        "cells": cells,
        "outlines": background.outlines(cells, notes),
        "filters": sieve.table,
    }
    return StepResult(table.reset_index(), details, notes)


def _chosen_catches(sieve: Sieve, settings: SpeciesClusters) -> pd.DataFrame:
    keep_weighed_tows(sieve)
    catches = sieve.records
    for column in catches.columns.intersection(_OF_A_TOW):
        refuse(
            catches,
            catches[column].notna() & (catches[column] != catches.groupby("tow")[column].transform("first")),
            "an earlier row of this tow has another {column}; give each tow its own number, or add `trip`.",
            column=column,
        )
    catches = catches.assign(**catches.groupby("tow")[list(catches.filter(_OF_A_TOW))].transform("first"))
    sieve.records = catches

    own = catches_of(settings.species, catches).drop_duplicates("tow")
    if settings.usual_depths_only:
        if "depth_m" in own and own.depth_m.notna().any():
            low, high = own.depth_m.quantile(USUAL_DEPTHS)
            sieve.keep(
                catches.depth_m.notna(), "depth_m not blank", "fill them in, or remove them with `filters`"
            )
            sieve.keep(
                sieve.records.depth_m.between(low, high), f"depth_m at least {low:g} and at most {high:g}"
            )
        else:
            sieve.notes.append(Note("The tows with the species have no depths, so all tows are clustered."))
    for name in settings.leave_out:
        if not is_one_of(catches.species, [name]).any():
            fix = suggestion(name, set(catches.species))
            raise InputError(f"{source_of(catches)}: `leave_out` names '{name}', which no row has; {fix}")
        sieve.keep(~is_one_of(sieve.records.species, [name]), f"species none of {name}")
    sieve.keep(sieve.records.catch_kg > 0, "catch_kg above 0")

    is_placed = sieve.records.reindex(columns=CELL).notna().all(axis=1)
    if is_placed.any():
        Projection.of_tows(sieve.records[is_placed])
    if settings.unit == "cell":
        sieve.keep(
            is_placed, "latitude and longitude not blank", "fill them in, or remove them with `filters`"
        )
    return sieve.records


def _shares(catches: pd.DataFrame, unit: pd.Series) -> tuple[csr_array, pd.Index]:
    """Of the weight caught, with a row for each tow or cell; and the species of each column."""
    column, species = pd.factorize(catches.species, sort=True)
    share = catches.catch_kg / catches.catch_kg.groupby(unit).transform("sum")
    return csr_array((share.to_numpy(float), (unit.to_numpy(), column))), species


def _silhouettes(to_medoids: Floats) -> Floats:
    """1 at a medoid, and 0 where the next one is as near."""
    nearest, next_nearest = np.sort(to_medoids, axis=1)[:, :2].T
    return 1 - nearest / next_nearest


def _of_few_vessels(tows: pd.DataFrame, settings: SpeciesClusters, notes: list[Note]) -> pd.Index:
    """The clusters whose catch and grounds would be those of one or two vessels."""
    vessels = tows.groupby("cluster").vessel.nunique()
    private = vessels.index[vessels.between(1, settings.least_vessels - 1)]
    if len(private):
        notes.append(
            Note(
                f"The catch, depths and places of clusters with under {settings.least_vessels} vessels are "
                f"hidden: {len(private)} of {len(vessels)}."
            )
        )
    return private


def _cells(tows: pd.DataFrame, settings: SpeciesClusters, notes: list[Note]) -> pd.DataFrame:
    """Where clusters have equally many tows in a cell, the first of them is taken."""
    placed = tows.dropna(subset=[*CELL, "vessel"])
    if missing := len(tows) - len(placed):
        notes.append(
            Note(f"The map leaves out tows with no position or no vessel: {missing} of {len(tows)}.")
        )
    if placed.empty:
        return pd.DataFrame(columns=[*CELL, "cluster", "tows", "vessels"])
    counts = placed.groupby([*CELL, "cluster"]).size().unstack(fill_value=0)
    cells = pd.DataFrame(
        {
            "cluster": counts.idxmax(axis=1),
            "tows": counts.sum(axis=1),
            "vessels": placed.groupby(CELL).vessel.nunique(),
        }
    )
    return shown_cells(cells.reset_index(), settings, notes)
