"""The simulated stock's surroundings: the species caught with it, and the climate of its recruits."""

import numpy as np
import pandas as pd
from scipy.special import softmax

from stocktake.simulation.population import History
from stocktake.simulation.settings import Assemblage

_YEARS_OF_CATCHES = 5
_ASSEMBLAGE_SD_M, _OTHERS_KG_PER_HOUR, _OTHERS_LOG_SD = 35, 400, 0.7
_CONCENTRATION = 15
"""Of the Dirichlet distribution of a tow's shares about its assemblage's."""
_CLIMATE_NOISE_SD = 0.7


def simulate_catches(
    logbook: pd.DataFrame, assemblages: list[Assemblage], rng: np.random.Generator
) -> pd.DataFrame:
    """A row for each tow and species caught. `assemblage` is the truth, counted from 1."""
    tows = logbook.assign(tow=np.arange(1, len(logbook) + 1))
    tows = tows[tows.year > tows.year.max() - _YEARS_OF_CATCHES]
    apart = tows.depth_m.to_numpy()[:, None] - [assemblage.depth_m for assemblage in assemblages]
    met = rng.multinomial(1, softmax(-((apart / _ASSEMBLAGE_SD_M) ** 2) / 2, axis=1)).argmax(axis=1)

    mix = pd.DataFrame([assemblage.shares for assemblage in assemblages]).fillna(0).sort_index(axis=1)
    weights = rng.standard_gamma(_CONCENTRATION * mix.div(mix.sum(axis=1), axis=0).to_numpy()[met])
    total = _OTHERS_KG_PER_HOUR * tows.hours.to_numpy() * rng.lognormal(0, _OTHERS_LOG_SD, len(tows))
    kg = pd.DataFrame(weights * (total / weights.sum(axis=1))[:, None], tows.index, mix.columns).round(1)

    caught = kg.assign(stock=tows.catch_kg).rename_axis(columns="species").stack().rename("catch_kg")
    described = tows[["year", "tow", "vessel", "latitude", "longitude", "depth_m"]].assign(assemblage=met + 1)
    return described.join(caught[caught > 0].reset_index("species"), how="inner").reset_index(drop=True)


def true_recruits(stock: History) -> pd.DataFrame:
    """In thousands, laid out as a fit's draws are: one row, and a column for each year."""
    return pd.DataFrame([stock.N[:-1, :, 0].sum(axis=1)], columns=[f"R_{year}" for year in stock.years])


def simulate_climate(stock: History, rng: np.random.Generator) -> pd.DataFrame:
    """series, year and value. `linked` is the next year's log recruitment with noise; `unlinked` is noise."""
    log_R = np.log(stock.N[1:, :, 0].sum(axis=1))
    noise = rng.normal(0, _CLIMATE_NOISE_SD, (2, len(log_R)))
    indices = {"year": stock.years, "linked": log_R - log_R.mean() + noise[0], "unlinked": noise[1]}
    return pd.DataFrame(indices).round(3).melt("year", var_name="series")
