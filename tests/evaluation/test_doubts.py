"""Each warning about a fit, on a case that deserves it and on one that does not."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from made_up import inputs_of, priors_of
from scipy import stats

from stocktake.evaluation import approximations, misfit
from stocktake.evaluation.doubts import doubts
from stocktake.evaluation.estimated import Estimated
from stocktake.evaluation.pareto import pareto_k
from stocktake.evaluation.pool_conflict import pool_conflict_warnings
from stocktake.evaluation.prior_influence import prior_warnings
from stocktake.evaluation.prior_sensitivity import power_scaling, weight_warnings
from stocktake.evaluation.retrospective import bias_warnings, retrospective
from stocktake.inference.fitting import quick_draws
from stocktake.inference.settings import Sampler
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.estimators import biomass_posterior
from stocktake.models.kinds import fitted
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.priors.catchability import as_table

NOISE = np.random.default_rng(0).lognormal(0, 0.1, (2, 20))
Z = stats.norm.ppf((np.arange(4000) + 0.5) / 4000)


def doubts_of(inputs, process_sd=0.03, settings=None, **priors):
    model = SurplusProduction(kind="surplus_production", process_sd=process_sd, **settings or {})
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


@pytest.mark.parametrize(("fall_to", "is_warned"), [(0.1, True), (1, False)])
def test_errors_as_wide_as_the_misfit_do_not_hide_a_fall(fall_to, is_warned):
    index = NOISE[0, :8] * np.geomspace(1, fall_to, 8)
    found = doubts_of(inputs_of([20.0] * 8, log_sd=0.8, a=index))
    assert (("index_pattern", "a") in found) == is_warned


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


def test_a_fixed_k_is_an_assumed_size():
    assert ("prior_driven", "K") in doubts_of(inputs_of([20.0] * 20, a=NOISE[0]), K=10_000)


def test_a_run_that_ignores_its_indices_says_so():
    inputs = inputs_of([20.0] * 20, a=NOISE[0])
    assert doubts_of(inputs, settings={"pre_data": True}) == {("prior_driven", "pre_data")}


def test_data_that_press_against_a_bound_on_depletion():
    inputs = inputs_of([1000.0] * 10, a=NOISE[0, :10] * np.geomspace(1, 0.3, 10))
    assert ("prior_bound", "min B/K") in doubts_of(inputs, settings={"depletion_bounds": (0.55, 2)})
    assert ("prior_bound", "min B/K") not in doubts_of(inputs, settings={"depletion_bounds": (0.02, 2)})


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


def test_a_growth_line_that_misses_young_fish():
    def warnings(**changes):
        life = {"growth": {"l_inf": 50, "k": 0.08, "t0": 0}, "length_weight": {"a": 1e-5, "b": 3}}
        model = DelayDifference(
            **{
                "kind": "delay_difference",
                "natural_mortality": 0.1,
                "recruitment_age": 3,
                "recruitment_sd": 0.1,
            }
            | life
            | changes
        )
        theta = {"K": 1000.0, "steepness": 0.7, "initial_depletion": 1.0, "B_2001": 1000.0, "B_2002": 1000.0}
        stock = fitted(inputs_of([0.0], a=[1]), model, pd.DataFrame(theta, [0]))
        return [note.subject for note in approximations.of_growth_line(stock, model)]

    assert warnings() == ["ford_walford"]
    assert warnings(ford_walford_ages=(3, 25)) == []
    assert warnings(length_weight={"a": 0.04, "b": 1}) == []  # the line is exact


@pytest.mark.parametrize(("k", "count"), [(0.02, 0), (0.4, 1)])
def test_effort_fleets_that_take_the_same_fish(k, count):
    inputs = replace(
        inputs_of([0.0], a=[1]),
        effort=pd.DataFrame({"year": 2001, "fleet": ["x", "y"], "effort": 1.0}),
        observed_catch=pd.DataFrame(
            {"fleet": ["x", "y"], "first_year": 2001, "last_year": 2001, "catch_t": 9}
        ),
    )
    model = SurplusProduction(
        kind="surplus_production", process_sd=0, effort_fleets={f: {"cv": 1} for f in "xy"}
    )
    theta = {"K": 1000.0, "r": 0.2, "k_x": k, "k_y": k, "B_2001": 1000.0, "B_2002": 1000.0}
    assert (
        len(list(approximations.of_effort_fleets(fitted(inputs, model, pd.DataFrame(theta, [0]))))) == count
    )


@pytest.mark.parametrize(
    ("curve", "p", "count"), [("pella_tomlinson", 0.4, 1), ("pella_tomlinson", 0.5, 0), ("fletcher", 0.4, 0)]
)
def test_r_from_life_history_in_a_curve_where_r_means_something_else(curve, p, count):
    model = SurplusProduction(kind="surplus_production", curve=curve, b_msy_over_k=p)
    assert len(approximations.of_life_history_r(model, estimates_shape=False)) == count


def test_a_peel_leaves_out_later_observations_of_a_fleet_that_has_earlier_ones():
    observed = pd.DataFrame(
        {"fleet": list("xxy"), "first_year": 2001, "last_year": [2002, 2004, 2004], "catch_t": 9}
    )
    inputs, seen = replace(inputs_of([1.0] * 4, a=[1] * 4), observed_catch=observed), []

    def estimate(cut):
        seen.append(cut.observed_catch.index.tolist())
        return draws

    draws = pd.DataFrame(
        {"K": 9.0, "r": 0.2, "initial_depletion": 1.0, "q_posterior_a": 1.0}
        | {f"B_{year}": 9.0 for year in range(2001, 2006)},
        [0],
    )
    retrospective(inputs, SurplusProduction(kind="surplus_production", process_sd=0), draws, estimate, 1)
    assert seen == [[0, 2]]


def test_a_joint_prior_for_q_counts_once():
    """Three nearly identical q's each explain a third of the variance of MSY, and so do all three."""
    rng, names = np.random.default_rng(0), list("abc")
    correlation = 0.99 + 0.01 * np.eye(3)
    z = rng.multivariate_normal(np.zeros(3), correlation, 4000).T
    parameters = [
        Estimated(f"q_{name}", x, prior_cdf=stats.norm.cdf, is_scale=False)
        for name, x in zip(names, z, strict=True)
    ]

    def subjects(other_sd):
        quantities = pd.DataFrame(
            {"B_current_over_B_msy": np.exp(0.1 * Z), "MSY": np.exp(z[0] + other_sd * Z)}
        )
        return [
            note.subject
            for note in prior_warnings(parameters, quantities, as_table(names, np.zeros(3), correlation))
        ]

    assert subjects(np.sqrt(2)) == []
    assert subjects(0.1) == ["q"]


@pytest.mark.parametrize(("ratio", "draws", "count"), [(3, 4000, 1), (1.2, 4000, 0), (3, 4, 0)])
def test_pooled_runs_conflict_only_if_they_are_apart_and_both_have_weight(ratio, draws, count):
    status = pd.Series([*np.exp(0.1 * Z), *ratio * np.exp(0.1 * Z[:: 4000 // draws])])
    assert len(pool_conflict_warnings(status, pd.Series(["a"] * 4000 + ["b"] * draws))) == count
