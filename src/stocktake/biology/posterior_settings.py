"""The priors of the Bayesian fits. The defaults are those of Res. Doc. 2011/135, Tables B3, B5 and B7."""

from pydantic import Field

from stocktake.common.settings import Positive, Settings


class SizePrior(Settings):
    """A normal prior."""

    mean: float
    sd: Positive


class _Sampled(Settings):
    draws: int = Field(default=1000, ge=100, le=100_000)
    """From each of four chains."""


class GrowthPosterior(_Sampled):
    """The priors of l_inf and k are cut off at 0, and that of the log residual SD is flat."""

    l_inf: SizePrior = SizePrior(mean=50, sd=100)
    """In cm."""
    k: SizePrior = SizePrior(mean=0.5, sd=10)
    t0: SizePrior = SizePrior(mean=0, sd=100)


class LengthWeightPosterior(_Sampled):
    """The prior of the log residual SD is flat."""

    log_a: SizePrior = SizePrior(mean=0, sd=100)
    """For kg and cm."""
    b: SizePrior = SizePrior(mean=0, sd=100)


class MaturityPosterior(_Sampled):
    """The prior of log_sd is uniform on a log scale, from 0.000001 to 100."""

    most_median: Positive = 20
    """The median's prior is uniform from 0 to this. Like the median, it is of age less `lognormal_shift`."""
