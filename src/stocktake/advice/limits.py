"""The highest catch that meets a stated risk; whether the LRP is breached; and the time to rebuild."""

import numpy as np
import pandas as pd

from stocktake.advice.decision_table import Projector
from stocktake.advice.policies import constant_catch
from stocktake.advice.settings import Risk
from stocktake.advice.status import exceeds
from stocktake.errors import InputError, suggestion
from stocktake.tables.results import Note

NO_CATCHES = pd.DataFrame(columns=["criterion", "probability", "year", "catch_t", "outcome"])
NO_REBUILDING = pd.DataFrame(
    columns=["catch_t", "target", "probability", "searched_years", "year", "years", "outcome"]
)
NO_BREACH = pd.DataFrame(columns=["test", "year", "probability", "breached"])
WITHHELD = {"highest_catches": NO_CATCHES, "breach": NO_BREACH, "rebuilding": NO_REBUILDING}
_BISECTIONS = 12


def limits(projector: Projector) -> dict[str, pd.DataFrame]:
    """The tables of `highest_catches`, `breach` and `rebuilding`, under those names."""
    return {
        "highest_catches": highest_catches(projector),
        "breach": breach(projector),
        "rebuilding": rebuilding(projector),
    }


def highest_catches(projector: Projector) -> pd.DataFrame:
    """For each risk, the highest constant catch that meets it, as catch_t in tonnes a year.

    catch_t is blank if the outcome is 'none', as even no catch fails, or 'any', as no catch tried does.
    """
    return pd.DataFrame(
        [_highest_catch(projector, risk) for risk in projector.projection.risks], columns=NO_CATCHES.columns
    )


def _highest_catch(projector: Projector, risk: Risk) -> tuple[object, ...]:
    """Found from below, so that the catch given does meet the risk.

    A draw counts only if the stock supplied the catch in every year before. Otherwise a fishery that cannot
    reach the spawners, or recruits already born, would make a catch that no one could take look safe.
    """
    years = risk.years or projector.projection.years

    def meets(catch_t: float) -> bool:
        met = projector.criteria(projector(constant_catch(catch_t), years))
        if risk.criterion not in met or risk.criterion.endswith((">F_msy", ">u_msy")):
            fix = suggestion(risk.criterion, (name for name in met if name[:2] not in ("F>", "u>")))
            raise InputError(f"`advice.risks` cannot use the criterion '{risk.criterion}'; {fix}")
        supplied = met["catch_met"][:-1].all(axis=0)
        return bool((met[risk.criterion][-1] & supplied).mean() >= risk.probability)

    key = (risk.criterion, risk.probability, projector.model.current_year + years)
    if not meets(0):
        return *key, np.nan, "none"
    low, high = 0.0, float(projector.now.MSY.median())
    while meets(high):
        if high > 10 * projector.now.B_0.max():  # as where a recorded catch fixes the year in question
            return *key, np.nan, "any"
        low, high = high, 2 * high
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        low, high = (middle, high) if meets(middle) else (low, middle)
    return *key, low, "found"


def catch_limit_warnings(highest: pd.DataFrame) -> list[Note]:
    return [
        Note(
            f"Every catch tried gives {row.criterion} in {row.year}, so the search found no limit. That does "
            "not make any catch safe: no projected catch has acted by then. Look further ahead."
        ).as_warning("search_edge", row.criterion)
        for row in highest[highest.outcome == "any"].itertuples()
    ]


def breach(projector: Projector) -> pd.DataFrame:
    """The chance of not being above the LRP now, and next year with no catch.

    Columns: test, year, probability and breached. The default tests of Science Advisory Report 2021/006:
    either one breaches the LRP above 50%.
    """
    below = 1 - projector.criteria(projector(constant_catch(0), 1))["B>LRP"].mean(axis=1)
    years = projector.model.current_year + np.arange(2)
    return pd.DataFrame(
        {"test": ["current", "next_year"], "year": years, "probability": below, "breached": below > 0.5}
    )


def rebuilding(projector: Projector) -> pd.DataFrame:
    """With no fishing and under each catch: the first year from which the target stays met to the horizon.

    Columns: catch_t, target, probability, searched_years, year, years (the wait) and outcome.
    """
    goal = projector.projection.rebuilding
    rows = []
    years = goal.years or projector.projection.years
    for catch_t in sorted({0.0, *projector.projection.catches_t}):
        B = projector(constant_catch(catch_t), years).biomass
        short = np.flatnonzero(exceeds(B, projector.now[goal.target]).mean(axis=1) < goal.probability)
        wait = short[-1] + 1 if len(short) else 0
        if wait > years:
            outcome = "not_reached"
        elif wait:
            outcome = "reached"
        else:
            outcome = "already"
        timing = (None, None) if wait > years else (projector.model.current_year + wait, wait)
        rows.append((catch_t, goal.target, goal.probability, years, *timing, outcome))
    return pd.DataFrame(rows, columns=NO_REBUILDING.columns).astype({"year": "Int64", "years": "Int64"})
