"""What is kept of the draws behind a prior."""

import numpy as np
import pytest
from scipy import stats

from stocktake.priors import catchability_draws
from stocktake.priors.histograms import histogram


def test_weights_turn_one_normal_into_another():
    """Draws of N(0, 1), weighted by exp(x), are those of N(1, 1)."""
    x = stats.norm.ppf((np.arange(400_000) + 0.5) / 400_000)
    weights = np.exp(x)
    bins = histogram(x, weights)
    mass = stats.norm(1).cdf(bins.high) - stats.norm(1).cdf(bins.low)
    assert np.allclose(bins.density * (bins.high - bins.low), mass, atol=1e-4)

    q = stats.lognorm(0.5, scale=np.exp(0.5))
    row = catchability_draws.statistics({"a": x / 2}, weights).iloc[0]
    assert list(row[["mean", "p025", "p50", "p975"]]) == pytest.approx(
        [q.mean(), *q.ppf([0.025, 0.5, 0.975])], rel=0.002
    )
    variants = catchability_draws.variants({"a": x}, {"a": x / 4}, weights)
    assert variants[["updated", "uncertainty_factor"]].to_numpy().tolist() == [[1, 1], [1, 0], [0, 1], [0, 0]]
    assert np.allclose(
        variants[["mean_log", "sd_log"]], [[1, 1], [0.75, 0.75], [0, 1], [0, 0.75]], atol=0.002
    )


def test_a_fixed_value_has_no_histogram():
    assert histogram(np.full(1000, 0.04)).empty
