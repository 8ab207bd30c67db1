"""Settings of the surplus production and delay-difference models."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stocktake.settings.base import NonNegative, Positive, Settings, Year, Years
from stocktake.settings.life_history import Growth, LengthWeight


class CatchRateCap(Settings):
    """Rule out any history in which the fleet's catch rate ever passes this."""

    fish_per_effort: Positive
    fish_weight_kg: Positive


class EffortFleet(Settings):
    """A fleet whose catch the model predicts from its effort."""

    cv: Positive
    """The SD of an observed catch as a share of the predicted catch, or its log SD."""
    likelihood: Literal["normal", "lognormal"] = "normal"
    effort_unit: Positive = 1
    """The catchability k is per this much effort."""
    prior: Literal["exponential", "log_uniform"] = "exponential"
    """Of k. The first is nearly flat on k, and the second is flat on ln k. The choice can matter greatly."""
    prior_years: Years | None = None
    """The exponential's rate is the mean effort of these years. Default: the observed years."""
    imputed_until: Year | None = None
    """After this year the fleet's catch is recorded, and its prediction serves only to estimate k."""
    cap: CatchRateCap | None = None


class Autocorrelation(Settings):
    rho: float = Field(gt=-1, lt=1)
    from_year: Year
    """The first year whose biomass has a deviate that depends on the one before."""


class IndexReweighting(Settings):
    """Before the fit, quick fits in turn scale each series' CVs by the SD of its normalised residuals."""

    rounds: int = Field(ge=1, le=10)
    least_cv: Positive = 0.1
    """A floor on a series' mean CV, since process error can chase an index that is given too much weight."""


class BiomassModel(Settings):
    current_year: Year | None = None
    """The last year of catch, or the year after it (the default)."""
    effort_fleets: dict[str, EffortFleet] = Field(default_factory=dict)
    q_priors: dict[str, str] = Field(default_factory=dict)
    """Series: the row of the prior for q that it takes; or `flat`, on ln q; or `uniform`, on q.
    Default: the row of its own name."""
    q_correlations: bool = True
    """Whether to keep those of the prior for q."""
    reweighting: IndexReweighting | None = None
    pre_data: bool = False
    """Ignore the indices, to see what the priors, the model and the catches imply alone."""


class SurplusProduction(BiomassModel):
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


BiomassModels = SurplusProduction | DelayDifference
