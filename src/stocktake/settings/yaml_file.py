"""Reading a YAML file, and naming the line of any setting in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from ruamel.yaml.nodes import MappingNode, Node, SequenceNode

from stocktake.common.text import decode, shortened
from stocktake.errors import InputError, raise_all
from stocktake.settings.explanations import explain, true_as_number
from stocktake.settings.near_names import misnamed
from stocktake.settings.split_numbers import SplitNumber, split_numbers
from stocktake.settings.yaml_syntax import MOST_BYTES, parse_yaml

Keys = Sequence[Any]
Model = TypeVar("Model", bound=BaseModel)
MOST_FAULTS = 50
"""Of one file. Past this many, something else is wrong."""
_LONGEST_KEY_SHOWN = 60
_LONGEST_PROBLEM_SHOWN = 400


@dataclass(frozen=True)
class YamlFile:
    name: str
    content: dict[str, Any]
    tree: Node | None
    split_numbers: list[SplitNumber]

    @classmethod
    def read(cls, root: Path, name: str, keep_dates: bool = False) -> "YamlFile":
        try:
            with (root / name).open("rb") as file:
                content = file.read(MOST_BYTES + 1)
        except OSError:
            near = misnamed(root, name)
            fix = f"rename {near[0]} to this" if near else "start in the project's folder"
            raise InputError(f"{name}: the file cannot be opened; {fix}.") from None
        return cls.parse(content, name, keep_dates)

    @classmethod
    def parse(cls, content: bytes, name: str, keep_dates: bool = False) -> "YamlFile":
        if len(content) > MOST_BYTES:
            raise InputError(f"{name}: the file is over {MOST_BYTES // 1000} kB; keep data in tables.")
        try:
            text = decode(content)
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError(f"{name}, line {line}: this is not readable text; save it as UTF-8.") from None
        values, tree = parse_yaml(text, name, keep_dates)
        if not isinstance(values, dict | None):
            raise InputError(f"{name}, line 1: this is not a list of settings; write `key: value` lines.")
        return cls(name, values or {}, tree, list(split_numbers(tree)))

    def error(self, keys: Keys, problem: str) -> InputError:
        line = self._deepest_line(keys)
        place = f"{self.name}, line {line}" if line else self.name
        setting = f" ({'.'.join(shortened(str(key), _LONGEST_KEY_SHOWN) for key in keys)})" if keys else ""
        if len(problem) > _LONGEST_PROBLEM_SHOWN:  # it quotes a long value, and ends with the fix
            half = _LONGEST_PROBLEM_SHOWN // 2
            problem = f"{problem[:half]}...{problem[-half:]}"
        message = f"{place}{setting}: {problem}{'' if problem[-1] in '.?' else '.'}"
        return InputError(" ".join(message.splitlines()))

    def validate(self, model: type[Model], given: Any, under: Keys = ()) -> Model:
        """`given` as a `model`, or all its faults. Its keys stand in the file below `under`."""
        valid, problems = _validated(model, given)
        problems = {(*under, *keys): problem for keys, problem in problems.items()}
        for number in self.split_numbers:
            is_given = number.keys[: len(under)] == tuple(under) and _holds(given, number.keys[len(under) :])
            if is_given and len(problems) <= MOST_FAULTS:
                problems = _with_cause(problems, number)
        raise_all(self.error(keys, problem) for keys, problem in list(problems.items())[:MOST_FAULTS])
        assert valid is not None
        return valid

    def _deepest_line(self, keys: Keys) -> int:
        node, line = self.tree, 0
        for key in keys:
            if isinstance(node, SequenceNode) and isinstance(key, int) and key < len(node.value):
                named = node = node.value[key]
            elif isinstance(node, MappingNode) and (
                pairs := [pair for pair in node.value if pair[0].value == str(key)]
            ):
                named, node = pairs[-1]  # those that `<<` brings come first
            else:
                break
            line = named.start_mark.line + 1
        return line


Problems = dict[tuple[Any, ...], str]
"""By keys."""


def _validated(model: type[Model], given: Any) -> tuple[Model | None, Problems]:
    problems: Problems = {}
    misspelt: list[list[Any]] = []
    while len(problems) < MOST_FAULTS:
        try:
            valid = model.model_validate(given)
        except ValidationError as failure:
            unknown = []
            for error in failure.errors(include_url=False)[: 4 * MOST_FAULTS]:
                keys, problem = explain(error, given)
                if not any(keys == other[: len(keys)] for other in misspelt):  # else a mere consequence
                    problems.setdefault(tuple(keys), problem)
                if error["type"] == "unknown_key":
                    unknown.append(keys)
            # An unknown key hides the faults of its neighbours, so try again without it.
            rest = reduce(_without, unknown, given)
            if rest == given:
                break
            given, misspelt = rest, misspelt + unknown
        else:
            not_numbers = dict.fromkeys(true_as_number(given, valid), "true is not a number; give the amount")
            return valid, problems | not_numbers
    return None, problems


def _without(node: Any, keys: Keys) -> Any:
    if isinstance(node, list):
        return [_without(item, keys[1:]) if place == keys[0] else item for place, item in enumerate(node)]
    if not isinstance(node, dict) or not keys or keys[0] not in node:
        return node
    rest = {key: value for key, value in node.items() if key != keys[0]}
    return node | {keys[0]: _without(node[keys[0]], keys[1:])} if keys[1:] else rest


def _holds(node: Any, keys: Keys) -> bool:
    for key in keys:
        items = node.items() if isinstance(node, dict) else enumerate(node if isinstance(node, list) else ())
        node = {str(name): value for name, value in items}.get(str(key))
    return node is not None


def _with_cause(problems: Problems, number: SplitNumber) -> Problems:
    """The split number, in place of the faults that follow from it."""
    own, parent = tuple(map(str, number.keys)), tuple(map(str, number.keys[:-1]))

    def is_within(keys: tuple[Any, ...]) -> bool:
        return tuple(map(str, keys[: len(own)])) == own

    def is_its_remainder(keys: tuple[Any, ...]) -> bool:
        return tuple(map(str, keys[:-1])) == parent and bool(keys) and isinstance(keys[-1], int | float)

    if number.is_refused:
        others = {keys: text for keys, text in problems.items() if not is_within(keys)}
        return {keys: text for keys, text in others.items() if not is_its_remainder(keys)} | {
            number.keys: number.problem
        }
    if any(is_within(keys) or keys == number.keys[:-1] for keys in problems):
        return problems | {(*number.keys,): f"perhaps {number.problem}"}
    return problems
