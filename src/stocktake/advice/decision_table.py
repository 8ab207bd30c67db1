"""Projections under each policy, and the probability of meeting each criterion."""

from copy import deepcopy

import numpy as np
import pandas as pd

from stocktake.advice import policies
from stocktake.advice.settings import Projection, ReferencePoints
from stocktake.advice.statistics import describe
from stocktake.advice.status import exceeds, with_reference_points
from stocktake.models.protocol import FittedModel, Future, Policy

_STATISTICS = list(describe(np.empty((0, 0))).columns)
WITHHELD = {
    "decision_table": pd.DataFrame(columns=["criterion", "catch_t", "year", "probability"]),
    "projections": pd.DataFrame(columns=["quantity", "catch_t", "year", *_STATISTICS]),
    "rule_table": pd.DataFrame(columns=["criterion", "policy", "level", "year", "probability"]),
    "rule_projections": pd.DataFrame(columns=["quantity", "policy", "level", "year", *_STATISTICS]),
}
"""What a run gives when its fit has failed the gate: tables with no rows."""


class Projector:
    """Every policy meets the same future deviates, so results differ only by the policy."""

    def __init__(
        self, model: FittedModel, projection: Projection, points: ReferencePoints, rng: np.random.Generator
    ) -> None:
        self.model, self.projection, self._rng = model, projection, rng
        self.now = with_reference_points(model.quantities(), points)

    def __call__(self, policy: Policy, years: int | None = None) -> Future:
        return self.model.project(
            policy, years or self.projection.years, self.projection.autocorrelation, deepcopy(self._rng)
        )

    def criteria(self, future: Future) -> dict[str, np.ndarray]:
        """Whether each is met, by year and draw. A stock that cannot supply the catch has too high a rate."""
        now, B, rate, F = self.now, future.biomass, future.rate, self.model.rate_name
        met = {f"B>{level}": exceeds(B, now[level]) for level in ("LRP", "USR", "B_msy", "B_current")}
        met |= {f"B>{share}B0": exceeds(B, share * now.B_0) for share in (0.2, 0.4, 0.5, 0.7)}
        for name in ("B>LRP", "B>USR"):  # from the year after the current one
            met[f"{name}_in_any_year"] = np.vstack([met[name][:1], np.maximum.accumulate(met[name][1:])])
        met |= {f"{F}<{F}_{level}": exceeds(now[f"F_{level}"], rate) for level in ("msy", "current")}
        return met | {f"{F}>{F}_msy": exceeds(rate, now.F_msy), "catch_met": future.catch == future.wanted}

    def tables(
        self, policies: dict[tuple[object, ...], Policy], keys: list[str]
    ) -> tuple[pd.DataFrame, pd.DataFrame]:
        years = self.model.current_year + np.arange(self.projection.years + 1)
        probabilities, statistics = {}, {}
        for key, policy in policies.items():
            future = self(policy)
            for criterion, met in self.criteria(future).items():
                probabilities[criterion, *key] = pd.DataFrame({"probability": met.mean(axis=1)}, index=years)
            paths = {
                "B": future.biomass,
                "B_over_B_msy": future.biomass / self.now.B_msy.to_numpy(),
                "B_over_B_0": future.biomass / self.now.B_0.to_numpy(),
                self.model.rate_name: future.rate,
                "F_over_F_msy": future.rate / self.now.F_msy.to_numpy(),
                "shortfall": future.wanted - future.catch,
            }
            if "policy" in keys:
                paths["catch"] = future.catch
            for quantity, path in paths.items():
                statistics[quantity, *key] = describe(path).set_axis(years)
        return (
            pd.concat(probabilities, names=["criterion", *keys, "year"]).sort_index().reset_index(),
            pd.concat(statistics, names=["quantity", *keys, "year"]).sort_index().reset_index(),
        )


def outlook(projector: Projector) -> dict[str, pd.DataFrame]:
    """The tables of `WITHHELD`, filled: the probability of each criterion, and statistics of each path.

    decision_table and projections are by year and constant catch in tonnes. rule_table and rule_projections
    are by year, policy and level, and have no rows if there is no harvest rate or ramp.
    """
    settings, tables = projector.projection, dict(WITHHELD)
    catches: dict[tuple[object, ...], Policy] = {
        (t,): policies.constant_catch(t) for t in sorted(set(settings.catches_t))
    }
    tables["decision_table"], tables["projections"] = projector.tables(catches, ["catch_t"])
    rules: dict[tuple[object, ...], Policy] = {
        ("harvest_rate", u): policies.constant_rate(u) for u in settings.harvest_rates
    }
    rules |= {("ramp", share): policies.ramp(projector.now, share) for share in settings.ramps}
    if rules:
        tables["rule_table"], tables["rule_projections"] = projector.tables(rules, ["policy", "level"])
    return tables
