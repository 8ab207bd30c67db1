"""What the sampler needs of nutpie, whose interface moves between versions."""

import importlib
import inspect

import numpy as np
import pytest


def test_nutpie_still_takes_a_python_function():
    try:
        from_pyfunc = importlib.import_module("nutpie.compiled_pyfunc").from_pyfunc
    except (ImportError, AttributeError):
        pytest.fail("nutpie.compiled_pyfunc.from_pyfunc has gone; adapt inference/nuts.py, or bound nutpie")
    parameters = list(inspect.signature(from_pyfunc).parameters)
    by_position = "ndim make_logp_fn make_expand_fn expanded_dtypes expanded_shapes expanded_names"
    changed = "from_pyfunc has other arguments; adapt inference/nuts.py, or bound nutpie"
    assert " ".join(parameters[:6]) == by_position, changed
    assert "make_initial_point_fn" in parameters, changed


@pytest.mark.filterwarnings("error::FutureWarning", "error::DeprecationWarning:stocktake")
def test_a_correlated_normal_is_sampled_with_no_deprecated_option():
    from stocktake.inference.nuts import sample_chains  # here, so that the test above can say what went

    covariance = np.array([[1, 0.99], [0.99, 1]])
    precision = np.linalg.inv(covariance)

    def log_density(x):
        return -0.5 * x @ precision @ x, -precision @ x

    (chain,) = sample_chains(log_density, [np.zeros(2)], 2000, 400, 0.8, np.random.default_rng(0))
    assert chain.divergences == 0
    assert np.cov(chain.draws.T) == pytest.approx(covariance, abs=0.2)
