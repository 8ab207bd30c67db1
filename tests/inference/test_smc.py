import numpy as np
import pytest
from scipy import stats

from stocktake.errors import InputError
from stocktake.inference.evidence import log_evidence
from stocktake.inference.smc import sample_population

OBSERVED = np.array([0.5, 1.5, 1.0, 2.5, 3.0, 2.0, 3.5, 4.0])
PRIOR_COVARIANCE = np.minimum.outer(*[np.arange(1.0, 9)] * 2)


class RandomWalk:
    """Seen with normal error, so its posterior and evidence are known exactly."""

    parameters = 1

    def draw_start(self, rng, count):
        return rng.standard_normal((8, count)).cumsum(axis=0)

    def log_densities(self, x):
        steps = np.diff(x, axis=0, prepend=0)
        return stats.norm.logpdf(steps).sum(axis=0), stats.norm.logpdf(x, OBSERVED[:, None], 0.3).sum(axis=0)


def test_the_posterior_and_evidence_of_a_linear_gaussian_model():
    population = sample_population(RandomWalk(), 4000, 6, np.random.default_rng(0))
    covariance = np.linalg.inv(np.linalg.inv(PRIOR_COVARIANCE) + np.eye(8) / 0.09)
    assert population.particles.mean(axis=1) == pytest.approx(covariance @ OBSERVED / 0.09, abs=0.02)
    assert np.cov(population.particles) == pytest.approx(covariance, abs=0.008)
    evidence = stats.multivariate_normal(cov=PRIOR_COVARIANCE + 0.09 * np.eye(8)).logpdf(OBSERVED)
    estimate, se = log_evidence(RandomWalk(), np.hsplit(population.particles, 4), np.random.default_rng(0))
    assert estimate == pytest.approx(evidence, abs=0.03)
    assert 0 < se < 0.02


def test_priors_that_allow_nothing_are_named_as_the_cause():
    class Impossible(RandomWalk):
        def log_densities(self, x):
            return np.full(x.shape[1], -np.inf), np.zeros(x.shape[1])

    with pytest.raises(InputError, match="almost no stock survives"):
        sample_population(Impossible(), 200, 1, np.random.default_rng(0))
