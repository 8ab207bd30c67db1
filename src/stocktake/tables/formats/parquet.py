"""A Parquet file, as the cells of a table."""

from typing import IO, Any

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from stocktake.common.data_file import DataFile
from stocktake.tables.cells import Wanted
from stocktake.tables.formats import limits
from stocktake.tables.formats.frames import TEXT, Frame, spelt_out_size
from stocktake.tables.formats.packing import damage_refused

_ROWS_AT_ONCE = 2**16
_PER_SECOND = {"s": 1.0, "ms": 1e3, "us": 1e6, "ns": 1e9}
_DAMAGE = (
    pa.ArrowException,
    AttributeError,
    KeyError,
    NotImplementedError,
    OSError,
    OverflowError,
    TypeError,
    ValueError,
)


def parse_parquet(stream: IO[bytes], file: DataFile, wanted: Wanted) -> pd.DataFrame:
    frame = Frame(file, wanted)
    with damage_refused(file.path, "Parquet file", _DAMAGE):
        metadata = pq.read_metadata(stream)
        _check_limits(metadata, file.path)
        leaves = map(metadata.schema.column, range(metadata.num_columns))
        labels = [
            leaf.path for leaf in leaves if leaf.physical_type == "BYTE_ARRAY" and leaf.path == leaf.name
        ]
        parquet = pq.ParquetFile(
            stream,
            metadata=metadata,
            read_dictionary=labels,
            page_checksum_verification=True,
            pre_buffer=False,
        )
        _check_labels(parquet, labels, file.path)
        headers = parquet.schema_arrow.names
        parts: list[list[pa.Array]] = [[] for _ in headers]
        for batch in parquet.iter_batches(_ROWS_AT_ONCE, use_threads=False):
            batch.validate(full=True)
            for field, values, texts in zip(batch.schema, batch.columns, parts, strict=True):
                texts.append(_text(frame, field, values))
        columns = [pa.chunked_array(texts, TEXT) for texts in parts]
        for header, values in _counted_indexes(parquet.schema_arrow.pandas_metadata, metadata.num_rows):
            headers.append(header)
            columns.append(frame.text(values))
        return frame.table(headers, columns, metadata.num_rows)


def _check_limits(metadata: pq.FileMetaData, source: str) -> None:
    limits.check_shape(metadata.num_rows, metadata.num_columns, source)
    groups = [metadata.row_group(number) for number in range(metadata.num_row_groups)]
    if sum(group.num_rows for group in groups) != metadata.num_rows:
        raise ValueError("the footer contradicts itself")
    limits.check_size(sum(group.total_byte_size for group in groups), source)


def _check_labels(parquet: pq.ParquetFile, labels: list[str], source: str) -> None:
    """The footer gives their size as codes, which may be a small part of their size as text."""
    size = 0
    for batch in parquet.iter_batches(_ROWS_AT_ONCE, columns=labels, use_threads=False):
        batch.validate(full=True)
        coded = [values for values in batch.columns if pa.types.is_dictionary(values.type)]
        size += sum(spelt_out_size(values.dictionary, values.indices) for values in coded)
        limits.check_size(size, source)


def _text(frame: Frame, field: pa.Field, values: pa.Array) -> pa.Array:
    header = field.name
    if _is_period(field):  # its count from 1970 would pass for a year
        return frame.not_cells(header, len(values))
    if isinstance(values, pa.ExtensionArray):
        values = values.storage
    if pa.types.is_nested(values.type):
        return frame.not_cells(header, len(values))
    if pa.types.is_duration(values.type):
        ticks = values.cast(pa.int64()).cast(pa.float64(), safe=False)
        return frame.durations(header, pc.divide(ticks, _PER_SECOND[values.type.unit]), "secs")
    try:
        return frame.text(values)
    except (pa.ArrowInvalid, pa.ArrowNotImplementedError):  # bytes that are not text, such as a map's shapes
        return frame.not_cells(header, len(values))


def _is_period(field: pa.Field) -> bool:
    """Arrow knows pandas' own types only once pandas has used one."""
    named = (field.metadata or {}).get(b"ARROW:extension:name", b"").decode()
    return getattr(field.type, "extension_name", named) == "pandas.period"


def _counted_indexes(pandas_metadata: Any, rows: int) -> list[tuple[str, pa.Array]]:
    """pandas saves an index of consecutive years as a note of its first and last, not as a column."""
    indexes = (pandas_metadata or {}).get("index_columns", [])
    ranges = {
        str(index["name"]): range(index["start"], index["stop"], index["step"])
        for index in indexes
        if isinstance(index, dict) and index["name"]
    }
    return [(name, pa.array(values, pa.int64())) for name, values in ranges.items() if len(values) == rows]
