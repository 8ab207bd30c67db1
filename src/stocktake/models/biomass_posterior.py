"""What the posteriors of the two biomass models share."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.inference.fitting import Model
from stocktake.models.biomass_settings import BiomassModel
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.effort_fleet import EffortFleets
from stocktake.models.index_likelihood import IndexLikelihood
from stocktake.models.inputs import ModelInputs
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.priors.distribution_settings import Continuous, Fixed

Priors = Mapping[str, Continuous | Fixed]


@dataclass(frozen=True)
class History:
    """A stock run forward, as years by draws. It is NaN from a collapse on."""

    B: Floats
    measured: Floats
    """What the indices measure: biomass, and below it any mean weight."""
    exposed: Floats
    """The biomass that effort acts on."""
    log_limits: Floats
    """By draw: the log of any soft bounds, or -inf if the last catch cannot be taken."""
    saved: dict[str, Floats]
    """The yearly columns of the draws."""


class BiomassPosterior(Model, Protocol):
    """What the sampler needs, and what the search for the mode does."""

    priors: Priors
    indices: IndexLikelihood
    fleets: EffortFleets
    deviates: int
    """How many years have one."""

    @property
    def settings(self) -> BiomassModel: ...

    def history(self, theta: Mapping[str, Floats], z: Floats) -> History:
        """From the parameters, and the standard normal innovations behind the deviates."""
        ...


def index_likelihood(
    inputs: ModelInputs, settings: SurplusProduction | DelayDifference, years: np.ndarray
) -> IndexLikelihood:
    uniform = [name for name, prior in settings.q_priors.items() if prior == "uniform"]
    offsets = dict.fromkeys(getattr(settings, "mean_weight_series", ()), len(years))
    return IndexLikelihood(inputs.indices, inputs.q_prior, years[0], uniform, offsets)


def by_series(priors: Priors, series: list[str]) -> Priors:
    """With the prior for index_variance repeated for each series."""
    shared = {name: prior for name, prior in priors.items() if name != "index_variance"}
    return shared | {
        f"index_variance_{name}": priors["index_variance"] for name in series if "index_variance" in priors
    }


def extra_variance(theta: Mapping[str, Floats], series: list[str]) -> Floats | None:
    names = [f"index_variance_{name}" for name in series]
    return np.array([theta[name] for name in names]) if names[0] in theta else None


def as_draws(
    theta: Mapping[str, Floats], indices: IndexLikelihood, log_q: Floats, paths: Mapping[str, Floats]
) -> pd.DataFrame:
    q = {f"q_posterior_{name}": np.exp(values) for name, values in zip(indices.series, log_q, strict=True)}
    return pd.DataFrame(dict(sorted(theta.items())) | q | dict(paths))


def by_year(prefix: str, years: np.ndarray, path: Floats) -> dict[str, Floats]:
    return {f"{prefix}_{year}": values for year, values in zip(years, path, strict=True)}


def where_possible(log_start: Floats, log_ratio: Floats) -> tuple[Floats, Floats]:
    possible = np.isfinite(log_start + log_ratio)
    return np.where(possible, log_start, -np.inf), np.where(possible, log_ratio, 0.0)
