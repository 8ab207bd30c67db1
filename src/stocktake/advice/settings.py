"""Settings of status and projections, none of which changes a fit."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stocktake.common.settings import SURELY_A_PERCENTAGE, NonNegative, Positive, Proportion, Settings


class ReferencePoints(Settings):
    """The limit reference point and upper stock reference, as fractions of `relative_to`."""

    lrp: Positive = 0.4
    usr: Positive = 0.8
    relative_to: Literal["B_msy", "B_0"] = "B_msy"
    three_generations: int | None = Field(default=None, ge=1, le=500)
    """In years, for COSEWIC's decline."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.lrp >= self.usr:
            raise ValueError("`lrp` must be less than `usr`")
        if self.usr >= SURELY_A_PERCENTAGE:
            raise ValueError(f"these are fractions of {self.relative_to}; write 0.8 for 80%")
        return self


def risk_criteria(rate: str) -> list[str]:
    """Those of the decision table that a lower catch helps to meet. `rate` is the model's F or u."""
    levels = ("LRP", "USR", "B_msy", "B_current", "0.2B0", "0.4B0", "0.5B0", "0.7B0")
    of_biomass = [f"B>{level}" for level in (*levels, "LRP_in_any_year", "USR_in_any_year")]
    return [*of_biomass, f"{rate}<{rate}_msy", f"{rate}<{rate}_current", "catch_met"]


class Risk(Settings):
    """Find the highest constant catch that meets a criterion of the decision table with this probability."""

    criterion: str
    probability: float = Field(gt=0, lt=1)
    years: int | None = Field(default=None, ge=1, le=200)
    """Default: the projection's."""


class Rebuilding(Settings):
    """A stock is rebuilt once it is above the target with this probability, and stays so."""

    target: Literal["LRP", "USR", "B_msy"] = "LRP"
    probability: float = Field(default=0.75, gt=0, lt=1)
    years: int | None = Field(default=None, ge=1, le=200)
    """How far to look. Default: the projection's."""


class Projection(Settings):
    """The catches and control rules to project, and the risks and rebuilding target to judge them by."""

    catches_t: list[NonNegative] = Field(min_length=1, max_length=100)
    """Constant annual catches, all fleets together."""
    years: int = Field(ge=1, le=200)
    """How far past the current year to project."""
    autocorrelation: float | None = Field(default=None, gt=-1, lt=1)
    """Of future process deviates, which carry on from each draw's last one. Default: the model's, or 0."""
    harvest_rates: list[Proportion] = Field(default_factory=list, max_length=50)
    """Constant ones to project."""
    ramps: list[Positive] = Field(default=[1], max_length=50)
    """Control rules, each as the share of F_msy that it reaches at the USR, from 0 at the LRP."""
    risks: list[Risk] = Field(default_factory=list, max_length=50)
    rebuilding: Rebuilding = Rebuilding()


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
