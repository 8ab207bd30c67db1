"""The declaration of the catch-at-age model."""

from stocktake.common.declarations import ModelKind
from stocktake.models.catch_at_age.settings import CatchAtAge

MODEL = ModelKind(
    settings=CatchAtAge,
    function="stocktake.models.catch_at_age.fitting:sample_from_mode",
    details=("optima",),
    sections=("catch", "indices", "ages"),
    sampler_keys=("populations", "draws", "warmup"),
    typical_s=60,
)
