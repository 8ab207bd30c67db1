"""The true stock. Its equations are written apart from those of the models, so that it can test them.

Arrays run by year, sex (female, male) and age. Numbers are thousands and weights kg, which gives tonnes.
"""

from dataclasses import dataclass

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.simulation.settings import Ogive, SimulatedPopulation


def ogive(ages: np.ndarray, curve: Ogive) -> Floats:
    full = curve.full_age + np.array([[0], [curve.male_shift]])
    return np.exp(-(np.minimum(ages - full, 0) ** 2) / np.exp(curve.log_variance))


class Biology:
    def __init__(self, settings: SimulatedPopulation) -> None:
        sexes = (settings.female, settings.male)
        self.settings, self.ages = settings, np.arange(1, settings.oldest_age + 1)
        self.length = np.array(
            [s.growth.l_inf * (1 - np.exp(-s.growth.k * (self.ages - s.growth.t0))) for s in sexes]
        )
        self.a = np.array([sex.length_weight.a for sex in sexes])
        self.b = np.array([sex.length_weight.b for sex in sexes])
        self.weight = self.a[:, None] * self.length ** self.b[:, None]
        self.survival = np.exp(-np.array([[sex.natural_mortality] for sex in sexes]))
        self.maturity = ogive(self.ages, settings.maturity)[0]
        self.fishery = ogive(self.ages, settings.fishery_selectivity)
        self.survey = ogive(self.ages, settings.survey_selectivity)
        self.B0 = settings.R0 * self.spawning_biomass(self.per_recruit(0))

    def per_recruit(self, u: float) -> Floats:
        alive = self.survival * (1 - self.fishery * u)
        N = np.full(alive.shape, 0.5)
        N[:, 1:] *= np.cumprod(alive[:, :-1], axis=1)
        N[:, -1] /= 1 - alive[:, -1]
        return N

    def spawning_biomass(self, N: Floats) -> Floats:
        return N[..., 0, :] @ (self.weight[0] * self.maturity)

    def vulnerable_biomass(self, N: Floats) -> Floats:
        return (np.sqrt(self.survival) * self.fishery * self.weight * N).sum(axis=(-2, -1))

    def recruits(self, B: Floats) -> Floats:
        h, R0 = self.settings.steepness, self.settings.R0
        return 4 * h * R0 * B / ((1 - h) * self.B0 + (5 * h - 1) * B)

    def equilibrium(self, u: float) -> Floats:
        h, R0, N = self.settings.steepness, self.settings.R0, self.per_recruit(u)
        phi = self.spawning_biomass(N)
        return N * np.maximum(0, (4 * h * R0 * phi - (1 - h) * self.B0) / ((5 * h - 1) * phi))


@dataclass(frozen=True)
class History:
    biology: Biology
    years: np.ndarray
    u: Floats
    N: Floats
    """At the start of each year, and of the one after the last."""

    @property
    def catch(self) -> Floats:
        return self.u * self.biology.vulnerable_biomass(self.N[:-1])

    def at_mid_year(self, selectivity: Floats) -> Floats:
        """The numbers that a gear sees."""
        life = self.biology
        return (
            np.sqrt(life.survival)
            * (1 - life.fishery * self.u[:, None, None] / 2)
            * selectivity
            * self.N[:-1]
        )

    def biomass_seen_by(self, selectivity: Floats) -> Floats:
        return (self.biology.weight * self.at_mid_year(selectivity)).sum(axis=(1, 2))


def simulate_population(settings: SimulatedPopulation, rng: np.random.Generator) -> History:
    life = Biology(settings)
    first, last = settings.years
    years = np.arange(first, last + 1)
    u = np.interp(years, *np.array(sorted(settings.harvest_rates.items())).T)
    sigma = settings.recruitment_sd
    N = np.zeros((len(years) + 1, 2, settings.oldest_age))
    N[0] = life.equilibrium(0)
    for t in range(len(years)):
        survivors = life.survival * (1 - life.fishery * u[t]) * N[t]
        N[t + 1, :, 1:] = survivors[:, :-1]
        N[t + 1, :, -1] += survivors[:, -1]
        N[t + 1, :, 0] = (
            0.5 * life.recruits(life.spawning_biomass(N[t])) * rng.lognormal(-(sigma**2) / 2, sigma)
        )
    return History(life, years, u, N)
