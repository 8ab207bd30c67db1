"""The years whose mix of fisheries stands for the future, in MSY and in projections."""

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.common.text import year_spans
from stocktake.errors import InputError
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.tables.results import Note

_RECENT_YEARS = 5
_LEAST_SHARE_OF_MEAN, _LOW_SHARE_OF_MEAN = 0.1, 0.25
_CLOSED_SHARE, _NOTABLE_SHIFT = 0.1, 0.25


def mix_years(years: np.ndarray, catch: Floats, settings: CatchAtAge) -> np.ndarray:
    """A mask of the years. `catch` is by year and fishery.

    By default they are the last five that had a tenth of the mean catch, so that bycatch during a closure
    does not stand for the fishery.
    """
    total = catch.sum(axis=1)
    if settings.fleet_mix_years:
        first, last = settings.fleet_mix_years
        chosen = (first <= years) & (years <= last)
        if not total[chosen].any():
            raise InputError("`model.fleet_mix_years` covers no catch; choose years that were fished.")
        return chosen
    fished = years[total >= _LEAST_SHARE_OF_MEAN * total.mean()]
    return np.isin(years, fished[-_RECENT_YEARS:])


def mix_notes(years: np.ndarray, catch: Floats, settings: CatchAtAge) -> list[Note]:
    """The mix; as a warning where a closure or a fall in catch makes another as reasonable."""
    chosen, names = mix_years(years, catch, settings), sorted(settings.fisheries)
    if len(names) == 1:
        return []
    shares = _shares(catch[chosen])
    listed = "; ".join(f"{name} {100 * share:.0f}%" for name, share in zip(names, shares, strict=True))
    note = Note(
        f"MSY and the projections mix the fisheries as in {year_spans(years[chosen])}, when their shares "
        f"of the catch were: {listed}. `model.fleet_mix_years` chooses other years."
    )
    shifts = [np.abs(_shares(rival) - shares).max() for rival in _rivals(catch, chosen) if rival.any()]
    is_doubtful = max(shifts, default=0) > _NOTABLE_SHIFT and not settings.fleet_mix_years
    return [note.as_warning("fleet_mix") if is_doubtful else note]


def _rivals(catch: Floats, chosen: np.ndarray) -> list[Floats]:
    """The catches of other years that could as well stand for the future."""
    rivals = [catch[-_RECENT_YEARS:]]
    used = catch[chosen]
    smaller, larger = np.sort([used[0], used[-1]], axis=0)
    if (smaller < _CLOSED_SHARE * larger).any():  # a fishery closed or opened within these years
        rivals.append(used[-1:])
    total = catch.sum(axis=1)
    # Weighted by itself, so that decades of slight fishing cannot make bycatch look like a fishery.
    usual_catch = np.average(total, weights=total)
    if total[chosen].mean() < _LOW_SHARE_OF_MEAN * usual_catch:
        rivals.append(catch)
    return rivals


def _shares(catch: Floats) -> Floats:
    return catch.sum(axis=0) / catch.sum()
