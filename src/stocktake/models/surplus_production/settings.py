"""Settings of the surplus production model."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stocktake.common.settings import NonNegative, Positive, Settings, Year
from stocktake.models.biomass_settings import BiomassModel


class Autocorrelation(Settings):
    rho: float = Field(gt=-1, lt=1)
    from_year: Year
    """The first year whose biomass has a deviate that depends on the one before."""


class SurplusProduction(BiomassModel):
    """A state-space model of total biomass, which grows by a production curve."""

    kind: Literal["surplus_production"]
    process_sd: NonNegative | None = Field(default=None, le=1)
    """Needed unless `priors.process_variance` is given."""
    process_error_from: Year | None = None
    """Earlier biomass has no process error."""
    bias_correction: bool = True
    """The equations give next year's mean biomass. Without it they give the median, as in JABBA."""
    autocorrelation: Autocorrelation | None = None
    """Without it, the fitted process deviates are independent."""
    curve: Literal["schaefer_fletcher", "fletcher", "pella_tomlinson"] = "schaefer_fletcher"
    """All three are Schaefer's when `b_msy_over_k` is 0.5."""
    b_msy_over_k: float = Field(default=0.5, ge=0.1, le=0.9)
    """`priors.shape` estimates it instead, for Pella-Tomlinson."""
    effort_after_growth: bool = False
    """Effort takes its share of what is left after production and recorded catch, not of the starting
    biomass."""
    depletion_bounds: tuple[Positive, Positive] | None = None
    """Soft bounds on B/K, as in JABBA: its log is penalised outside them with a precision of 1,000."""

    @model_validator(mode="after")
    def _curve_is_defined(self) -> Self:
        if self.curve == "fletcher" and self.b_msy_over_k < 0.37:
            raise ValueError(
                "Fletcher's curve has no finite r below a `b_msy_over_k` of 0.37; use the default curve"
            )
        return self
