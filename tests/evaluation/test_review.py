"""The statistics behind a reviewer's figures, against R, print and closed forms."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.signal import lfilter
from small_stocks import Stock

from stocktake.evaluation import listed_priors, recruitment
from stocktake.evaluation.chain_summaries import autocorrelation, running_quantiles, segment_quantiles
from stocktake.evaluation.pre_data import precision_ratios
from stocktake.evaluation.residual_patterns import boxes, normal_quantiles, standardised_ages
from stocktake.models.biomass_settings import EffortFleet
from stocktake.priors.distribution_settings import Fixed, InverseGamma

X = np.array([0.3, -1.2, 0.8, 1.9, 1.1, -0.4, -0.9, 0.2, 0.1, 2.4, -1.5, 0.6])
ACF_OF_R = [-0.1945045, -0.1909550, -0.3767027, 0.0498739, 0.2579640, 0.1140541, -0.0817477, -0.2304144]
ACF_OF_R += [0.1844865, -0.0323964]


def test_the_autocorrelation_of_deviations_is_that_of_r_to_the_same_lag():
    at_mode = pd.Series(X, range(2000, 2012))
    table = recruitment.deviation_autocorrelation(pd.DataFrame([at_mode, 3 * at_mode + 1]), at_mode)
    assert list(table.lag) == list(range(1, 11))
    for column in ("mode", "p05", "p95"):
        assert list(table[column]) == pytest.approx(ACF_OF_R, abs=1e-7)


def test_autocorrelation_finds_that_of_a_known_process_and_none_in_a_constant():
    chains = lfilter([1], [1, -0.8], np.random.default_rng(1).standard_normal((4, 20_000)))
    assert autocorrelation(chains, 5).mean(axis=0) == pytest.approx(0.8 ** np.arange(6), abs=0.02)
    assert np.isnan(autocorrelation(np.full(10, 0.1), 3)).all()


@pytest.mark.parametrize(
    ("mu", "log_vL", "first_aged", "plus_age", "last_year", "a50", "window"),
    [(10.783, 1.636, 1978, 60, 2016, 9, (1940, 2007)), (10.856, 2.219, 1979, 45, 2018, 8, (1942, 2010))],
    ids=["2018/038 Fig. E.21", "2021/039 Fig. F.21"],
)
def test_the_window_is_the_printed_one(mu, log_vL, first_aged, plus_age, last_year, a50, window):
    assert recruitment.age_at_half_selection(mu, log_vL) == a50
    assert recruitment.informed_years(np.arange(1940, last_year + 1), first_aged, plus_age, a50) == window


def test_recruits_depart_from_the_curve_by_the_deviation_of_the_year_after_spawning():
    stock = Stock("catch_at_age")
    found = recruitment.of_catch_at_age(stock.model())
    expected = found.curve(found.spawners.to_numpy().T)
    assert list(found.recruits) == list(range(2000, 2011))
    assert np.log(found.recruits.to_numpy().T / expected) == pytest.approx(stock.deviates[1:12] - 0.2**2 / 2)


def test_delayed_recruits_are_those_that_the_model_adds_to_its_numbers():
    stock = Stock("delay_difference")
    model = stock.model()
    found = recruitment.of_delay_difference(model, stock.settings)
    N = model.B / model.measured[len(model.B) :]
    survivors = N[:-1] * np.exp(-stock.natural_mortality) * (1 - stock.catch[:, None] / model.B[:-1])
    assert found.lag == 3
    assert pytest.approx((N[1:] - survivors)[2:]) == found.recruits.to_numpy().T
    K, h = model.theta["K"], model.theta["steepness"]
    assert found.curve(0.2 * K) / found.curve(K) == pytest.approx(h)


def test_running_quantiles_use_every_draw_so_far():
    found = running_quantiles(np.array([X, X + 10]), np.array([7, 12]))
    assert found[:, 0, 0] == pytest.approx([-1.155, 0.3, 1.78])  # R's quantile
    assert found[1, 1, 1] == pytest.approx(10.25)


def test_thirds_show_a_drift():
    medians = segment_quantiles(np.arange(18.0).reshape(2, 9), 3, np.array([0.5]))
    assert medians.tolist() == [[[1, 4, 7], [10, 13, 16]]]


def test_boxes_and_normal_quantiles_are_those_of_r():
    values = pd.Series([*X, 9, 5])
    table = boxes(values, pd.Series([1] * 13 + [2]))[["low", "p25", "p50", "p75", "high"]]
    assert table.to_numpy().tolist() == [[-1.5, -0.4, 0.3, 1.1, 2.4], [5] * 5]
    assert normal_quantiles(X)[:4] == pytest.approx([0.1046335, -1.1503494, 0.5485223, 1.1503494])
    assert normal_quantiles(X[:5]) == pytest.approx([-0.4972006, -1.1797611, 0, 1.1797611, 0.4972006])


def test_a_stray_fish_has_a_modest_robust_residual_and_a_plus_group_no_cohort():
    cells = pd.DataFrame(
        {"series": "s", "year": 2000, "age": [1, 10], "proportion": [0.02, 0.98], "expected": [0.0, 1.0]}
    ).assign(sample_size=100, residual=[200.0, -200.0])
    assert list(standardised_ages(cells, robust=True).standardised) == pytest.approx([2, -2])
    assert list(standardised_ages(cells, robust=False).standardised) == [200, -200]
    assert standardised_ages(cells, robust=True).cohort.tolist() == [1999, pd.NA]


def test_precision_ratios_are_those_of_a_normal_update():
    """A prior SD of 2 and one observation of SD 1 raise the precision from 1/4 to 5/4."""

    def normal(**sds):
        sd = pd.Series(sds)
        return pd.DataFrame({"sd": sd, "p05": -1.645 * sd, "p50": 0, "p95": 1.645 * sd})

    before = normal(informed=2, idle=2, fixed=0, long_tailed=1)
    before.loc["long_tailed", "sd"] = 50
    table = precision_ratios(normal(informed=0.8**0.5, idle=1.9, fixed=0, long_tailed=1), before)
    assert list(table.loc["informed", ["precision_ratio", "interval_ratio"]]) == pytest.approx([5, 5])
    assert table.updated.tolist() == [True, False, pd.NA]


def test_the_priors_of_catch_at_age_are_listed_as_the_config_gives_them():
    listed = {
        prior.name: prior for prior in listed_priors.of_catch_at_age(Stock("catch_at_age").model().layout)
    }
    assert (listed["R0"].form, listed["R0"].numbers) == (
        "lognormal",
        pytest.approx({"median": 500, "log_sd": 1}),
    )
    assert (listed["h"].numbers, listed["h"].lower, listed["h"].phase) == ({"a": 4, "b": 2}, 0.2, 5)
    assert not listed["M"].is_fixed
    assert listed["mu_trawl"].numbers == {"value": 3.5}
    assert listed["deviations"].numbers == {"mean": 0, "sd": 0.2}
    assert listed["log_q_survey"].form == "uniform"


def test_a_biomass_model_lists_the_priors_that_no_config_spells_out():
    stock = Stock("surplus_production")
    inputs = replace(
        stock.inputs,
        effort=pd.DataFrame({"year": range(2000, 2012), "fleet": "troll", "effort": range(10, 130, 10)}),
        observed_catch=pd.DataFrame(
            [{"fleet": "troll", "first_year": 2001, "last_year": 2002, "catch_t": 1}]
        ),
    )
    settings = stock.settings.model_copy(update={"effort_fleets": {"troll": EffortFleet(cv=0.5)}})
    priors = {
        "r": Fixed(distribution="fixed", value=0.3),
        "index_variance": InverseGamma(distribution="inverse_gamma", shape=2, scale=0.1),
    }
    assert {
        p.name: (p.form, p.numbers) for p in listed_priors.of_biomass_model(inputs, settings, priors)
    } == {
        "r": ("fixed", {"value": 0.3}),
        "index_variance_survey": ("inverse_gamma", {"shape": 2, "scale": 0.1}),
        "k_troll": ("exponential", {"rate": 25}),
        "q_posterior_survey": ("log_uniform", {}),
        "B_msy_over_K": ("fixed", {"value": 0.5}),
        "process_sd": ("fixed", {"value": 0.2}),
    }
