"""Simulated stocks for `calibration.py`. Their equations are written apart from the models'.

The two biomass stocks draw their parameters from the priors that they are fitted with.
"""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from pydantic import TypeAdapter

from stocktake.models.biomass_posterior import Priors
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.inputs import ModelInputs
from stocktake.models.settings import Model
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.priors.distribution_settings import Distribution
from stocktake.simulation.population import simulate_population
from stocktake.simulation.settings import SimulatedPopulation

YEARS = np.arange(1991, 2021)
CATCH = np.interp(YEARS, [1991, 2000, 2006, 2012, 2020], [200, 800, 800, 300, 300])
SURVEYS = {"annual": (YEARS[5:], 0.2), "biennial": (YEARS[11::2], 0.25)}
"""The years and the log SD of each."""


@dataclass(frozen=True)
class Stock:
    inputs: ModelInputs
    model: Model
    priors: Priors
    truth: dict[str, float]


def _lognormals(rng: np.random.Generator, **priors: tuple[float, float]) -> tuple[Priors, dict[str, float]]:
    """The priors with these medians and log SDs, and a draw from each."""
    settings = {
        name: {"distribution": "lognormal", "median": median, "log_sd": log_sd}
        for name, (median, log_sd) in priors.items()
    }
    if "steepness" in settings:
        settings["steepness"]["lower"] = 0.21  # over six SDs out, so it cuts off nothing
    truth = {name: rng.lognormal(np.log(median), log_sd) for name, (median, log_sd) in priors.items()}
    return TypeAdapter(dict[str, Distribution]).validate_python(settings), truth


def _inputs(catch: np.ndarray, biomass: np.ndarray, rng: np.random.Generator) -> ModelInputs:
    indices = [
        pd.DataFrame(
            {
                "year": years,
                "series": series,
                "index": 0.3 * biomass[years - YEARS[0]] * rng.lognormal(0, log_sd, len(years)),
                "log_sd": log_sd,
            }
        )
        for series, (years, log_sd) in SURVEYS.items()
    ]
    return ModelInputs(
        catch=pd.DataFrame({"year": YEARS, "fleet": "all", "catch_t": catch}),
        indices=pd.concat(indices, ignore_index=True),
        effort=pd.DataFrame(columns=["year", "fleet", "effort"]),
        observed_catch=pd.DataFrame(columns=["fleet", "first_year", "last_year", "catch_t"]),
        q_prior=pd.DataFrame(columns=["series", "mean_log", "sd_log"]),
    )


def surplus_production(rng: np.random.Generator) -> Stock:
    s = float(rng.choice([0.05, 0.1]))
    while True:  # as in the model, a stock that cannot supply its catch is not one of those assessed
        priors, truth = _lognormals(rng, r=(0.25, 0.3), K=(10_000, 0.4), initial_depletion=(0.9, 0.1))
        r, K, luck = truth["r"], truth["K"], rng.lognormal(-(s**2) / 2, s, len(YEARS) + 1)
        B = [truth["initial_depletion"] * K * luck[0]]
        for catch, multiplier in zip(CATCH, luck[1:], strict=True):
            B.append(max(B[-1] + r * B[-1] * (1 - B[-1] / K) - catch, 0) * multiplier)
        if B[-1] > 0:
            break
    truth |= {"B_current": B[-1], "B_current_over_K": B[-1] / K}
    model = SurplusProduction(kind="surplus_production", process_sd=s)
    return Stock(_inputs(CATCH, np.array(B), rng), model, priors, truth)


def delay_difference(rng: np.random.Generator) -> Stock:
    # Weight in proportion to length makes the Ford-Walford line exact.
    M, lag, sigma, w_inf, k = 0.15, 4, 0.5, 2.0, 0.2
    rho, survival = np.exp(-k), np.exp(-M)
    alpha, w = w_inf * (1 - rho), w_inf * (1 - rho**lag)
    S0 = (survival * alpha / (1 - survival) + w) / (1 - rho * survival)
    while True:
        priors, truth = _lognormals(rng, steepness=(0.75, 0.2), K=(10_000, 0.4), initial_depletion=(0.9, 0.1))
        K, a = truth["K"], (5 * truth["steepness"]) ** 1.25 / S0
        B = [truth["initial_depletion"] * K]
        N = B[0] / (S0 * (1 - survival))
        for t, catch in enumerate(CATCH):
            if B[t] <= catch:
                break
            parents, s = B[max(t + 1 - lag, 0)], (1 - catch / B[t]) * survival
            R = a * parents * np.exp(-np.log(a * S0) * parents / K) * rng.lognormal(-(sigma**2) / 2, sigma)
            B.append(s * (alpha * N + rho * B[t]) + w * R)
            N = s * N + R
        if len(B) > len(CATCH):
            break
    truth |= {"B_current": B[-1], "B_current_over_K": B[-1] / K}
    model = DelayDifference(
        kind="delay_difference",
        natural_mortality=M,
        recruitment_age=lag,
        recruitment_sd=sigma,
        growth={"l_inf": 50, "k": k, "t0": 0},
        length_weight={"a": w_inf / 50, "b": 1},
    )
    return Stock(_inputs(CATCH, np.array(B), rng), model, priors, truth)


def catch_at_age(rng: np.random.Generator) -> Stock:
    """With 100 fish aged in each of the fishery's last 20 years, and in each biennial survey."""
    oldest, fish, sigma = 15, 100, 0.5
    sex = {
        "natural_mortality": rng.lognormal(np.log(0.2), 0.1),
        "growth": {"l_inf": 50, "k": 0.3, "t0": -0.5},
        "length_weight": {"a": 1.5e-5, "b": 3},
    }
    population = SimulatedPopulation(
        years=(YEARS[0], YEARS[-1]),
        oldest_age=oldest,
        R0=rng.lognormal(np.log(2_000), 0.4),
        steepness=0.7,
        recruitment_sd=sigma,
        female=sex,
        male=sex,
        maturity={"full_age": 6, "log_variance": 1.5},
        fishery_selectivity={"full_age": 6, "log_variance": 1.2},
        survey_selectivity={"full_age": 4, "log_variance": 1.2},
        harvest_rates={1991: 0.02, 2000: 0.2, 2006: 0.25, 2012: 0.1, 2020: 0.1},
    )
    history = simulate_population(population, rng)
    life, samples = history.biology, []
    for series, years, selectivity in (
        ("fishery", YEARS[10:], life.fishery),
        ("biennial", YEARS[11::2], life.survey),
    ):
        for year in years:
            numbers = history.at_mid_year(selectivity)[year - YEARS[0]].sum(axis=0)
            shares = rng.multinomial(fish, numbers / numbers.sum()) / fish
            columns = {"year": year, "series": series, "sex": "both", "age": life.ages, "proportion": shares}
            samples.append(pd.DataFrame(columns).assign(sample_size=fish))
    inputs = replace(
        _inputs(history.catch, history.biomass_seen_by(life.survey), rng),
        ages=pd.concat(samples).sort_values(["series", "year", "age"], ignore_index=True),
        at_age=pd.DataFrame(
            {"sex": "female", "age": life.ages, "weight_kg": life.weight[0], "maturity": life.maturity}
        ),
    )
    peak = {"distribution": "normal", "mean": 5, "sd": 2, "lower": 1, "upper": 14}
    spread = {"distribution": "normal", "mean": 1, "sd": 1}
    model = CatchAtAge(
        kind="catch_at_age",
        oldest_age=oldest,
        sexes=1,
        growth="unused",
        length_weight="unused",
        maturity="unused",
        selectivity_of={"annual": "biennial"},
        recruitment_sd=sigma,
        age_likelihood="multinomial",
        restarts=0,
        parameters={
            "R0": {"distribution": "lognormal", "median": 2_000, "log_sd": 1},
            "h": 0.7,
            "M": {"distribution": "lognormal", "median": 0.2, "log_sd": 0.1},
            "mu_fishery": peak,
            "mu_biennial": peak,
            "log_vL_fishery": spread,
            "log_vL_biennial": spread,
        },
    )
    return Stock(inputs, model, {}, {})


def with_fault(stock: Stock, fault: str, rng: np.random.Generator) -> Stock:
    indices = stock.inputs.indices
    if fault == "catchability triples":  # of either index, somewhere in its middle third
        series = rng.choice(list(SURVEYS))
        years = SURVEYS[series][0]
        first = rng.choice(years[len(years) // 3 : 2 * len(years) // 3 + 1])
        factor = np.where((indices.series == series) & (indices.year >= first), 3, 1)
    elif fault == "indices fall 80%":  # over the last five years
        factor = 0.2 ** ((indices.year - YEARS[-6]).clip(lower=0) / 5)
    else:
        return stock
    return replace(
        stock, inputs=replace(stock.inputs, indices=indices.assign(index=indices["index"] * factor))
    )
