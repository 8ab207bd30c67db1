"""Each warning about a fit, on a case that deserves it and on one that does not."""

import numpy as np
import pandas as pd
import pytest
from made_up import inputs_of, priors_of
from scipy import stats

from stocktake.evaluation import misfit
from stocktake.evaluation.doubts import doubts
from stocktake.evaluation.estimated import Estimated
from stocktake.evaluation.pareto import pareto_k
from stocktake.evaluation.prior_influence import prior_warnings
from stocktake.evaluation.prior_sensitivity import power_scaling, weight_warnings
from stocktake.evaluation.retrospective import bias_warnings
from stocktake.inference.estimators import biomass_posterior
from stocktake.inference.fitting import quick_draws
from stocktake.settings.biomass_models import SurplusProduction
from stocktake.settings.sampler import Sampler

NOISE = np.random.default_rng(0).lognormal(0, 0.1, (2, 20))
Z = stats.norm.ppf((np.arange(4000) + 0.5) / 4000)


def doubts_of(inputs, process_sd=0.03, **priors):
    model = SurplusProduction(kind="surplus_production", process_sd=process_sd)
    priors = priors_of(**{"r": (0.3, 0.15), "K": (10_000, 0.15), "initial_depletion": (0.95, 0.05)} | priors)
    sampler, rng = Sampler(particles=1000, moves=8), np.random.default_rng(0)
    draws = quick_draws(biomass_posterior(inputs, model, priors), sampler, rng)
    return {(note.code, note.subject) for note in doubts(inputs, model, priors, draws)}


def test_a_stock_that_fits_is_quiet():
    assert doubts_of(inputs_of([20.0] * 20, a=NOISE[0], b=NOISE[1])) == set()


def test_a_fall_that_the_model_cannot_follow():
    falling = NOISE[0] * 0.1 ** (np.clip(np.arange(20) - 14, 0, None) / 5)
    found = doubts_of(inputs_of([20.0] * 20, a=falling))
    assert found >= {("index_scatter", "a"), ("recent_trend", "a"), ("process_trend", "")}


def test_a_fall_that_only_process_error_follows():
    falling = NOISE[0] * 0.1 ** (np.clip(np.arange(20) - 14, 0, None) / 5)
    found = doubts_of(inputs_of([20.0] * 20, a=falling), process_sd=0.2)
    assert ("process_trend", "") in found
    assert ("index_scatter", "a") not in found


def test_a_change_of_catchability_is_seen_even_through_an_estimated_variance():
    inputs = inputs_of([20.0] * 20, a=NOISE[0], b=NOISE[1] * np.repeat([1, 3], 10))
    found = doubts_of(inputs, index_variance=(0.05, 2))
    assert ("index_pattern", "b") in found
    assert ("index_pattern", "a") not in found


@pytest.mark.parametrize("top", [5e4, 5e5, 5e7])
def test_the_top_of_a_log_uniform_k_that_the_data_do_not_limit(top):
    K = {"distribution": "log_uniform", "lower": 1000, "upper": top}
    assert doubts_of(inputs_of([20.0] * 20, a=NOISE[0]), K=K) == {("prior_bound", "K")}


def test_a_lognormal_k_that_the_data_do_not_inform():
    assert doubts_of(inputs_of([20.0] * 20, a=NOISE[0]), K=(10_000, 0.8)) == {("prior_driven", "K")}


def test_surprise_is_standard_normal_however_much_the_fit_shrinks():
    """One error, seen with noise of its own size: its posterior is N(y / 2, 1/2), and y has variance 2."""
    y = 3.0
    draws = (y / 2 + Z / np.sqrt(2))[:, None]
    assert misfit.surprise(draws, np.ones((1, 1))) == pytest.approx(y / np.sqrt(2), rel=0.01)


@pytest.mark.parametrize(
    ("young_shares", "phrase"),
    [
        ([0.52, 0.45, 0.5, 0.56, 0.47, 0.51] * 2, None),
        ([0.7] * 12, "20% of the fish"),
        ([0.6] * 6 + [0.4] * 6, "stays on one side"),
        ([0.65, 0.35] * 6, "3.0 times"),
    ],
)
def test_ages_that_the_model_misses(young_shares, phrase):
    rows = [
        (2000 + t, "s", "both", age, share, 100)
        for t, young in enumerate(young_shares)
        for age, share in ((1, young), (2, 1 - young))
    ]
    ages = pd.DataFrame(rows, columns=["year", "series", "sex", "age", "proportion", "sample_size"])
    notes = list(misfit.age_warnings(ages, np.full(len(ages), 0.5)))
    assert [phrase in note.message for note in notes] == ([True] if phrase else [])


def codes_of(parameter, log_msy=0.1 * Z):
    quantities = pd.DataFrame({"B_current_over_B_msy": np.exp(0.1 * Z[::-1]), "MSY": np.exp(log_msy)})
    return [note.code for note in prior_warnings([parameter], quantities)]


@pytest.mark.parametrize(("lower", "upper", "inwards"), [(8, 14, 1), (-3, -0.7, -1), (0, 5, 1)])
def test_data_that_press_against_a_bound_of_any_sign(lower, upper, inwards):
    bound, cdf = lower if inwards > 0 else upper, stats.uniform(lower, upper - lower).cdf
    pressed = bound + inwards * stats.expon.ppf(stats.norm.cdf(Z), scale=0.03)
    assert codes_of(Estimated("x", pressed, lower, upper, cdf, False, "value")) == ["prior_bound"]
    clear = bound + inwards * (0.2 + 0.03 * Z)
    assert codes_of(Estimated("x", clear, lower, upper, cdf, False, "value")) == []


def test_a_prior_that_is_cut_off_on_purpose_is_no_bound_to_warn_of():
    prior = stats.truncnorm(-5, 0, 1, 0.1)
    assert codes_of(Estimated("x", prior.ppf(stats.norm.cdf(Z)), 0.5, 1, prior.cdf)) == []


def test_a_prior_that_the_data_contradict():
    assert codes_of(Estimated("x", 3 + 0.3 * Z, prior_cdf=stats.norm.cdf, is_scale=False)) == [
        "prior_conflict"
    ]


def test_a_flat_prior_on_a_poorly_known_scale():
    assert codes_of(Estimated("k", np.exp(0.8 * Z), flat_on="value"), -0.8 * Z) == ["prior_driven"]
    assert codes_of(Estimated("k", np.exp(0.2 * Z), flat_on="value"), -0.2 * Z) == []


@pytest.mark.parametrize(
    ("rho", "log_sd", "count"), [(0.1, 0.01, 0), (0.3, 0.05, 1), (0.3, 0.4, 0), (0.8, 0.6, 1)]
)
def test_mohns_rho_is_judged_against_the_fits_own_uncertainty(rho, log_sd, count):
    peels = pd.DataFrame(
        [(2003, 2002, 100), (2003, 2003, 100), (2002, 2002, 100 * (1 + rho))],
        columns=["last_year", "year", "B"],
    )
    assert len(bias_warnings(peels, pd.DataFrame({"B_2003": 100 * np.exp(log_sd * Z)}))) == count


@pytest.mark.filterwarnings("ignore::FutureWarning")
@pytest.mark.parametrize("sd", [0.3, 1, 4])
def test_pareto_k_matches_arviz(sd):
    import arviz

    log_weights = np.random.default_rng(0).normal(0, sd, 4000)
    assert pareto_k(log_weights) == pytest.approx(float(arviz.psislw(log_weights.copy())[1]), abs=0.01)


def test_power_scaling_gives_no_verdict_on_bad_weights_or_a_flat_prior():
    wild = -np.abs(stats.t.ppf(stats.norm.cdf(Z), 2)) * 10
    table, verdicts = power_scaling(Z, {"wild": wild, "flat": np.full(len(Z), -2.0)})
    assert [verdict.verdict for verdict in verdicts] == ["too_few"] * 2
    assert [(note.code, note.subject) for note in weight_warnings(table)] == [("pareto_k", "wild")]
