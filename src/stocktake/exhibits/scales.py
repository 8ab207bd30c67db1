"""Scales that suit the values which a small panel shows."""

from math import ceil
from typing import Any

import numpy as np
import pandas as pd

from stocktake.exhibits.small_multiples import Scale
from stocktake.exhibits.words import Wording

LETTERS_ACROSS = 84
"""Of a title or a tick, in all the panels of a row."""


def padded(*values: Any, share: float = 0.05) -> tuple[float, float]:
    """The range of the finite values, a little widened."""
    finite = _finite(values)
    low, high = (finite.min(), finite.max()) if len(finite) else (0.0, 0.0)
    is_constant = high - low <= 1e-9 * abs(high)  # but for rounding
    room = (abs(high) / 10 or 1) if is_constant else share * (high - low)
    return float(low - room), float(high + room)


def around(words: Wording, *values: Any, most: int = 4) -> Scale:
    """One that holds all these values, blanks aside, with a little room on each side."""
    return Scale.numbers(words, *padded(*values), most)


def from_zero(words: Wording, *values: Any, most: int = 5) -> Scale:
    """One that holds all these values, blanks aside, with a little room above."""
    return Scale.numbers(words, 0, 1.05 * _finite(values).max(initial=0) or 1, most)


def _finite(values: tuple[Any, ...]) -> np.ndarray:
    every = np.concatenate([np.ravel(np.asarray(each, float)) for each in values])
    return every[np.isfinite(every)]


def year_scale(years: pd.Series, most: int = 4) -> Scale:
    room = max(0.8, 0.02 * (years.max() - years.min()))
    return Scale.years(years.min() - room, years.max() + room, most)


def log_scale(words: Wording, low: float, high: float, most: int = 4) -> Scale:
    """For natural logarithms from `low` to `high`, with at most `most` ticks at round numbers."""
    least, greatest = np.exp([low, high])
    decades = 10.0 ** np.arange(np.floor(np.log10(least)), np.log10(greatest))
    ticks: Any = list(Scale.numbers(words, least, greatest, max(most - 1, 2)).ticks)
    if greatest > 6 * least:
        for steps in ((1, 2, 5), (1, 3), (1,)):
            ticks = [tick for tick in np.outer(decades, steps).ravel() if least <= tick <= greatest]
            if len(ticks) <= most:
                break
        ticks = ticks[:: -max(1, ceil(len(ticks) / most))]
    return Scale(low, high, {float(np.log(tick)): words.plain(tick) for tick in ticks})


def narrow_scale(words: Wording, low: float, high: float, columns: int, logarithmic: bool = False) -> Scale:
    """For the x axis of one of so many columns: two labels if they can be had, and none that touch."""
    letters = LETTERS_ACROSS // columns
    for most in (4, 6, 10):
        scale = log_scale(words, low, high, most) if logarithmic else Scale.numbers(words, low, high, most)
        kept, free_from = {}, -1.0
        for value, label in sorted(scale.ticks.items()):
            start = scale.share(value) * letters - len(label) / 2
            if free_from <= start <= letters - len(label):
                kept[value], free_from = label, start + len(label) + 0.5
        if len(kept) > 1:
            break
    return Scale(scale.low, scale.high, kept)
