"""The polynomial in effort, where its effect on the index can be worked out."""

import numpy as np
import pandas as pd
import pytest


@pytest.mark.parametrize(("degree", "log_ratio"), [(1, np.log(2) + 0.1), (2, np.log(2)), (3, np.log(2))])
def test_effort_degree_decides_whether_a_curve_in_hours_leaks_into_the_years(cpue, degree, log_ratio):
    """Abundance doubles, and log catch has 0.1 (hours - 3)^2 in it. Both years' hours are symmetric about 3,
    so a line is level and takes out nothing: the years' mean squares, of 1 and 2, stay in the index."""
    hours = {2000: [1, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4, 5], 2001: [1, 2, 3, 4, 5]}
    tows = pd.DataFrame(
        [(year, h, noise) for year in hours for h in hours[year] for noise in (-0.4, -0.1, 0.2, 0.3)],
        columns=["year", "hours", "noise"],
    )
    catch = 10 * 2.0 ** (tows.year - 2000) * np.exp(0.1 * (tows.hours - 3) ** 2 + tows.pop("noise"))
    settings = {"family": "lognormal", "factors": [], "effort": "polynomial", "effort_degree": degree}
    first, second = cpue(tows.assign(catch_kg=catch), **settings).table["index"]
    assert np.log(second / first) == pytest.approx(log_ratio)
