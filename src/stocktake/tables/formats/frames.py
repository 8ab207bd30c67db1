"""The typed columns of an R or Parquet file, as the cells of a table."""

from dataclasses import dataclass, field

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.cells import Wanted
from stocktake.tables.formats import limits
from stocktake.tables.formats.read_columns import name_read_as
from stocktake.tables.formats.true_numbers import DECIMAL_COMMA, LARGEST_EXACT_WHOLE, LIKE_THOUSANDS
from stocktake.tables.results import Note

TEXT = pa.large_string()  # as pandas holds text, so that it need not copy
_SECONDS_IN = {"secs": 1, "mins": 60, "hours": 3600, "days": 86_400, "weeks": 604_800}
_OUR_TIME_UNITS = {"hours": "hours", "soak_min": "mins"}
_TIME_ALIASES = {"soaktime": "soak_min"}
_CALENDAR_SECONDS = (-62_135_596_800 + 86_400, 253_402_300_799 - 86_400)  # the years 1 to 9999


@dataclass
class Frame:
    """Gathers a table's text column by column, and in parts, within the limits."""

    file: DataFile
    wanted: Wanted
    notes: list[Note] = field(default_factory=list)
    _bytes: int = 0
    _has_floats: bool = False
    _has_decimal_commas: bool = False

    def is_read(self, header: str) -> bool:
        return name_read_as(header, self.file, self.wanted) is not None

    def text(self, values: pa.Array) -> pa.Array:
        """Numbers, labels, dates or times, as a CSV file would have them. A blank is ''."""
        kind = values.type
        if pa.types.is_dictionary(kind):
            return self._spelt_out(self.text(values.dictionary), values.indices)
        if pa.types.is_floating(kind) or pa.types.is_decimal(kind):
            text, self._has_floats = _number_text(values), True
            if self.file.decimal == ",":  # which is meant for any numbers that were saved as text
                text = pc.replace_substring(text, ".", ",")
        elif pa.types.is_boolean(kind):
            text = pc.if_else(values, "True", "False")
        elif pa.types.is_timestamp(kind):
            text = _time_text(values)
        else:
            text = values.cast(TEXT)
            if not pa.types.is_integer(kind):
                self._has_decimal_commas |= bool(
                    pc.any(pc.match_substring_regex(text, DECIMAL_COMMA)).as_py()
                )
        return text.cast(TEXT).fill_null("")

    def _spelt_out(self, labels: pa.Array, codes: pa.Array) -> pa.Array:
        """One long label in every row would take far more memory than the file shows."""
        self._bytes += spelt_out_size(labels, codes)
        limits.check_size(self._bytes, self.file.path)
        return labels.take(codes).fill_null("")

    def durations(self, header: str, amounts: pa.Array, unit: str) -> pa.Array:
        """Lengths of time in the unit that the column is read in, unless `units` already says how."""
        name = name_read_as(header, self.file, self.wanted) or ""
        name = _TIME_ALIASES.get(name, name)
        ours = _OUR_TIME_UNITS.get(name, unit)
        if ours == unit or unit not in _SECONDS_IN or name in self.file.units:
            return self.text(amounts)
        self.notes.append(Note(f"Column {header} of {self.file.path} was converted from {unit} to {ours}."))
        seconds = pc.multiply(amounts.cast(pa.float64(), safe=False), _SECONDS_IN[unit])
        return self.text(pc.divide(seconds, _SECONDS_IN[ours]))

    def not_cells(self, header: str, rows: int) -> pa.Array:
        """Blanks in place of a column of lists or shapes, which only matters if it is read."""
        if self.is_read(header):
            raise InputError(
                f"{self.file.path}: column '{header}' does not hold one number or label in each row; "
                "make it a plain column, or remove it."
            )
        return pa.repeat(pa.scalar("", TEXT), rows)

    def table(self, headers: list[str], columns: list[pa.Array], rows: int) -> pd.DataFrame:
        """Rows are numbered from 1, as R numbers them."""
        if self._has_floats and self._has_decimal_commas and self.file.decimal is None:
            columns = [pc.replace_substring_regex(column, LIKE_THOUSANDS, r"\00") for column in columns]
        arrays = {position: pd.array(column, dtype="str") for position, column in enumerate(columns)}
        table = pd.DataFrame(arrays, index=pd.RangeIndex(1, rows + 1), copy=False)
        table.columns = pd.Index([" ".join(header.split()) for header in headers], dtype="str")
        table.attrs = {"source": self.file.path, "header_row": 0, "notes": list(dict.fromkeys(self.notes))}
        return table


def spelt_out_size(labels: pa.Array, codes: pa.Array) -> int:
    """In bytes, of a column that is saved as codes for its labels."""
    return pc.sum(pc.binary_length(labels).take(codes)).as_py() or 0


def instants(seconds: pa.Array, zone: str | None) -> pa.Array:
    """From seconds since 1970. What no calendar holds, such as R's infinite dates, is blank."""
    earliest, latest = _CALENDAR_SECONDS
    is_in_calendar = pc.and_(pc.greater_equal(seconds, earliest), pc.less_equal(seconds, latest))
    whole = pc.floor(pc.if_else(is_in_calendar, seconds, None)).cast(pa.int64())
    return whole.cast(pa.timestamp("s", zone))


def _number_text(numbers: pa.Array) -> pa.Array:
    """The shortest text that gives each number back, with a long identifier in all its digits."""
    if pa.types.is_decimal(numbers.type):
        return _number_text(numbers.cast(TEXT).cast(pa.float64()))
    if pa.types.is_float16(numbers.type):
        numbers = numbers.cast(pa.float32())
    is_whole = pc.and_(pc.equal(pc.floor(numbers), numbers), pc.less(pc.abs(numbers), LARGEST_EXACT_WHOLE))
    whole = pc.if_else(is_whole, numbers, None).cast(pa.int64()).cast(TEXT)
    others = pc.if_else(pc.or_(is_whole, pc.is_nan(numbers)), None, numbers).cast(TEXT)
    return pc.coalesce(whole, others)


def _time_text(times: pa.Array) -> pa.Array:
    """As a clock in the column's own time zone showed them. Midnight is left off."""
    if zone := times.type.tz:  # through pandas, since Arrow has no time zones on Windows
        in_utc = pd.DatetimeIndex(times.cast(pa.timestamp(times.type.unit)).to_pandas(), tz="UTC")
        times = pa.array(in_utc.tz_convert(zone).tz_localize(None))
    text = pc.floor_temporal(times, unit="second").cast(pa.timestamp("s")).cast(TEXT)
    return pc.replace_substring(text, " 00:00:00", "")
