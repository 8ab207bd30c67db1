"""Simulated landings, with the flaws that a reconstruction has to mend."""

import numpy as np
import pandas as pd

from stocktake.simulation.population import History
from stocktake.simulation.settings import SimulatedLandings

_SEPARATE_PORTS = 0.1
_UNLOCATED = 0.05
_REPORTED_BEFORE_TRUSTED = 0.5


def true_ratios(settings: SimulatedLandings) -> pd.DataFrame:
    table = pd.DataFrame(
        [
            (
                area,
                name,
                fishery.gear,
                place.share * fishery.share,
                place.gamma_factor * fishery.gamma,
                fishery.delta,
            )
            for area, place in sorted(settings.areas.items())
            for name, fishery in sorted(settings.fisheries.items())
        ],
        columns=["area", "fishery", "gear", "share", "gamma", "delta"],
    )
    return table.assign(share=table.share / table.share.sum())


def simulate_landings(
    stock: History, settings: SimulatedLandings, rng: np.random.Generator
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The history of rockfish landings, and the modern records."""
    cells = pd.DataFrame({"year": stock.years, "catch_t": stock.catch}).merge(true_ratios(settings), "cross")
    landed = cells.catch_t * cells.share / (1 + cells.delta)
    mix, waste = rng.lognormal(-(settings.mix_sd**2) / 2, settings.mix_sd, (2, len(cells)))
    cells = cells.assign(
        landed_t=landed, rockfish_t=landed / (cells.gamma * mix), discarded_t=landed * cells.delta * waste
    )
    old = cells[cells.year <= settings.last_history_year]
    new = cells[cells.year >= settings.first_modern_year]
    return _history(old, settings, rng), _modern(new, settings, rng)


def _history(cells: pd.DataFrame, settings: SimulatedLandings, rng: np.random.Generator) -> pd.DataFrame:
    main_fishery = max(sorted(settings.fisheries), key=lambda name: settings.fisheries[name].share)
    shared = cells.year.between(*settings.foreign_years) & (cells.fishery == main_fishery)
    foreign = cells.rockfish_t * settings.foreign_share * shared
    domestic = cells.assign(
        nation="CA",
        rockfish_t=cells.rockfish_t - foreign,
        gear=cells.gear.mask(cells.year <= settings.last_combined_year, "combined"),
    )
    main_ports = (1 - _SEPARATE_PORTS) * domestic.rockfish_t
    sources = [
        domestic.assign(source="sales slips", action="max", catch_t=main_ports),
        domestic.assign(
            source="port reports", action="max", catch_t=main_ports * rng.uniform(0.6, 0.95, len(cells))
        ),
        domestic.assign(
            source="small ports", action="add", catch_t=(_SEPARATE_PORTS - _UNLOCATED) * domestic.rockfish_t
        ),
        domestic.assign(
            source="small ports", action="add", catch_t=_UNLOCATED * domestic.rockfish_t, area="0"
        ),
        cells.assign(nation="foreign", source="fleet reports", action="add", catch_t=foreign)[shared],
    ]
    keys = ["year", "area", "gear", "nation", "source", "action"]
    return pd.concat(sources).groupby(keys, as_index=False).catch_t.sum().round(3)


def _modern(cells: pd.DataFrame, settings: SimulatedLandings, rng: np.random.Generator) -> pd.DataFrame:
    trips = cells.loc[cells.index.repeat(settings.trips)]
    share = rng.dirichlet(np.full(settings.trips, 3), len(cells)).ravel()
    trusted = trips.year >= settings.first_trusted_year
    return (
        trips[["year", "area", "fishery"]]
        .assign(
            depth_m=rng.integers(50, 400, len(trips)),
            landed_t=share * trips.landed_t * np.where(trusted, 1, _REPORTED_BEFORE_TRUSTED),
            discarded_t=share * trips.discarded_t * trusted,
            rockfish_t=share * trips.rockfish_t,
        )
        .round(4)
    )
