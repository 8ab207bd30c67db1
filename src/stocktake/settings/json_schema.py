"""JSON Schemas for editors. They offer every key and flag unknown ones; `stocktake check` judges the rest."""

import json
from typing import Any

from stocktake.settings.own_keys import OWN_PREFIX
from stocktake.settings.project import ProjectSettings
from stocktake.settings.stock import Run, StockHeader

_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_SHORTHANDS = ("string", "number", "boolean", "array")
_ALSO_TAKEN = {"object": _SHORTHANDS, "array": _SHORTHANDS, "string": ("number",)}


def project_schema() -> str:
    own: dict[str, Any] = {"patternProperties": {f"^{OWN_PREFIX}": {}}}
    return _as_text(ProjectSettings.model_json_schema() | own)


def stock_schema() -> str:
    header, run = StockHeader.model_json_schema(), Run.model_json_schema()
    definitions = header.pop("$defs") | run.pop("$defs") | {"Run": run}
    properties = header["properties"] | run["properties"]
    properties["runs"] = properties["runs"] | {"additionalProperties": {"$ref": "#/$defs/Run"}}
    return _as_text(header | {"title": "Stock", "properties": properties, "$defs": definitions})


def _as_text(schema: dict[str, Any]) -> str:
    return json.dumps(_DIALECT | _lenient(schema), indent=1) + "\n"


def _lenient(schema: dict[str, Any]) -> dict[str, Any]:
    """A run gives only some keys and removes others with null, and many groups have a one-value shorthand."""
    result: dict[str, Any] = {}
    for key, value in schema.items():
        if key in ("properties", "$defs"):
            result[key] = {name: _lenient(inner) for name, inner in value.items()}
        elif key in ("anyOf", "oneOf"):
            result["anyOf"] = list(map(_lenient, value))
        elif key in ("items", "additionalProperties") and isinstance(value, dict):
            result[key] = _lenient(value)
        elif key == "type":
            result[key] = sorted({value, "null", *_ALSO_TAKEN.get(value, ())})
        elif key not in ("required", "discriminator"):
            result[key] = value
    return result
