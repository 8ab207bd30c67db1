"""The catch-at-age equations (Res. Doc. 2018/038, Appendix D). Arrays run by draw, sex and age.

Numbers are thousands and weights kg, which gives tonnes. The catch is taken at mid-year.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.models.catch_at_age.layout import SELECTIVITY, Layout


def ageing_matrix(table: pd.DataFrame, ages: int) -> Floats:
    """True age by read age; empty if there is no error."""
    matrix = np.zeros((ages, ages) if len(table) else (0, 0))
    matrix[table.true_age.to_numpy(int) - 1, table.read_age.to_numpy(int) - 1] = table.probability
    return matrix / matrix.sum(axis=1, keepdims=True)


def total(*factors: Floats) -> Floats:
    """The sum of a product over sexes and ages."""
    return np.einsum(",".join(["...sa"] * len(factors)) + "->...", *factors)


@dataclass(frozen=True)
class AgeCells:
    """One year's sample of ages, among the cells sex x plus + age - 1."""

    plus: int
    sexes: int
    """1 if the sample is unsexed."""
    sampled: np.ndarray
    """The cell of each row. The others could not have been seen, and the proportions leave them out."""

    @classmethod
    def of(cls, rows: pd.DataFrame, model_sexes: int) -> "AgeCells":
        plus, sex = int(rows.age.max()), rows.sex.to_numpy()
        sexes = 1 if sex[0] == "both" else model_sexes
        return cls(plus, sexes, (sex == "male") * plus + rows.age.to_numpy(int) - 1)


@dataclass(frozen=True)
class Year:
    N: Floats
    """At its start."""
    u: Floats
    """By fishery and draw."""
    exploited: Floats
    damped: np.ndarray
    """Where the catch could not be taken in full."""


class AgeDynamics:
    def __init__(self, layout: Layout, at_age: pd.DataFrame, draws: pd.DataFrame) -> None:
        self.layout, self.settings = layout, layout.settings
        shape = (self.settings.sexes, self.settings.oldest_age)
        self.weight = at_age.weight_kg.to_numpy().reshape(shape)
        is_unsexed = self.settings.sexes == 1 and not self.settings.females_only
        female_share = 0.5 if is_unsexed else 1
        self.spawning_weight = self.weight * at_age.maturity.to_numpy().reshape(shape) * female_share
        self.R0, self.h = draws.R0.to_numpy(), draws.h.to_numpy()
        self.survival = np.exp(-draws[layout.names[2 : 2 + shape[0]]].to_numpy())[:, :, None]
        self.selectivity = {
            name: self._selectivity(
                *draws[[f"{part}_{name}" for part in SELECTIVITY]].to_numpy().T[..., None, None]
            )
            for name in layout.selectivities
        }
        self.deviations = draws[[f"dev_{year}" for year in layout.years]].to_numpy().T
        self.unfished = self.R0[:, None, None] * self.per_recruit(np.zeros(shape))
        self.B0 = self.spawning_biomass(self.unfished)

    def _selectivity(self, mu: Floats, delta: Floats, log_vL: Floats, log_vR: Floats) -> Floats:
        past = (
            np.arange(1, self.settings.oldest_age + 1) - mu - delta * np.arange(self.settings.sexes)[:, None]
        )
        return np.exp(-np.minimum(past**2 * np.where(past < 0, np.exp(-log_vL), np.exp(-log_vR)), 40))

    def per_recruit(self, exploited: Floats) -> Floats:
        alive = self.survival * (1 - exploited)
        n = np.full(alive.shape, 1 / self.settings.sexes)
        n[..., 1:] *= np.cumprod(alive[..., :-1], axis=-1)
        n[..., -1] /= 1 - alive[..., -1]
        return n

    def equilibrium(self, exploited: Floats) -> Floats:
        n, h = self.per_recruit(exploited), self.h
        phi = self.spawning_biomass(n)
        return (
            n
            * np.maximum((4 * h * self.R0 * phi - (1 - h) * self.B0) / ((5 * h - 1) * phi), 0)[:, None, None]
        )

    def spawning_biomass(self, N: Floats) -> Floats:
        return total(self.spawning_weight, N)

    def vulnerable_weight(self, selectivity: Floats) -> Floats:
        """What a fish at the start of the year adds to vulnerable biomass."""
        return np.sqrt(self.survival) * self.weight * selectivity

    def at_mid_year(self, year: Year) -> Floats:
        return np.sqrt(self.survival) * (1 - year.exploited / 2) * year.N

    def next_year(self, N: Floats, exploited: Floats, multiplier: Floats | float) -> Floats:
        B, h = self.spawning_biomass(N), self.h
        recruits = multiplier * 4 * h * self.R0 * B / ((1 - h) * self.B0 + (5 * h - 1) * B)
        alive, following = self.survival * (1 - exploited) * N, np.empty_like(N)
        following[..., 0] = recruits[:, None] / self.settings.sexes
        following[..., 1:] = alive[..., :-1]
        following[..., -1] += alive[..., -1]
        return following

    def history(self) -> Iterator[Year]:
        """Each year of catch."""
        X, most = np.exp(self.deviations), self.settings.most_harvest_rate
        X /= (
            X.mean(axis=0)
            if self.settings.conventions.deviates_average_one
            else np.exp(self.settings.recruitment_sd**2 / 2)
        )
        fisheries = np.array([self.selectivity[name] for name in self.layout.fisheries])
        vulnerable = self.vulnerable_weight(fisheries)
        N = self.unfished.copy()
        N[..., 0] *= X[0, :, None]
        for catch, multiplier in zip(self.layout.catch, [*X[1:], 1.0], strict=True):
            u = catch[:, None] / total(vulnerable, N)
            U = np.maximum(u.sum(axis=0), most)
            u *= (1 - (1 - most) ** 2 / (1 - 2 * most + U)) / U
            exploited = np.einsum("fd,fdsa->dsa", u, fisheries)
            yield Year(N, u, exploited, most < U)
            N = self.next_year(N, exploited, multiplier)
