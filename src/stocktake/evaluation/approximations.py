"""Warnings that a shortcut which a model's equations take is a poor one for this stock."""

from collections.abc import Iterator

import numpy as np

from stocktake.models.catch_at_age.fitted import FittedCatchAtAge
from stocktake.models.delay_difference.dynamics import DelayDynamics, weight_at
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.fitted_biomass import FittedBiomassModel
from stocktake.models.settings import Model
from stocktake.tables.results import Note

_NOTABLE_ERROR = 0.1
_YEARS_OF_A_COHORT = 1_000


def of_growth_line(model: FittedBiomassModel, settings: DelayDifference) -> Iterator[Note]:
    """MSY from the Ford-Walford line, against that of cohorts which follow the growth curve itself."""
    dynamics, years = DelayDynamics(model.inputs, settings), np.arange(_YEARS_OF_A_COHORT)
    u = np.linspace(0, 0.99, 500)
    survival = dynamics.survival * (1 - u)
    by_line = dynamics.biomass_per_recruit(survival)
    by_cohort = survival[:, None] ** years @ weight_at(settings.recruitment_age + years, settings)
    compensation = np.median(dynamics.compensation(model.theta))
    line_msy, cohort_msy = (np.max(u * (1 + np.log(S / S[0]) / compensation)) for S in (by_line, by_cohort))
    if abs(error := line_msy / cohort_msy - 1) > _NOTABLE_ERROR:
        message = Note(
            f"The Ford-Walford line follows the growth of young fish poorly, which moves MSY / K by "
            f"{100 * error:+.0f}%. Fit the line to the ages that matter, with `model.ford_walford_ages`, or "
            "use the catch-at-age model."
        )
        yield message.as_warning("approximation", "ford_walford")


def of_effort_fleets(model: FittedBiomassModel) -> Iterator[Note]:
    """Each fleet's catch is predicted as if no other effort-driven fleet took the same fish."""
    if len(model.fleets) < 2:
        return
    apart = sum(fleet.catch(model.theta[fleet.parameter], model.exposed) for fleet in model.fleets)
    together = model.catch - model.inputs.total_catch[:, None]
    excess = np.median(apart / np.maximum(together, 1e-300), axis=1).max() - 1
    if excess > _NOTABLE_ERROR:
        message = Note(
            f"The effort-driven fleets fish so hard that their predicted catches add up to "
            f"{100 * excess:.0f}% more than the model removes. Give the larger fleet's catch as a table."
        )
        yield message.as_warning("approximation", "effort_fleets")


def of_mature_recruits(model: FittedCatchAtAge) -> Iterator[Note]:
    """No data have seen the current year's recruits, so the status takes their mean."""
    share = float(np.median(model.recruits_share_of_spawners))
    if share * model.settings.recruitment_sd > _NOTABLE_ERROR:
        message = Note(
            f"Fish of age 1 are {100 * share:.0f}% of current spawning biomass, and their number is taken at "
            "its mean, so status is less certain than shown. Judge risk by the first projected year."
        )
        yield message.as_warning("approximation", "recruits")


def of_life_history_r(settings: Model, estimates_shape: bool) -> list[Note]:
    """For a run whose prior for r comes from the Euler-Lotka equation."""
    if settings.kind != "surplus_production" or settings.curve != "pella_tomlinson":
        return []
    if settings.b_msy_over_k == 0.5 and not estimates_shape:
        return []
    message = Note(
        "The prior for r from life history is the rate of growth at low biomass, but in the Pella-Tomlinson "
        "curve that rate is r / (n - 1), so F_msy is not what the life history implies. Use another `curve`."
    )
    return [message.as_warning("approximation", "r")]
