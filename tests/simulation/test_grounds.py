import numpy as np
import pandas as pd
import pytest
from matplotlib.path import Path

from stocktake.common.coastline import Extent, land_within
from stocktake.simulation.operating_model import simulate
from stocktake.simulation.settings import OperatingModel


def test_grounds_change_no_other_record(simulated, simulated_settings):
    settings = simulated_settings.simulation["records"].model_copy(update={"grounds": None})
    for name, plain in simulate(settings, np.random.default_rng(0)).details.items():
        if not plain.empty:
            pd.testing.assert_frame_equal(simulated.details[name][plain.columns], plain)


@pytest.mark.parametrize("name", ["tows", "logbook"])
def test_the_shipped_tows_lie_at_sea(simulated, name):
    tows = simulated.details[name]
    for ring in land_within(Extent.around(tows.longitude, tows.latitude)):
        assert not Path(ring).contains_points(tows[["longitude", "latitude"]]).any()


def test_strata_and_grounds_need_each_other(simulated_settings):
    settings = simulated_settings.simulation["records"].model_dump()
    with pytest.raises(ValueError, match="needs `grounds`"):
        OperatingModel(**settings | {"grounds": None})
    with pytest.raises(ValueError, match="the shallower first"):
        OperatingModel(**settings | {"grounds": settings["grounds"] | {"deepest_m": 100}})


def test_each_tow_lies_in_its_locality(simulated):
    tows = simulated.details["logbook"]
    for area, corners in simulated.details["borders"].groupby("area"):
        inside = Path(corners[["longitude", "latitude"]]).contains_points(tows[["longitude", "latitude"]])
        assert (inside == (tows.locality == area)).mean() > 0.999  # positions are rounded
