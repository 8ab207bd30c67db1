"""Pydantic's errors as sentences about the user's own keys."""

import re
import reprlib
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel
from pydantic_core import ErrorDetails

from stocktake.common.text import shortened
from stocktake.errors import suggestion
from stocktake.settings.split_numbers import without_commas

_MOST_SHOWN = 80
_BRIEFLY = reprlib.Repr()
_BRIEFLY.maxlevel, _BRIEFLY.maxstring, _BRIEFLY.maxother = 2, _MOST_SHOWN, _MOST_SHOWN
_YAML_WORDS = {None: "a blank", True: "true", False: "false"}
_DRESSED_NUMBER = re.compile(r"(?P<digits>[-+]?[0-9][0-9,.]{0,30})(?P<percent>%)?")
_LARGEST_LIMIT_OF_A_SHARE = 3


def shown(value: Any) -> str:
    """Any value, however large, in a few words."""
    if value is None or isinstance(value, bool):
        return _YAML_WORDS[value]
    return shortened(_BRIEFLY.repr(value), _MOST_SHOWN)


def explain(error: ErrorDetails, given: Any) -> tuple[list[Any], str]:
    """A validation error as the user's keys, and a problem with its fix."""
    keys: list[Any] = []
    node: Any = given
    for part in error["loc"]:  # pydantic puts the names of union members among the keys
        is_item = isinstance(node, list) and isinstance(part, int) and part < len(node)
        if is_item or (isinstance(node, dict) and part in node):
            keys.append(part)
            node = node[part]
    context, value = error.get("ctx", {}), error["input"]
    tag_key = str(context.get("discriminator", "")).strip("'")
    match error["type"]:
        case "unknown_key":
            key = next((key for key in value if str(key) == str(context["key"])), context["key"])
            return [*keys, key], _stray_key(key, value.get(key)) or error["msg"]
        case "missing" if isinstance(error["loc"][-1], int):
            return keys, f"{shown(value)} is too short; give two values"
        case "missing":
            return keys, f"`{error['loc'][-1]}` is missing; add it"
        case "union_tag_not_found" if isinstance(value, dict):
            return keys, f"`{tag_key}` is missing; add it"
        case "union_tag_invalid":
            known, tag = context["expected_tags"].replace("'", "").split(", "), context["tag"]
            return [*keys, tag_key], f"{shown(tag)} is unknown; {suggestion(tag[:_MOST_SHOWN], known)}"
        case "value_error":
            return keys, str(context["error"])
        case "model_type" | "dict_type" | "model_attributes_type" | "union_tag_not_found":
            problem = f"{shown(value)} cannot stand here; write `key: value` settings"
            return keys, _dressed_number(value) or problem
        case "list_type":
            return keys, f"{shown(value)} is not a list; write one in brackets, like [a, b]"
        case "string_type" if isinstance(value, bool):
            return keys, f"{shown(value)} is not text; if the word is meant, put it in quotes"
        case "string_pattern_mismatch":
            return keys, f"{shown(value)} is not a SHA-256; give its 64 digits and letters"
        case "float_parsing" | "int_parsing" if problem_of_form := _dressed_number(value):
            return keys, problem_of_form
    wanted = error["msg"].replace("Input should", "it should")
    return keys, f"{shown(value)} is not allowed; {wanted[0].lower()}{wanted[1:]}{_as_share(value, context)}"


def _stray_key(key: Any, value: Any) -> str | None:
    """Between braces, any words after a comma are a key."""
    if value is None and ":" in str(key):
        return "this is read as one word; put a space after the colon"
    if value is None and " " in str(key):
        return "this is read as a key; if it belongs to the text before the comma, put that text in quotes"
    return None


def _dressed_number(value: Any) -> str | None:
    """For 1,000 or 1 000 or 0,5 or 30%."""
    if not isinstance(value, str):
        return None
    parts = _DRESSED_NUMBER.fullmatch("".join(value.replace("−", "-").split()))
    if parts is None or parts[0] == parts["digits"] == value.replace(",", ""):
        return None
    try:
        number = float(without_commas(parts["digits"]))
    except ValueError:
        return None
    return f"{shown(value)} is not a plain number; write {number / 100 if parts['percent'] else number:.12g}"


def _as_share(value: Any, context: dict[str, Any]) -> str:
    limit = context.get("le", context.get("lt"))
    if isinstance(limit, float) and isinstance(value, int | float):
        is_over_a_share = limit <= _LARGEST_LIMIT_OF_A_SHARE and 1 < value <= 100
        if is_over_a_share and value / 100 <= limit:
            return f" ({value:g}% is written {value / 100:g})"
    return ""


def true_as_number(given: Any, valid: Any, keys: tuple[Any, ...] = ()) -> Iterator[tuple[Any, ...]]:
    """The keys where `true` was taken for 1, as in `process_error: true`. `false` does mean none."""
    if isinstance(valid, BaseModel):
        valid = vars(valid)
    if given is True and isinstance(valid, int | float) and not isinstance(valid, bool):
        yield keys
    elif isinstance(given, dict) and isinstance(valid, dict):
        for key, value in given.items():
            yield from true_as_number(value, valid.get(key, valid.get(str(key))), (*keys, key))
    elif isinstance(given, list) and isinstance(valid, list | tuple):
        for place, (value, item) in enumerate(zip(given, valid, strict=False)):
            yield from true_as_number(value, item, (*keys, place))
