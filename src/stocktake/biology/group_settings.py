"""How sampled fish are parted into groups, to be compared."""

from itertools import pairwise
from typing import Any, Self

from pydantic import Field, model_validator

from stocktake.common.filters import Label
from stocktake.common.settings import Settings, Years


class FishGroups(Settings):
    """Groups of fish, such as regions, sources or periods. A plain string is taken as the `column`."""

    column: str = "year"
    """Each of its values is a group, unless `levels` or `periods` joins them."""
    levels: dict[str, list[Label]] = Field(default_factory=dict)
    """A group's name: the column's values that belong to it."""
    periods: list[Years] = Field(default_factory=list)
    """[first, last] year of each group."""

    @model_validator(mode="before")
    @classmethod
    def _from_string(cls, given: Any) -> Any:
        return {"column": given} if isinstance(given, str) else given

    @model_validator(mode="after")
    def _one_group_for_a_fish(self) -> Self:
        if self.levels and self.periods:
            raise ValueError("give `levels` or `periods`, not both")
        if self.periods and self.column != "year":
            raise ValueError("`periods` are spans of the column year; remove `column`, or give `levels`")
        if self.levels and self.column == "sex":
            raise ValueError("the sexes are named by `sex_codes`; remove `levels`")
        for (_, last), (first, _) in pairwise(sorted(self.periods)):
            if first <= last:
                raise ValueError(f"{first} is in two periods; keep it in one")
        return self
