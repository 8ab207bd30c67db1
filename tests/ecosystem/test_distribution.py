import numpy as np
import pandas as pd
import pytest

from stocktake.ecosystem.distribution import distribution
from stocktake.ecosystem.settings import SpatialDistribution


def fleet(**columns):
    """Three vessels at each of two places, and one alone at a third."""
    places = [(50.01, -131.01, "a", 1)] * 3 + [(50.51, -131.01, "b", 1)] * 3 + [(50.21, -133.01, "a", 2)]
    tows = pd.DataFrame(places, columns=["latitude", "longitude", "major", "minor"])
    known = {"catch_kg": [100, 200, 300, 10, 20, 30, 9000], "hours": [10, 10, 10, 0.1, 0.1, 0.1, 1]}
    return tows.assign(vessel=list("uvwuvwu"), **known | columns)


def settings_of(**settings):
    return SpatialDistribution(method="distribution", tows="tows", **settings)


def test_no_table_gives_away_a_place_with_few_vessels(reader_of, exhibits):
    settings = settings_of(locality=["major", "minor"])
    result = distribution(reader_of(tows=fleet()), settings)
    for name in ("cells", "occupied", "localities"):
        assert list(result.details[name].vessels) == [3, 3]
        assert np.allclose(result.details[name].longitude, -131, atol=0.06)
    values = result.table.set_index("quantity").value
    assert (values.area_of_occupancy_km2, values.occupancy_shown_km2) == (12, 8)
    assert "Localities with under 3 vessels are hidden: 1 of 3." in [note.message for note in result.notes]
    assert list(exhibits(settings, result)["localities"].texts) == [
        ["b-1", "1", "200", "2", "0,0600", "3", "3"],
        ["a-1", "2", "20,0", "1", "0,600", "3", "3"],
    ]


def test_with_every_place_hidden_there_is_no_map(reader_of, exhibits):
    settings = settings_of(locality=["major"], least_vessels=4)
    assert list(exhibits(settings, distribution(reader_of(tows=fleet()), settings))) == ["areas"]


def test_depths_of_tows_of_catch_and_of_effort(reader_of, exhibits):
    caught = fleet(depth_m=[100, 101, 102, 200, 250, None, 300])
    empty = fleet(catch_kg=0, hours=2, depth_m=[52, 52, 52, 900, 900, 900, 52])
    result = distribution(
        reader_of(tows=pd.concat([caught, empty.assign(latitude=49 + empty.index)])), settings_of()
    )
    values, classes = result.table.set_index("quantity").value, result.details["depths"].set_index("from_m")
    assert (values.median_depth_m, values.median_catch_depth_m) == (151, 300)
    assert list(classes.loc[50]) == [60, 0, 0, 4, 8]
    assert list(classes.loc[100]) == pytest.approx([110, 3, 0.6, 3, 30])
    assert "tows with no depth: 1 of 14" in " ".join(note.message for note in result.notes)
    assert "omet 3 traits plus profonds" in exhibits(settings_of(), result)["depths"].caption


def test_no_class_of_depth_gives_away_one_vessels_tow(reader_of, exhibits):
    tows = fleet(depth_m=[100, 100, 100, 200, 200, 200, 300], catch_kg=[100, 200, 300, 10, 0, 0, 9000])
    result = distribution(reader_of(tows=tows), settings_of())
    classes = exhibits(settings_of(), result)["depths"].data.set_index("from_m")
    assert list(classes.index) == [100, 200] and list(classes.all_tows) == [3, 3]
    assert classes.loc[200, ["tows", "catch_t"]].isna().all()
    assert "in whole or in part: 2 of 3." in " ".join(note.message for note in result.notes)


@pytest.mark.parametrize("east", [0, 311])
def test_contours_lie_where_a_plane_seabed_has_them(reader_of, exhibits, east):
    """The second case spans the date line."""
    longitude, latitude = (
        axis.ravel() for axis in np.meshgrid(np.arange(-132, -130, 0.05), np.arange(49.8, 50.8, 0.05))
    )
    sea = pd.DataFrame(
        {"lat": latitude, "lon": longitude, "depth_m": 20 + 900 * (latitude - 49.8), "area_km2": 20}
    )
    corners = [(50, -131.1), (50.4, -131.1), (50.4, -130.9), (50, -130.9), (50, -131.1)]
    borders = pd.DataFrame(corners, columns=["lat", "lon"]).assign(area="5A")
    tows = fleet(depth_m=[150, 150, 200, 200, 250, 300, 300]).rename(columns={"longitude": "lon"})
    files = {"tows": tows, "sea": sea, "borders": borders}
    files = {name: table.assign(lon=(table.lon + east + 180) % 360 - 180) for name, table in files.items()}
    settings = settings_of(seabed="sea", borders="borders")
    result = distribution(reader_of(**files), settings)
    lines = dict(list(result.details["outlines"].groupby("kind")))
    assert np.allclose(20 + 900 * (lines["isobath"].latitude - 49.8), lines["isobath"].depth_m, atol=0.5)
    assert set(lines["isobath"].depth_m) == {100, 200, 500}
    habitat = 20 + 900 * (lines["habitat"].latitude - 49.8)
    assert (habitat.min(), habitat.max()) == pytest.approx((150, 300), abs=0.5)
    assert list(lines["border"].latitude) == list(borders.lat)
    assert not [note for note in result.notes if note.level == "warning"]
    assert "isobathes" in exhibits(settings, result)["range"].caption


def test_the_water_in_a_real_hull_matches_a_finer_mask(read_mirror):
    """A count of the cells of GSHHG's full-resolution land mask, 1.25 minutes on a side, gave 100,266 km²."""
    tows = SpatialDistribution(
        method="distribution", tows="cpue/bc_trawl_pop_tows.csv", filters=[{"column": "hours", "above": 0}]
    )
    values = distribution(read_mirror, tows).table.set_index("quantity").value
    assert values.hull_on_water_km2 == pytest.approx(100_266, rel=0.005)
