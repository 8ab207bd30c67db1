"""Settings that choose records."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from stocktake.common.settings import Settings


def _as_written(value: Any) -> Any:
    """YAML reads a flag such as TRUE as a truth value, where a table has text."""
    return str(value).lower() if isinstance(value, bool) else value


Label = Annotated[str, BeforeValidator(_as_written)]


class Filter(Settings):
    """Keep the records whose `column` meets every condition given. A blank meets only `none_of`."""

    column: str
    one_of: list[Label] | None = None
    none_of: list[Label] | None = None
    at_least: float | None = None
    above: float | None = None
    at_most: float | None = None
    below: float | None = None
    only_where: dict[str, list[Label]] = Field(default_factory=dict)
    """Judge only the records whose named columns hold one of the listed values, and keep all others."""

    @model_validator(mode="after")
    def _has_a_condition(self) -> Self:
        if not self.conditions:
            raise ValueError("there is no condition; add one such as `one_of` or `at_most`")
        return self

    @property
    def conditions(self) -> dict[str, float | list[str]]:
        """The tests that are set, by key, without `column` and `only_where`."""
        return self.model_dump(exclude={"column", "only_where"}, exclude_none=True)
