import numpy as np
import pytest
from scipy import stats
from scipy.optimize import brentq

from stocktake.priors.euler_lotka import generation_time, intrinsic_rate, r_prior
from stocktake.priors.settings import EulerLotka


@pytest.mark.parametrize("h", [0.2, 0.5, 0.95])
def test_a_fish_that_spawns_once_multiplies_by_its_compensation_ratio_each_generation(h):
    spawns_at_seven = np.eye(30)[6]
    r = intrinsic_rate(np.array([0.1]), np.array([4 * h / (1 - h)]), spawns_at_seven)
    assert r == pytest.approx(np.log(4 * h / (1 - h)) / 7)


def test_generation_time_with_knife_edge_maturity_does_not_depend_on_the_plus_group():
    M = np.array([0.08])
    for oldest in (10, 60):
        mature = (np.arange(1, oldest + 1) >= 5).astype(float)
        assert generation_time(M, mature) == pytest.approx(5 + 1 / (np.exp(M) - 1))


def prior(**changes):
    settings = {
        "method": "euler_lotka",
        "natural_mortality": {"distribution": "fixed", "value": 0.04},
        "steepness": {"distribution": "uniform", "lower": 0.699, "upper": 0.701},
        "growth": {"l_inf": 50, "k": 0.6, "t0": 0},
        "length_weight": {"a": 1e-5, "b": 3},
        "maturity": {"median": 8, "log_sd": 0.1},
        "plus_group_age": 15,
        "draws": 1000,
    }
    return r_prior(None, EulerLotka(**settings | changes), np.random.default_rng(0))


@pytest.mark.parametrize("plus_group_age", [15, 30, 300])
def test_r_does_not_depend_on_where_the_plus_group_starts(plus_group_age):
    ages = np.arange(1, 2000)
    spawning = np.exp(-0.04 * ages) * (1 - np.exp(-0.6 * ages)) ** 3 * stats.norm.cdf(np.log(ages / 8) / 0.1)
    r = brentq(lambda r: 4 * 0.7 / 0.3 * spawning @ np.exp(-r * ages) / spawning.sum() - 1, 0, 1)
    result = prior(plus_group_age=plus_group_age)
    assert result.table.p50[0] == pytest.approx(r, rel=0.002)
    assert result.notes == []


def test_a_plus_group_that_starts_before_growth_ends_is_warned_of():
    assert [note.code for note in prior(growth={"l_inf": 50, "k": 0.05, "t0": 0}).notes] == ["plus_group"]


def test_a_lognormal_that_misses_the_upper_tail_is_warned_of():
    notes = prior(steepness={"distribution": "uniform", "lower": 0.2, "upper": 1}).notes
    assert [(note.code, note.subject) for note in notes] == [("approximation", "r")]


def test_the_histograms_are_of_what_varies():
    bins = prior().details["densities"]
    mass = (bins.density * (bins.high - bins.low)).groupby(bins.quantity).sum()
    assert mass.to_dict() == pytest.approx({"r": 0.998, "steepness": 0.998}, abs=0.002)
