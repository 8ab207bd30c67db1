"""The joint mode against a plain restatement of the density, closed forms and a planted truth."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats
from small_stocks import Stock

from stocktake.inference.bounded_search import climb
from stocktake.models.biomass_fitting import find_mode
from stocktake.models.biomass_mode import biomass_mode
from stocktake.models.delay_difference.dynamics import DelayDynamics
from stocktake.models.estimators import biomass_posterior
from stocktake.models.inputs import ModelInputs
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.priors.catchability import as_table
from stocktake.priors.distribution_settings import Fixed, InverseGamma, LogNormal, Uniform

YEARS = np.arange(2000, 2005)
CATCH = np.array([100.0, 150, 200, 100, 50])
EFFORT = np.array([1.0, 2, 3, 2, 1])
INDEX = np.array([9, 8.5, 6, 4.5, 4.6])
INPUTS = ModelInputs(
    catch=pd.DataFrame({"year": YEARS, "fleet": "trawl", "catch_t": CATCH}),
    indices=pd.DataFrame({"year": YEARS, "series": "a", "index": INDEX, "log_sd": 0.15}),
    effort=pd.DataFrame({"year": YEARS, "fleet": "line", "effort": EFFORT}),
    observed_catch=pd.DataFrame([{"fleet": "line", "first_year": 2002, "last_year": 2002, "catch_t": 15}]),
    q_prior=as_table(["a"], np.log([0.01]), np.array([[0.25]])),
)
PRIORS = {
    "K": Uniform(distribution="uniform", lower=300, upper=9000),
    "r": LogNormal(distribution="lognormal", median=0.2, log_sd=0.3),
    "initial_depletion": Fixed(distribution="fixed", value=0.9),
}


def mode_of(inputs=INPUTS, priors=PRIORS, **settings):
    model = SurplusProduction(kind="surplus_production", **{"process_sd": 0.1} | settings)
    found = find_mode(biomass_posterior, inputs, model, priors)
    paths = found.tables["mode_trajectory"].set_index(["quantity", "year"]).value.sort_index()
    return found.tables["mode"].set_index("quantity").mpd, paths, [note.message for note in found.notes]


def plain_history(x, creep):
    """x is ln K, ln r, ln k, ln q and the six deviates."""
    (K, r, k, _), e = np.exp(x[:4]), x[4:]
    k_of_year = k * (1 + creep) ** np.arange(5)
    B = [0.9 * K * np.exp(e[0] - 0.005)]
    for t in range(5):
        left = B[t] * np.exp(-k_of_year[t] * EFFORT[t]) + r * B[t] * (1 - B[t] / K) - CATCH[t]
        B.append(left * np.exp(e[t + 1] - 0.005))
    return np.array(B), k_of_year


def plain_log_density(x, creep):
    (_, r, _, q), e = np.exp(x[:4]), x[4:]
    B, k_of_year = plain_history(x, creep)
    if B.min() <= 0:
        return -1e6
    bycatch = B[2] * (1 - np.exp(-k_of_year[2] * EFFORT[2]))
    return (
        stats.lognorm.logpdf(r, 0.3, scale=0.2)
        - k_of_year[2] * EFFORT[2]
        + stats.norm.logpdf(np.log(q), np.log(0.01), 0.5)
        + stats.norm.logpdf(e[:5], 0, 0.1).sum()
        + stats.norm.logpdf(e[5], 0.6 * e[4], 0.1 * 0.8)
        + stats.norm.logpdf(np.log(INDEX), np.log(q * B[:5]), 0.15).sum()
        + stats.norm.logpdf(15, bycatch, 0.4 * bycatch)
    )


@pytest.mark.parametrize("creep", [0, 0.1])
def test_the_mode_is_that_of_the_equations_written_plainly(creep):
    start = np.r_[np.log([1000, 0.2, 0.007, 0.01]), np.zeros(6)]
    best = optimize.minimize(lambda x: -plain_log_density(x, creep), start, method="BFGS").x
    mode, paths, notes = mode_of(
        effort_fleets={"line": {"cv": 0.4, "creep": creep}}, autocorrelation={"rho": 0.6, "from_year": 2005}
    )
    assert list(mode[["K", "r", "k_line", "q_posterior_a"]]) == pytest.approx(np.exp(best[:4]), rel=1e-3)
    assert list(paths["process_deviate"]) == pytest.approx(best[4:], abs=1e-4)
    assert list(paths["B"]) == pytest.approx(plain_history(best, creep)[0], rel=1e-3)
    assert notes == []


def test_without_data_it_is_each_priors_mode_on_its_own_scale():
    priors = PRIORS | {"K": LogNormal(distribution="lognormal", median=5000, log_sd=0.5)}
    priors["process_variance"] = InverseGamma(distribution="inverse_gamma", shape=4, scale=0.01)
    mode, paths, notes = mode_of(priors=priors, pre_data=True, process_sd=None)
    expected = [5000 * np.exp(-(0.5**2)), 0.2 * np.exp(-(0.3**2)), 0.01 / (4 + 1)]
    assert list(mode[["K", "r", "process_variance"]]) == pytest.approx(expected, rel=1e-4)
    assert paths["process_deviate"].abs().max() < 1e-5
    assert "says little of the process variance" in notes[0]


def test_it_stops_at_a_bound_or_a_cap_and_says_so():
    fleet = {"cv": 0.4, "creep": 0.2, "cap": {"fish_per_effort": 1000, "fish_weight_kg": 4}}
    priors = PRIORS | {"K": Uniform(distribution="uniform", lower=2000, upper=9000)}
    mode, paths, notes = mode_of(priors=priors, effort_fleets={"line": fleet})
    assert pytest.approx(2000, rel=1e-4) == mode.K
    assert max(mode.k_line * 1.2 ** np.arange(5) * paths["B"].iloc[:5]) == pytest.approx(4, rel=1e-5)
    assert notes == [
        "At the mode, K lies on a bound of its prior.",
        "At the mode, the catch rate of 'line' reaches its cap.",
    ]


def test_a_model_with_nothing_free_has_its_one_point_as_its_mode():
    fixed = {name: Fixed(distribution="fixed", value=value) for name, value in (("K", 1000), ("r", 0.2))}
    mode, _, notes = mode_of(priors=PRIORS | fixed, process_sd=0)
    assert (mode.B_initial, notes) == (900, [])


def test_a_flat_ridge_is_not_passed_off_as_one_peak():
    *_, notes = mode_of(pre_data=True)
    assert "not the only peak" in notes[0]


def test_the_delay_difference_mode_recovers_the_stock_behind_exact_indices():
    stock = Stock("delay_difference", sd=0.02)
    truth = {"K": np.array([300.0]), "steepness": np.array([0.6]), "initial_depletion": np.array([1.0])}
    B = DelayDynamics(stock.inputs, stock.settings).simulate(truth, np.zeros((12, 1)))[0][:, 0]
    exact = pd.DataFrame(
        {"year": 2000 + np.arange(13), "series": "survey", "index": 0.3 * B, "log_sd": 0.002}
    )
    priors = {
        "K": Uniform(distribution="uniform", lower=100, upper=5000),
        "steepness": Uniform(distribution="uniform", lower=0.3, upper=1),
        "initial_depletion": Fixed(distribution="fixed", value=1),
    }
    mode = biomass_mode(biomass_posterior(replace(stock.inputs, indices=exact), stock.settings, priors))
    found = mode.draw.iloc[0][["K", "steepness", "q_posterior_survey", "B_2012"]]
    assert list(found) == pytest.approx([300, 0.6, 0.3, B[-1]], rel=1e-3)


def test_a_search_that_ends_against_a_cliff_does_not_count_as_settled():
    def slope_to_a_cliff(x):
        return np.where(x[0] < 1, x[0] - x[1] ** 2, -np.inf), np.empty((0, x.shape[1]))

    peak = climb(slope_to_a_cliff, np.array([0.0, 3.0]), np.full(2, -np.inf), np.full(2, np.inf))
    assert np.isfinite(peak.log_density)
    assert not peak.settled
