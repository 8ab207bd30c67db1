"""draws.parquet: posterior draws, with the version of their format."""

import json
from pathlib import Path
from typing import IO

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from stocktake.errors import InputError
from stocktake.tables.formats.limits import check_shape

FORMAT_VERSION = 1
_KEY = b"stocktake"


def write_draws(draws: pd.DataFrame, path: Path) -> None:
    """Write draws as Parquet, marked with the version of the format."""
    table = pa.Table.from_pandas(draws, preserve_index=False)
    table = table.replace_schema_metadata({_KEY: json.dumps({"format_version": FORMAT_VERSION})})
    pq.write_table(table, path, use_dictionary=False)


def read_draws(file: Path | IO[bytes]) -> pd.DataFrame:
    """The table that `write_draws` wrote, one row a draw. A later format is an InputError."""
    try:
        parquet = pq.ParquetFile(file)
        check_shape(parquet.metadata.num_rows, 1, str(file))
        table = parquet.read(use_threads=False)
        is_later = json.loads(table.schema.metadata[_KEY])["format_version"] > FORMAT_VERSION
    except (pa.ArrowException, KeyError, OSError, TypeError, ValueError):
        raise InputError(f"{file}: this is not a whole file of draws; restore it, or build again.") from None
    if is_later:
        raise InputError(f"{file}: a later stocktake wrote these draws; upgrade to read them.")
    return table.to_pandas(use_threads=False)
