import numpy as np
import pytest
from scipy.stats import bootstrap

from stocktake.intervals import acceleration, bias_corrected_limits


def test_bca_limits_match_scipy():
    values = np.random.default_rng(0).lognormal(0, 1.5, 40)
    answer = bootstrap([values], np.mean, rng=0)
    limits = bias_corrected_limits(
        answer.bootstrap_distribution, values.mean(), acceleration(values - values.mean())
    )
    assert limits == pytest.approx(tuple(answer.confidence_interval))
