"""The declaration of the surplus production model."""

from stocktake.common.declarations import ModelKind
from stocktake.models.surplus_production.settings import SurplusProduction

MODEL = ModelKind(
    settings=SurplusProduction,
    function="stocktake.models.surplus_production.fitting:fit_surplus_production",
    details=("evidence", "reweighting"),
    sections=("catch", "effort", "observed_catch", "indices", "priors"),
    sampler_keys=("populations", "particles", "moves"),
    required_priors=("r", "K", "initial_depletion"),
    optional_priors=("q", "index_variance", "shape", "process_variance"),
    typical_s=15,
)
