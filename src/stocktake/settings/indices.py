"""Settings of abundance indices that are given as a table."""

from typing import Literal

from pydantic import Field

from stocktake.settings.base import DataFile, Settings


class IndexTable(Settings):
    """Indices as recorded: year, series, index, and cv or log_sd."""

    method: Literal["table"]
    file: DataFile
    leave_out: list[str] = Field(default_factory=list)
    """Series in the file that this entry does not supply."""
