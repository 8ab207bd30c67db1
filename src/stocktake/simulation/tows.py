"""Simulated survey tows and logbook tows."""

import numpy as np
import pandas as pd
from scipy.special import expit, logit

from stocktake.common.arrays import Floats
from stocktake.common.settings import each_year
from stocktake.simulation.population import History
from stocktake.simulation.settings import SimulatedLogbook, SimulatedSurvey

_UNUSABLE, _SPREAD_NOT_MEASURED = 0.03, 0.05
_DEPTH_RANGE_SD_M, _FLEET_DEPTH_SD_M = 110, 70
_SEASON = 0.3
_MEAN_KG_PER_HOUR = 100


def survey_strata(settings: SimulatedSurvey) -> pd.DataFrame:
    return pd.DataFrame(
        [{"stratum": name, **vars(stratum)} for name, stratum in sorted(settings.strata.items())]
    )


def simulate_survey(stock: History, settings: SimulatedSurvey, rng: np.random.Generator) -> pd.DataFrame:
    """A tow meets a Poisson number of schools, each of exponential size."""
    strata = survey_strata(settings)
    strata["relative_density"] /= np.average(strata.relative_density, weights=strata.area_km2)
    tows = pd.DataFrame({"year": sorted(set(settings.years))}).merge(
        strata.loc[strata.index.repeat(strata.tows)], "cross"
    )
    n, biomass = len(tows), settings.catchability * stock.biomass_seen_by(stock.biology.survey)
    mean_kg_km2 = 1000 * biomass[tows.year - stock.years[0]] / strata.area_km2.sum()
    distance, spread = rng.normal(1800, 120, n).round(), rng.normal(65, 4, n).round(1)
    schools = rng.poisson(settings.schools_per_tow * tows.relative_density)
    catch = rng.standard_gamma(schools) / settings.schools_per_tow * mean_kg_km2 * distance * spread / 1e6
    torn = rng.random(n) < _UNUSABLE
    return tows[["year", "stratum"]].assign(
        tow=np.arange(1, n + 1),
        usability_code=np.where(torn, 5, 1),
        distance_m=distance,
        spread_m=np.where(rng.random(n) < _SPREAD_NOT_MEASURED, np.nan, spread),
        catch_kg=(catch * np.where(torn, 0.1, 1)).round(2),
    )


def simulate_logbook(stock: History, settings: SimulatedLogbook, rng: np.random.Generator) -> pd.DataFrame:
    """A tow's expected catch rate is vulnerable biomass times effects of vessel, depth and month."""
    years = np.array(each_year(settings.years))
    biomass = stock.biomass_seen_by(stock.biology.fishery)[years - stock.years[0]]
    t = np.repeat(np.arange(len(years)), settings.tows)
    n, progress = len(t), t / max(len(years) - 1, 1)
    # Half of the vessels fish in any year, and that half moves from the oldest to the newest.
    vessel = np.floor((progress + rng.random(n)) * settings.vessels / 2).astype(int)
    usual_depth = settings.first_depth_m + progress * (settings.best_depth_m - settings.first_depth_m)
    depth = np.abs(rng.normal(usual_depth, _FLEET_DEPTH_SD_M)).round()
    month, hours = rng.integers(1, 13, n), (0.25 + rng.gamma(6, 0.3, n)).round(2)

    vessel_effect = np.linspace(0, settings.vessel_drift, settings.vessels) + rng.normal(
        0, 0.15, settings.vessels
    )
    log_rate: Floats = (
        np.log(biomass[t])
        + vessel_effect[vessel]
        - ((depth - settings.best_depth_m) / _DEPTH_RANGE_SD_M) ** 2 / 2
        + _SEASON * np.cos(2 * np.pi * month / 12)
    )
    log_rate -= log_rate.mean()
    p = expit(logit(settings.occurrence) + log_rate / 2)
    noise = rng.lognormal(-(settings.log_sd**2) / 2, settings.log_sd, n)
    catch = (rng.random(n) < p) * _MEAN_KG_PER_HOUR * np.exp(log_rate) / p * noise * hours
    columns = {"year": years[t], "month": month, "vessel": vessel + 1, "depth_m": depth, "hours": hours}
    logbook = pd.DataFrame(columns).assign(
        trip=(t * 12 + month) * settings.vessels + vessel, catch_kg=catch.round(2)
    )
    if settings.fish_kg:
        logbook["catch_count"] = np.ceil(logbook.catch_kg / settings.fish_kg).mask(logbook.trip % 5 == 0)
    return logbook
