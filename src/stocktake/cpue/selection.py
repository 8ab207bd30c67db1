"""Adding a model's terms one at a time."""

from dataclasses import dataclass

import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.cpue.design import Terms
from stocktake.cpue.families import Family
from stocktake.cpue.glm import Glm, fit_glm
from stocktake.cpue.settings import Stepwise


@dataclass(frozen=True)
class Selection:
    steps: list[Glm]
    """From year alone to the chosen model."""
    table: pd.DataFrame
    """Every model tried: step, term, r_squared, aic, deviance, parameters, chosen."""
    refused: dict[str, Glm]
    """The chosen model with each term that was left out."""


def select_terms(family: Family, terms: Terms, y: Floats, stepwise: Stepwise | None) -> Selection:
    """Without `stepwise`, every term is added, in the order given."""
    steps = [fit_glm(family, {"year": terms["year"]}, y)]
    rows = [_row(0, "year", steps[0], True)]
    while waiting := [name for name in terms if name not in steps[-1].terms]:
        tried = {
            name: fit_glm(family, steps[-1].terms | {name: terms[name]}, y)
            for name in (waiting if stepwise else waiting[:1])
        }
        by_aic = stepwise is not None and stepwise.by == "aic"
        best = min(tried, key=lambda name: tried[name].aic if by_aic else tried[name].deviance)
        worthwhile = stepwise is None or tried[best].r_squared - steps[-1].r_squared >= stepwise.least_gain
        rows += [_row(len(steps), name, model, worthwhile and name == best) for name, model in tried.items()]
        if not worthwhile:
            return Selection(steps, pd.DataFrame(rows), tried)
        steps.append(tried[best])
    return Selection(steps, pd.DataFrame(rows), {})


def _row(step: int, term: str, model: Glm, chosen: bool) -> dict[str, object]:
    fit = {"r_squared": model.r_squared, "aic": model.aic, "deviance": model.deviance}
    return {"step": step, "term": term, **fit, "parameters": len(model.beta), "chosen": chosen}
