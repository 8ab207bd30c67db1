"""All that a fit's draws give cause to doubt, for any model."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from stocktake.evaluation import approximations, estimated, misfit
from stocktake.evaluation.prior_influence import prior_warnings
from stocktake.models.biomass_posterior import Priors
from stocktake.models.catch_at_age.fitted import FittedCatchAtAge
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.inputs import ModelInputs
from stocktake.models.kinds import fitted_biomass_model
from stocktake.models.settings import BiomassModels, Model
from stocktake.tables.results import Note

_AGE_DRAWS, _DRAWS_FOR_PROPORTIONS = 3_000, 250
_WHOLE_STOCK = 0.99
_AT_THE_TOP, _NOTABLE_SHARE = 0.99, 0.1


def doubts(inputs: ModelInputs, settings: Model, priors: Priors, draws: pd.DataFrame) -> list[Note]:
    """`inputs` are as the fit weighted them."""
    if settings.kind == "catch_at_age":
        return list(_of_catch_at_age(inputs, settings, draws))
    return list(_of_biomass_model(inputs, settings, priors, draws))


def _of_biomass_model(
    inputs: ModelInputs, settings: BiomassModels, priors: Priors, draws: pd.DataFrame
) -> Iterator[Note]:
    if settings.pre_data:
        message = Note(
            "This run ignores the indices, so its status is only what the priors and the catches imply. "
            "For an assessment, remove `model.pre_data`."
        )
        yield message.as_warning("prior_driven", "pre_data")
        return
    model = fitted_biomass_model(inputs, settings, draws)
    quantities = model.quantities()
    of_recruits = settings.kind == "delay_difference"
    yield from misfit.index_warnings(model, inputs.indices, unbiased=False, of_recruits=of_recruits)
    yield from misfit.process_warnings(model.innovations(), of_recruits)
    yield from prior_warnings(estimated.of_biomass_model(model, settings, priors), quantities, inputs.q_prior)
    if priors["K"].distribution == "fixed":
        yield _fixed_size("K")
    yield from approximations.of_effort_fleets(model)
    if settings.kind == "delay_difference":
        yield from approximations.of_growth_line(model, settings)
    if (share := _share_at_top(quantities, _WHOLE_STOCK)) > _NOTABLE_SHARE:
        message = Note(
            f"In {100 * share:.0f}% of draws, MSY needs the whole stock to be caught each year. A model with "
            "yearly steps cannot give reference points for so productive a stock; check its priors."
        )
        yield message.as_warning("search_edge", "F_msy")


def _of_catch_at_age(inputs: ModelInputs, settings: CatchAtAge, draws: pd.DataFrame) -> Iterator[Note]:
    model = FittedCatchAtAge(inputs, settings, _thinned(draws, _AGE_DRAWS))
    quantities = model.quantities()
    yield from misfit.index_warnings(
        model, inputs.indices, settings.conventions.unbiased_indices, of_recruits=True
    )
    yield from misfit.process_warnings(model.innovations(), of_recruits=True)
    if len(inputs.ages):
        few = FittedCatchAtAge(inputs, settings, _thinned(draws, _DRAWS_FOR_PROPORTIONS))
        yield from misfit.age_warnings(inputs.ages, few.expected_ages().mean(axis=0))
    yield from prior_warnings(estimated.of_catch_at_age(model.layout, model.draws), quantities)
    if settings.parameters["R0"].value is not None:
        yield _fixed_size("R0")
    yield from approximations.of_mature_recruits(model)
    if (share := _share_at_top(quantities, model.top_of_msy_search)) > _NOTABLE_SHARE:
        message = Note(
            f"In {100 * share:.0f}% of draws u_msy is at {model.top_of_msy_search:g}, the top of its search, "
            "which then sets B_msy and the reference points made from it. Raise `model.most_msy_rate`, or "
            "set `reference_points` relative to B_0."
        )
        yield message.as_warning("search_edge", "u_msy")


def _fixed_size(parameter: str) -> Note:
    message = Note(
        f"{parameter} is fixed, so the size of the stock, and MSY with it, is assumed and not estimated. "
        "Give it a prior, or compare runs at other values."
    )
    return message.as_warning("prior_driven", parameter)


def _thinned(draws: pd.DataFrame, count: int) -> pd.DataFrame:
    return draws.iloc[:: max(1, len(draws) // count)]


def _share_at_top(quantities: pd.DataFrame, top: float) -> float:
    return float(np.mean(quantities.F_msy > _AT_THE_TOP * top))
