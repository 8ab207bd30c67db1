"""The day on which a fishing year starts."""

from calendar import monthrange
from typing import Self

from pydantic import Field, model_validator

from stocktake.common.settings import Settings

_NOT_A_LEAP_YEAR = 2001


class YearStart(Settings):
    """The first day of a fishing year."""

    month: int = Field(ge=1, le=12)
    day: int = Field(default=1, ge=1)

    @model_validator(mode="after")
    def _is_a_day_of_every_year(self) -> Self:
        _, days = monthrange(_NOT_A_LEAP_YEAR, self.month)
        if self.day > days:
            raise ValueError(f"month {self.month} has only {days} days in most years; choose an earlier day")
        if (self.month, self.day) == (1, 1):
            raise ValueError("that is the calendar year, which is the default; remove `year_starts`")
        return self
