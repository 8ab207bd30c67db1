"""YAML text as values, within limits that keep a small file from taking all the time or memory."""

import re
import warnings
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.composer import Composer
from ruamel.yaml.constructor import SafeConstructor
from ruamel.yaml.error import MarkedYAMLError
from ruamel.yaml.events import AliasEvent
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode
from ruamel.yaml.reader import ReaderError

from stocktake.common.text import shortened
from stocktake.errors import InputError

MOST_BYTES = 500_000
MOST_DEPTH = 50
MOST_WRITTEN_VALUES = 20_000
MOST_EXPANDED_VALUES = 200_000
MOST_EXPANDED_CHARACTERS = 5_000_000
_LONGEST_NUMBER = 400
_MOST_SHOWN = 60
_TAG = "tag:yaml.org,2002:"
_HALF_A_CHARACTER = re.compile("[\ud800-\udfff]")
_UP_TO_THE_VALUE = re.compile(r"^[ \u00a0]*(-[ \u00a0]+)?([\w./-]+:[ \u00a0]+)?", re.MULTILINE)
_CODE_FENCE = re.compile(r"^```\w*(?=[ \r]*$)", re.MULTILINE)


class _Refusal(Exception):
    def __init__(self, mark: Any, problem: str) -> None:
        self.line, self.problem = mark.line + 1, problem


@dataclass(frozen=True)
class _Extent:
    """Of a value, with its aliases written out."""

    values: int
    characters: int
    depth: int


def children(node: Node) -> list[Node]:
    """A list's items, or a mapping's keys and values."""
    if isinstance(node, MappingNode):
        return [part for pair in node.value for part in pair]
    return [] if isinstance(node, ScalarNode) else list(node.value)


class _LimitedComposer(Composer):
    """Measures each value as it is read, so that nothing past a limit is ever built."""

    def __init__(self, loader: Any = None) -> None:
        super().__init__(loader)
        self._extents: dict[int, _Extent] = {}
        self._open = self._written = 0

    def compose_node(self, parent: Any, index: Any) -> Any:
        event = self.parser.peek_event()
        self._open += 1
        self._written += 1
        if self._open > MOST_DEPTH:
            raise _too_deep(event.start_mark)
        if self._written > MOST_WRITTEN_VALUES:
            problem = f"the file has over {MOST_WRITTEN_VALUES:,} keys and values; keep data in tables"
            raise _Refusal(event.start_mark, problem)
        node = super().compose_node(parent, index)
        self._open -= 1
        if not isinstance(event, AliasEvent):
            self._extents[id(node)] = self._measured(node)
            _refuse_bad_keys(node)
        elif id(node) not in self._extents:
            raise _Refusal(event.start_mark, "this alias stands inside the value that it repeats; remove it")
        return node

    def _measured(self, node: Node) -> _Extent:
        if isinstance(node, ScalarNode):
            return _Extent(values=1, characters=len(node.value), depth=1)
        parts = [self._extents[id(child)] for child in children(node)]
        extent = _Extent(
            values=1 + sum(part.values for part in parts),
            characters=sum(part.characters for part in parts),
            depth=1 + max((part.depth for part in parts), default=0),
        )
        if extent.depth > MOST_DEPTH:
            raise _too_deep(node.start_mark)
        for size, most, unit in (
            (extent.values, MOST_EXPANDED_VALUES, "values"),
            (extent.characters, MOST_EXPANDED_CHARACTERS, "characters"),
        ):
            if size > most:
                raise _Refusal(node.start_mark, f"the aliases here expand to over {most:,} {unit}; use fewer")
        return extent


def _too_deep(mark: Any) -> _Refusal:
    return _Refusal(mark, f"values are nested over {MOST_DEPTH} deep; check the brackets")


def _refuse_bad_keys(node: Node) -> None:
    """The library misses a repeated key beside `<<`, and takes 1 and "1" for two."""
    seen = set()
    for key, value in node.value if isinstance(node, MappingNode) else ():
        if not isinstance(key, ScalarNode):
            raise _Refusal(key.start_mark, "a list or mapping cannot be a key; write a name before the colon")
        is_rest_of_number = key.value.isdigit() and value.value == ""  # as in 1,000,000, told of later
        if key.value in seen and not is_rest_of_number:
            name = shortened(key.value, _MOST_SHOWN)
            raise _Refusal(key.start_mark, f'found duplicate key "{name}"; keep one, or join the two')
        seen.add(key.value)


class _Constructor(SafeConstructor):
    keeps_dates = False

    def construct_object(self, node: Any, deep: bool = False) -> Any:
        if not isinstance(node, ScalarNode):
            return super().construct_object(node, deep)
        if _HALF_A_CHARACTER.search(node.value):
            raise _Refusal(node.start_mark, "an escape here is half of a character; type the character")
        kind = str(node.tag).removeprefix(_TAG)
        if kind == "timestamp" and self.keeps_dates:
            with suppress(ValueError, OverflowError):
                return super().construct_object(node, deep)
        if kind in ("timestamp", "value") or (kind == "int" and len(node.value) > _LONGEST_NUMBER):
            return node.value
        try:
            return super().construct_object(node, deep)
        except (ValueError, LookupError, OverflowError):
            problem = f"{shortened(node.value, _MOST_SHOWN)!r} cannot be read as {kind}; put it in quotes"
            raise _Refusal(node.start_mark, f"{problem}, with no tag") from None

    def check_mapping_key(self, node: Any, key_node: Any, mapping: Any, key: Any, value: Any) -> bool:
        """For keys that are spelt differently, such as 1 and 01."""
        if key in mapping and value is not None:
            raise _Refusal(key_node.start_mark, "this key equals an earlier one; put both in quotes")
        return True


def parse_yaml(text: str, name: str, keep_dates: bool = False) -> tuple[Any, Node | None]:
    """The values, and the tree that says where each stands. Dates stay text, unless `keep_dates`."""
    text = _without_leftovers(text)
    yaml = YAML(typ="safe", pure=True)
    yaml.Composer, yaml.Constructor = _LimitedComposer, _Constructor
    yaml.constructor.keeps_dates = keep_dates
    try:
        with warnings.catch_warnings(action="ignore"):  # of an anchor used twice, which YAML allows
            tree = _only_document(yaml, text)
            return (None if tree is None else yaml.constructor.construct_document(tree)), tree
    except _Refusal as refusal:
        line, problem = refusal.line, refusal.problem
    except MarkedYAMLError as error:
        line, problem = _syntax_fault(error, text)
    except ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        problem = f"there is a control character (U+{error.character:04X}); remove it, or save as UTF-8 text"
    except Exception:  # the library lets many kinds escape, such as AssertionError for `%YAML 1.3`
        line = 1 if text.startswith("%") else yaml.reader.line + 1
        problem = "this cannot be read as YAML; look for a % line, tag or escape at or above it"
    raise InputError(f"{name}, line {line}: {problem}.")


def _without_leftovers(text: str) -> str:
    """Less the no-break spaces and fences that come of pasting from a page, and the end mark of DOS."""
    text = _UP_TO_THE_VALUE.sub(lambda start: start[0].replace("\u00a0", " "), text.rstrip("\x1a"))
    return _CODE_FENCE.sub("", text)


def _only_document(yaml: YAML, text: str) -> Node | None:
    """A last line of `---` starts an empty document, which does no harm."""
    _, parser = yaml.get_constructor_parser(text)
    found = None
    while yaml.composer.check_node():
        node = yaml.composer.get_node()
        if isinstance(node, ScalarNode) and not node.value:
            continue
        if found is not None:
            raise _Refusal(node.start_mark, "a second document starts here; remove the `---` above it")
        found = node
    parser.dispose()
    return found


def _syntax_fault(error: MarkedYAMLError, text: str) -> tuple[int, str]:
    mark = error.problem_mark or error.context_mark
    problem = shortened(" ".join(str(error.problem).split()), 2 * _MOST_SHOWN)
    if text[mark.index : mark.index + 1] == "\t":
        return mark.line + 1, "YAML does not allow a tab here; use spaces"
    if "double-quoted" in str(error.context) and "escape" in problem:
        return mark.line + 1, "a backslash in double quotes starts an escape; write / in a path"
    if problem == "mapping values are not allowed here":
        return mark.line + 1, "a colon is out of place; check the indent, or put text that has one in quotes"
    return mark.line + 1, f"{problem}; correct the YAML at or above it"
