"""Stacked bars of tonnes by year."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from stocktake.exhibits.small_multiples import Panel


def stack(panel: Panel, layers: pd.DataFrame, looks: Sequence[dict[str, Any]], width: float) -> None:
    """A layer for each column, from the bottom up. A negative amount hangs from zero."""
    below = np.zeros(len(layers))
    for tonnes, look in zip(layers.to_numpy(float).T, looks, strict=True):
        panel.bars(layers.index.to_numpy(), tonnes, width, np.where(tonnes < 0, 0, below), **look)
        below = below + tonnes.clip(0)


def stack_range(layers: pd.DataFrame) -> tuple[float, float]:
    """The limits of an axis that holds the stacks."""
    return min(layers.min(axis=None), 0), 1.06 * layers.clip(lower=0).sum(axis=1).max() or 1
