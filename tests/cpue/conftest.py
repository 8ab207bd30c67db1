import numpy as np
import pandas as pd
import pytest
from cpue_cases import standardise


@pytest.fixture
def tows():
    rng, n = np.random.default_rng(1), 1500
    year, vessel, hours = rng.integers(2000, 2005, n), rng.integers(1, 7, n), rng.uniform(0.5, 4, n).round(2)
    mean = np.exp(0.2 * (year - 2000) + 0.3 * vessel)
    present = rng.random(n) < 0.05 + 0.04 * vessel + 0.02 * (year - 2000)
    columns = {"year": year, "vessel": vessel, "hours": hours, "month": rng.integers(1, 4, n)}
    return pd.DataFrame(columns).assign(
        catch_kg=(present * hours * rng.gamma(2, mean / 2)).round(3),
        catch_count=present * (1 + rng.negative_binomial(2, 2 / (2 + mean))),
    )


@pytest.fixture
def cpue(reader_of):
    return lambda records, **settings: standardise(
        reader_of(records=records), **{"factors": ["vessel"]} | settings
    )
