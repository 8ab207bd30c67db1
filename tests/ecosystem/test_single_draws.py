import numpy as np
import pandas as pd
import pytest

from stocktake.ecosystem.climate import climate_effects
from stocktake.ecosystem.settings import Climate


@pytest.mark.parametrize(("count", "shown"), [(11, [1, 3, 5, 7, 9, 11]), (1, [1])])
def test_single_draws_are_rows_of_the_file(reader_of, exhibits, count, shown):
    years = np.arange(1990, 2010)
    draws = pd.DataFrame({f"R_{year}": 100 * np.arange(1, count + 1) + year % 7 for year in years})
    files = reader_of(draws=draws, index=pd.DataFrame({"year": years, "value": years % 3}))
    settings = Climate(
        method="climate", recruitment="draws", covariates={"a": {"file": "index"}}, years=[1995, 2009]
    )
    drawn = exhibits(settings, climate_effects(files, settings))["examples"].data
    assert list(drawn.draw.unique()) == shown and list(drawn.year.unique()) == list(range(1995, 2010))
    assert np.allclose(drawn.recruits, 100 * drawn.draw + drawn.year % 7)
