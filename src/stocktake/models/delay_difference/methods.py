"""The declaration of the delay-difference model."""

from stocktake.common.declarations import ModelKind
from stocktake.models.delay_difference.settings import DelayDifference

MODEL = ModelKind(
    settings=DelayDifference,
    function="stocktake.models.delay_difference.fitting:fit_delay_difference",
    details=("evidence", "reweighting"),
    sections=("catch", "effort", "observed_catch", "indices", "priors"),
    sampler_keys=("populations", "particles", "moves"),
    required_priors=("steepness", "K", "initial_depletion"),
    optional_priors=("q", "index_variance"),
    typical_s=30,
)
