"""A data frame saved by R or as Parquet, as the cells of a table."""

import io
import warnings
from pathlib import PurePosixPath
from typing import Any

import pandas as pd
import pyarrow.parquet as pq

from stocktake.errors import InputError

R_SUFFIXES = (".rda", ".rdata", ".rds")


def parse_r_cells(content: bytes, source: str) -> pd.DataFrame:
    """The file must hold one data frame, alone or in a list. Rows are numbered as R numbers them."""
    import rdata  # slow to import, and seldom needed

    try:
        with warnings.catch_warnings(action="ignore"):  # about classes and encodings that R left unmarked
            extension = ".rds" if PurePosixPath(source).suffix.lower() == ".rds" else ".rda"
            parsed = rdata.parser.parse_data(content, extension=extension)
            frames = _frames(rdata.conversion.convert(parsed, default_encoding="utf_8"))
    except Exception as error:  # the parser has no error class of its own
        raise InputError(f"{source}: this is not a whole R data file ({error}); save it again.") from None
    if len(frames) != 1:
        raise InputError(f"{source}: there are {len(frames)} data frames here; save the one you mean alone.")
    return _as_cells(frames[0], source)


def parse_parquet_cells(content: bytes, source: str) -> pd.DataFrame:
    try:
        frame = pq.ParquetFile(io.BytesIO(content)).read(use_threads=False).to_pandas(ignore_metadata=True)
    except (OSError, ValueError) as error:
        raise InputError(f"{source}: this is not a whole Parquet file ({error}); save it again.") from None
    return _as_cells(frame, source)


def _as_cells(frame: pd.DataFrame, source: str) -> pd.DataFrame:
    table = (
        frame.astype("str").where(frame.notna(), "").rename(columns=str).set_axis(range(1, len(frame) + 1))
    )
    table.attrs = {"source": source, "header_row": 0}
    return table


def _frames(value: Any) -> list[pd.DataFrame]:
    if isinstance(value, dict | list):
        return [
            frame
            for item in (value.values() if isinstance(value, dict) else value)
            for frame in _frames(item)
        ]
    return [value] if isinstance(value, pd.DataFrame) else []
