"""Several runs as one: their draws are pooled, and each keeps its own model."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from stocktake.errors import InputError
from stocktake.models.protocol import FittedModel, Future, Policy

_MOST_DRAWS = 16_000


def pooled_draws(draws: Mapping[str, pd.DataFrame], weights: Mapping[str, float]) -> pd.DataFrame:
    """Evenly thinned, in proportion to the weights. Each chain of the result takes the runs in turn."""
    shares = {run: weight / sum(weights.values()) for run, weight in weights.items() if weight > 0}
    chains = min(draws[run].chain.nunique() for run in shares)
    most_draws = _MOST_DRAWS if len(shares) > 1 else np.inf  # a pool of one run is that run
    length = min(
        most_draws / chains, *((draws[run].chain == 1).sum() / share for run, share in shares.items())
    )
    parts = []
    for run, share in shares.items():
        place = (np.arange(count := int(length * share + 1e-9)) + 0.5) / max(count, 1)
        for chain in range(1, chains + 1):
            rows = draws[run][draws[run].chain == chain]
            parts.append(rows.iloc[(place * len(rows)).astype(int)].assign(run=run, place=place))
    return pd.concat(parts).sort_values(["chain", "place", "run"], ignore_index=True).drop(columns="place")


@dataclass(frozen=True)
class PooledModel:
    members: list[FittedModel]

    def __post_init__(self) -> None:
        if len({(model.current_year, model.rate_name) for model in self.members}) > 1:
            raise InputError(
                "the pooled runs differ in their current year, or in what B means; pool only like with like."
            )

    @property
    def current_year(self) -> int:
        return self.members[0].current_year

    @property
    def rate_name(self) -> str:
        return self.members[0].rate_name

    def quantities(self) -> pd.DataFrame:
        """Those that every run has."""
        return pd.concat([model.quantities() for model in self.members], join="inner").sort_index()

    def trajectories(self) -> dict[str, pd.DataFrame]:
        paths = [model.trajectories() for model in self.members]
        shared = (name for name in paths[0] if all(name in other for other in paths))
        return {
            name: pd.concat([tables[name] for tables in paths], join="inner").sort_index() for name in shared
        }

    def project(
        self, policy: Policy, years: int, autocorrelation: float | None, rng: np.random.Generator
    ) -> Future:
        if len(self.members) == 1:
            return self.members[0].project(policy, years, autocorrelation, rng)
        seeds = rng.integers(2**63, size=len(self.members))
        futures = [
            model.project(policy, years, autocorrelation, np.random.default_rng(seed))
            for model, seed in zip(self.members, seeds, strict=True)
        ]
        parts = {name: np.hstack([vars(future)[name] for future in futures]) for name in vars(futures[0])}
        return Future(**{name: part.take(self._order, axis=1) for name, part in parts.items()})

    @cached_property
    def _order(self) -> np.ndarray:
        """What puts the members' draws, laid end to end, in the pool's order."""
        return np.argsort(np.concatenate([model.quantities().index for model in self.members]))
