"""What follows from saved draws of the catch-at-age model."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.models.catch_at_age.dynamics import AgeCells, AgeDynamics, ageing_matrix, total
from stocktake.models.catch_at_age.fleet_mix import mix_years
from stocktake.models.catch_at_age.layout import Layout
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.inputs import ModelInputs
from stocktake.models.maximum import peak
from stocktake.models.protocol import Future, Policy, future_year

_MOST_PROJECTED_RATE = 0.99
_MSY_STEPS = 16
_DRAWS_AT_ONCE = 250
# The Research Documents' names for what the other models call these.
_SHARED_NAMES = {
    "B_0": "B0",
    "F_msy": "u_msy",
    "F_current": "u_current",
    "F_current_over_F_msy": "u_current_over_u_msy",
}


@dataclass(frozen=True)
class _Past:
    paths: dict[str, Floats]
    """Years by draws, from the first year."""
    N: Floats
    """At the start of the current year, with its recruits at their mean."""
    selectivity: Floats
    """Of all fisheries together, in the proportions of their recent harvest rates."""


def _replacement_yield(dynamics: AgeDynamics, past: _Past) -> Floats:
    """The catch that leaves spawning biomass unchanged. Next year's falls in a line with the harvest rate."""
    B = dynamics.spawning_biomass(past.N)
    if_unfished = dynamics.spawning_biomass(dynamics.next_year(past.N, 0 * past.selectivity, 1.0))
    if_all_taken = dynamics.spawning_biomass(dynamics.next_year(past.N, past.selectivity, 1.0))
    u = (if_unfished - B) / np.maximum(if_unfished - if_all_taken, 1e-9 * B)
    return np.minimum(u, _MOST_PROJECTED_RATE) * total(dynamics.vulnerable_weight(past.selectivity), past.N)


class FittedCatchAtAge:
    rate_name = "u"

    def __init__(self, inputs: ModelInputs, settings: CatchAtAge, draws: pd.DataFrame) -> None:
        self.inputs, self.settings, self.draws = inputs, settings, draws
        self.layout = Layout(inputs, settings)
        self.current_year = int(self.layout.years[-1]) + 1
        self.top_of_msy_search = min(settings.most_msy_rate, _MOST_PROJECTED_RATE)

    @cached_property
    def _blocks(self) -> list[tuple[AgeDynamics, _Past]]:
        """A few hundred draws at a time stay in the processor's cache."""
        starts = range(0, len(self.draws), _DRAWS_AT_ONCE)
        blocks = (
            AgeDynamics(self.layout, self.inputs.at_age, self.draws.iloc[i : i + _DRAWS_AT_ONCE])
            for i in starts
        )
        return [(dynamics, self._past(dynamics)) for dynamics in blocks]

    def _past(self, dynamics: AgeDynamics) -> _Past:
        layout, paths = self.layout, defaultdict(list)
        years = dict(zip(layout.years, dynamics.history(), strict=True))
        recent = layout.years[mix_years(layout.years, layout.catch, self.settings)]
        recent_rates = np.sum([years[year].u for year in recent], axis=0)
        shares = recent_rates / recent_rates.sum(axis=0)
        combined = np.einsum(
            "fd,fdsa->dsa", shares, [dynamics.selectivity[name] for name in layout.fisheries]
        )
        seen = {
            name: dynamics.weight * dynamics.selectivity[layout.selectivity_of[name]]
            for name in layout.indices
        }
        spans = self.inputs.indices.groupby("series").year.agg(["min", "max"]).T.to_dict("list")
        for year, state in years.items():
            paths["u"].append(state.u.sum(axis=0))
            paths["damped"].append(state.damped)
            if surveyed := [name for name in seen if spans[name][0] <= year <= spans[name][1]]:
                mid = dynamics.at_mid_year(state)
                for name in surveyed:
                    paths[f"index_{name}"].append(total(seen[name], mid))
        N = dynamics.next_year(state.N, state.exploited, 1.0)
        vulnerable = dynamics.vulnerable_weight(combined)
        for numbers in (*(state.N for state in years.values()), N):
            paths["B"].append(dynamics.spawning_biomass(numbers))
            paths["V"].append(total(vulnerable, numbers))
        paths["R"] = [state.N[..., 0].sum(axis=1) for state in years.values()]
        return _Past({name: np.array(path) for name, path in paths.items()}, N, combined)

    @cached_property
    def _paths(self) -> dict[str, Floats]:
        return {
            name: np.hstack([past.paths[name] for _, past in self._blocks])
            for name in self._blocks[0][1].paths
        }

    @property
    def shortfalls(self) -> np.ndarray:
        """The draws in which some year's catch could not be taken."""
        return self._paths["damped"].sum(axis=0) > 0

    @property
    def recruits_share_of_spawners(self) -> Floats:
        """Of current spawning biomass."""
        of_recruits = [past.N[:, :, 0] @ dynamics.spawning_weight[:, 0] for dynamics, past in self._blocks]
        return np.concatenate(of_recruits) / self._paths["B"][-1]

    def _equilibria(self, dynamics: AgeDynamics, selectivity: Floats) -> pd.DataFrame:
        """Unfished, and at MSY."""
        vulnerable = dynamics.vulnerable_weight(selectivity)

        def sustained(u: Floats) -> Floats:
            return u * total(vulnerable, dynamics.equilibrium(selectivity * u[:, None, None]))

        u = peak(sustained, np.full_like(dynamics.h, self.top_of_msy_search), _MSY_STEPS)
        best = sustained(u)
        N = dynamics.equilibrium(selectivity * u[:, None, None])
        unfished = {"B0": dynamics.B0, "V0": total(vulnerable, dynamics.unfished)}
        return pd.DataFrame(
            unfished | {"u_msy": u, "MSY": best, "B_msy": dynamics.spawning_biomass(N), "V_msy": best / u}
        )

    @cached_property
    def _quantities(self) -> pd.DataFrame:
        paths = self._paths
        equilibria = pd.concat(
            self._equilibria(dynamics, past.selectivity) for dynamics, past in self._blocks
        )
        q = self.draws[self.layout.reported].join(equilibria.set_axis(self.draws.index))
        q = q.assign(
            **{f"q_{name}": np.exp(q[f"log_q_{name}"]) for name in self.layout.indices},
            B_current=paths["B"][-1],
            V_current=paths["V"][-1],
            u_current=paths["u"][-1],
            u_max=paths["u"].max(axis=0),
            u_mean_last5=paths["u"][-5:].mean(axis=0),
            R_mean=paths["R"].mean(axis=0),
            catch_current=self.layout.catch[-1].sum(),
            replacement_yield=np.concatenate([_replacement_yield(*block) for block in self._blocks]),
        )
        ratios = (
            "B_current_over_B0",
            "B_current_over_B_msy",
            "B_msy_over_B0",
            "V_current_over_V0",
            "V_msy_over_V0",
        )
        for ratio in (*ratios, "u_current_over_u_msy"):
            above, below = ratio.split("_over_")
            q[ratio] = q[above] / q[below]
        return q.assign(**{shared: q[own] for shared, own in _SHARED_NAMES.items()})

    def quantities(self) -> pd.DataFrame:
        return self._quantities

    def trajectories(self) -> dict[str, pd.DataFrame]:
        paths, q, first = self._paths, self._quantities, self.layout.years[0]
        arrays = {name: paths[name] for name in ("B", "V", "u", "R")} | {
            "B_over_B_msy": paths["B"] / q.B_msy.to_numpy(),
            "F_over_F_msy": paths["u"] / q.u_msy.to_numpy(),
            "process_deviate": self.draws[[f"dev_{year}" for year in self.layout.years]].to_numpy().T,
        }
        tables = {
            name: pd.DataFrame(path.T, self.draws.index, first + np.arange(len(path)))
            for name, path in arrays.items()
        }
        for name, rows in self.inputs.indices.groupby("series"):
            expected = paths[f"index_{name}"] * q[f"q_{name}"].to_numpy()
            tables[f"index_{name}"] = pd.DataFrame(
                expected.T, self.draws.index, range(rows.year.min(), rows.year.max() + 1)
            )
        return tables

    def innovations(self) -> pd.DataFrame:
        """Draws by years of the recruitment deviations over their SD; of no years if that is 0."""
        sigma = self.settings.recruitment_sd
        years = self.layout.years if sigma else self.layout.years[:0]
        return self.draws[[f"dev_{year}" for year in years]].set_axis(years, axis=1) / sigma

    def expected_ages(self) -> Floats:
        """Draws by the rows of `inputs.ages`."""
        ages = self.inputs.ages
        layout = self.layout
        blocks = []
        error = ageing_matrix(self.inputs.ageing_error, self.settings.oldest_age)
        for dynamics, _ in self._blocks:
            years = dict(zip(layout.years, dynamics.history(), strict=True))
            expected = np.empty((len(dynamics.h), len(ages)))
            for (series, year), rows in ages.groupby(["series", "year"]).indices.items():
                n = dynamics.selectivity[layout.selectivity_of[series]] * dynamics.at_mid_year(years[year])
                cells = AgeCells.of(ages.iloc[rows], self.settings.sexes)
                n = np.add.reduceat(n @ error if len(error) else n, np.arange(cells.plus), axis=2)
                n = (n.sum(axis=1) if cells.sexes == 1 else n.reshape(len(n), -1))[:, cells.sampled]
                expected[:, rows] = n / n.sum(axis=1, keepdims=True)
            blocks.append(expected)
        return np.vstack(blocks)

    def selectivities(self) -> dict[str, Floats]:
        return {
            name: np.vstack([d.selectivity[name] for d, _ in self._blocks])
            for name in self.layout.selectivities
        }

    @cached_property
    def _all_draws(self) -> AgeDynamics:
        return AgeDynamics(self.layout, self.inputs.at_age, self.draws)

    def project(
        self, policy: Policy, years: int, autocorrelation: float | None, rng: np.random.Generator
    ) -> Future:
        dynamics, sigma, rho = self._all_draws, self.settings.recruitment_sd, autocorrelation or 0
        N, selectivity = (
            np.vstack([getattr(past, part) for _, past in self._blocks]) for part in ("N", "selectivity")
        )
        vulnerable, e = dynamics.vulnerable_weight(selectivity), dynamics.deviations[-1]
        rows = []
        for t in range(years + 1):
            e = rho * e + np.sqrt(1 - rho**2) * sigma * rng.standard_normal(len(e))
            N[..., 0] *= np.exp(e - sigma**2 / 2)[:, None]
            B, V = dynamics.spawning_biomass(N), total(vulnerable, N)
            wanted = policy(B, V, self.draws.index)
            catch = np.minimum(wanted, _MOST_PROJECTED_RATE * V)
            u = catch / np.maximum(V, 1e-300)
            rows.append(future_year(B, V, wanted, catch))
            if t < years:
                N = dynamics.next_year(N, selectivity * u[:, None, None], 1.0)
        future = Future(*np.stack(rows, axis=1))
        future.biomass[0] = self._paths["B"][-1]  # as in the status, even where some recruits are mature
        return future
