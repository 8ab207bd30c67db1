import numpy as np
import pytest
from scipy import stats

from stocktake.priors.distribution_settings import LogNormal, LogUniform, Normal, Uniform
from stocktake.priors.distributions import log_density, quantile


@pytest.mark.parametrize(
    ("prior", "untruncated"),
    [
        (Uniform(distribution="uniform", lower=2, upper=9), stats.uniform(2, 7)),
        (LogUniform(distribution="log_uniform", lower=2, upper=9), stats.loguniform(2, 9)),
        (Normal(distribution="normal", mean=1, sd=2, upper=9), stats.norm(1, 2)),
        (LogNormal(distribution="lognormal", median=5, log_sd=1, lower=2, upper=9), stats.lognorm(1, 0, 5)),
    ],
)
def test_densities_and_quantiles_match_scipy(prior, untruncated):
    below, above = untruncated.cdf([prior.lower, prior.upper])
    p = np.array([0.01, 0.5, 0.9])
    x = quantile(prior, p)
    assert x == pytest.approx(untruncated.ppf(below + p * (above - below)))
    assert log_density(prior, x) == pytest.approx(untruncated.logpdf(x) - np.log(above - below))
    assert log_density(prior, np.array([10.0])) == -np.inf
