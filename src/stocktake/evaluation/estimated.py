"""Every estimated parameter of any model beside its prior, in one form."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Literal

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.models.biomass_posterior import Priors, by_series
from stocktake.models.catch_at_age.layout import PRIOR_CODES, Layout
from stocktake.models.fitted_biomass import FittedBiomassModel
from stocktake.models.settings import BiomassModels
from stocktake.priors import distributions
from stocktake.priors.distribution_settings import Fixed, LogNormal

FlatOn = Literal["value", "log"] | None
_FLAT_ON: dict[str, FlatOn] = {"uniform": "value", "log_uniform": "log"}


@dataclass(frozen=True)
class Estimated:
    name: str
    draws: Floats
    lower: float = -np.inf
    upper: float = np.inf
    prior_cdf: Callable[[Floats], Floats] | None = None
    is_scale: bool = True
    """It is positive, and its changes matter as ratios."""
    flat_on: FlatOn = None

    def scaled(self, x: Floats | float) -> Floats:
        return np.log(x) if self.is_scale else np.asarray(x)


def of_biomass_model(model: FittedBiomassModel, settings: BiomassModels, priors: Priors) -> list[Estimated]:
    draws, inputs = model.draws, model.inputs
    q_priors = {
        f"q_posterior_{row.series}": LogNormal(
            distribution="lognormal", median=np.exp(row.mean_log), log_sd=row.sd_log
        )
        for row in inputs.q_prior.itertuples()
    }
    parameters = [
        Estimated(
            name.replace("q_posterior_", "q_", 1),
            draws[name].to_numpy(),
            *distributions.bounds(prior),
            partial(distributions.cdf, prior),
            flat_on=_FLAT_ON.get(prior.distribution),
        )
        for name, prior in (dict(by_series(priors, sorted(set(inputs.indices.series)))) | q_priors).items()
        if not isinstance(prior, Fixed)
    ]
    parameters += [
        Estimated(f"q_{series}", draws[f"q_posterior_{series}"].to_numpy(), flat_on="value")
        for series, prior in settings.q_priors.items()
        if prior == "uniform" and f"q_posterior_{series}" in draws
    ]
    for fleet in model.fleets:
        k = model.theta[fleet.parameter]
        parameters.append(Estimated(fleet.parameter, k, flat_on="value" if fleet.has_proper_prior else "log"))
        if cap := settings.effort_fleets[fleet.name].cap:
            rate = cap.fish_per_effort * fleet.highest_catch_rate(k, model.exposed) / fleet.cap
            parameters.append(Estimated(f"fish_per_effort_{fleet.name}", rate, upper=cap.fish_per_effort))
    if limits := getattr(settings, "depletion_bounds", None):
        depletion = model.B[: len(model.catch)] / model.theta["K"]
        parameters.append(Estimated("min B/K", depletion.min(axis=0), lower=limits[0]))
        parameters.append(Estimated("max B/K", depletion.max(axis=0), upper=limits[1]))
    return parameters


def of_catch_at_age(layout: Layout, draws: pd.DataFrame) -> list[Estimated]:
    free = layout.table[(layout.table.phase > 0) & (layout.table.kind != "dev")]
    return [
        Estimated(
            row.Index,
            draws[row.Index].to_numpy(),
            row.lower,
            row.upper,
            partial(layout.prior_cdf, row.Index),
            is_scale=row.kind in ("R0", "M"),
            flat_on="value" if row.prior == PRIOR_CODES["uniform"] else None,
        )
        for row in free.itertuples()
    ]
