"""Shares and rates that look like percentages, among the settings whose own type sets no upper limit."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from stocktake.common.settings import SURELY_A_PERCENTAGE
from stocktake.priors.distribution_settings import centre
from stocktake.settings.stock import REFERENCE, Run, Stock

Keys = tuple[Any, ...]


@dataclass(frozen=True)
class _Limits:
    doubtful_above: float
    impossible_from: float = math.inf


# A huge error is one way to switch a series off, so none is impossible.
_ERROR = _Limits(doubtful_above=2)
_RATE = _Limits(doubtful_above=3, impossible_from=SURELY_A_PERCENTAGE)
_LIMITS = {
    **dict.fromkeys(("added_cv", "added_log_sd", "least_cv", "least_log_se", "length_cv"), _ERROR),
    **dict.fromkeys(("r", "natural_mortality", "initial_depletion", "ramps", "usr"), _RATE),
    "log_sd": _Limits(doubtful_above=10),  # of a prior, which may be vague on purpose
    "discard_rate": _Limits(doubtful_above=4),  # discards can exceed landings
}


def impossible_shares(stock: Stock) -> Iterator[tuple[Keys, str]]:
    """The keys and the problem of each, named once if it is inherited."""
    of_reference = list(_shares(stock.runs[REFERENCE]))
    for name, run in stock.runs.items():
        for share in _shares(run):
            keys, value, limits = share
            if value >= limits.impossible_from and (name == REFERENCE or share not in of_reference):
                under = () if name == REFERENCE else ("runs", name)
                yield (*under, *keys), f"{value:g} cannot be meant; write {value:g}% as {value / 100:g}"


def doubtful_shares(run: Run) -> dict[str, float]:
    """By setting. No `cv` is among them: an index's is left to its step, and a fleet's can be over 30."""
    return {
        ".".join(map(str, keys)): value
        for keys, value, limits in _shares(run)
        if value > limits.doubtful_above
    }


def _shares(settings: Any, keys: Keys = ()) -> Iterator[tuple[Keys, float, _Limits]]:
    if isinstance(settings, BaseModel):
        for key, value in vars(settings).items():
            if key in _LIMITS and (size := _size(value)) is not None:
                yield (*keys, key), size, _LIMITS[key]
            yield from _shares(value, (*keys, key))
    elif isinstance(settings, dict | list):
        for place, item in settings.items() if isinstance(settings, dict) else enumerate(settings):
            yield from _shares(item, (*keys, place))


def _size(value: Any) -> float | None:
    if isinstance(value, list):
        return max(value, default=None)
    if isinstance(value, int | float):
        return value
    # A flat prior may be wide on purpose, so only its lower bound tells.
    if getattr(value, "distribution", "").endswith("uniform"):
        return float(value.lower)
    return centre(value) if hasattr(value, "distribution") else None
