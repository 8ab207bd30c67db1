import numpy as np
from scipy import stats

from stocktake.inference.step_posterior import Sample, sample_posterior


def test_a_skewed_posterior_is_its_closed_form():
    shape, rate = np.array([3.0, 400.0]), np.array([0.01, 2000.0])

    def log_gamma_density(log_x):
        return float(shape @ log_x - rate @ np.exp(log_x)), shape - rate * np.exp(log_x)

    sample = sample_posterior(log_gamma_density, np.log(shape / rate), np.random.default_rng(1), 1000)
    levels = stats.gamma(shape, scale=1 / rate).cdf(np.exp(sample.draws))
    assert np.abs(np.quantile(levels, [0.05, 0.5, 0.95], axis=0).T - [0.05, 0.5, 0.95]).max() < 0.03
    assert sample.warnings({"a": sample.draws[:, 0], "b": sample.draws[:, 1]}) == []


def test_chains_that_disagree_or_diverge_are_warned_of():
    values = np.random.default_rng(1).normal(np.repeat([0, 0, 0, 2], 500))
    warnings = Sample(values[:, None], divergences=50).warnings({"k": values})
    assert [note.code for note in warnings] == ["step_unconverged"] * 2
    assert "disagree about k" in warnings[0].message
