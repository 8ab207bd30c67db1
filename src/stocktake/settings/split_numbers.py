"""Numbers that a comma has split. Between brackets, YAML reads 1,500 as 1 and 500, and 0,5 as 0 and 5."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any, get_args, get_origin

from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from stocktake.common.settings import Settings
from stocktake.common.text import shortened

_NUMBER = re.compile(r"[-+]?[0-9]+(\.[0-9]*)?")
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")
_DECIMAL = re.compile(r"[-+]?[0-9]+,[0-9]+")
_PADDED = re.compile(r"0[0-9]")
_MOST_SHOWN = 40
_IN_NO_ORDER = ("weights", "oldest_ages")
_LONE_NUMBERS = {"catches_t": re.compile(r"[1-9],[1-9][0-9]{2}"), "harvest_rates": re.compile("0,1")}
"""Whole lists that are as likely to be one number as two."""

Group = list[str]
"""Numbers with only a comma between them."""


@dataclass(frozen=True)
class SplitNumber:
    keys: tuple[Any, ...]
    written: str
    is_refused: bool
    """Otherwise it is only named as the likely cause, if its setting is refused."""

    @property
    def problem(self) -> str:
        written = shortened(self.written, _MOST_SHOWN)
        meant = shortened(without_commas(self.written), _MOST_SHOWN)
        return f"a comma splits {written}; write {meant}, or put a space after a comma that parts two values"


def without_commas(number: str) -> str:
    is_decimal = _DECIMAL.fullmatch(number) and not _THOUSANDS.fullmatch(number)
    return number.replace(",", "." if is_decimal else "")


def split_numbers(node: Node | None, keys: tuple[Any, ...] = ()) -> Iterator[SplitNumber]:
    """Those of every mapping, and of every list of numbers. A list of codes may hold anything."""
    if isinstance(node, MappingNode):
        yield from _in_mapping(node, keys)
        for key, value in {key.value: value for key, value in node.value}.items():
            yield from split_numbers(value, (*keys, key))
    elif isinstance(node, SequenceNode):
        yield from _in_list(node, keys)
        for place, item in enumerate(node.value):
            yield from split_numbers(item, (*keys, place))


def _is_number(node: Node) -> bool:
    is_plain = isinstance(node, ScalarNode) and not node.style
    return is_plain and len(node.value) <= _MOST_SHOWN and _NUMBER.fullmatch(node.value) is not None


def _touch(left: Node, right: Node) -> bool:
    return _is_number(left) and _is_number(right) and right.start_mark.index == left.end_mark.index + 1


def _in_mapping(node: MappingNode, keys: tuple[Any, ...]) -> Iterator[SplitNumber]:
    """What follows the comma has become a key with no value."""
    groups: list[tuple[str, list[Node]]] = []
    for key, value in node.value:
        if groups and value.value == "" and _touch(groups[-1][1][-1], key):
            groups[-1][1].append(key)
        else:
            groups.append((key.value, [value]))
    for name, parts in groups:
        if len(parts) > 1:
            yield SplitNumber((*keys, name), ",".join(part.value for part in parts), is_refused=True)


def _in_list(node: SequenceNode, keys: tuple[Any, ...]) -> Iterator[SplitNumber]:
    items = node.value
    if not items or not all(map(_is_number, items)):
        return
    groups, has_spaces = [[items[0].value]], False
    for left, right in pairwise(items):
        if _touch(left, right):
            groups[-1].append(right.value)
        else:
            groups.append([right.value])
            has_spaces |= left.end_mark.line == right.start_mark.line
    if len(groups) == len(items) or not keys or keys[-1] not in _lists_of_numbers():
        return
    key = keys[-1]
    has_decimals = _lists_of_numbers()[key] is float and not any("." in item.value for item in items)
    if padded := _padded_part(groups, has_decimals):
        yield SplitNumber(keys, padded, is_refused=True)
        return
    joined = _joined_at_spaces(groups, has_decimals) if has_spaces else _joined_in_pairs(groups, has_decimals)
    if written := next((number for number in joined if "," in number), None):
        split = [float(item.value) for item in items]
        yield SplitNumber(keys, written, _is_likely(key, split, joined, has_spaces))


def _padded_part(groups: list[Group], has_decimals: bool) -> str | None:
    """No one writes an amount as 000 or 05, though months may be so written."""
    for group in groups:
        for head, tail in pairwise(group):
            could_be_one = _THOUSANDS.fullmatch(f"{head},{tail}") or has_decimals
            if _PADDED.match(tail) and could_be_one and not _PADDED.match(groups[0][0]):
                whole = ",".join(group)
                return whole if _THOUSANDS.fullmatch(whole) and len(group[0]) < 3 else f"{head},{tail}"
    return None


def _is_decimal(text: str) -> bool:
    return _DECIMAL.fullmatch(text) is not None and not text.endswith("0")


def _joined_at_spaces(groups: list[Group], has_decimals: bool) -> list[str]:
    """The list's other reading, in which only a comma and a space part two numbers."""
    joined = []
    for group in groups:
        whole = ",".join(group)
        is_one = _THOUSANDS.fullmatch(whole) or (has_decimals and _is_decimal(whole))
        joined += [whole] if is_one else group
    return joined


def _joined_in_pairs(groups: list[Group], has_decimals: bool) -> list[str]:
    """The other reading of a list with no spaces: short numbers lead thousands, or pairs are decimals."""
    parts = [part for group in groups for part in group]
    joined: list[str] = []
    for part in parts:
        if joined and len(joined[-1]) < 3 and _THOUSANDS.fullmatch(f"{joined[-1]},{part}"):
            joined[-1] += f",{part}"
        else:
            joined.append(part)
    pairs = [",".join(parts[first : first + 2]) for first in range(0, len(parts), 2)]
    if joined == parts and has_decimals and all(map(_is_decimal, pairs)):
        return pairs
    return joined


def _is_likely(key: str, split: list[float], joined: list[str], has_spaces: bool) -> bool:
    """Whether the joined numbers make as good a list as the split ones, given that lists are in order."""
    if key in _IN_NO_ORDER:
        return False
    if len(joined) == 1:
        return key in _LONE_NUMBERS and _LONE_NUMBERS[key].fullmatch(joined[0]) is not None
    joined_rises = _rises([float(without_commas(number)) for number in joined])
    heads = [number.partition(",")[0] for number in joined if "," in number]
    if _rises(split) or _rises(split[::-1]):
        has_even_steps = len({right - left for left, right in pairwise(split)}) == 1
        only_starts_at_zero = heads == ["0"] and key == "catches_t"
        return has_spaces and joined_rises and not (has_even_steps or only_starts_at_zero)
    if has_spaces:
        return joined_rises or len(heads) > 1 or len(heads[0]) == 1
    return joined_rises and (len(heads) > 1 or len(heads[0]) == 1)


def _rises(values: list[float]) -> bool:
    return all(left < right for left, right in pairwise(values))


@cache
def _lists_of_numbers() -> dict[str, type]:
    """The keys that take a list of numbers, each with int or float."""
    found: dict[str, type] = {}
    models = [Settings]
    for model in models:
        models += model.__subclasses__()
        for key, field in model.model_fields.items():
            for kind in _listed_types(field.annotation):
                if kind in (int, float) and found.get(key) is not float:
                    found[key] = kind
    return found


def _listed_types(annotation: Any, is_listed: bool = False) -> Iterator[Any]:
    if is_listed:
        yield annotation
    for inner in get_args(annotation):
        yield from _listed_types(inner, is_listed or get_origin(annotation) in (list, tuple))
