"""Settings of a step that reads one block of an Awatea input file."""

from typing import Literal

from pydantic import Field

from stocktake.common.data_file import DataFile
from stocktake.common.settings import Settings


class AwateaBlock(Settings):
    """The catch, indices or ages of an Awatea input file, according to the entry's section."""

    method: Literal["awatea"]
    file: DataFile
    names: list[str] = Field(default_factory=list)
    """For its gears, then surveys, then CPUE series. Default: from its comments."""
    only: list[str] | None = None
    """The series to take. Default: all that the file has switched on."""


class AwateaBiology(Settings):
    """A biological block of an Awatea input file. `size` serves as both growth and length-weight."""

    method: Literal["awatea"]
    file: DataFile
    block: Literal["size", "maturity", "ageing_error"]
