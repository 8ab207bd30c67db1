import numpy as np
import pytest
from scipy.signal import lfilter

from stocktake.inference import checks, mixing


def chains(rho, count=4, length=2000):
    return lfilter(
        [np.sqrt(1 - rho**2)], [1, -rho], np.random.default_rng(0).standard_normal((count, length))
    )


def failed(verdicts):
    assert all(bool(verdict.advice) != verdict.passed for verdict in verdicts)
    return {verdict.check for verdict in verdicts if not verdict.passed}


@pytest.mark.filterwarnings("ignore::FutureWarning")
@pytest.mark.parametrize("rho", [0.3, 0.9])
def test_r_hat_and_effective_size_match_arviz(rho):
    import arviz

    draws = chains(rho)
    assert mixing.autocorrelation_size(draws) == pytest.approx(arviz.ess(draws, method="mean"), rel=0.02)
    shifted = np.exp(draws + np.array([[0], [0], [0], [0.5]]))
    assert mixing.r_hat(shifted) == pytest.approx(arviz.rhat(shifted), abs=1e-4)


def test_the_error_of_a_median_of_independent_draws():
    error = mixing.quantile_error(chains(0, count=50), 0.5)
    assert error == pytest.approx(np.sqrt(np.pi / 2 / 100_000), rel=0.25)


def test_the_gate_passes_good_chains_and_fails_stuck_or_short_ones():
    good = np.exp(chains(0))
    assert failed(checks.mixing_checks({checks.STATUS: good})) == set()
    assert failed(checks.mixing_checks({checks.STATUS: good * [[1], [1], [1], [3]]})) == {
        "r_hat",
        "effective_size",
        "status_error",
    }
    assert "effective_size" in failed(checks.mixing_checks({checks.STATUS: good[:, :200]}))


def test_drift_that_all_chains_share_is_caught():
    draws = np.exp(chains(0)).ravel()
    assert checks.drift_check({"K": draws[::2]}, {"K": draws}).passed
    assert not checks.drift_check({"K": 0.8 * draws}, {"K": draws}).passed


def test_a_flat_posterior_fails_only_for_the_scale_of_the_stock():
    flat, bounds = np.linspace(1, 100, 1000), (1, 100)
    assert failed(checks.bound_checks({"K": flat, "r": flat}, {"K": bounds, "r": bounds}, "K")) == {
        "prior_bound_K"
    }
