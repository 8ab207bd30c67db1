"""The choice of model, and what its inputs are checked against."""

from typing import Annotated

from pydantic import Field

from stocktake.settings.base import Settings, Year, Years
from stocktake.settings.biomass_models import DelayDifference, SurplusProduction
from stocktake.settings.catch_at_age import CatchAtAge
from stocktake.settings.data_edits import DataEdits

Model = Annotated[SurplusProduction | DelayDifference | CatchAtAge, Field(discriminator="kind")]


class Assembly(Settings):
    """The part of a run's settings that shapes or checks the model's inputs."""

    data: DataEdits = DataEdits()
    current_year: Year | None = None
    q_priors: dict[str, str] = Field(default_factory=dict)
    q_correlations: bool = True
    prior_years: dict[str, Years | None] = Field(default_factory=dict)
    """By effort-driven fleet."""
    mean_weight_series: list[str] = Field(default_factory=list)
    catch_at_age: CatchAtAge | None = None

    @classmethod
    def of(cls, data: DataEdits, model: Model) -> "Assembly":
        if model.kind == "catch_at_age":
            return cls(data=data, catch_at_age=model)
        return cls(
            data=data,
            current_year=model.current_year,
            q_priors=model.q_priors,
            q_correlations=model.q_correlations,
            prior_years={fleet: settings.prior_years for fleet, settings in model.effort_fleets.items()},
            mean_weight_series=getattr(model, "mean_weight_series", []),
        )
