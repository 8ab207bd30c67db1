"""One run's fit, read back from its results."""

from functools import cached_property
from math import ceil

import pandas as pd

from stocktake.evaluation import listed_priors
from stocktake.evaluation.listed_priors import ListedPrior
from stocktake.models.catch_at_age.layout import Layout
from stocktake.models.inputs import ModelInputs
from stocktake.models.kinds import fitted
from stocktake.models.protocol import FittedModel
from stocktake.priors.distribution_settings import Continuous, Fixed
from stocktake.priors.distributions import fitted_lognormal
from stocktake.report.assessment import Assessment

_DRAWS_OF_AGES, _DRAWS_OF_BIOMASS = 1_000, 8_000
"""The most that the model is run again for. An age-structured one is far slower."""


class RunFit:
    """Only what takes time is kept, since each reading of a table credits it to the next exhibit."""

    def __init__(self, assessment: Assessment, run: str) -> None:
        settings = assessment.runs[run].model
        assert settings is not None
        self.assessment, self.words, self.run, self.settings = assessment, assessment.words, run, settings
        self.has_ages = settings.kind == "catch_at_age"

    def table(self, name: str) -> pd.DataFrame:
        return self.assessment.table(name, self.run)

    @property
    def draws(self) -> pd.DataFrame:
        return self.table("draws")

    @property
    def inputs(self) -> ModelInputs:
        return ModelInputs.read(lambda name: self.table(f"model/{name}"))

    @property
    def mode(self) -> pd.Series:
        return mode_of(self.assessment, self.run)

    @cached_property
    def layout(self) -> Layout:
        assert self.settings.kind == "catch_at_age"
        return Layout(self.inputs, self.settings)

    @property
    def priors(self) -> dict[str, Continuous | Fixed]:
        """Those of a biomass model's config, with the one for r that a step may have built."""
        priors = {}
        for name, prior in self.assessment.runs[self.run].priors:
            if name == "r" and self.assessment.has("priors/r", self.run):
                prior = fitted_lognormal(self.table("priors/r").set_index("quantity").loc["r"])
            if isinstance(prior, Continuous | Fixed):
                priors[name] = prior
        return priors

    def listed_priors(self) -> list[ListedPrior]:
        if self.settings.kind == "catch_at_age":
            return list(listed_priors.of_catch_at_age(self.layout))
        return list(listed_priors.of_biomass_model(self.inputs, self.settings, self.priors))

    def parameters(self) -> pd.DataFrame:
        """Draws of the leading parameters: all that are estimated but the deviations."""
        return self.draws.filter([prior.name for prior in self.listed_priors() if not prior.is_fixed])

    def model(self) -> FittedModel:
        """At evenly thinned draws."""
        self.table("draws")
        return self._model

    @cached_property
    def _model(self) -> FittedModel:
        draws, most = self.draws, _DRAWS_OF_AGES if self.has_ages else _DRAWS_OF_BIOMASS
        return fitted(self.inputs, self.settings, thinned(draws, most))


def thinned(draws: pd.DataFrame, most: int) -> pd.DataFrame:
    """No more than `most` rows, evenly spaced."""
    return draws.iloc[:: ceil(len(draws) / most)]


def mode_of(assessment: Assessment, run: str) -> pd.Series:
    """By quantity; empty for a run that has none, such as a pool."""
    if not assessment.has("mode", run):
        return pd.Series(dtype=float)
    return assessment.table("mode", run).set_index("quantity").mpd
