"""How a package declares its methods and models, in a module named `methods`.

The config's schema, the plan, `check`, the settings page and the report all read these. A declaration names
its functions as 'module:name', so that planning imports neither pandas nor matplotlib.
"""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any, get_args

from stocktake.common.settings import Settings


@dataclass(frozen=True, kw_only=True)
class Method:
    """A way to make an entry in one section of a stock's config."""

    section: str
    settings: type[Settings]
    """Its field `method` is the name that a config calls it by."""
    rule: str
    function: str
    """Returns a `StepResult`. Its parameters are among `read`, `settings`, `rng`, `section`, `paths`, and
    `entry`, `series` or `fleet`, which are all the entry's name."""
    details: tuple[str, ...] = ()
    """The tables that it writes beside its main one and its notes."""
    figures: str | None = None
    """Takes a `DataStep`, and yields the method's figures and tables for the report."""
    random: bool = False
    """Whether it takes `rng`."""
    simulates: bool = False
    """Whether all that is made from it must be marked as simulated."""
    slow: bool = False
    """Whether it takes some seconds, for the estimate of a build's time left."""
    check: str | None = None
    """What `stocktake check` runs in place of a slow `function`. It makes the same refusals short of fitting,
    and returns a stand-in with the same series and years, for the steps that follow."""

    @property
    def name(self) -> str:
        """What a config writes after `method:`."""
        return get_args(self.settings.model_fields["method"].annotation)[0]


@dataclass(frozen=True, kw_only=True)
class ModelKind:
    """A population model."""

    settings: type[Settings]
    """Its field `kind` is the name that a config calls it by."""
    function: str
    """Returns a `ModelFit`. Its parameters are among `inputs`, `settings`, `priors`, `sampler`, `rng` and
    `retry`."""
    details: tuple[str, ...]
    """The tables that a fit writes beside its draws, checks, weights and notes."""
    sections: tuple[str, ...]
    """The sections of the config whose entries it is fitted to."""
    sampler_keys: tuple[str, ...]
    """Those that its fit uses. A change to any other refits nothing."""
    required_priors: tuple[str, ...] = ()
    optional_priors: tuple[str, ...] = ()
    typical_s: float
    """Roughly how long a fit takes, for the estimate of a build's time left."""

    @property
    def name(self) -> str:
        """What a config writes after `kind:`."""
        return get_args(self.settings.model_fields["kind"].annotation)[0]

    @property
    def rule(self) -> str:
        """The name of the Snakemake rule that fits it."""
        return f"fit_{self.name}"

    @property
    def priors(self) -> tuple[str, ...]:
        """The keys that it accepts under `priors`, the required ones first."""
        return self.required_priors + self.optional_priors


def module_of(function: str) -> str:
    """The 'module' of 'module:name'."""
    return function.partition(":")[0]


def imported(function: str) -> Callable[..., Any]:
    """The function that 'module:name' names."""
    module, name = function.split(":")
    return getattr(import_module(module), name)


def call(function: str, **offered: Any) -> Any:
    """Call 'module:name' with those of the offered arguments that it has parameters for."""
    found = imported(function)
    wanted = inspect.signature(found).parameters
    for name, parameter in wanted.items():
        if name not in offered and parameter.default is parameter.empty:
            raise TypeError(f"{function} takes `{name}`, which it is not offered; `rng` needs random=True")
    return found(**{name: value for name, value in offered.items() if name in wanted})
