"""A small stock under each kind of model, with a few draws that need no sampler."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, repeat

import numpy as np
import pandas as pd

from stocktake.models.catch_at_age.biology import at_age
from stocktake.models.catch_at_age.posterior import AgePosterior
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.delay_difference.dynamics import DelayDynamics
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.estimators import biomass_posterior
from stocktake.models.inputs import ModelInputs
from stocktake.models.kinds import fitted
from stocktake.models.surplus_production.dynamics import Dynamics
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.priors.distribution_settings import Beta, LogNormal, LogUniform

KINDS = ("surplus_production", "delay_difference", "catch_at_age")
YEARS, DRAWS, OLDEST_AGE = 12, 4, 9
GROWTH = {"l_inf": 50.0, "k": 0.35, "t0": -0.5}
LENGTH_WEIGHT = {"a": 1.6e-5, "b": 3.0}
MATURITY = [0.1, 0.3, 0.7, 0.9, 1.0]
"""Some of the youngest fish are mature, so that a year's recruits count in its spawning biomass."""
SURVEYED = np.array([1, 3, 5, 8, 10])
AGED = (4, 9)


class Luck:
    """Stands in for a generator. It gives these deviates, one a year, and then repeats the last."""

    def __init__(self, *deviates):
        self._deviates = chain(deviates, repeat(deviates[-1]))

    def standard_normal(self, size):
        return np.zeros(size) + next(self._deviates)


@dataclass(frozen=True)
class Stock:
    """Stocks that share a seed share their random numbers, whatever else differs."""

    kind: str
    seed: int = 0
    productivity: float = 0.5
    """From 0 to 1, which sets r, or M and steepness."""
    sd: float = 0.2
    """Of the process error or of recruitment."""
    curve: str = "schaefer_fletcher"
    b_msy_over_k: float = 0.5
    recruitment_age: int = 3
    sexes: int = 2
    first_year: int = 2000
    unit: float = 1.0
    """What every mass is multiplied by."""
    fleets: tuple = (("trawl", 1.0, 3.5),)
    """Each one's name, share of the catch (one, or one a year) and age of full selection."""
    years: int = YEARS
    """Of catch. Fewer leave the earlier years as they were."""
    ends_in_last_catch: bool = False
    """A biomass model's current year is then its last of catch, not the one after."""
    at_equilibrium: bool = False
    """The stock starts unfished, and every year's production or recruitment is the expected one."""

    def but(self, **changes):
        return replace(self, **changes)

    def _rng(self, stream):
        return np.random.default_rng([self.seed, stream])

    @property
    def catch(self):
        """By year, for a fleet whose share is 1."""
        return self.unit * self._rng(0).uniform(5, 30, YEARS)[: self.years]

    @property
    def natural_mortality(self):
        return 0.12 + 0.13 * self.productivity

    @cached_property
    def settings(self):
        current_year = self.first_year + self.years - 1 if self.ends_in_last_catch else None
        if self.kind == "surplus_production":
            return SurplusProduction(
                kind=self.kind,
                process_sd=self.sd,
                curve=self.curve,
                b_msy_over_k=self.b_msy_over_k,
                current_year=current_year,
            )
        if self.kind == "delay_difference":
            return DelayDifference(
                kind=self.kind,
                natural_mortality=self.natural_mortality,
                recruitment_age=self.recruitment_age,
                recruitment_sd=self.sd,
                growth=GROWTH,
                length_weight=LENGTH_WEIGHT | {"a": LENGTH_WEIGHT["a"] * self.unit},
                current_year=current_year,
            )
        parameters = {
            "R0": {"distribution": "lognormal", "median": 500, "log_sd": 1},
            "h": {"distribution": "beta", "a": 4, "b": 2},
            "M": {"distribution": "lognormal", "median": 0.2, "log_sd": 0.3},
            "mu_survey": {"distribution": "normal", "mean": 3, "sd": 1},
            "log_vL_survey": 1,
        }
        for name, _, full_age in self.fleets:
            parameters |= {f"mu_{name}": full_age, f"log_vL_{name}": 1}
        return CatchAtAge(
            kind=self.kind,
            oldest_age=OLDEST_AGE,
            sexes=self.sexes,
            growth="growth",
            length_weight="length_weight",
            maturity="maturity",
            fisheries={name: [name] for name, _, _ in self.fleets},
            parameters=parameters,
            recruitment_sd=self.sd,
        )

    @cached_property
    def inputs(self):
        years = self.first_year + np.arange(self.years)
        catch = pd.concat(
            pd.DataFrame({"year": years, "fleet": name, "catch_t": self.catch * share})
            for name, share, _ in self.fleets
        )
        index = self.unit * self._rng(1).lognormal(5, 0.2, len(SURVEYED))
        inputs = ModelInputs(
            catch=catch.reset_index(drop=True),
            indices=pd.DataFrame(
                {"year": self.first_year + SURVEYED, "series": "survey", "index": index, "log_sd": 0.25}
            ),
            effort=pd.DataFrame(columns=["year", "fleet", "effort"]),
            observed_catch=pd.DataFrame(columns=["fleet", "first_year", "last_year", "catch_t"]),
            q_prior=pd.DataFrame(columns=["series", "mean_log", "sd_log"]),
        )
        if self.kind != "catch_at_age":
            return inputs
        schedules = at_age(self._read_biology, self.settings)
        schedules["weight_kg"] *= self.unit
        return replace(inputs, ages=self._ages(), at_age=schedules)

    @staticmethod
    def _read_biology(file, schema):
        if file.path == "maturity":
            return pd.DataFrame({"age": np.arange(len(MATURITY)) + 1, "fraction_mature": MATURITY})
        line = {"log_a": np.log(LENGTH_WEIGHT["a"]), "b": LENGTH_WEIGHT["b"]}
        values = GROWTH if file.path == "growth" else line
        rows = [(sex, name, value) for sex in ("female", "male") for name, value in values.items()]
        return pd.DataFrame(rows, columns=["sex", "parameter", "estimate"])

    def _ages(self):
        cells = [(self.first_year + t, age + 1) for t in AGED for age in range(OLDEST_AGE)]
        proportions = self._rng(2).dirichlet(np.full(OLDEST_AGE, 5), len(AGED))
        return pd.DataFrame(cells, columns=["year", "age"]).assign(
            series="survey", sex="both", proportion=proportions.ravel(), sample_size=30
        )

    @property
    def deviates(self):
        """By year and draw, from the first year to the one after the longest run of catch."""
        if self.at_equilibrium:
            return np.full((YEARS + 1, DRAWS), self.sd**2 / 2)
        return self.sd * self._rng(3).uniform(-1, 1, (YEARS + 1, DRAWS))

    def _parameters(self):
        size, vigour, depletion = self._rng(4).uniform(0.9, 1.1, (3, DRAWS))
        return {
            "size": size,
            "r": (0.15 + 0.45 * self.productivity) * vigour,
            "steepness": (0.5 + 0.2 * self.productivity) * vigour,
            "initial_depletion": np.ones(DRAWS) if self.at_equilibrium else 0.8 * depletion,
        }

    @cached_property
    def _posterior(self):
        if self.kind == "catch_at_age":
            return AgePosterior(self.inputs, self.settings)
        priors = {
            "K": LogUniform(distribution="log_uniform", lower=100 * self.unit, upper=1e5 * self.unit),
            "initial_depletion": LogNormal(distribution="lognormal", median=0.9, log_sd=0.2),
        }
        if self.kind == "surplus_production":
            priors["r"] = LogNormal(distribution="lognormal", median=0.3, log_sd=0.5)
        else:
            priors["steepness"] = Beta(distribution="beta", a=3, b=2, lower=0.21, upper=1)
        return biomass_posterior(self.inputs, self.settings, priors)

    def _particles(self):
        theta = self._parameters()
        theta["K"] = 2000 * self.unit * theta["size"]
        deviates = self.deviates[: self.years + (not self.ends_in_last_catch)]
        if self.kind == "surplus_production":
            states = np.log(Dynamics(self.inputs, self.settings).simulate(theta, deviates))
        else:
            states = deviates[1:]
            theta["B_current"] = DelayDynamics(self.inputs, self.settings).simulate(theta, states)[0][-1]
        return np.vstack([np.log([theta[name] for name in self._posterior.free]), states])

    def _age_values(self):
        """Draws by all the parameters."""
        theta, names = self._parameters(), self._posterior.layout.names
        drawn = {
            "R0": 500 * theta["size"],
            "h": theta["steepness"],
            "M": self.natural_mortality * theta["size"],
            "mu_survey": 3 * theta["size"],
            "log_q_survey": np.log(0.1 * theta["size"]),
            **{f"dev_{self.first_year + t}": row for t, row in enumerate(self.deviates)},
        }
        starts = self._posterior.parameters.start
        return np.column_stack(
            [drawn.get(name, np.full(DRAWS, start)) for name, start in zip(names, starts, strict=True)]
        )

    def model(self):
        if self.kind == "catch_at_age":
            draws = self._posterior.as_draws(self._age_values())
        else:
            draws = self._posterior.as_draws(self._particles(), self._rng(5))
        return fitted(self.inputs, self.settings, draws)

    def log_density(self):
        """Of the posterior at each draw, on the sampler's scale."""
        if self.kind == "catch_at_age":
            points = map(self._posterior.unconstrained, self._age_values())
            return np.array([self._posterior.log_density(x)[0] for x in points])
        return np.add(*self._posterior.log_densities(self._particles()))

    def project_without_noise(self, model, policy, years):
        """A deviate of half the variance cancels the bias correction, which leaves the expected value."""
        return model.project(policy, years, 0.0, Luck(self.sd / 2))
