"""Simulated samples of fish, in DFO's codes: sex 1 is male and 2 female; maturity 3 and above is mature."""

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.common.settings import each_year
from stocktake.simulation.population import History
from stocktake.simulation.settings import SimulatedSamples

_WEIGHT_LOG_SD = 0.08
_READERS_DOUBT = 0.25
_SURVEY_MONTH = 7


def quarterly_catch(stock: History, rng: np.random.Generator) -> pd.DataFrame:
    table = pd.DataFrame(
        {"year": np.repeat(stock.years, 4), "stratum": np.tile([1, 2, 3, 4], len(stock.years))}
    )
    return table.assign(
        catch_t=(stock.catch[:, None] * rng.dirichlet([10] * 4, len(stock.years))).ravel().round(2)
    )


def simulate_fish(
    stock: History, tows: pd.DataFrame, settings: SimulatedSamples, rng: np.random.Generator
) -> pd.DataFrame:
    """From trips in each quarter, and from the survey's usable tows with a catch."""
    trips = pd.DataFrame({"year": each_year(settings.fishery_years)}).merge(
        pd.DataFrame({"stratum": (np.arange(settings.samples) % 4 + 1).astype(str)}), "cross"
    )
    trips["sample_catch"] = rng.lognormal(7, 0.5, len(trips)).round()
    trip = np.arange(len(trips)) % settings.samples
    trips["month"] = 3 * (trip % 4) + trip // 4 % 3 + 1  # each quarter's months in turn
    caught = tows[(tows.usability_code == 1) & (tows.catch_kg > 0)]
    caught = caught.iloc[rng.permutation(len(caught))].groupby("year").head(settings.samples).sort_index()
    sampled_tows = caught[["year", "stratum"]].assign(sample_catch=caught.catch_kg, month=_SURVEY_MONTH)
    fish = [
        _fish(stock, samples.assign(source=source), selectivity, settings, rng)
        for source, samples, selectivity in (
            ("fishery", trips, stock.biology.fishery),
            ("survey", sampled_tows, stock.biology.survey),
        )
    ]
    return pd.concat(fish, ignore_index=True)


def _fish(
    stock: History,
    samples: pd.DataFrame,
    selectivity: Floats,
    settings: SimulatedSamples,
    rng: np.random.Generator,
) -> pd.DataFrame:
    life, seen = stock.biology, stock.at_mid_year(selectivity).reshape(len(stock.years), -1)
    cell = np.concatenate(
        [rng.choice(len(p), settings.fish, p=p / p.sum()) for p in seen[samples.year - stock.years[0]]]
    )
    sex, a = np.divmod(cell, len(life.ages))
    n, age = len(cell), a + 1
    length = life.length[sex, a] * rng.normal(1, settings.length_cv, n).clip(0.3)
    weight = life.a[sex] * length ** life.b[sex] * rng.lognormal(0, _WEIGHT_LOG_SD, n)
    mature = rng.random(n) < life.maturity[a]
    samples = samples.assign(sample=samples.source + "-" + np.arange(1, len(samples) + 1).astype(str))
    return samples.iloc[np.repeat(np.arange(len(samples)), settings.fish)].assign(
        sex=2 - sex,
        age=age,
        age_min=np.maximum(age - (rng.random(n) < _READERS_DOUBT), 1),
        age_max=age + (rng.random(n) < _READERS_DOUBT),
        length_cm=length.round(1),
        weight_kg=np.maximum(weight.round(4), 1e-4),
        maturity_code=np.where(mature, rng.integers(3, 8, n), rng.integers(1, 3, n)),
    )
