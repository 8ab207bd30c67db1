"""The Bayesian fits, against closed forms and quadrature."""

import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError
from scipy import stats

from stocktake.biology.maturity import maturity
from stocktake.biology.parameters import growth_of, length_weight_of
from stocktake.biology.settings import GrowthFit, LengthWeightFit, MaturityFit
from stocktake.biology.size import growth, length_weight
from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.priors.euler_lotka import MATURITY

# With some 1,000 effective draws, a mean errs by 0.03 of the posterior SD, and an SD by 3%.
MEAN_ERROR, SD_ERROR = 0.12, 0.12
FIRM_PRIORS = {"l_inf": {"mean": 50, "sd": 5}, "k": {"mean": 0.12, "sd": 0.03}, "t0": {"mean": 0, "sd": 1}}


def assert_moments(table, grids, log_density):
    weights = np.exp(log_density - log_density.max())
    for row, values in zip(table.itertuples(), grids, strict=True):
        mean = np.average(values, weights=weights)
        sd = np.sqrt(np.average((values - mean) ** 2, weights=weights))
        assert row.estimate == pytest.approx(mean, abs=MEAN_ERROR * sd)
        assert row.se == pytest.approx(sd, rel=SD_ERROR)


def young_fish():
    age = np.repeat(np.arange(3, 9), 4)
    return pd.DataFrame({"age": age, "length_cm": 6 + 3 * age + np.tile([-2, -0.5, 0.5, 2], 6)})


def test_mean_parameters_that_miss_the_fish_are_warned_of(reader_of):
    settings = GrowthFit(method="growth", specimens="fish", posterior={"draws": 100})
    result = growth(reader_of(fish=young_fish()), settings, np.random.default_rng(0))
    assert any("so skewed" in note.message for note in result.notes)


@pytest.mark.parametrize(("l_inf", "is_doubted"), [(50, False), (46, True)])
def test_a_firm_prior_that_the_fish_contradict_is_warned_of(l_inf, is_doubted, reader_of):
    age = np.tile(np.arange(1, 31), 4)
    length = 50 * (1 - np.exp(-0.15 * (age + 1))) + np.random.default_rng(0).normal(0, 1.5, len(age))
    posterior = {"l_inf": {"mean": l_inf, "sd": 0.2}, "draws": 100}
    settings = GrowthFit(method="growth", specimens="fish", posterior=posterior)
    read = reader_of(fish=pd.DataFrame({"age": age, "length_cm": length}))
    notes = growth(read, settings, np.random.default_rng(0)).notes
    doubts = [note.message[:15] for note in notes if note.code == "biology_fit"]
    assert doubts == ["The priors hold"] * is_doubted


def test_priors_steady_the_growth_of_a_sample_that_least_squares_cannot_fit(reader_of):
    fish = young_fish()
    read, settings = reader_of(fish=fish), {"method": "growth", "specimens": "fish"}
    with pytest.raises(InputError, match="does not converge"):
        growth(read, GrowthFit(**settings))
    result = growth(read, GrowthFit(**settings, posterior=FIRM_PRIORS), np.random.default_rng(0))
    table = result.table
    assert not any("so skewed" in note.message for note in result.notes)

    # A flat prior on ln sigma leaves the sum of squares to the power -n/2.
    grids = np.meshgrid(np.linspace(30, 72, 70), np.linspace(0.04, 0.22, 90), np.linspace(-4, 2, 50))
    l_inf, k, t0 = grids
    squares = sum((y - l_inf * (1 - np.exp(-k * (x - t0)))) ** 2 for x, y in fish.to_numpy())
    priors = sum(
        stats.norm(p["mean"], p["sd"]).logpdf(g) for p, g in zip(FIRM_PRIORS.values(), grids, strict=True)
    )
    assert_moments(table, grids, priors - len(fish) / 2 * np.log(squares))

    passed_on = growth_of(reader_of(fit=table), DataFile(path="fit"), "female")
    assert passed_on.is_fitted and passed_on.values == pytest.approx(table.estimate)
    assert np.sqrt(np.diag(passed_on.covariance)) == pytest.approx(table.se)


def test_with_vague_priors_length_and_weight_have_students_posterior(reader_of):
    rng = np.random.default_rng(0)
    length = rng.uniform(15, 50, 25).round(1)
    weight = 1.5e-5 * length**3 * rng.lognormal(0, 0.1, 25)
    read = reader_of(fish=pd.DataFrame({"length_cm": length, "weight_kg": weight}))
    settings = LengthWeightFit(method="length_weight", specimens="fish", posterior={}, trim_beyond=None)
    result = length_weight(read, settings, rng)

    line, table = stats.linregress(np.log(length), np.log(weight)), result.table
    exact = stats.t(
        23, np.array([line.intercept, line.slope]), np.array([line.intercept_stderr, line.stderr])
    )
    assert (np.abs(table.estimate - exact.mean()) < MEAN_ERROR * exact.std()).all()
    assert (np.abs(table.upper - exact.ppf(0.975)) < 3 * MEAN_ERROR * exact.std()).all()
    assert list(table.se) == pytest.approx(exact.std(), rel=SD_ERROR)
    assert list(table["mode"]) == pytest.approx(exact.mean(), rel=1e-4)
    assert not result.notes
    assert length_weight_of(reader_of(fit=table), DataFile(path="fit"), "both").covariance[0, 1] < 0


def maturity_posterior(reader_of, age, fish, mature, **settings):
    counts = pd.DataFrame({"age": age, "fish": fish, "fraction_mature": np.divide(mature, fish)})
    defaults = {
        "method": "maturity",
        "proportions": "counts",
        "curve": "cumulative_lognormal",
        "posterior": {},
    }
    return maturity(reader_of(counts=counts), MaturityFit(**defaults | settings), np.random.default_rng(0))


def test_the_posterior_of_maturity_is_that_of_quadrature(reader_of):
    age, mature = np.arange(4, 16), [0, 1, 2, 4, 3, 6, 6, 7, 8, 7, 8, 8]
    result = maturity_posterior(reader_of, age, 8, mature, lognormal_shift=2)
    median, log_sd = grids = np.meshgrid(np.linspace(0.05, 20, 400), np.geomspace(0.05, 10, 300))
    curves = [stats.lognorm(log_sd, scale=median).cdf(a - 2) for a in age]
    log_likelihood = sum(stats.binom.logpmf(m, 8, p) for m, p in zip(mature, curves, strict=True))
    table = result.details["parameters"].query("curve == 'cumulative_lognormal'")
    assert_moments(table, grids, log_likelihood)
    best = log_likelihood.argmax()
    assert list(table["mode"]) == pytest.approx([median.flat[best], log_sd.flat[best]], rel=0.02)

    passed_on = reader_of(fit=result.table)(DataFile(path="fit"), MATURITY).set_index("age").fraction_mature
    expected = [np.average(curve, weights=np.exp(log_likelihood)) for curve in curves]
    assert list(passed_on[age]) == pytest.approx(expected, abs=0.01)


def test_a_median_that_presses_on_its_prior_is_warned_of(reader_of):
    result = maturity_posterior(reader_of, [14, 18, 22, 26, 30, 40], 30, [1, 6, 14, 23, 28, 30])
    assert "prior_bound" in [note.code for note in result.notes]


def test_a_posterior_is_switched_on_and_off():
    on, off = (GrowthFit(method="growth", specimens="fish", posterior=given) for given in (True, False))
    assert on.posterior.draws == 1000 and off.posterior is None


def test_only_the_lognormal_has_a_posterior():
    with pytest.raises(ValidationError, match="curve: cumulative_lognormal"):
        MaturityFit(method="maturity", specimens="fish", posterior={})
