"""The choice of model, and what its inputs are checked against."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from pydantic import Field

from stocktake.catch.readings import Reading, shared_readings
from stocktake.common.settings import Settings, Year, Years
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.data_edits import DataEdits
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.surplus_production.settings import SurplusProduction

BiomassModels = SurplusProduction | DelayDifference
Model = Annotated[SurplusProduction | DelayDifference | CatchAtAge, Field(discriminator="kind")]


class Assembly(Settings):
    """The part of a run's settings that shapes or checks the model's inputs."""

    data: DataEdits = DataEdits()
    current_year: Year | None = None
    q_priors: dict[str, str] = Field(default_factory=dict)
    q_correlations: bool = True
    prior_years: dict[str, Years | None] = Field(default_factory=dict)
    """By effort-driven fleet."""
    imputed_until: dict[str, Year | None] = Field(default_factory=dict)
    mean_weight_series: list[str] = Field(default_factory=list)
    catch_at_age: CatchAtAge | None = None
    unused: list[str] = Field(default_factory=list)
    """The keys of the run that its model cannot use."""
    readings: list[Reading] = Field(default_factory=list)
    """Of the columns that several catch entries take."""

    @classmethod
    def of(
        cls, data: DataEdits, model: Model, unused: Sequence[str] = (), catch: Mapping[str, Any] | None = None
    ) -> "Assembly":
        """`catch` holds the settings of the run's catch entries."""
        readings = shared_readings(catch or {})
        if model.kind == "catch_at_age":
            return cls(data=data, catch_at_age=model, unused=list(unused), readings=readings)
        return cls(
            data=data,
            current_year=model.current_year,
            q_priors=model.q_priors,
            q_correlations=model.q_correlations,
            prior_years={fleet: settings.prior_years for fleet, settings in model.effort_fleets.items()},
            imputed_until={fleet: settings.imputed_until for fleet, settings in model.effort_fleets.items()},
            unused=list(unused),
            readings=readings,
            mean_weight_series=getattr(model, "mean_weight_series", []),
        )
