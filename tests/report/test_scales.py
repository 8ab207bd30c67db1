import numpy as np
import pytest

from stocktake.exhibits.scales import around, from_zero
from stocktake.exhibits.words import Wording


@pytest.mark.parametrize("scale_of", [around, from_zero])
@pytest.mark.parametrize("values", [[], [np.nan], [0, 0], [1, 1 + 1e-15], [2, np.inf, np.nan, 5]])
def test_a_scale_holds_the_finite_values_and_its_ticks_differ(scale_of, values):
    scale = scale_of(Wording("en"), values)
    assert all(scale.low <= value < scale.high for value in values if np.isfinite(value))
    assert len(set(scale.ticks.values())) == len(scale.ticks) > 1
