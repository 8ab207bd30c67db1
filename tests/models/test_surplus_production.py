"""The model against a plain restatement of its equations, and against closed forms."""

import numpy as np
import pandas as pd
import pytest
from scipy import integrate, stats

from stocktake.advice.decision_table import Projector, outlook
from stocktake.advice.limits import limits
from stocktake.advice.policies import constant_catch, constant_rate, ramp
from stocktake.advice.settings import Projection, ReferencePoints
from stocktake.inference.fitting import fit
from stocktake.inference.settings import Sampler
from stocktake.models.index_likelihood import IndexLikelihood
from stocktake.models.inputs import ModelInputs
from stocktake.models.pooled import PooledModel, pooled_draws
from stocktake.models.surplus_production.fitted import FittedSurplusProduction
from stocktake.models.surplus_production.posterior import Posterior
from stocktake.models.surplus_production.production import Curve, fletcher_shape
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.priors.catchability import as_table
from stocktake.priors.distribution_settings import Fixed, LogNormal, Uniform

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


def production(B, r, K, p):
    return Curve.of("schaefer_fletcher", r, K, p)(B)


def test_the_other_curves_match_their_textbook_forms():
    B, n = np.array([100.0, 500, 900]), fletcher_shape(0.4)
    assert Curve.of("fletcher", 0.2, 1000, 0.4)(B) == pytest.approx(0.2 * B * (1 - (B / 1000) ** (n - 1)))
    estimated = Curve.of("pella_tomlinson", 0.2, 1000, 0.5, np.array(n))
    assert estimated(B) == pytest.approx(0.2 / (n - 1) * B * (1 - (B / 1000) ** (n - 1)))
    assert estimated.p == pytest.approx(0.4)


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
    result = fit(Posterior(INPUTS, model(process_sd=0), priors), Sampler(moves=5), np.random.default_rng(0))
    draws = result.draws
    assert result.evidence.log_evidence[0] == pytest.approx(np.log(cumulative[-1] / 8700), abs=0.1)
    for p in (0.1, 0.5, 0.9):
        assert np.mean(np.interp(p, cumulative / cumulative[-1], grid) > draws.K) == pytest.approx(
            p, abs=0.02
        )


def test_a_pre_data_fit_is_the_prior_of_the_stocks_that_survive():
    rng, priors = (
        np.random.default_rng(0),
        PRIORS | {"K": Uniform(distribution="uniform", lower=300, upper=900)},
    )
    K, r = rng.uniform(300, 900, 400_000), rng.lognormal(np.log(0.2), 0.3, 400_000)
    B = 0.9 * K * rng.lognormal(-0.005, 0.1, len(K))
    for catch in CATCH:
        B = np.maximum(B + r * B * (1 - B / K) - catch, 0) * rng.lognormal(-0.005, 0.1, len(K))
    result = fit(
        Posterior(INPUTS, model(process_sd=0.1, pre_data=True), priors), Sampler(moves=5), rng, has_data=False
    )
    assert result.evidence.log_evidence[0] == pytest.approx(np.log(np.mean(B > 0)), abs=0.05)
    for p in (0.05, 0.5, 0.95):
        assert np.mean(np.quantile(B[B > 0], p) > result.draws.B_2005) == pytest.approx(p, abs=0.02)


def fitted(count, **settings):
    draws = {"K": 1000.0, "r": 0.2, "initial_depletion": 0.9} | {f"B_{y}": 300.0 for y in range(2000, 2006)}
    return FittedSurplusProduction(INPUTS, model(**settings), pd.DataFrame(draws, index=range(count)))


def test_a_projection_settles_where_production_equals_catch():
    future = fitted(1, process_sd=0).project(constant_catch(32), 200, None, np.random.default_rng(0))
    assert future.biomass[1] == pytest.approx(300 + 0.2 * 300 * 0.7 - 32)
    assert future.biomass[-1] == pytest.approx(800)


def test_future_deviates_carry_on_from_the_last_one_and_keep_their_sd():
    B = fitted(100_000, process_sd=0.1).project(constant_catch(0), 30, 0.6, np.random.default_rng(0)).biomass
    e = np.log(B[1:] / (B[:-1] + 0.2 * B[:-1] * (1 - B[:-1] / 1000))) + 0.005
    assert e[0].mean() == pytest.approx(0.6 * (np.log(300 / (342 - 50)) + 0.005), abs=0.001)
    assert e[-1].std() == pytest.approx(0.1, abs=0.001)
    assert np.corrcoef(e[-2:])[0, 1] == pytest.approx(0.6, abs=0.01)


def projector(count, process_sd, **projection):
    rng = np.random.default_rng(0)
    return Projector(fitted(count, process_sd=process_sd), Projection(**projection), ReferencePoints(), rng)


def test_a_catch_beyond_the_stock_gives_finite_results_and_shows_the_shortfall():
    result = outlook(projector(50, 0.1, catches_t=[0, 5000], years=3))
    cells, future = (result[name].query("year > 2005") for name in ("decision_table", "projections"))
    has_no_limit = future.quantity.isin(["F", "F_over_F_msy"]) & (future.catch_t == 5000)
    assert np.isfinite(future[~has_no_limit].select_dtypes("number")).all(axis=None)
    assert not np.isinf(future.select_dtypes("number")).any(axis=None)
    assert not cells.query("catch_t == 5000 and criterion != 'F>F_msy'").probability.any()
    assert cells.query("catch_t == 0 and criterion == 'catch_met'").probability.all()
    assert list(future.query("quantity == 'shortfall'")["mean"]) == [0] * 3 + [5000] * 3


def test_a_constant_rate_and_a_ramp_settle_at_their_equilibria():
    project = projector(1, 0, catches_t=[0], years=200)
    assert project(constant_rate(0.05)).biomass[-1] == pytest.approx(1000 * (1 - 0.05 / 0.2))
    future = project(ramp(project.now, 1))
    assert future.catch[0] == pytest.approx(300 * 0.1 * (300 - 200) / (400 - 200))
    assert future.biomass[-1] == pytest.approx(500)


def test_the_highest_catch_that_stops_a_decline_is_the_surplus_production():
    risks = [{"criterion": "B>B_current", "probability": 0.5}, {"criterion": "B>B_msy", "probability": 0.5}]
    found = limits(projector(1, 0, catches_t=[0], years=2, risks=risks))["highest_catches"]
    assert 41.95 < found.catch_t[0] <= 0.2 * 300 * 0.7
    assert list(found.outcome) == ["found", "none"]


def test_rebuilding_takes_the_years_that_logistic_growth_needs_or_is_not_reached():
    result = limits(projector(1, 0, catches_t=[45], years=50, rebuilding={"target": "B_msy"}))
    assert result["rebuilding"].years[0] == 5  # 300, 342, 387, 434, 484, 534
    assert list(result["rebuilding"].outcome) == ["reached", "not_reached"]
    assert not result["breach"].breached.any()


def test_a_pool_takes_its_runs_in_proportion_and_each_keeps_its_own_model():
    draws = fitted(400, process_sd=0).draws.assign(chain=np.repeat([1, 2, 3, 4], 100))
    pool = pooled_draws({"low": draws, "high": draws.assign(r=0.4)}, {"low": 1, "high": 3})
    assert (pool.run == "high").mean() == pytest.approx(0.75, abs=0.005)
    members = [FittedSurplusProduction(INPUTS, model(process_sd=0), rows) for _, rows in pool.groupby("run")]
    future = PooledModel(members).project(constant_catch(0), 1, None, np.random.default_rng(0))
    assert future.biomass[1] == pytest.approx((300 + pool.r * 300 * 0.7).to_numpy())
