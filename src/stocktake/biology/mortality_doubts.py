"""Samples of ages from which mortality cannot be read."""

import numpy as np
import pandas as pd

from stocktake.tables.results import Note

_LEAST_FISH_IN_A_PILE, _LEAST_PILE_OVER_NEIGHBOURS = 8, 1.5
# Past the oldest fish. Where the curve expects 8, it finds none once in 3,000 samples.
_MOST_MISSING_SHARE, _MOST_MISSING_FISH = 0.05, 8
_MOST_Z, _MOST_RELATIVE_SE = 2.5, 0.5


def pile_doubts(counts: np.ndarray) -> list[Note]:
    """A warning if the oldest age looks like a plus group. `counts` are the fish at each age from 0."""
    oldest, neighbours = counts[-1], counts[-3:-1].max(initial=0)
    if oldest < max(_LEAST_FISH_IN_A_PILE, _LEAST_PILE_OVER_NEIGHBOURS * neighbours):
        return []
    doubt = Note(
        f"The oldest age, {len(counts) - 1}, has {oldest} fish, far more than the ages before it. If it is a "
        "plus group, mortality is overstated; give each fish its own age."
    )
    return [doubt.as_warning("plus_group")]


def catch_curve_doubts(counts: np.ndarray, first_age: int, Z: float, se: float) -> list[Note]:
    """Chapman and Robson's Z is positive even where numbers rise with age, so its fit must be looked at."""
    oldest = len(counts) - 1
    missing_share = np.exp(-Z * (oldest + 1 - first_age))
    doubts = []
    if missing_share > _MOST_MISSING_SHARE and missing_share * counts[first_age:].sum() > _MOST_MISSING_FISH:
        doubts.append(
            Note(
                f"Numbers do not fall steadily from age {first_age}: a Z of {Z:.2f} puts "
                f"{100 * missing_share:.0f}% of the fish past age {oldest}, where there are none. Raise "
                "`first_age`, or add the old fish."
            )
        )
    elif Z > _MOST_Z or se > _MOST_RELATIVE_SE * Z:
        doubts.append(
            Note(
                f"The catch curve's Z of {Z:.2f} (SE {se:.2f}) is too high or too uncertain to use; check "
                "`first_age`, or add fish from more years."
            )
        )
    return pile_doubts(counts) + [doubt.as_warning("biology_fit") for doubt in doubts]


def schnute_haigh_doubts(fits: pd.DataFrame) -> list[Note]:
    """`fits` has likelihood, Z, se, lower and upper. A Z at a bound of its search has no se."""
    is_sound = (fits.Z <= _MOST_Z) & (fits.se <= _MOST_RELATIVE_SE * fits.Z)
    doubts = [
        Note(
            f"The {fit.likelihood} catch curve's Z of {fit.Z:.3f} is too high or too uncertain to use; check "
            "`full_age`, or add fish."
        )
        for fit in fits[~is_sound].itertuples()
    ]
    sound = fits[is_sound]
    if sound.lower.max() > sound.upper.min():
        doubts.append(
            Note(
                f"The likelihoods give a Z from {sound.Z.min():.3f} to {sound.Z.max():.3f}, with limits that "
                "do not meet, so the curve misses part of the ages; check `full_age` and `strong_ages`."
            )
        )
    return [doubt.as_warning("biology_fit") for doubt in doubts]
