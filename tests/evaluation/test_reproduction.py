import numpy as np
import pytest

from stocktake.evaluation.reproduction import allowed_difference


@pytest.mark.parametrize(("tolerance", "allowed"), [("0.05", 0.05), ("6%", 12), ("1000 + 15%", 1030)])
def test_tolerances(tolerance, allowed):
    assert allowed_difference(tolerance, -200) == pytest.approx(allowed)


@pytest.mark.parametrize("tolerance", ["about 5", "-1", "1.2.3", "5 5%"])
def test_an_unreadable_tolerance_allows_nothing(tolerance):
    assert np.isnan(allowed_difference(tolerance, 1))
