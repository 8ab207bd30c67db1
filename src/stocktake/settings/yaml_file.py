"""Reading a YAML file, and naming the line of any setting in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails
from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from stocktake.common.text import decode
from stocktake.errors import InputError, raise_all, suggestion

Keys = Sequence[Any]
Model = TypeVar("Model", bound=BaseModel)


@dataclass(frozen=True)
class YamlFile:
    name: str
    text: str
    content: dict[str, Any]

    @classmethod
    def read(cls, root: Path, name: str) -> "YamlFile":
        try:
            text = decode((root / name).read_bytes())
            content = YAML(typ="safe", pure=True).load(text)
        except OSError:
            raise InputError(f"{name}: the file cannot be opened; start in the project's folder.") from None
        except MarkedYAMLError as error:
            problem = str(error.problem).split(" with value")[0]
            line = error.problem_mark.line + 1
            raise InputError(f"{name}, line {line}: {problem}; correct the YAML at or above it.") from None
        except (YAMLError, ValueError) as error:
            raise InputError(f"{name}: this is not YAML text ({error}); save it as UTF-8.") from None
        if not isinstance(content, dict | None):
            raise InputError(f"{name}, line 1: this is not a list of settings; write `key: value` lines.")
        return cls(name, text, content or {})

    def error(self, keys: Keys, problem: str) -> InputError:
        line, _ = self._deepest_line(keys)
        place = f"{self.name}, line {line}" if line else self.name
        setting = f" ({'.'.join(map(str, keys))})" if keys else ""
        return InputError(f"{place}{setting}: {problem}{'' if problem[-1] in '.?' else '.'}")

    def validate(self, model: type[Model], given: Any, under: Keys = ()) -> Model:
        """`given` as a `model`, or all its faults. Its keys stand in the file below `under`."""
        faults: dict[tuple[Any, ...], InputError] = {}
        misspelt: list[list[Any]] = []
        while True:
            try:
                valid = model.model_validate(given)
            except ValidationError as failure:
                unknown = []
                for error in failure.errors():
                    keys, problem = explain(error, given)
                    if not any(keys == other[: len(keys)] for other in misspelt):  # else a mere consequence
                        faults.setdefault(tuple(keys), self.error([*under, *keys], problem))
                    if error["type"] == "unknown_key":
                        unknown.append(keys)
                # An unknown key hides the faults of its neighbours, so try again without it.
                rest = reduce(_without, unknown, given)
                if rest != given:
                    given, misspelt = rest, misspelt + unknown
                    continue
            raise_all(faults.values())
            return valid

    def _deepest_line(self, keys: Keys) -> tuple[int, int]:
        node, line, depth = YAML().load(self.text), 0, 0
        for key in keys:
            if key not in (getattr(getattr(node, "lc", None), "data", None) or {}):
                break
            line, node, depth = node.lc.data[key][0] + 1, node[key], depth + 1
        return line, depth


def _without(node: Any, keys: Keys) -> Any:
    if isinstance(node, list):
        return [_without(item, keys[1:]) if place == keys[0] else item for place, item in enumerate(node)]
    if keys[0] not in node:
        return node
    rest = {key: value for key, value in node.items() if key != keys[0]}
    return node | {keys[0]: _without(node[keys[0]], keys[1:])} if keys[1:] else rest


def explain(error: ErrorDetails, given: Any) -> tuple[list[Any], str]:
    """A validation error as the user's keys, and a problem with its fix."""
    keys: list[Any] = []
    node: Any = given
    for part in error["loc"]:  # pydantic puts the names of union members among the keys
        if (isinstance(node, dict) and part in node) or (isinstance(node, list) and isinstance(part, int)):
            keys.append(part)
            node = (node if isinstance(node, dict) else dict(enumerate(node))).get(part)
    context = error.get("ctx", {})
    tag_key = str(context.get("discriminator", "")).strip("'")
    match error["type"]:
        case "unknown_key":
            return [*keys, context["key"]], error["msg"]
        case "missing":
            return keys, f"`{error['loc'][-1]}` is missing; add it"
        case "union_tag_not_found":
            return keys, f"`{tag_key}` is missing; add it"
        case "union_tag_invalid":
            known = context["expected_tags"].replace("'", "").split(", ")
            return [*keys, tag_key], f"'{context['tag']}' is unknown; {suggestion(context['tag'], known)}"
        case "value_error":
            return keys, str(context["error"])
        case "model_type" | "dict_type" | "model_attributes_type":
            return keys, f"{error['input']!r} cannot stand here; write `key: value` settings"
        case "string_pattern_mismatch":
            return keys, f"{error['input']!r} is not a SHA-256; give its 64 digits and letters"
    wanted = error["msg"].replace("Input should", "it should")
    return keys, f"{error['input']!r} is not allowed; {wanted[0].lower()}{wanted[1:]}"
