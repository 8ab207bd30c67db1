"""Settings of the steps that build priors."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stocktake.biology.life_history import GrowthSource, LengthWeightSource, MaturitySource
from stocktake.common.data_file import DataFile
from stocktake.common.settings import NonNegative, Settings
from stocktake.priors.distribution_settings import Distribution

Draws = Annotated[int, Field(ge=1_000, le=5_000_000)]


class EulerLotka(Settings):
    """A lognormal prior for r, from life history."""

    method: Literal["euler_lotka"]
    natural_mortality: Distribution
    steepness: Distribution
    """Its bounds must keep it above 0.2, and for Beverton-Holt below 1."""
    stock_recruitment: Literal["beverton_holt", "ricker"] = "beverton_holt"
    spawners_at_year_end: bool = False
    """Discount spawners per recruit by one more year of M, as Res. Docs. 2011/135 and 2018/001 do."""
    growth: GrowthSource
    """Of females: numbers, or fitted parameters, whose uncertainty then enters the prior."""
    length_weight: LengthWeightSource
    maturity: MaturitySource
    """A curve, or a table of age and fraction_mature. Older fish take the last row's value."""
    plus_group_age: int = Field(ge=2, le=300)
    draws: Draws = 50_000


class Triangle(Settings):
    minimum: NonNegative
    mode: NonNegative
    maximum: NonNegative

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if not self.minimum <= self.mode <= self.maximum:
            raise ValueError("the values must run minimum <= mode <= maximum")
        return self


class CatchRatios(Settings):
    """Observed ratios of two nets' catch rates on the same ground."""

    file: DataFile
    numerator: str
    denominator: str


class ExpertCatchability(Settings):
    """A joint lognormal prior for trawl survey catchabilities, from captains' answers."""

    method: Literal["expert_catchability"]
    answers: DataFile
    nets: DataFile
    regions: DataFile
    untrawlable_density: Triangle
    """Density on untrawlable ground, relative to trawlable ground."""
    least_log_se: NonNegative = 0
    """A floor on the log-scale standard error of each region's biomass."""
    dead_zone_captains: list[str] = Field(default_factory=list)
    """Captains who hold that no fish just inside the doors is caught."""
    catch_ratios: CatchRatios | None = None
    """Observations for the Bayesian update."""
    draws: Draws = 400_000


class CatchabilityTable(Settings):
    """A lognormal prior for catchabilities: series, mean_log, sd_log, and optionally corr_<series>."""

    method: Literal["table"]
    file: DataFile
