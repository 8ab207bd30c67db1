"""The settings that the surplus production and delay-difference models share."""

from typing import Literal

from pydantic import Field

from stocktake.common.settings import Positive, Settings, Year, Years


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
