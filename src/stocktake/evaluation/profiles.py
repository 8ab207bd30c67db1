"""Likelihood profiles of the catch-at-age model, by component."""

import numpy as np
import pandas as pd

from stocktake.common import progress
from stocktake.common.arrays import Floats
from stocktake.errors import InputError, suggestion
from stocktake.evaluation.verdicts import Verdict
from stocktake.inference.mode import descend
from stocktake.models.catch_at_age.posterior import AgePosterior

_POINTS_EACH_SIDE = 5
_CONFLICT = 1.92  # half the 95% point of chi-square


def profile(posterior: AgePosterior, mode: Floats, parameter: str, draws: pd.DataFrame) -> pd.DataFrame:
    """Each component of minus the log posterior, above its own least value, over the range of the draws.

    Columns: value (of the parameter), component, change and parameter.
    """
    table = posterior.parameters
    if parameter not in (names := table.index[table.phase > 0]):
        raise InputError(
            f"`diagnostics.profiles` names '{parameter}', which is not estimated; "
            f"{suggestion(parameter, names)}"
        )
    held = table.index == parameter
    centre = mode[held][0]
    rows = {}
    progress.stage(f"profile of {parameter}")
    for end in draws[parameter].quantile([0.001, 0.999]):
        values = mode
        for value in np.linspace(
            centre, end, _POINTS_EACH_SIDE + 1
        ):  # outwards, each search starting from the last
            values = descend(
                posterior.objective,
                table,
                np.where(held, value, values),
                (table.phase > 0).to_numpy() & ~held,
            ).values
            rows[value] = posterior.components(values).drop("harvest_penalty")
    components = pd.DataFrame(rows).T.sort_index()
    change = (components - components.min()).rename_axis("value").reset_index()
    return change.melt("value", None, "component", "change").assign(parameter=parameter)


def conflicts(profiles: pd.DataFrame) -> list[Verdict]:
    """For each parameter, the most that any series gives up at the overall optimum."""
    verdicts = []
    for parameter, rows in profiles.groupby("parameter"):
        wide = rows.pivot(index="value", columns="component", values="change")
        given_up = wide.loc[wide.total.idxmin()].drop(["total", "priors_and_recruitment"], errors="ignore")
        verdicts.append(Verdict("profile_conflict", parameter, given_up.max(), upper=_CONFLICT))
    return verdicts
