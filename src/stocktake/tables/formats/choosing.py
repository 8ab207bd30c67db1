"""The choice among the sheets of a workbook, or the objects of an R file."""

from collections.abc import Sequence
from typing import Literal, Protocol, TypeVar

from stocktake.common.text import shortened
from stocktake.errors import InputError

_MOST_CHARACTERS_OF_NAMES = 300


class _Named(Protocol):
    @property
    def name(self) -> str: ...


_Part = TypeVar("_Part", bound=_Named)


def the_one(candidates: Sequence[_Part], key: Literal["sheet", "object"], source: str) -> _Part:
    if len(candidates) > 1:
        names = shortened(", ".join(part.name for part in candidates), _MOST_CHARACTERS_OF_NAMES)
        place = "on any of the sheets" if key == "sheet" else "any of the objects"
        raise InputError(
            f"{source}: the table could be {place} {names}; name the file as {{path: ..., {key}: ...}}."
        )
    return candidates[0]
