"""Released import paths whose names now live elsewhere."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "cli": ["commands.cli"],
    "inference.age_fitting": ["models.catch_at_age.fitting"],
    "inference.estimators": ["models.estimators"],
    "settings.advice": ["advice.settings"],
    "settings.awatea": ["awatea.settings"],
    "settings.base": ["common.settings", "common.data_file"],
    "settings.biology": ["biology.settings"],
    "settings.biomass_models": ["models.biomass_settings", "models.settings"],
    "settings.catch": ["catch.settings"],
    "settings.catch_at_age": ["models.catch_at_age.settings"],
    "settings.comparison": ["evaluation.settings"],
    "settings.cpue": ["cpue.settings"],
    "settings.ecosystem": ["ecosystem.settings"],
    "settings.gamma_delta": ["catch.gamma_delta_settings"],
    "settings.indices": ["surveys.settings"],
    "settings.longline": ["surveys.longline_settings"],
    "settings.model": ["models.settings"],
    "settings.priors": ["priors.settings"],
    "settings.sampler": ["inference.settings"],
    "settings.simulation": ["simulation.settings"],
}
"""A module of `stocktake` that is gone, and those that hold its names."""


class _MovedModules(MetaPathFinder, Loader):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, module = name.partition(".")
        return ModuleSpec(name, self) if package == "stocktake" and module in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        for home in MOVED[module.__name__.removeprefix("stocktake.")]:
            names = vars(import_module(f"stocktake.{home}"))
            vars(module).update({name: value for name, value in names.items() if not name.startswith("_")})


def serve_moved_modules() -> None:
    sys.meta_path.append(_MovedModules())
