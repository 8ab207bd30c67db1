"""The years whose mix of fisheries stands for the future, in MSY and in projections."""

import numpy as np

from stocktake.arrays import Floats
from stocktake.errors import InputError
from stocktake.settings.catch_at_age import CatchAtAge
from stocktake.tables.results import Note
from stocktake.text import year_spans

_RECENT_YEARS = 5
_LEAST_SHARE_OF_A_YEAR = 0.25


def mix_years(years: np.ndarray, catch: Floats, settings: CatchAtAge) -> np.ndarray:
    """A mask of the years. `catch` is by year and fishery.

    By default they are the last five, and as many before as it takes to hold a quarter of a mean year's
    catch, so that bycatch during a closure does not stand for the fishery.
    """
    total = catch.sum(axis=1)
    if span := settings.fleet_mix_years:
        chosen = (span[0] <= years) & (years <= span[1])
        if not total[chosen].any():
            raise InputError("`model.fleet_mix_years` covers no catch; choose years that were fished.")
        return chosen
    enough = np.cumsum(total[::-1]) >= _LEAST_SHARE_OF_A_YEAR * total.mean()
    count = max(_RECENT_YEARS, int(np.argmax(enough)) + 1)
    return years > years[-1] - count


def mix_notes(years: np.ndarray, catch: Floats, settings: CatchAtAge) -> list[Note]:
    if len(settings.fisheries) == 1:
        return []
    chosen = mix_years(years, catch, settings)
    percents = 100 * catch[chosen].sum(axis=0) / catch[chosen].sum()
    shares = "; ".join(
        f"{name} {percent:.0f}%" for name, percent in zip(sorted(settings.fisheries), percents, strict=True)
    )
    return [
        Note(
            f"MSY and the projections mix the fisheries as in {year_spans(years[chosen])}, when their shares "
            f"of the catch were: {shares}. `model.fleet_mix_years` chooses other years."
        )
    ]
