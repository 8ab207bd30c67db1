"""Tows placed in strata by their depth and latitude."""

import numpy as np
import pytest

from stocktake.surveys.settings import SweptArea
from stocktake.surveys.swept_area import swept_area_index

STRATA = """stratum,area_km2,depth_min_m,depth_max_m,latitude_min,latitude_max
shallow,10,50,100,48,52
south,100,100,200,48,50
north,1000,100,200,50,52
"""
TOWS = """year,stratum,catch_kg,area_swept_km2,depth_m,end_depth_m,latitude
2000,shallow,100,0.1,60,,49
2000,south,300,0.1,110,80,51
2000,shallow,200,0.1,90,110,49
2000,south,600,0.1,200,,49
2000,south,500,0.1,150,,50
2000,north,700,0.1,150,,52
"""


@pytest.mark.parametrize(
    ("assign", "biomass"),
    [
        # The second tow's mean depth is shallow. The third and fifth lie on a boundary, and go to the deeper
        # or northern side; the fourth and last lie on an outer edge, and stay inside it.
        (True, {"shallow": 10 * (1 + 3) / 2, "south": 100 * (2 + 6) / 2, "north": 1000 * (5 + 7) / 2}),
        (False, {"shallow": 10 * (1 + 2) / 2, "south": 100 * (3 + 6 + 5) / 3, "north": 1000 * 7}),
    ],
)
def test_assign_strata_overrules_the_recorded_stratum(reader_of, assign, biomass):
    settings = SweptArea(method="swept_area", tows="tows", strata="strata", assign_strata=assign)
    files = reader_of(tows=TOWS, strata=STRATA)
    result = swept_area_index(files, settings, "survey", np.random.default_rng(0))
    assert result.details["strata"].set_index("stratum").biomass_t.to_dict() == pytest.approx(biomass)
    assert result.table["index"].item() == pytest.approx(sum(biomass.values()))
