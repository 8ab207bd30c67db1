import numpy as np
import pytest

from stocktake.evaluation.reproduction import allowed_range


@pytest.mark.parametrize(
    ("tolerance", "limits"),
    [
        ("0.5", (-200.5, -199.5)),
        ("6%", (-212, -188)),
        ("1000 + 15%", (-1230, 830)),
        ("factor 2", (-400, -100)),
    ],
)
def test_tolerances(tolerance, limits):
    assert allowed_range(tolerance, -200) == pytest.approx(limits)


@pytest.mark.parametrize("tolerance", ["about 5", "-1", "1.2.3", "5 5%", "factor", "factor 0"])
def test_an_unreadable_tolerance_allows_nothing(tolerance):
    assert np.isnan(allowed_range(tolerance, 1)).all()
