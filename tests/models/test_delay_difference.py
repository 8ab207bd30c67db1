"""The delay-difference model against the age-structured model that it sums."""

import numpy as np
import pandas as pd
import pytest

from stocktake.models.delay_difference.dynamics import DelayDynamics
from stocktake.models.delay_difference.fitted import most_sustained
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.delay_difference.solver import solve_for_K
from stocktake.models.inputs import ModelInputs

# Weight in proportion to length makes Ford and Walford's line exact.
SETTINGS = DelayDifference(
    kind="delay_difference",
    natural_mortality=0.2,
    recruitment_age=3,
    recruitment_sd=0.5,
    growth={"l_inf": 50, "k": 0.2, "t0": -1},
    length_weight={"a": 0.04, "b": 1},
)
THETA = {"K": np.array([1000.0]), "steepness": np.array([0.7]), "initial_depletion": np.array([1.0])}
CATCH = np.array([50.0, 90, 120, 100, 80, 60, 40, 30, 30, 30])
E = np.random.default_rng(0).normal(0, 0.5, (10, 1))


@pytest.fixture
def dynamics():
    catch = pd.DataFrame({"year": range(2000, 2010), "fleet": "all", "catch_t": CATCH})
    return DelayDynamics(ModelInputs(catch, *[pd.DataFrame()] * 4), SETTINGS)


def test_biomass_is_that_of_the_cohorts(dynamics):
    age = np.arange(3, 400)
    w, per_recruit = 2 * (1 - np.exp(-0.2 * (age + 1))), np.exp(-0.2 * (age - 3))
    R0 = 1000 / (w @ per_recruit)
    N, B = R0 * per_recruit, [1000.0]
    for t, catch in enumerate(CATCH):
        x = B[max(t - 2, 0)] / 1000
        R = R0 * x * (5 * 0.7) ** (1.25 * (1 - x)) * np.exp(E[t, 0] - 0.125)
        N = np.r_[R, N[:-1] * np.exp(-0.2) * (1 - catch / B[t])]
        B.append(w @ N)
    assert dynamics.simulate(THETA, E)[0][:, 0] == pytest.approx(B)


def test_the_solver_finds_k_from_current_biomass_with_the_right_jacobian(dynamics):
    d = dynamics
    B, nudged = (d.simulate(THETA | {"K": THETA["K"] * k}, E)[0][-1] for k in (1, 1 + 1e-7))
    arrays = (B, np.ones(1), d.compensation(THETA), np.exp(E.T - 0.125), np.full((1, 10), d.survival), CATCH)
    K, elasticity, *_ = solve_for_K(
        *(np.array(a, order="C") for a in arrays), d.lag, d.alpha, d.rho, d.w, d.S0, d.survival
    )
    assert (K[0], elasticity[0]) == pytest.approx((1000, np.log(nudged / B)[0] / 1e-7), rel=1e-4)


def test_the_msy_rate_is_the_best_of_a_fine_grid(dynamics):
    u = np.linspace(0, 0.6, 6001)
    best = u[np.argmax(u * dynamics.equilibrium(THETA, u))]
    assert most_sustained(dynamics, THETA) == pytest.approx(best, abs=2e-4)
