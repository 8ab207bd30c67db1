import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_hex

from stocktake.common.coastline import Extent, clip, signed_area
from stocktake.ecosystem.projection import Projection
from stocktake.exhibits.maps import LAND, MOST_MAPS, Maps
from stocktake.exhibits.small_multiples import TALLEST
from stocktake.exhibits.words import Wording


def box(east_km, north_km):
    return Extent(-east_km, east_km, -north_km, north_km).corners


@pytest.mark.parametrize(
    ("centre", "half_km", "land_km2"),
    [
        pytest.param((-19, 65), (330, 250), 102_800, id="Iceland"),
        pytest.param((-179.6, 71.25), (90, 60), 7_838, id="Wrangel Island, on the date line"),
        pytest.param((180.4, 71.25), (90, 60), 7_838, id="the same, counted eastwards"),
        pytest.param((0, -90), (3000, 3000), 14_000_000, id="Antarctica and its ice shelves"),
        pytest.param((10, 24), (200, 200), 160_000, id="the Sahara"),
        pytest.param((-87, 47.3), (15, 15), 0, id="Lake Superior"),
        pytest.param((-145, 45), (500, 500), 0, id="the open Pacific"),
    ],
)
def test_land_has_its_known_area(centre, half_km, land_km2):
    hull = box(*half_km)
    land = signed_area(hull) - Projection(*centre).water_km2(hull)
    assert land == pytest.approx(land_km2, rel=0.02, abs=1e-6)


def test_clipping_may_cut_a_ring_in_two():
    u = np.array([(0, 0), (3, 0), (3, 3), (2, 3), (2, 1), (1, 1), (1, 3), (0, 3)], float)
    assert signed_area(clip(u, Extent(-1, 4, 2, 9).corners)) == pytest.approx(2)
    assert len(clip(u, Extent(5, 6, 0, 1).corners)) == 0


def test_the_projection_inverts():
    projection, places = Projection(179, -50), np.array([(170, -40), (190, -65), (179, -50)])
    assert np.allclose(projection.degrees(projection.km(*places.T)), places)


def test_an_extent_takes_the_short_way_over_the_date_line():
    extent = Extent.around([178, -176, np.nan], [50, 52, np.nan], margin=0)
    assert (extent.west, extent.east) == pytest.approx((177.9, 184.1))
    assert list(extent.unwrapped([-176, 178])) == [184, 178]


def test_a_map_shows_land_without_a_seam_and_has_the_shape_of_the_ground():
    maps = Maps(Wording("fr"), [""], Extent(174, 186, 66, 71))
    panel, canvas = maps.panels[0], FigureCanvasAgg(maps.figure)
    canvas.draw()
    pixels = np.asarray(canvas.buffer_rgba())[::-1] / 255

    def colours(longitude, latitude):
        x, y = panel.transform.transform((longitude, latitude)).astype(int)
        return {to_hex(pixel) for pixel in pixels[y, x - 3 : x + 4]}

    assert colours(180, 67.5) == {LAND} and colours(180, 70) == {"#ffffff"}
    east, north = panel.transform.transform((181, 69)) - panel.transform.transform((180, 68))
    assert east / north == pytest.approx(np.cos(np.radians(68.5)))
    assert list(panel.x.ticks.values()) == ["175° E", "180°", "175° O"]


@pytest.mark.parametrize("count", [1, 2, MOST_MAPS])
@pytest.mark.parametrize("places", [([-130], [50]), ([-130, -130], [40, 55]), ([-150, -130], [50, 50])])
def test_maps_fit_a_page(count, places):
    assert Maps(Wording("en"), ["2020"] * count, Extent.around(*places)).figure.get_figheight() < TALLEST
