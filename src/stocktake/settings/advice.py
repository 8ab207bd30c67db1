"""Settings of status and projections, none of which changes a fit."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stocktake.settings.base import NonNegative, Positive, Settings


class ReferencePoints(Settings):
    """The limit reference point and upper stock reference, as fractions of `relative_to`."""

    lrp: Positive = 0.4
    usr: Positive = 0.8
    relative_to: Literal["B_msy", "B_0"] = "B_msy"

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.lrp >= self.usr:
            raise ValueError("`lrp` must be less than `usr`")
        return self


class Projection(Settings):
    catches_t: list[NonNegative] = Field(min_length=1, max_length=100)
    """Constant annual catches, all fleets together."""
    years: int = Field(ge=1, le=200)
    """How far past the current year to project."""
    autocorrelation: float | None = Field(default=None, gt=-1, lt=1)
    """Of future process deviates, which carry on from each draw's last one. Default: the model's, or 0."""


class Advice(Projection):
    runs: list[str] = Field(default_factory=lambda: ["reference"])
    """The runs that get a decision table."""
    horizons: list[int] | None = None
    """Years ahead that the report tabulates. Default: 5, and the last."""

    @model_validator(mode="after")
    def _horizons_are_projected(self) -> Self:
        if any(not 1 <= horizon <= self.years for horizon in self.horizons or ()):
            raise ValueError(f"`horizons` must lie between 1 and `years` ({self.years})")
        return self
