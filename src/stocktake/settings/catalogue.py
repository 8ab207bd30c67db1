"""Every method and model that the packages declare."""

from functools import reduce
from importlib import import_module
from operator import or_
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from stocktake.common.declarations import Method, ModelKind

PACKAGE_FILES = "**/methods.py"
"""What this module reads, for the fingerprint."""

METHODS: dict[tuple[str, str], Method] = {}
"""By section and name."""
MODELS: dict[str, ModelKind] = {}
"""By kind."""
DECLARED_IN: dict[str, str] = {}
"""By rule: the module."""


def _collect() -> None:
    package = Path(__file__).parents[1]
    for path in sorted(package.glob(PACKAGE_FILES)):
        module = import_module(".".join(path.relative_to(package.parent).with_suffix("").parts))
        for method in getattr(module, "METHODS", ()):
            key = (method.section, method.name)
            if key in METHODS or DECLARED_IN.get(method.rule, module.__name__) != module.__name__:
                raise TypeError(f"{module.__name__}: the name or rule of '{method.name}' is taken")
            METHODS[key] = method
            DECLARED_IN[method.rule] = module.__name__
        if model := getattr(module, "MODEL", None):
            MODELS[model.name] = model
            DECLARED_IN[model.rule] = module.__name__


def entry_type(section: str) -> Any:
    """The type of an entry of this section: the settings of any of its methods, told apart by `method`."""
    methods = [method for method in METHODS.values() if method.section == section]
    methods.sort(key=lambda method: (method.name != "table", method.name))
    return Annotated[reduce(or_, [method.settings for method in methods]), Field(discriminator="method")]


_collect()
