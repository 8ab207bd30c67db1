"""R's numbers are from mgcv 1.8-41."""

import numpy as np
import pandas as pd
import pytest
from cpue_cases import REAL, centred, said, standardise
from scipy.integrate import simpson

from stocktake.cpue import tweedie


@pytest.mark.parametrize(
    ("y", "mu", "p", "phi", "ld_tweedie"),
    [
        (0, 2, 1.5, 1, -2.82842712475),
        (0.01, 2, 1.5, 2, -1.41628878992),
        (3, 2, 1.1, 0.5, -1.59116688821),
        (250, 100, 1.6, 12, -7.07106740077),
        (1, 1, 1.9, 3, -1.71846993843),
        (40, 30, 1.02, 1, -4.20793311937),
        (1e4, 9e3, 1.3, 0.05, -74.48906748441),
        (2, 5, 1.98, 0.7, -1.94806002778),
    ],
)
def test_the_density_matches_r(y, mu, p, phi, ld_tweedie):
    assert tweedie.log_density(np.array([y]), np.array([mu]), phi, p) == pytest.approx(ld_tweedie, abs=1e-8)


def test_the_density_integrates_to_the_distribution_function():
    y, mu = np.linspace(1e-9, 6, 2001), np.full(2001, 3.0)
    at_zero, at_six = tweedie.cumulative(np.array([0.0, 6.0]), mu[:2], 1.2, 1.25)
    assert at_zero + simpson(np.exp(tweedie.log_density(y, mu, 1.2, 1.25)), x=y) == pytest.approx(at_six)


def test_the_power_of_real_tows_matches_r(read_mirror):
    """By a profile of `glm.fit` and `ldTweedie`."""
    result = standardise(read_mirror, family="tweedie", tweedie_power="estimate", **REAL)
    power, dispersion = result.details["parameters"].itertuples()
    assert power.estimate == pytest.approx(1.63179, abs=1e-4)
    assert power.se == pytest.approx(0.005715, rel=0.05)
    assert dispersion.estimate == pytest.approx(27.2274, rel=1e-3)


def test_the_posterior_of_real_tows_is_near_r(read_mirror):
    """`gam` with tw() and s(bs = "re"), by REML. It takes the SDs as known, and has no prior for them."""
    posterior = {"random_effects": ["vessel", "year:lat_band", "lat_band"], "draws": 200}
    settings = REAL | {"factors": ["depth_band"], "posterior": posterior}
    result = standardise(read_mirror, family="tweedie", tweedie_power="estimate", **settings)
    effects = [-0.386, -0.248, -0.018, 0.013, -0.171, -0.071, 0.316, 0.183, 0.320, 0.055, 0.008]
    se = [0.239, 0.245, 0.240, 0.235, 0.243, 0.234, 0.234, 0.235, 0.241, 0.238, 0.248]
    assert np.allclose(np.log(result.table["index"]), effects, atol=0.04)
    assert np.allclose(result.table.log_sd, se, rtol=0.15)
    parameters = result.details["parameters"]
    assert (abs(parameters.estimate - [1.63117, 27.1815, 0.1730, 0.5719, 0.8982]) < parameters.se / 2).all()


@pytest.fixture
def planted():
    """Power 1.35 and dispersion 3, with an SD of 0.4 among the years of each locality."""
    rng, n = np.random.default_rng(2), 2500
    year, locality = rng.integers(6, size=n), rng.integers(12, size=n)
    mu = np.exp(1 + 0.2 * year + rng.normal(0, 0.4, (6, 12))[year, locality])
    schools = rng.poisson(mu**0.65 / (3 * 0.65))
    catch = rng.standard_gamma(schools * 0.65 / 0.35) * 3 * 0.35 * mu**0.35
    return pd.DataFrame({"year": 2000 + year, "locality": locality, "catch_kg": catch, "hours": 1.0})


def test_the_posterior_holds_a_planted_truth(cpue, planted):
    posterior = {"random_effects": ["year:locality"], "draws": 200}
    result = cpue(planted, family="tweedie", tweedie_power="estimate", factors=[], posterior=posterior)
    parameters, table = result.details["parameters"], result.table
    assert (abs(parameters.estimate - [1.35, 3, 0.4]) < 3 * parameters.se).all()
    assert (abs(np.log(table["index"] / centred(0.2 * np.arange(6)))) < 3 * table.log_sd).all()
    assert (table.log_sd > 1.5 * cpue(planted, family="tweedie", factors=[]).table.log_sd).all()
    assert result.details["histogram"].sdnr.iloc[0] == pytest.approx(1, abs=0.05)


def test_the_power_does_not_depend_on_the_unit(cpue, planted):
    settings = {"family": "tweedie", "tweedie_power": "estimate", "factors": []}
    powers = [
        cpue(planted.assign(catch_kg=planted.catch_kg * unit), **settings).details["parameters"].estimate[0]
        for unit in (1, 1e4)
    ]
    assert powers[0] == pytest.approx(powers[1], abs=1e-4)


def test_a_power_at_the_end_of_its_range_is_doubted(cpue, tows):
    tows["catch_kg"] = np.random.default_rng(0).poisson(1, len(tows))
    result = cpue(tows, family="tweedie", tweedie_power="estimate", effort="none")
    assert "an end of its range" in said(result)
    assert result.details["parameters"].estimate.notna().all()
