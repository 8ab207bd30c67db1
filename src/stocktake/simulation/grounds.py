"""Where the simulated tows were made. A place is drawn after the catch, and does not change it."""

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.simulation.settings import SimulatedGrounds, SimulatedSurvey

_TRIP_SD = 0.04
"""Of a trip's tows about its centre, as a share of the length of the grounds."""
_CELLS_ALONG, _CELLS_ACROSS = 120, 40
_KM_PER_DEGREE = 111.195


def place_survey_tows(
    tows: pd.DataFrame, survey: SimulatedSurvey, grounds: SimulatedGrounds, rng: np.random.Generator
) -> pd.DataFrame:
    """With depth_m, latitude and longitude, at random within each stratum."""
    shallowest, deepest = np.array([survey.strata[name].depths_m for name in tows.stratum]).T
    depth = np.floor(10 * rng.uniform(shallowest, deepest)) / 10
    return tows.assign(depth_m=depth, **positions(grounds, rng.random(len(tows)), depth))


def place_logbook_tows(
    tows: pd.DataFrame, grounds: SimulatedGrounds, rng: np.random.Generator
) -> pd.DataFrame:
    """With latitude, longitude and locality. A trip's tows lie together, and the fleet favours the middle."""
    trip, trips = pd.factorize(tows.trip)
    along = rng.beta(1.5, 1.5, len(trips))[trip] + rng.normal(0, _TRIP_SD, len(tows))
    along = 1 - np.abs(1 - np.abs(along))  # turned back at either end
    locality = np.ceil(along * grounds.localities).astype(int)
    return tows.assign(**positions(grounds, along, tows.depth_m.to_numpy()), locality=locality)


def seabed(grounds: SimulatedGrounds) -> pd.DataFrame:
    """Cells that tile the grounds: latitude, longitude, depth_m and area_km2."""
    along, across = np.indices((_CELLS_ALONG, _CELLS_ACROSS)).reshape(2, -1)

    def place(forward: float, outward: float) -> pd.DataFrame:
        depth = (across + outward) / _CELLS_ACROSS * grounds.deepest_m
        return pd.DataFrame(positions(grounds, (along + forward) / _CELLS_ALONG, depth)).assign(depth_m=depth)

    centre, length, width = place(0.5, 0.5), place(1, 0.5) - place(0, 0.5), place(0.5, 1) - place(0.5, 0)
    square_degrees = (length.longitude * width.latitude - length.latitude * width.longitude).abs()
    return centre.assign(area_km2=square_degrees * _KM_PER_DEGREE**2 * np.cos(np.radians(centre.latitude)))


def locality_borders(grounds: SimulatedGrounds) -> pd.DataFrame:
    """The four corners of each locality: area, latitude and longitude."""
    area = np.repeat(np.arange(1, grounds.localities + 1), 4)
    along = (area - np.resize([1, 0, 0, 1], len(area))) / grounds.localities
    depth = np.resize([0.0, 0.0, grounds.deepest_m, grounds.deepest_m], len(area))
    return pd.DataFrame({"area": area, **positions(grounds, along, depth)})


def positions(grounds: SimulatedGrounds, along: Floats, depth_m: Floats) -> dict[str, Floats]:
    """latitude and longitude, at shares of the way along the grounds."""
    across = np.minimum(depth_m / grounds.deepest_m, 1)
    knots = np.linspace(0, 1, len(grounds.shallow_edge))
    place = {}
    for name in ("latitude", "longitude"):
        shallow = np.interp(along, knots, [getattr(point, name) for point in grounds.shallow_edge])
        deep = np.interp(along, knots, [getattr(point, name) for point in grounds.deep_edge])
        place[name] = (shallow + across * (deep - shallow)).round(4)
    return place
