"""The model against a plain restatement of its equations, and against closed forms."""

import numpy as np
import pandas as pd
import pytest
from scipy import integrate, stats

from stocktake.advice.decision_table import outlook
from stocktake.inference.fitting import fit
from stocktake.models.index_likelihood import IndexLikelihood
from stocktake.models.inputs import ModelInputs
from stocktake.models.surplus_production.fitted import FittedSurplusProduction
from stocktake.models.surplus_production.posterior import Posterior
from stocktake.models.surplus_production.production import fletcher_shape, production
from stocktake.priors.catchability import as_table
from stocktake.settings.advice import Projection, ReferencePoints
from stocktake.settings.biomass_models import SurplusProduction
from stocktake.settings.distributions import Fixed, LogNormal, Uniform
from stocktake.settings.sampler import Sampler

YEARS = np.arange(2000, 2005)
CATCH = np.array([100.0, 150, 200, 100, 50])
EFFORT = np.array([1.0, 2, 3, 2, 1])
INDICES = pd.DataFrame(
    {"year": [2000, 2002, 2004, 2001, 2004], "series": list("aaabb"), "index": [9, 7, 5, 2, 1.5]}
).assign(log_sd=[0.1, 0.2, 0.1, 0.3, 0.2])
Q_MEAN, Q_COVARIANCE = np.log([0.01, 0.002]), np.array([[0.25, 0.1], [0.1, 0.16]])
INPUTS = ModelInputs(
    catch=pd.DataFrame({"year": YEARS, "fleet": "trawl", "catch_t": CATCH}),
    indices=INDICES,
    effort=pd.DataFrame({"year": YEARS, "fleet": "line", "effort": EFFORT}),
    observed_catch=pd.DataFrame([{"fleet": "line", "first_year": 2001, "last_year": 2002, "catch_t": 15}]),
    q_prior=as_table(["a", "b"], Q_MEAN, Q_COVARIANCE),
)
PRIORS = {
    "K": Uniform(distribution="uniform", lower=300, upper=9000),
    "r": LogNormal(distribution="lognormal", median=0.2, log_sd=0.3),
    "initial_depletion": Fixed(distribution="fixed", value=0.9),
}


def model(**settings):
    return SurplusProduction(kind="surplus_production", **settings)


def index_log_likelihood(B):
    """With ln q normal, the log indices are jointly normal."""
    of_series = (INDICES.series.to_numpy()[:, None] == ["a", "b"]).astype(float)
    mean = np.log(B[INDICES.year - 2000]) + of_series @ Q_MEAN
    covariance = of_series @ Q_COVARIANCE @ of_series.T + np.diag(INDICES.log_sd**2)
    return stats.multivariate_normal(mean, covariance).logpdf(np.log(INDICES["index"]))


@pytest.mark.parametrize("p", [0.3, 1 / np.e, 0.4, 0.5, 0.6])
def test_production_peaks_at_b_msy_and_vanishes_at_k(p):
    B = np.linspace(0, 1000, 10001)
    surplus = production(B, 0.2, 1000, p)
    assert B[surplus.argmax()] == pytest.approx(1000 * p, abs=0.1)
    assert surplus.max() == pytest.approx(0.2 * p * 1000 / 2)
    assert surplus[[0, -1]] == pytest.approx(0)


def test_the_upper_limb_is_fletchers_curve():
    n = fletcher_shape(0.6)
    assert n ** (1 / (1 - n)) == pytest.approx(0.6)
    expected = 60 * n ** (n / (n - 1)) / (n - 1) * (0.8 - 0.8**n)
    assert production(np.array([800.0]), 0.2, 1000, 0.6) == pytest.approx(expected)


def test_the_posterior_density_matches_the_equations_written_plainly():
    s, rho = 0.1, 0.6
    settings = model(
        process_sd=s, autocorrelation={"rho": rho, "from_year": 2004}, effort_fleets={"line": {"cv": 0.5}}
    )
    K, r, k, B = 1100, 0.25, 0.01, np.array([950.0, 900, 760, 640, 560, 590])
    expected = [0.9 * K, *(B[:-1] * np.exp(-k * EFFORT) + r * B[:-1] * (1 - B[:-1] / K) - CATCH)]
    e = np.log(B / expected) + s**2 / 2
    G = np.mean(B[1:3] * (1 - np.exp(-k * EFFORT[1:3])))
    plain = (
        np.log(K * stats.uniform(300, 8700).pdf(K))
        + stats.norm(np.log(0.2), 0.3).logpdf(np.log(r))
        + np.log(k * stats.expon(scale=1 / 2.5).pdf(k))
        + stats.norm(0, s).logpdf(e[:4]).sum()
        + stats.norm(rho * e[3:5], s * np.sqrt(1 - rho**2)).logpdf(e[4:]).sum()
        + stats.norm(G, 0.5 * G).logpdf(15)
        + index_log_likelihood(B)
    )
    particle = np.log([K, r, k, *B])[:, None]
    assert sum(Posterior(INPUTS, settings, PRIORS).log_densities(particle)) == pytest.approx(plain)


def test_a_flat_q_is_integrated_out():
    rows, log_B = INDICES[:3], np.log([[900.0], [800], [700], [600], [500]])
    residuals = np.log(rows["index"].to_numpy()) - log_B[rows.year - 2000, 0]
    area, _ = integrate.quad(lambda log_q: stats.norm(log_q, rows.log_sd).pdf(residuals).prod(), -6, -3)
    likelihood = IndexLikelihood(rows, INPUTS.q_prior[:0], 2000)
    assert likelihood.log_likelihood(log_B) == pytest.approx(np.log(area))


def test_draws_of_q_follow_its_conjugate_posterior():
    log_B = np.log(np.tile([[900.0], [800], [700], [600], [500]], 100_000))
    draws = IndexLikelihood(INDICES, INPUTS.q_prior, 2000).draw_log_q(log_B, np.random.default_rng(0))
    weight = INDICES.log_sd**-2
    weighted = weight * (np.log(INDICES["index"]) - log_B[INDICES.year - 2000, 0])
    covariance = np.linalg.inv(np.linalg.inv(Q_COVARIANCE) + np.diag(weight.groupby(INDICES.series).sum()))
    mean = covariance @ (np.linalg.solve(Q_COVARIANCE, Q_MEAN) + weighted.groupby(INDICES.series).sum())
    assert draws.mean(axis=1) == pytest.approx(mean, abs=0.002)
    assert np.cov(draws) == pytest.approx(covariance, abs=0.0005)


def test_a_fit_without_process_error_matches_quadrature():
    def density(K):
        B = [0.9 * K]
        for catch in CATCH:
            B.append(B[-1] + 0.2 * B[-1] * (1 - B[-1] / K) - catch)
        return np.exp(index_log_likelihood(np.array(B))) if min(B) > 0 else 0

    grid = np.geomspace(300, 9000, 600)
    cumulative = integrate.cumulative_trapezoid([density(K) for K in grid], grid, initial=0)
    priors = PRIORS | {"r": Fixed(distribution="fixed", value=0.2)}
    draws = fit(
        Posterior(INPUTS, model(process_sd=0), priors), Sampler(moves=5), np.random.default_rng(0)
    ).draws
    for p in (0.1, 0.5, 0.9):
        assert np.mean(np.interp(p, cumulative / cumulative[-1], grid) > draws.K) == pytest.approx(
            p, abs=0.02
        )


def fitted(count, **settings):
    draws = {"K": 1000.0, "r": 0.2, "initial_depletion": 0.9} | {f"B_{y}": 300.0 for y in range(2000, 2006)}
    return FittedSurplusProduction(INPUTS, model(**settings), pd.DataFrame(draws, index=range(count)))


def test_a_projection_settles_where_production_equals_catch():
    future = fitted(1, process_sd=0).project(32, 200, None, np.random.default_rng(0))
    assert future.biomass[0] == pytest.approx(300 + 0.2 * 300 * 0.7 - 32)
    assert future.biomass[-1] == pytest.approx(800)


def test_future_deviates_carry_on_from_the_last_one_and_keep_their_sd():
    B = fitted(100_000, process_sd=0.1).project(0, 30, 0.6, np.random.default_rng(0)).biomass
    B = np.vstack([np.full(B.shape[1], 300.0), B])
    e = np.log(B[1:] / (B[:-1] + 0.2 * B[:-1] * (1 - B[:-1] / 1000))) + 0.005
    assert e[0].mean() == pytest.approx(0.6 * (np.log(300 / (342 - 50)) + 0.005), abs=0.001)
    assert e[-1].std() == pytest.approx(0.1, abs=0.001)
    assert np.corrcoef(e[-2:])[0, 1] == pytest.approx(0.6, abs=0.01)


def test_a_catch_beyond_the_stock_gives_finite_results_and_shows_the_shortfall():
    result = outlook(
        fitted(50, process_sd=0.1),
        Projection(catches_t=[0, 5000], years=3),
        ReferencePoints(),
        np.random.default_rng(0),
    )
    assert np.isfinite(result.projections.select_dtypes("number")).all(axis=None)
    assert not result.decision_table.query("catch_t == 5000").probability.any()
    assert result.decision_table.query("catch_t == 0 and criterion == 'catch_met'").probability.all()
    assert list(result.projections.query("quantity == 'shortfall'")["mean"]) == [0] * 3 + [5000] * 3
