"""The settings of a run that a reader would expect its model to use, and that it cannot."""

from stocktake.priors.distribution_settings import centre
from stocktake.settings.stock import Run

_NEARLY_UNFISHED = 0.8


def unused_keys(run: Run) -> list[str]:
    """Not those, such as the prior for r, that plainly belong to another model."""
    assert run.model is not None
    if run.model.kind != "catch_at_age":
        return ["ages"] if run.ages else []
    keys = [f"priors.{name}" for name in ("q", "index_variance") if getattr(run.priors, name)]
    if (depletion := run.priors.initial_depletion) and centre(depletion) < _NEARLY_UNFISHED:
        keys.append("priors.initial_depletion")
    return keys
