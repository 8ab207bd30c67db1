"""What to show when there is more than one exhibit can hold: some of it, or all of it in parts."""

from collections.abc import Sequence
from math import ceil
from typing import TypeVar

import numpy as np

Item = TypeVar("Item")


def evenly(items: Sequence[Item], most: int) -> list[Item]:
    """So many, or all if there are fewer, spread from the first to the last."""
    places = np.linspace(0, len(items) - 1, min(most, len(items)))
    return [items[round(place)] for place in places]


def every_nth(items: Sequence[Item], most: int) -> list[Item]:
    """At most so many, a fixed step apart so that round levels stay round, and then the last."""
    step = max(ceil((len(items) - 1) / (most - 1)), 1)
    return [*items[:-1:step], items[-1]]


def in_parts(name: str, items: Sequence[Item], most: int) -> dict[str, list[Item]]:
    """As few parts as hold at most so many each, of like size, by the name of each one's exhibit."""
    count = ceil(len(items) / most)
    edges = [ceil(len(items) * part / max(count, 1)) for part in range(count + 1)]
    return {
        f"{name}_{part + 1}" if part else name: list(items[edges[part] : edges[part + 1]])
        for part in range(count)
    }
