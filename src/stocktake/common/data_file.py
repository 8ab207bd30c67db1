"""How a config names a table, and says how to read it."""

from collections.abc import Callable, Iterator
from typing import Any, Literal, Self

from pydantic import BaseModel, Field, model_validator

from stocktake.common.filters import Filter, Label
from stocktake.common.settings import Settings
from stocktake.common.year_start import YearStart


class Recoding(Settings):
    """Give `column` a value in the records that meet every condition. The file need not have the column."""

    column: str
    where: list[Filter] = Field(default_factory=list)
    """Conditions, written as filters are. For 'or', write a rule for each. Default: every record."""
    to: Label | None = None
    """The value, in the unit that the column's name ends with."""
    lookup: "DataFile | None" = None
    """In place of `to`: a table with `column` and the columns of `by`. A record not in it is unchanged."""
    by: list[str] = Field(default_factory=list)
    """The columns that find a record's row in `lookup`. If `column` is one, `new_<column>` has the values."""

    @property
    def looked_up(self) -> str:
        """The column of `lookup` that holds the values."""
        return f"new_{self.column}" if self.column in self.by else self.column

    @model_validator(mode="after")
    def _has_one_source_of_values(self) -> Self:
        if (self.to is None) == (self.lookup is None):
            raise ValueError("give either `to` or `lookup`")
        if self.to is not None and not self.to.strip():
            raise ValueError("`to` is blank; give a value, or list a code for a blank under `missing`")
        if bool(self.by) != bool(self.lookup):
            raise ValueError("`lookup` and `by` go together; give both or neither")
        if self.looked_up in self.by:
            raise ValueError(f"'{self.looked_up}' holds the values that are looked up; take it out of `by`")
        if any(condition.only_where for condition in self.where):
            raise ValueError("`only_where` has no meaning here; write it as another condition under `where`")
        return self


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
    year_starts: YearStart | None = None
    """Turn dates, or calendar years and their months, into fishing years that start on this day."""
    missing: list[str] | dict[str, list[str]] = Field(default_factory=list)
    """Codes that stand for a blank, such as [-9, 999]; or those of each column."""
    recode: list[Recoding] = Field(default_factory=list)
    """Changes to the records, made in order, before any filter."""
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

    def located(self, path_of: Callable[[str], str]) -> Self:
        """With its path, and those of its lookup tables, changed from the config's to where the files lie."""
        recode = [
            rule.model_copy(update={"lookup": rule.lookup.located(path_of)}) if rule.lookup else rule
            for rule in self.recode
        ]
        return self.model_copy(update={"path": path_of(self.path), "recode": recode})

    @model_validator(mode="before")
    @classmethod
    def _from_string(cls, given: Any) -> Any:
        return {"path": given} if isinstance(given, str) else given


def data_files(settings: Any) -> Iterator[DataFile]:
    """Every table that some settings name, at any depth."""
    if isinstance(settings, DataFile):
        yield settings
        yield from data_files(settings.recode)
    elif isinstance(settings, BaseModel):
        yield from data_files(list(vars(settings).values()))
    elif isinstance(settings, dict):
        yield from data_files(list(settings.values()))
    elif isinstance(settings, list | tuple):
        for item in settings:
            yield from data_files(item)
