"""Where tows and sets were made. Only the maps need it, so a bad position costs a point and not the index."""

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.tables.schema import LATITUDES, LONGITUDES, Schema, loose
from stocktake.tables.screening.view import Screening
from stocktake.tables.screening.vocabulary import compact

_HEADERS = {
    "latitude": ("latitude", "start_latitude", "lat_start", "lat"),
    "longitude": ("longitude", "start_longitude", "lon_start", "lon", "long"),
}


def with_named_positions(schema: Schema, file: DataFile) -> Schema:
    """A position that the config maps to a header of its own is read and checked like any other column."""
    return schema.with_columns(loose(name, "number") for name in _HEADERS if name in file.columns)


def positions_of(unscreened: pd.DataFrame) -> pd.DataFrame:
    """Each row's map_latitude and map_longitude in decimal degrees, or NaN where the file gives no place."""
    screening = Screening(unscreened, unscreened.attrs["account"])
    missing = screening.file.missing  # the reader applies these only to the columns that it reads
    codes = pd.to_numeric(pd.Series(missing if isinstance(missing, list) else []), errors="coerce")
    present = {compact(name): name for name in (*screening.unread, *unscreened)}
    degrees = pd.DataFrame(index=unscreened.index, columns=list(_HEADERS), dtype=float)
    for name, headers in _HEADERS.items():
        if found := [present[compact(header)] for header in headers if compact(header) in present]:
            values = screening.numbers(found[0])
            degrees[name] = values.mask(values.isin(codes))
    on_earth = degrees.latitude.between(*LATITUDES) & degrees.longitude.between(*LONGITUDES)
    measured = (degrees != 0).all(axis=1)  # DFO's databases write 0 for a measurement that was not made
    return degrees.where(on_earth & measured, axis=0).add_prefix("map_")


def placed(records: pd.DataFrame, **values: pd.Series) -> pd.DataFrame:
    """A result table of records that were given their `positions_of`: year, latitude, longitude, `values`."""
    place = {"latitude": records.map_latitude, "longitude": records.map_longitude}
    return pd.DataFrame({"year": records.year, **place, **values})
