import numpy as np
import pytest

from stocktake.priors.euler_lotka import generation_time, intrinsic_rate


@pytest.mark.parametrize("h", [0.2, 0.5, 0.95])
def test_a_fish_that_spawns_once_multiplies_by_its_compensation_ratio_each_generation(h):
    spawns_at_seven = np.eye(30)[6]
    r = intrinsic_rate(np.array([0.1]), np.array([4 * h / (1 - h)]), spawns_at_seven)
    assert r == pytest.approx(np.log(4 * h / (1 - h)) / 7)


def test_generation_time_with_knife_edge_maturity_does_not_depend_on_the_plus_group():
    M = np.array([0.08])
    for oldest in (10, 60):
        mature = (np.arange(1, oldest + 1) >= 5).astype(float)
        assert generation_time(M, mature) == pytest.approx(5 + 1 / (np.exp(M) - 1))
