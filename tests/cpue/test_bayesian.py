import re

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf
from cpue_cases import centred, said
from scipy import sparse, stats
from scipy.special import expit

from stocktake.cpue import tweedie
from stocktake.cpue.bayesian import likelihoods
from stocktake.cpue.bayesian.laplace import approximate
from stocktake.cpue.bayesian.tweedie_likelihood import Tweedie
from stocktake.cpue.random_terms import varying_random_terms
from stocktake.cpue.settings import CpuePosterior

CELL = np.arange(240) % 12
AMOUNTS = np.random.default_rng(0).gamma(2, 2, 240)
WITH_ZEROS = AMOUNTS * (np.arange(240) % 5 > 0)
FAMILIES = {
    "binomial": (
        likelihoods.Binomial(1.0 * (AMOUNTS > 3), CELL),
        lambda y, eta, own: stats.bernoulli.logpmf(y, expit(eta)),
    ),
    "lognormal": (
        likelihoods.Lognormal(np.log(AMOUNTS), CELL),
        lambda y, eta, own: stats.lognorm.logpdf(np.exp(y), own["sigma"], scale=np.exp(eta)),
    ),
    "gamma": (
        likelihoods.Gamma(AMOUNTS, CELL),
        lambda y, eta, own: stats.gamma.logpdf(y, own["shape"], scale=np.exp(eta) / own["shape"]),
    ),
    "negative_binomial": (
        likelihoods.NegativeBinomial(AMOUNTS.round(), CELL),
        lambda y, eta, own: stats.nbinom.logpmf(y, own["r"], own["r"] / (own["r"] + np.exp(eta))),
    ),
    "tweedie": (
        Tweedie(WITH_ZEROS, CELL, None),
        lambda y, eta, own: tweedie.log_density(y, np.exp(eta), own["dispersion"], own["power"]),
    ),
    "tweedie with its power given": (
        Tweedie(WITH_ZEROS, CELL, 1.3),
        lambda y, eta, own: tweedie.log_density(y, np.exp(eta), own["dispersion"], 1.3),
    ),
}


@pytest.mark.parametrize("distance", [0.02, 1], ids=["near the mode", "beyond any table"])
@pytest.mark.parametrize("family", FAMILIES)
def test_the_density_and_gradient_by_cells_are_those_of_the_records(family, distance):
    likelihood, log_density = FAMILIES[family]
    blocks = [np.eye(2)[np.arange(12) // 6], np.eye(3)[np.arange(12) % 3], np.eye(12)]
    matrix = sparse.csr_array(np.hstack(blocks))
    normal = approximate(likelihood, matrix, np.repeat([0, 1], [3, 12]), np.ones(2))
    model, x = normal.model, normal.centre + distance * np.cos(np.arange(len(normal.centre)))

    beta, v, log_sd, own = model.split(x)
    eta = matrix @ np.r_[beta, model.random_effects(v, log_sd)]
    named = {name: draws.item() for name, draws in likelihood.named(own[None]).items()}
    by_record = log_density(likelihood.y, eta[CELL], named)
    assert likelihood(eta, own)[0] == pytest.approx(by_record.sum(), abs=1e-3)

    rises = [model.log_density(x + h)[0] - model.log_density(x - h)[0] for h in 1e-5 * np.eye(len(x))]
    assert np.allclose(model.log_density(x)[1], np.array(rises) / 2e-5, rtol=1e-5, atol=1e-4)


def test_random_intercepts_match_quadrature(cpue, tows):
    """With normal errors the effects integrate out, which leaves a grid over the two SDs."""
    tows = tows.query("catch_kg > 0 and year < 2002")
    result = cpue(tows, family="lognormal", factors=[], posterior={"random_effects": ["vessel"]})
    y = np.log(tows.catch_kg / tows.hours).to_numpy()
    X, Z = (pd.get_dummies(tows[name]).to_numpy(float) for name in ("year", "vessel"))
    contrasts = np.linalg.svd(X).U[:, 2:]
    eigenvalues, directions = np.linalg.eigh(contrasts.T @ Z @ Z.T @ contrasts)
    sigma, sd = np.meshgrid(np.linspace(0.4, 1.4, 100), np.linspace(0.01, 4, 200))
    spread = np.sqrt(sigma[..., None] ** 2 + sd[..., None] ** 2 * eigenvalues.clip(0))
    weight = np.exp(stats.norm.logpdf(y @ contrasts @ directions, 0, spread).sum(axis=-1))
    weight *= stats.lognorm.pdf(sigma, 1.2, scale=0.5) * stats.halfnorm.pdf(sd)
    for grid, row in zip((sigma, sd), result.details["parameters"].itertuples(), strict=True):
        mean = np.average(grid, weights=weight)
        assert row.estimate == pytest.approx(mean, abs=0.15 * row.se)
        assert row.se == pytest.approx(np.sqrt(np.average((grid - mean) ** 2, weights=weight)), rel=0.15)


def test_the_delta_lognormal_means_what_the_bootstrap_does_and_dic_is_near_aic(cpue, tows):
    tows["month"] = tows.index % 10
    posterior = {"choose_by_dic": True, "draws": 200}
    result = cpue(tows, factors=["vessel", "month"], posterior=posterior, binomial_scale="probability")
    dic, table = result.details["dic"], result.table
    assert set(dic.term[dic.chosen]) == {"vessel"}
    assert "DIC leaves out month" in said(result, "note")
    assert np.allclose(dic.p_d, dic.parameters, atol=1)
    positive = tows.query("catch_kg > 0").eval("rate = catch_kg / hours")
    aic = smf.ols("np.log(rate) ~ C(year) + C(vessel)", positive).fit().aic
    aic += 2 + 2 * np.log(positive.rate).sum()  # sigma, and the density of the rate for that of its log
    assert dic.query("chosen and part == 'lognormal'").dic.item() == pytest.approx(aic, abs=2)

    likelihood = cpue(tows, binomial_scale="probability", replicates=400).table
    assert np.log(table["index"]).mean() == pytest.approx(0)
    assert np.allclose(table["index"], likelihood["index"], rtol=0.03)
    assert np.allclose(table.cv, likelihood.cv, rtol=0.2)
    assert np.allclose(table[["lower", "upper"]], likelihood[["lower", "upper"]], rtol=0.12)


def test_the_hurdle_holds_the_planted_mean_at_first_levels(cpue, tows):
    tows.loc[tows.vessel == 4, ["catch_count", "catch_kg"]] = (
        0  # an infinite effect must not stall the sampler
    )
    result = cpue(tows, family="hurdle_negative_binomial", effort="none", posterior=True)
    table, t = result.table, np.arange(5)
    truth = (0.09 + 0.02 * t) * (1 + np.exp(0.2 * t + 0.3))
    assert (abs(table.first_level_mean - truth) < 3 * table.first_level_sd).all()
    assert (abs(np.log(table["index"] / centred(np.log(truth)))) < 3 * table.log_sd).all()
    r = result.details["parameters"].iloc[0]
    assert abs(r.estimate - 2) < 3 * r.se
    assert {note.code for note in result.notes if note.level == "warning"} == {"cpue_levels"}


def test_first_levels_unlike_the_rest_are_doubted(cpue, tows):
    tows["catch_kg"] = 1.0 * (
        np.random.default_rng(0).random(len(tows)) < np.where(tows.vessel > 1, 0.7, 0.1)
    )
    assert "at the factors' first levels" in said(cpue(tows, family="binomial", posterior={"draws": 100}))


def test_parts_that_start_from_different_levels_are_noted(cpue, tows):
    first_vessel_never_fails = tows.query("vessel > 1 or catch_kg > 0")
    result = cpue(first_vessel_never_fails, posterior={"draws": 100})
    assert "different levels of vessel" in said(result, "note")


def test_random_effects_that_the_records_cannot_give_are_named(tows):
    records, notes = tows.assign(area="north").astype(str).astype("category"), []
    posterior = CpuePosterior(random_effects=["year:area", "month", "year:vessel"])
    terms = varying_random_terms(records, posterior, "tweedie", notes)
    assert list(terms) == ["month", "year:vessel"]
    assert list(terms["year:vessel"]) == list(tows.year.astype(str) + ":" + tows.vessel.astype(str))
    assert "year:area does not vary" in notes[0].message
    assert "month has only 3 levels" in notes[1].message


def test_a_fleet_that_improves_is_doubted_as_a_random_effect(cpue):
    rng, year = np.random.default_rng(0), np.repeat(np.arange(2000, 2006), 40)
    vessel = 2 * (year - 2000) + rng.integers(4, size=240)
    tows = pd.DataFrame({"year": year, "vessel": vessel, "catch_kg": rng.lognormal(0.2 * vessel, 0.3)})
    settings = {"family": "lognormal", "effort": "none"}
    random = settings | {"factors": [], "posterior": {"random_effects": ["vessel"], "draws": 100}}
    result = cpue(tows, **random)
    ratio = cpue(tows, **settings).table["index"] / result.table["index"]
    percent = int(re.search(r"by about (\d+)%", said(result))[1])
    assert np.log1p(percent / 100) == pytest.approx(np.ptp(np.log(ratio)), rel=0.3)
    assert "share no level of vessel" in said(cpue(tows.assign(vessel=vessel + 20 * (year > 2002)), **random))
