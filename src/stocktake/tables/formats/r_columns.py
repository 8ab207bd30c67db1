"""A column of an R table as text, by what its class means."""

from zoneinfo import available_timezones

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from stocktake.tables.formats.frames import Frame, instants
from stocktake.tables.formats.r_objects import Vector
from stocktake.tables.results import Note

_HOUR, _DAY = 3600, 86_400
_FARTHEST_ZONES_S = (-12 * _HOUR, 14 * _HOUR)
_INTEGER64_NA = np.iinfo(np.int64).min


def column_text(frame: Frame, header: str, column: Vector, rows: int) -> pa.Array:
    if column.length != rows:
        return frame.not_cells(header, rows)
    if column.is_a("POSIXlt"):
        return frame.text(instants(_clock_seconds(column), None))
    values: pa.Array = column.values
    if column.is_a("factor"):
        levels = pa.array(column.labels("levels"), pa.large_string())
        return frame.text(pa.DictionaryArray.from_arrays(pc.subtract(values.cast(pa.int32()), 1), levels))
    if column.is_a("Date") and not pa.types.is_dictionary(values.type):
        return frame.text(instants(pc.multiply(pc.floor(_floats(values)), _DAY), None))
    if column.is_a("POSIXct"):
        return frame.text(instants(_floats(values), _zone(frame, header, column)))
    if column.is_a("difftime"):
        return frame.durations(header, values, "".join(column.labels("units")))
    if column.is_a("integer64"):  # whose bits R keeps in a double
        whole = values.to_numpy().view(np.int64)
        return frame.text(pa.array(whole, mask=whole == _INTEGER64_NA))
    return frame.text(values)


def _floats(values: pa.Array) -> pa.Array:
    return values.cast(pa.float64())


def _clock_seconds(column: Vector) -> pa.Array:
    """A POSIXlt holds what the clock showed, field by field."""
    fields = (_floats(item.values).to_numpy(zero_copy_only=False) for item in column.items[:6])
    second, minute, hour, day, month, years_since_1900 = fields
    months = (years_since_1900 - 70) * 12 + month
    first_of_month = np.nan_to_num(months).astype("datetime64[M]").astype("datetime64[s]").astype(float)
    seconds = first_of_month + (day - 1) * _DAY + hour * _HOUR + minute * 60 + second
    return pa.array(seconds, mask=np.isnan(months))


def _zone(frame: Frame, header: str, column: Vector) -> str | None:
    """Without one, R uses its computer's, on which a result must not depend."""
    zone = "".join(column.labels("tzone")[:1])
    if zone in ("UTC", "GMT"):
        return None
    if zone in available_timezones():
        return zone
    if frame.is_read(header):
        source, seconds = frame.file.path, _floats(column.values)
        west, east = (pc.year(instants(pc.add(seconds, shift), None)) for shift in _FARTHEST_ZONES_S)
        if in_doubt := pc.sum(pc.not_equal(west, east)).as_py():
            doubt = Note(
                f"Column {header} of {source} has no time zone and was read in UTC, which leaves the year of "
                f"{in_doubt:,} of its times in doubt; set its tzone in R, or save it as a Date."
            )
            frame.notes.append(doubt.as_warning("other"))
        else:
            frame.notes.append(Note(f"Column {header} of {source} has no time zone, and was read in UTC."))
    return None
