"""Fitted curves of size that no fish could follow, or that reach far beyond their fish."""

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.tables.results import Note

PLAUSIBLE_EXPONENTS = (2.3, 3.7)
_MOST_EXPONENT_SE = 0.25
_MOST_RELATIVE_SE = 0.5
_MOST_L_INF_OVER_LONGEST = 1.25
# Shares of l_inf. Sound curves of rockfish start as high as 0.45, so a high start alone proves little.
_MOST_AT_BIRTH, _HIGH_AT_BIRTH, _WELL_GROWN = 0.6, 0.3, 0.7
_MOST_DEVIANCE_FROM_PRIORS = 16  # chi-squared with 3 degrees of freedom passes it once in 1,000


def growth_doubts(sex: str, theta: Floats, se: Floats, age: Floats, length: Floats) -> list[Note]:
    """Warnings of l_inf, k and t0, given their standard errors and the fish that they were fitted to."""
    l_inf, k, t0 = theta
    youngest, longest = age.min(), length.max()
    at_birth, at_youngest = 1 - np.exp(-k * (np.maximum([0, youngest], t0) - t0))
    doubts = []
    if l_inf > _MOST_L_INF_OVER_LONGEST * longest:
        doubts.append(
            Note(
                f"The growth of sex '{sex}' has an l_inf of {l_inf:.0f} cm, {l_inf / longest:.1f} times the "
                f"longest fish, so its sizes past age {age.max():.0f} are guesses; add old fish."
            )
        )
    if at_birth > _MOST_AT_BIRTH or (at_birth > _HIGH_AT_BIRTH and at_youngest > _WELL_GROWN):
        doubts.append(
            Note(
                f"The growth of sex '{sex}' has a t0 of {t0:.1f}, which makes fish {at_birth * l_inf:.0f} cm "
                f"long at age 0, and the youngest fitted is {youngest:.0f}; add young fish."
            )
        )
    if t0 >= 1:
        doubts.append(
            Note(
                f"The growth of sex '{sex}' has a t0 of {t0:.1f}, so fish of age 1 have no length or weight, "
                f"and the youngest fitted is {youngest:.0f}; add young fish."
            )
        )
    if youngest == 0 and _are_longer_at_age_0(age, length):
        doubts.append(
            Note(
                f"Fish of age 0 and sex '{sex}' are longer than older ones. If 0 marks a fish that was not "
                "aged, list it for age under the file's `missing`."
            )
        )
    if not doubts and (se[:2] > _MOST_RELATIVE_SE * theta[:2]).any():
        doubts.append(Note(f"The growth of sex '{sex}' is poorly determined; add young and old fish."))
    return [doubt.as_warning("biology_fit") for doubt in doubts]


def _are_longer_at_age_0(age: Floats, length: Floats) -> bool:
    """Than the youngest quarter of the others."""
    is_young = (age > 0) & (age <= np.quantile(age[age > 0], 0.25))
    return bool(np.median(length[age == 0]) > np.median(length[is_young]))


def length_weight_doubts(sex: str, theta: Floats, se: Floats, log_length: Floats, _: Floats) -> list[Note]:
    """The same, of log_a and b."""
    b, (lowest, highest) = theta[1], PLAUSIBLE_EXPONENTS
    shortest, longest = np.exp([log_length.min(), log_length.max()])
    if lowest <= b <= highest and se[1] <= _MOST_EXPONENT_SE:
        return []
    doubt = Note(
        f"The length-weight exponent b of sex '{sex}' is {b:.2f} (SE {se[1]:.2f}), where fish have about 3. "
        f"The lengths run from {shortest:.0f} to {longest:.0f} cm; widen that range, or check the weights."
    )
    return [doubt.as_warning("biology_fit")]


def bent_posterior_doubts(sex: str, at_means: Floats, mean_size: Floats, sd_of_size: Floats) -> list[Note]:
    """Later steps take the curve at the mean parameters, which on a bent ridge is unlike any of the draws."""
    if (np.abs(at_means - mean_size) <= sd_of_size).all():
        return []
    doubt = Note(
        f"The posterior of sex '{sex}' is so skewed that the curve of its mean parameters misses the fish; "
        "give firmer priors, or add young and old fish."
    )
    return [doubt.as_warning("biology_fit")]


def conflicting_prior_doubts(sex: str, deviance_from_priors: float) -> list[Note]:
    """A wrong prior bends the curve, and the residual SD grows to hide it."""
    if deviance_from_priors <= _MOST_DEVIANCE_FROM_PRIORS:
        return []
    doubt = Note(
        f"The priors hold the curve of sex '{sex}' away from the fish, which least squares fits far better; "
        "check their units, or widen them."
    )
    return [doubt.as_warning("biology_fit")]
