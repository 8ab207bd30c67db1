"""A simulated stock's raw records, and the truth behind them."""

import numpy as np
import pandas as pd

from stocktake.simulation.fish import quarterly_catch, simulate_fish
from stocktake.simulation.grounds import locality_borders, place_logbook_tows, place_survey_tows, seabed
from stocktake.simulation.landings import simulate_landings, true_ratios
from stocktake.simulation.population import History, simulate_population
from stocktake.simulation.settings import OperatingModel
from stocktake.simulation.surroundings import simulate_catches, simulate_climate, true_recruits
from stocktake.simulation.tows import simulate_logbook, simulate_survey, survey_strata
from stocktake.tables.results import StepResult

_HARVEST_RATES = np.arange(0, 0.8, 0.001)
_OF_THE_GROUNDS = {
    "seabed": ["latitude", "longitude", "depth_m", "area_km2"],
    "borders": ["area", "latitude", "longitude"],
    "catches": ["tow", "species", "catch_kg"],
}
"""The tables that are empty without the settings for them."""


def simulate(settings: OperatingModel, rng: np.random.Generator) -> StepResult:
    """The truth, with the records as details.

    Each kind has its own stream, so a setting changes only its own.
    """
    streams = iter(rng.spawn(6))
    stock = simulate_population(settings.population, next(streams))
    history, modern = simulate_landings(stock, settings.landings, next(streams))
    tows = simulate_survey(stock, settings.survey, next(streams))
    records = {
        "history": history,
        "modern": modern,
        "tows": tows,
        "strata": survey_strata(settings.survey)[["stratum", "area_km2"]],
        "logbook": simulate_logbook(stock, settings.logbook, next(streams)),
        "fish": simulate_fish(stock, tows, settings.samples, next(streams)),
        "quarters": quarterly_catch(stock, next(streams)),
    }
    survey_stream, logbook_stream, catches_stream, climate_stream = rng.spawn(1)[0].spawn(4)
    records |= {"climate": simulate_climate(stock, climate_stream), "recruits": true_recruits(stock)}
    records |= {name: pd.DataFrame(columns=columns) for name, columns in _OF_THE_GROUNDS.items()}
    if grounds := settings.grounds:
        records["tows"] = place_survey_tows(tows, settings.survey, grounds, survey_stream)
        records["logbook"] = place_logbook_tows(records["logbook"], grounds, logbook_stream)
        records |= {"seabed": seabed(grounds), "borders": locality_borders(grounds)}
        if grounds.assemblages:
            records["catches"] = simulate_catches(records["logbook"], grounds.assemblages, catches_stream)
    return StepResult(_truth(stock, settings), records)


def _truth(stock: History, settings: OperatingModel) -> pd.DataFrame:
    """quantity, of (an area and fishery, or a sex), year and value."""
    life, population = stock.biology, settings.population
    u_msy = max(_HARVEST_RATES, key=lambda u: u * life.vulnerable_biomass(life.equilibrium(u)))
    at_msy, B = life.equilibrium(u_msy), life.spawning_biomass(stock.N)
    series = {
        "catch": stock.catch,
        "survey_index": settings.survey.catchability * stock.biomass_seen_by(life.survey),
        "cpue_index": stock.biomass_seen_by(life.fishery),
        "spawning_biomass": B,
        "vulnerable_biomass": life.vulnerable_biomass(stock.N),
        "recruitment": stock.N[:, :, 0].sum(axis=1),
    }
    scalars = {
        ("MSY", ""): u_msy * life.vulnerable_biomass(at_msy),
        ("B_current_over_B_msy", ""): B[-1] / life.spawning_biomass(at_msy),
        ("B_current_over_B_0", ""): B[-1] / life.B0,
        ("B_0", ""): life.B0,
        ("R0", ""): population.R0,
        ("h", ""): population.steepness,
        ("full_age", "female"): population.maturity.full_age,
        ("log_variance", "female"): population.maturity.log_variance,
    }
    for name, sex in (("female", population.female), ("male", population.male)):
        values = (
            {"M": sex.natural_mortality}
            | vars(sex.growth)
            | {"log_a": np.log(sex.length_weight.a), "b": sex.length_weight.b}
        )
        scalars |= {(quantity, name): value for quantity, value in values.items()}
    for row in true_ratios(settings.landings).itertuples():
        scalars |= {(name, f"{row.area}, {row.fishery}"): getattr(row, name) for name in ("gamma", "delta")}
    rows = [
        (name, "", stock.years[0] + t, value)
        for name, values in series.items()
        for t, value in enumerate(values)
    ]
    rows += [(*key, None, float(value)) for key, value in scalars.items()]
    return pd.DataFrame(rows, columns=["quantity", "of", "year", "value"]).astype({"year": "Int64"})
