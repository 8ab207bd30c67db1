"""Which columns tell one record from another."""

from dataclasses import dataclass

from stocktake.errors import InputError, suggestion
from stocktake.tables.screening import vocabulary as headed
from stocktake.tables.screening.view import Screening


@dataclass(frozen=True)
class Identity:
    names: list[str]
    """The record's own identifier, in one or more columns."""
    within: list[str]
    """The year, trip, vessel and so on, within which the identifier may start again."""
    is_unique: bool
    """Whether the header says that no two records share it, as `specimen_id` does."""
    is_required: bool = False
    """Whether the schema does."""

    @property
    def key(self) -> list[str]:
        return [*(name for name in self.within if name not in self.names), *self.names]


def identity_of(screening: Screening) -> Identity | None:
    schema, records = screening.schema, screening.records
    given = _given_by_user(screening)
    if key := [name for name in schema.key if name in records]:
        return Identity(key, [], is_unique=True, is_required=True)
    if schema.rows == "values":
        return None

    outing = [
        *given,
        *(name for name in ("year", "trip") if name in records),
        *screening.named(headed.OUTING),
    ]
    occasion = [*outing, *screening.named(headed.DAY, headed.PLACE)]
    if schema.rows == "fish":
        event = screening.named(headed.SAMPLE, headed.EVENT_ID, headed.EVENT_NUMBER)
        outing, occasion = [*outing, *event], [*occasion, *event]
        ids, numbers = screening.named(headed.FISH_ID), screening.named(headed.FISH_NUMBER)
    else:
        ids, numbers = screening.named(headed.EVENT_ID), screening.named(headed.EVENT_NUMBER)
    outing, occasion = list(dict.fromkeys(outing)), list(dict.fromkeys(occasion))

    for names in schema.named_by:
        if set(names) <= set(records):
            is_id = not set(names).isdisjoint(ids)
            return Identity(list(names), outing if is_id else occasion, is_unique=True, is_required=True)
    if ids:
        return Identity(ids[:1], outing, is_unique=True)
    if numbers:
        return Identity(numbers, occasion, is_unique=False)
    if given:
        return Identity(given, occasion, is_unique=True)
    return None


def _given_by_user(screening: Screening) -> list[str]:
    names = [*screening.records, *screening.unread]
    by_header = {headed.compact(screening.header(name)): name for name in names}
    for header in screening.file.told_apart_by:
        if headed.compact(header) not in by_header:
            fix = suggestion(header, map(screening.header, names))
            raise InputError(f"{screening.source}: `told_apart_by` names '{header}', which it lacks; {fix}")
    return [by_header[headed.compact(header)] for header in screening.file.told_apart_by]
