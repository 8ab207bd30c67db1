"""The delay-difference model's fit to mean weight, and the process error that it implies, against cohorts."""

import numpy as np
import pandas as pd
import pytest
from models.test_delay_difference import CATCH, SETTINGS
from scipy.integrate import quad
from scipy.stats import norm

from stocktake.evaluation.implied_process import implied_process_errors, implied_process_sd
from stocktake.models.delay_difference.fitted import FittedDelayDifference
from stocktake.models.delay_difference.posterior import DelayPosterior
from stocktake.models.inputs import ModelInputs
from stocktake.priors.distribution_settings import Fixed, LogNormal

YEARS = np.arange(2000, 2011)
WEIGHED = np.array([0, 3, 4, 7, 10])
"""With the first and the last year, where a slip by one row would reach biomass or nothing."""
LOG_SD = np.array([0.1, 0.2, 0.1, 0.15, 0.3])
E = np.random.default_rng(0).normal(0, 0.5, (10, 3))
K = np.array([900.0, 1000, 1500])


def cohorts(K, e):
    """Biomass and mean weight by year, from numbers at age."""
    age = np.arange(3, 400)
    w, per_recruit = 2 * (1 - np.exp(-0.2 * (age + 1))), np.exp(-0.2 * (age - 3))
    R0 = K / (w @ per_recruit)
    N = [R0 * per_recruit]
    for t, catch in enumerate(CATCH):
        x = w @ N[max(t - 2, 0)] / K
        R = R0 * x * (5 * 0.7) ** (1.25 * (1 - x)) * np.exp(e[t] - 0.125)
        N.append(np.r_[R, N[t][:-1] * np.exp(-0.2) * (1 - catch / (w @ N[t]))])
    return N @ w, N @ w / np.sum(N, axis=1)


B, MEAN_WEIGHT = np.transpose([cohorts(K[draw], E[:, draw]) for draw in range(3)], (1, 2, 0))
PARTICLES = np.vstack([np.log(B[-1]), E])


def model(weights=None):
    """With a survey of biomass, and any mean weights."""
    indices = pd.DataFrame({"year": [2002, 2009], "series": "survey", "index": [9.0, 5.0], "log_sd": 0.2})
    if weights is not None:
        weighed = {"year": YEARS[WEIGHED], "series": "kg", "index": weights, "log_sd": LOG_SD}
        indices = pd.concat([indices, pd.DataFrame(weighed)], ignore_index=True)
    inputs = ModelInputs(
        pd.DataFrame({"year": YEARS[:-1], "fleet": "all", "catch_t": CATCH}),
        indices,
        pd.DataFrame(columns=["year", "fleet", "effort"]),
        pd.DataFrame(columns=["fleet", "first_year", "last_year", "catch_t"]),
        pd.DataFrame(columns=["series", "mean_log", "sd_log"]),
    )
    settings = SETTINGS.model_copy(update={"mean_weight_series": [] if weights is None else ["kg"]})
    priors = {
        "K": LogNormal(distribution="lognormal", median=1000, log_sd=1),
        "steepness": Fixed(distribution="fixed", value=0.7),
        "initial_depletion": Fixed(distribution="fixed", value=1),
    }
    return inputs, DelayPosterior(inputs, settings, priors)


def test_mean_weights_add_their_lognormal_likelihood_with_the_scale_integrated_out():
    observed = np.array([2.9, 2.2, 2.6, 2.0, 2.4])
    (_, with_weights), (_, without) = model(observed), model()
    added = with_weights.log_densities(PARTICLES)[1] - without.log_densities(PARTICLES)[1]

    def likelihood(log_scale, predicted):
        return norm.pdf(np.log(observed), log_scale + np.log(predicted), LOG_SD).prod()

    expected = [quad(likelihood, -1, 2, (predicted,))[0] for predicted in MEAN_WEIGHT[WEIGHED].T]
    assert added == pytest.approx(np.log(expected), abs=1e-4)

    theta = {"K": K, "steepness": np.full(3, 0.7), "initial_depletion": np.ones(3)}
    for_the_mode = with_weights.history(theta, E / 0.5).measured
    assert np.allclose(for_the_mode, np.vstack([B, MEAN_WEIGHT]))


def test_exact_mean_weights_give_back_their_scale_and_are_drawn_as_fitted():
    inputs, posterior = model(2 * MEAN_WEIGHT[WEIGHED, 1])
    draws = posterior.as_draws(PARTICLES, np.random.default_rng(0))
    fitted = FittedDelayDifference(inputs, posterior.settings, draws)
    assert fitted.quantities().q_kg[1] == pytest.approx(2, rel=1e-5)
    assert np.allclose(fitted.trajectories()["index_kg"].T, MEAN_WEIGHT * draws.q_posterior_kg.to_numpy())


def test_implied_process_error_is_what_each_years_deviate_adds_to_its_biomass():
    _, posterior = model()
    draws = posterior.as_draws(PARTICLES, np.random.default_rng(0))
    expected = np.array(
        [
            [
                np.log(B[t + 1, draw] / cohorts(K[draw], E[:, draw] * (np.arange(10) != t))[0][t + 1])
                for t in range(10)
            ]
            for draw in range(3)
        ]
    )
    errors = implied_process_errors(posterior.dynamics, draws)
    assert list(errors.columns) == list(YEARS[1:]) and np.allclose(errors, expected, atol=1e-6)
    median = implied_process_sd(posterior.dynamics, draws)["p50"]
    assert median == pytest.approx(np.median(expected.std(axis=1, ddof=1)), rel=1e-4)
