"""The settings that the surplus production and delay-difference models share."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stocktake.common.settings import Positive, Settings, Year, Years

_LEAST_CV, _ROUND_UP_TO = 0.1, 0.05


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
    creep: float = Field(default=0, ge=-0.2, le=0.2)
    """The yearly rise in catching power, such as 0.02 for 2%. k is then that of the first year of catch."""


class IndexReweighting(Settings):
    """Before the fit, quick fits in turn set each series' errors by the scatter of its residuals."""

    rounds: int = Field(ge=1, le=10)
    method: Literal["multiplier", "residual_sd", "process_sd"] = "multiplier"
    """`multiplier` scales a series' CVs by the SD of its normalised residuals in a sampled fit. The others
    use the residuals at the mode: `residual_sd` gives every year their SD, and `process_sd` adds in
    quadrature the SD that the series' own errors lack."""
    least_cv: Positive = _LEAST_CV
    """A floor on a series' mean CV, or on its `residual_sd`, since process error can chase an index that is
    given too much weight."""
    round_up_to: float = Field(default=_ROUND_UP_TO, ge=0, le=0.5)
    """A `residual_sd` or `process_sd` is rounded up to a multiple of this. 0 leaves it as it is."""

    @model_validator(mode="after")
    def _nothing_is_ignored(self) -> Self:
        if self.method == "multiplier" and self.round_up_to != _ROUND_UP_TO:
            raise ValueError("a multiplier is not rounded; remove `round_up_to`, or choose another `method`")
        if self.method == "process_sd" and self.least_cv != _LEAST_CV:
            raise ValueError("`process_sd` never narrows the errors; remove `least_cv`")
        return self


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
