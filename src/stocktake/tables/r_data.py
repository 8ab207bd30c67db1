"""A data frame saved by R, as the cells of a table."""

import warnings
from pathlib import PurePosixPath
from typing import Any

import pandas as pd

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
    table = pd.DataFrame(
        {str(name): _as_text(column) for name, column in frames[0].reset_index(drop=True).items()}
    )
    table.index += 1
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


def _as_text(column: pd.Series) -> pd.Series:
    return column.astype("str").where(column.notna(), "")
