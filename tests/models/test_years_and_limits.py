"""Which year each quantity is of, and what the limits on a history do, in the two biomass models."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from made_up import inputs_of, priors_of
from scipy import stats

from stocktake.advice.decision_table import Projector, outlook
from stocktake.advice.limits import catch_limit_warnings, highest_catches
from stocktake.advice.policies import constant_catch
from stocktake.advice.settings import Projection, ReferencePoints
from stocktake.advice.status import status_tables
from stocktake.errors import InputError
from stocktake.evaluation.bayes_factors import refuse_different_data
from stocktake.inference.fitting import fit
from stocktake.inference.settings import Sampler
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.estimators import biomass_posterior
from stocktake.models.kinds import fitted
from stocktake.models.pooled import PooledModel
from stocktake.models.surplus_production.production import Curve
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.priors.catchability import as_table, mean_and_covariance

MODELS = {
    "production": SurplusProduction(kind="surplus_production", process_sd=0.05),
    "delay": DelayDifference(
        kind="delay_difference",
        natural_mortality=0.2,
        recruitment_age=3,
        recruitment_sd=0.2,
        growth={"l_inf": 50, "k": 0.2, "t0": -1},
        length_weight={"a": 0.04, "b": 1},
    ),
}
QUICK = Sampler(particles=600, moves=5)


def priors_for(model, **changes):
    productivity = {"r": (0.3, 0.3)} if model.kind == "surplus_production" else {"steepness": 0.7}
    return priors_of(**{"K": (1000, 0.5), "initial_depletion": 0.9} | productivity | changes)


def quick_fit(inputs, model, **priors):
    posterior = biomass_posterior(inputs, model, priors_for(model, **priors))
    return fit(posterior, QUICK, np.random.default_rng(0), retry=False)


def projector(model, **projection):
    return Projector(model, Projection(**projection), ReferencePoints(), np.random.default_rng(0))


@pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)
def test_the_last_catch_is_survived_whichever_year_is_called_current(model):
    inputs = inputs_of([50, 50, 50, 800.0], survey=[10, 10, 9, 9])
    same_year = model.model_copy(update={"current_year": 2004})
    now, after = quick_fit(inputs, same_year), quick_fit(inputs, model)
    assert now.draws.B_2004.quantile([0.05, 0.5]).tolist() == pytest.approx(
        after.draws.B_2004.quantile([0.05, 0.5]).tolist(), rel=0.04
    )
    assert now.evidence.log_evidence[0] == pytest.approx(after.evidence.log_evidence[0], abs=0.1)
    future = fitted(inputs, same_year, now.draws).project(
        constant_catch(0), 1, None, np.random.default_rng(0)
    )
    assert (future.catch[0] == 800).all()


@pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)
def test_current_ratios_set_the_last_catch_against_its_own_year(model):
    inputs = inputs_of([50, 50, 50, 300.0], survey=[10, 10, 9, 9])
    draws = quick_fit(inputs, model).draws
    after = fitted(inputs, model, draws)
    now = fitted(inputs, model.model_copy(update={"current_year": 2004}), draws).quantities()
    assert after.quantities().F_current.to_numpy() == pytest.approx(300 / draws.B_2004)
    assert after.quantities().F_current_over_F_msy.to_numpy() == pytest.approx(
        after.trajectories()["F_over_F_msy"][2004]
    )
    assert after.quantities().catch_over_replacement_yield.equals(now.catch_over_replacement_yield)

    closed = inputs_of([50, 50, 50, 0.0], survey=[10, 10, 9, 9])
    if_closed = fitted(closed, model.model_copy(update={"current_year": 2004}), draws).quantities()
    assert if_closed.replacement_yield.to_numpy() == pytest.approx(now.replacement_yield.to_numpy())


@pytest.mark.parametrize(
    "curve",
    [
        Curve.of("schaefer_fletcher", 0.3, 1000, 0.75),
        Curve.of("fletcher", 0.3, 1000, 0.75),
        Curve.of("pella_tomlinson", 0.9, 1000, 0.5, np.array(12.0)),
        Curve.of("schaefer_fletcher", 1.8, 1000, 0.5),
    ],
)
def test_a_stock_above_k_falls_towards_it_and_not_past_it(curve):
    B = np.array([1001.0, 1200, 1800, 5000])
    assert ((B + curve(B) >= 1000) & (curve(B) < 0)).all()


def test_an_unfished_stock_with_a_steep_curve_does_not_die_out():
    model = SurplusProduction(kind="surplus_production", process_sd=0.15, b_msy_over_k=0.75)
    inputs = inputs_of([20.0] * 4, survey=[10] * 4)
    cells = outlook(projector(fitted(inputs, model, quick_fit(inputs, model).draws), catches_t=[0], years=30))
    assert cells["decision_table"].query("criterion == 'B>LRP'").probability.min() > 0.97


def test_a_ramp_that_stops_at_f_msy_never_passes_it():
    inputs, model = inputs_of([20.0] * 4, survey=[10] * 4), MODELS["production"]
    rules = outlook(projector(fitted(inputs, model, quick_fit(inputs, model).draws), catches_t=[0], years=3))
    assert (rules["rule_table"].query("criterion == 'F>F_msy'").probability == 0).all()


def test_a_highest_catch_with_no_limit_is_warned_of():
    inputs = inputs_of([20.0] * 4, survey=[10] * 4)
    model = MODELS["production"].model_copy(update={"current_year": 2004})
    risks = [{"criterion": "B>LRP", "probability": 0.9, "years": years} for years in (1, 5)]
    future = projector(
        fitted(inputs, model, quick_fit(inputs, model).draws), catches_t=[0], years=5, risks=risks
    )
    highest = highest_catches(future)
    assert list(highest.outcome) == ["any", "found"]
    assert [note.code for note in catch_limit_warnings(highest)] == ["search_edge"]


def test_the_highest_catch_is_one_that_the_stock_can_supply():
    """Recruits that were spawned before it was emptied would refill the stock each year."""
    inputs = inputs_of([20.0] * 4, survey=[10] * 4)
    model = MODELS["delay"].model_copy(update={"natural_mortality": 0.6, "recruitment_age": 6})
    risks = [{"criterion": "B>LRP", "probability": 0.5}]
    future = projector(
        fitted(inputs, model, quick_fit(inputs, model).draws), catches_t=[0], years=5, risks=risks
    )
    (found,) = highest_catches(future).itertuples()
    assert found.outcome == "found"
    assert future.criteria(future(constant_catch(found.catch_t)))["catch_met"][:-1].all(axis=0).mean() >= 0.5


def test_a_pools_decline_is_over_each_runs_own_years():
    model, theta = (
        MODELS["production"],
        {"K": 1000.0, "r": 0.3, "initial_depletion": 1.0, "q_posterior_a": 1.0},
    )
    B = {"B_2001": 1000.0, "B_2002": 600.0, "B_2003": 300.0, "B_2004": 300.0, "B_2005": 300.0}
    long = fitted(inputs_of([1.0] * 4, a=[1]), model, pd.DataFrame(theta | B, range(9)))
    short = fitted(inputs_of([1.0] * 2, 2003, a=[1]), model, pd.DataFrame(theta | B, [9]))
    summary = status_tables(PooledModel([long, short]), ReferencePoints(three_generations=50), len)[0]
    assert summary.set_index("quantity")["mean"].p_decline_50 == pytest.approx(0.9)


def test_a_soft_bound_and_a_hard_one_are_one_hypothesis():
    inputs, exact = inputs_of([50.0] * 6, survey=[10, 9.5, 9.4, 9, 9, 8.8]), MODELS["production"]
    exact = exact.model_copy(update={"process_sd": 0})
    start = {"distribution": "lognormal", "median": 1, "log_sd": 0.5}
    hard = quick_fit(inputs, exact, K=(1000, 0.2), initial_depletion=start | {"upper": 1})
    bounded = exact.model_copy(update={"depletion_bounds": (1e-4, 1)})
    soft = quick_fit(inputs, bounded, K=(1000, 0.2), initial_depletion=start)
    assert soft.evidence.log_evidence[0] == pytest.approx(hard.evidence.log_evidence[0], abs=0.1)


@pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)
def test_the_prior_mass_under_a_cap_has_its_closed_form(model):
    """The stock only falls, so the cap is k B_first <= 2 t; k is exponential at the rate of the effort."""
    inputs = replace(
        inputs_of([0, 900.0], survey=[10, 9]),
        effort=pd.DataFrame({"year": [2001, 2002], "fleet": "line", "effort": 5.0}),
        observed_catch=pd.DataFrame([{"fleet": "line", "first_year": 2001, "last_year": 2001, "catch_t": 5}]),
    )
    fleet = {"cv": 0.3, "cap": {"fish_per_effort": 1000, "fish_weight_kg": 2}}
    changes = {"effort_fleets": {"line": fleet}, "process_sd": 0, "recruitment_sd": 1e-6}
    model = type(model)(
        **model.model_dump() | {k: v for k, v in changes.items() if k in type(model).model_fields}
    )
    posterior = biomass_posterior(inputs, model, priors_for(model, K=(1000, 1e-6), initial_depletion=1))
    log_mass, _ = posterior.log_prior_mass(np.random.default_rng(0))
    assert np.exp(log_mass) == pytest.approx(stats.expon.cdf(2 / 1000, scale=1 / 5), rel=0.01)


def test_two_series_that_take_one_row_of_the_q_prior_are_not_tied():
    prior = as_table(["trawl", "shrimp"], np.log([0.3, 0.1]), 0.25 * np.array([[1, 0.9], [0.9, 1]]))
    mean, covariance = mean_and_covariance(prior, ["trawl", "trawl"])
    assert mean == pytest.approx(np.log([0.3, 0.3]))
    assert covariance == pytest.approx(0.25 * np.eye(2))
    covariance = mean_and_covariance(prior, ["trawl", "trawl", "shrimp"])[1]
    assert covariance / 0.25 == pytest.approx(np.array([[1, 0.81, 0.9], [0.81, 1, 0.9], [0.9, 0.9, 1]]))
    covariance = mean_and_covariance(prior, ["trawl", "shrimp", "trawl", "shrimp"])[1]
    assert covariance / 0.25 == pytest.approx(0.9 + 0.1 * np.eye(4))


def test_replacement_yield_is_at_most_the_stock_when_its_recruits_outweigh_it():
    inputs, model = inputs_of([1.0] * 5, survey=[10] * 5), MODELS["delay"]
    crashed = quick_fit(inputs, model).draws.assign(B_2006=2.0)
    assert fitted(inputs, model, crashed).quantities().replacement_yield.to_numpy() == pytest.approx(2)


def test_evidence_is_not_compared_across_bounds_on_an_improper_prior():
    fleets = {"sport": {"cv": 0.5, "prior": "log_uniform"}}
    free = SurplusProduction(kind="surplus_production", process_sd=0.05, effort_fleets=fleets)
    models = {"free": free, "bounded": free.model_copy(update={"depletion_bounds": (0.1, 1)})}
    inputs = dict.fromkeys(models, inputs_of([20.0] * 4, survey=[10] * 4))
    refuse_different_data(inputs, dict.fromkeys(models, free))
    with pytest.raises(InputError, match="different improper priors"):
        refuse_different_data(inputs, models)
