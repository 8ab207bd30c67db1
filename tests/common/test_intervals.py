import numpy as np
import pytest
from scipy.stats import bootstrap

from stocktake.common.intervals import acceleration, bias_corrected_limits, resampled_means


def test_bca_limits_match_scipy():
    values = np.random.default_rng(0).lognormal(0, 1.5, 40)
    answer = bootstrap([values], np.mean, rng=0)
    limits = bias_corrected_limits(
        answer.bootstrap_distribution, values.mean(), acceleration(values - values.mean())
    )
    assert limits == pytest.approx(tuple(answer.confidence_interval))


@pytest.mark.parametrize("n", [1, 2, 7, 30, 257])
def test_resampled_means_have_the_exact_bootstrap_mean_and_variance(n):
    values = np.random.default_rng(n).gamma(2, size=n)
    means = resampled_means(values, 40_000, np.random.default_rng(0))
    assert means.mean() == pytest.approx(values.mean(), rel=0.01)
    assert means.var() == pytest.approx(values.var() / n, rel=0.03)
