"""Maturity at age that the fish do not bear out."""

from collections.abc import Iterator

import pandas as pd

from stocktake.biology.settings import MaturityFit
from stocktake.tables.results import Note

_FEW_FISH = 5
_MOST_MATURE_UNSEEN, _MOST_MATURE_AT_ONE_UNSEEN = 0.5, 0.15
_LEAST_MATURE_WHEN_OLDEST = 0.75


def maturity_doubts(
    fitted: pd.DataFrame, passed_on: pd.Series, at_birth: float, settings: MaturityFit
) -> list[Note]:
    """Warnings of the fractions `passed_on`, by age from 1.

    `fitted` holds fish and observed by age, and `at_birth` is the chosen curve at age 0.
    """
    doubts = [
        *_young_doubts(fitted, passed_on, at_birth, settings),
        *_old_doubts(passed_on, settings),
        *_count_doubts(fitted),
    ]
    return [doubt.as_warning("biology_fit") for doubt in doubts]


def _young_doubts(
    fitted: pd.DataFrame, passed_on: pd.Series, at_birth: float, settings: MaturityFit
) -> Iterator[Note]:
    # A stray young fish or two do not hold a curve down.
    youngest = int(fitted.index[fitted.fish.cumsum() >= _FEW_FISH][0])
    last_set_by_user = max(settings.zero_to_age, settings.observed_to_age)
    unseen = passed_on.loc[last_set_by_user + 1 : youngest - 1]
    too_high = unseen[unseen > _MOST_MATURE_UNSEEN]
    if youngest > 2 and unseen.get(1, 0) > _MOST_MATURE_AT_ONE_UNSEEN:
        age, fraction = 1, unseen[1]
    elif len(too_high):
        age, fraction = too_high.index[0], too_high.iloc[0]
    elif at_birth > _MOST_MATURE_UNSEEN and not last_set_by_user:
        age, fraction = 0, at_birth
    else:
        return
    yield Note(
        f"The maturity curve {settings.curve} has {100 * fraction:.0f}% mature at age {age}, but the data "
        f"hardly start before age {youngest}, and do not show where fish mature. Add young fish, or set "
        "`zero_to_age`."
    )


def _old_doubts(passed_on: pd.Series, settings: MaturityFit) -> Iterator[Note]:
    oldest, fraction = passed_on.index[-1], passed_on.iloc[-1]
    if fraction < _LEAST_MATURE_WHEN_OLDEST:
        yield Note(
            f"The maturity curve {settings.curve} reaches only {100 * fraction:.0f}% at age {oldest}, the "
            "oldest sampled, and a model gives that to all older fish. Add old fish, or check "
            "`maturity_codes`."
        )


def _count_doubts(fitted: pd.DataFrame) -> Iterator[Note]:
    mature = round((fitted.fish * fitted.observed).sum())
    immature = int(fitted.fish.sum()) - mature
    if min(immature, mature) < _FEW_FISH:
        yield Note(
            f"The maturity curves rest on {immature} immature and {mature} mature fish; add fish of the "
            "scarcer kind."
        )
