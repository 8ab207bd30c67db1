"""How a config names a table, and says how to read it."""

from collections.abc import Iterator
from typing import Any, Literal

from pydantic import BaseModel, Field, model_validator

from stocktake.common.filters import Filter
from stocktake.common.settings import Settings


class DataFile(Settings):
    """A table, named relative to the stock's data folder. A plain string is taken as its path.

    `result:<section>/<entry>` names the table that another step makes, and
    `result:<section>/<entry>.<detail>` one of those behind it.
    """

    path: str
    columns: dict[str, str] = Field(default_factory=dict)
    """Our name for a column: the file's header for it."""
    decimal: Literal[".", ","] | None = None
    """The decimal mark, where the file leaves it in doubt."""
    units: dict[str, str] = Field(default_factory=dict)
    """Our name for a column: the file's unit for it, such as `catch_t: kg`."""
    wide: bool | list[str] = False
    """For catch and indices: every column but the year is a fleet or series; or those listed are."""
    sheet: str | None = None
    """Of a workbook, where it is in doubt."""
    day_first: bool | None = None
    """Whether 01/02/2024 is in February, where the file leaves it in doubt."""
    separator: Literal[",", ";", "|", "tab", "space"] | None = None
    """What parts the cells of a text file, where the file leaves it in doubt."""
    object: str | None = None
    """Of an R file, where it is in doubt."""
    fishing_year: Literal["first", "last"] | None = None
    """Which year 1996/97 stands for. Default: the first, with a note."""
    missing: list[str] | dict[str, list[str]] = Field(default_factory=list)
    """Codes that stand for a blank, such as [-9, 999]; or those of each column."""
    filters: list[Filter] = Field(default_factory=list)
    """The rows to use. They apply before any filters of the entry."""
    species: str | list[str] | None = None
    """The species to use, or those to add up. A tow with rows of other species only caught none."""
    drop_repeats: bool = False
    """Keep only the first of rows that repeat one record."""
    told_apart_by: list[str] = Field(default_factory=list)
    """Headers of further columns that tell two records of one number apart, such as a boat's licence."""
    ignore: list[str] = Field(default_factory=list)
    """Headers of unread columns that do not mean what the screening takes them to."""
    add_rows: bool = False
    """Add up the catch or effort of rows that share a key, as when there is a row for each month."""

    @property
    def has_several_species(self) -> bool:
        return isinstance(self.species, list) and len(self.species) > 1

    @model_validator(mode="before")
    @classmethod
    def _from_string(cls, given: Any) -> Any:
        return {"path": given} if isinstance(given, str) else given


def data_files(settings: Any) -> Iterator[DataFile]:
    """Every table that some settings name, at any depth."""
    if isinstance(settings, DataFile):
        yield settings
    elif isinstance(settings, BaseModel):
        yield from data_files(list(vars(settings).values()))
    elif isinstance(settings, dict):
        yield from data_files(list(settings.values()))
    elif isinstance(settings, list | tuple):
        for item in settings:
            yield from data_files(item)
