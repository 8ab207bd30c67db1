"""The settings page of the docs, written from the models that validate the settings."""

import json
import re
from collections.abc import Iterator
from typing import Any

from pydantic.json_schema import models_json_schema

from stocktake.settings.project import ProjectSettings
from stocktake.settings.stock import Run, StockHeader

_INTRODUCTION = """\
# Settings

`make docs` writes this page from the code. [Assessing a stock](../guides/stocks.md) shows them in use.
[ProjectSettings](#projectsettings) are the keys of `config/config.yaml`. The keys of
`config/stocks/<stock>.yaml` are those of [StockHeader](#stockheader) and [Run](#run).
"""
_TYPE_NAMES = {"string": "text", "boolean": "true or false", "object": "settings"}
_LIMITS = {"minimum": "≥", "exclusiveMinimum": ">", "maximum": "≤", "exclusiveMaximum": "<"}


def settings_page() -> str:
    roots = (ProjectSettings, StockHeader, Run)
    definitions = models_json_schema([(model, "validation") for model in roots])[1]["$defs"]
    names = [model.__name__ for model in roots]
    for name in names:  # grows as it goes, so that each group follows the one that first names it
        linked = re.findall(r"\$defs/(\w+)", json.dumps(definitions[name]))
        names += [other for other in dict.fromkeys(linked) if other not in names]
    return _INTRODUCTION + "".join(f"{line}\n" for name in names for line in _group(name, definitions[name]))


def _group(name: str, schema: dict[str, Any]) -> Iterator[str]:
    yield f"\n## {name}\n"
    if "description" in schema:
        yield f"{_one_line(schema['description'])}\n"
    yield "| Key | Value | Default | Meaning |\n|---|---|---|---|"
    for key, field in schema["properties"].items():
        default = field.get("default")
        shown = "" if default is None or isinstance(default, dict) else f"`{json.dumps(default)}`"
        shown = "required" if key in schema.get("required", ()) else shown
        yield f"| `{key}` | {_value(field)} | {shown} | {_one_line(field.get('description', ''))} |"


def _one_line(text: str) -> str:
    return " ".join(text.split()).replace("<", "&lt;")


def _value(field: dict[str, Any]) -> str:
    if "$ref" in field:
        name = field["$ref"].rpartition("/")[2]
        return f"[{name}](#{name.lower()})"
    if choices := field.get("anyOf") or field.get("oneOf"):
        return " or ".join(_value(choice) for choice in choices if choice.get("type") != "null")
    if "enum" in field or "const" in field:
        return " or ".join(f"`{choice}`" for choice in field.get("enum", [field.get("const")]))
    if "prefixItems" in field:
        return "[first, last]"
    if "items" in field:
        return f"list of {_value(field['items'])}"
    if isinstance(field.get("additionalProperties"), dict):
        return f"by name: {_value(field['additionalProperties'])}"
    limits = ", ".join(f"{sign} {field[limit]:,g}" for limit, sign in _LIMITS.items() if limit in field)
    return f"{_TYPE_NAMES.get(field['type'], field['type'])} {limits}".strip()


if __name__ == "__main__":
    print(settings_page(), end="")
