"""What every group of settings is built from."""

import re
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator
from pydantic_core import PydanticCustomError

from stocktake.errors import suggestion

FIRST_YEAR, LAST_YEAR = 1500, 2200


SURELY_A_PERCENTAGE = 10
"""No share of a reference biomass is meant to be this large."""


class Settings(BaseModel):
    """Frozen settings that refuse a key they do not know."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        use_attribute_docstrings=True,
        defer_build=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, given: Any) -> Any:
        for key in given if isinstance(given, dict) else ():
            if key not in cls.model_fields:
                context = {"key": str(key), "fix": suggestion(str(key), cls.model_fields)}
                raise PydanticCustomError("unknown_key", "this key is unknown; {fix}", context)
        return given

    @model_validator(mode="before")
    @classmethod
    def _blank_is_empty(cls, given: Any) -> Any:
        """As when all the lines under a key are commented out."""
        if not isinstance(given, dict) or None not in given.values():
            return given
        fields = cls.model_fields
        may_be_empty = {key for key, field in fields.items() if field.default_factory in (list, dict)}
        return {key: value for key, value in given.items() if value is not None or key not in may_be_empty}


def _in_order(span: tuple[int, int]) -> tuple[int, int]:
    first, last = span
    if first > last:
        raise ValueError("the years run backwards; write [first, last]")
    return span


def _switched(given: Any) -> Any:
    if isinstance(given, bool):
        return {} if given else None
    return given


def _safe_as_file_name(name: str) -> str:
    if not re.fullmatch(r"[A-Za-z]([A-Za-z0-9_.-]{0,58}[A-Za-z0-9_])?", name):
        raise ValueError(
            f"'{name}' cannot name a file; start with a letter and use only letters, digits, '_', '-' and '.'"
        )
    return name


def _without_dots(name: str) -> str:
    if "." in name:
        raise ValueError(f"'{name}' has a dot, which is kept for an entry's own tables; use '_'")
    return name


Year = Annotated[int, Field(ge=FIRST_YEAR, le=LAST_YEAR)]
Years = Annotated[
    tuple[Year, Year],
    BeforeValidator(lambda given: (given, given) if isinstance(given, int) else given),
    AfterValidator(_in_order),
]
"""[first, last], both included, or a single year."""

SWITCH = BeforeValidator(_switched)
"""Marks an optional group of settings: `true` takes its defaults, and `false` leaves it out."""

Positive = Annotated[float, Field(gt=0)]
NonNegative = Annotated[float, Field(ge=0)]
Proportion = Annotated[float, Field(ge=0, le=1)]
RunName = Annotated[str, AfterValidator(_safe_as_file_name)]
EntryName = Annotated[RunName, AfterValidator(_without_dots)]


def each_year(span: tuple[int, int]) -> range:
    """The years of [first, last], with both ends."""
    first, last = span
    return range(first, last + 1)


class Text(Settings):
    """Words for the report. A plain string is taken as English."""

    en: str
    fr: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_string(cls, given: Any) -> Any:
        if isinstance(given, bool | float):
            raise ValueError(f"{str(given).lower()} is not text; write words, or put it in quotes")
        return {"en": given} if isinstance(given, str | int) else given
