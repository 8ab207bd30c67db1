"""Settings of the delay-difference model."""

from typing import Literal

from pydantic import Field

from stocktake.biology.life_history import Growth, LengthWeight
from stocktake.common.settings import Positive
from stocktake.models.biomass_settings import BiomassModel


class DelayDifference(BiomassModel):
    """With Ricker recruitment. `priors.K` is of unfished biomass."""

    kind: Literal["delay_difference"]
    natural_mortality: Positive
    recruitment_age: int = Field(ge=1, le=100)
    recruitment_sd: Positive = Field(le=2)
    growth: Growth
    length_weight: LengthWeight
    ford_walford_ages: tuple[int, int] | None = None
    """Over which weight = alpha + rho × last year's weight is fitted.

    Default: from `recruitment_age` to 150.
    """
    mean_weight_series: list[str] = Field(default_factory=list)
    """Indices that measure mean weight, B / N, each with a free scale."""
