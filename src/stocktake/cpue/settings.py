"""Settings of the standardisation of commercial catch rates."""

from itertools import chain, pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import SWITCH, Positive, Proportion, Settings, Years
from stocktake.errors import suggestion
from stocktake.surveys.settings import ProcessError, Replicates


class Bins(Settings):
    """A factor made from a numeric column. Each level is named by its lower edge."""

    column: str
    width: Positive | None = None
    origin: float = 0
    """An edge, for bins of equal width."""
    edges: list[float] | None = None
    """Lower edges, for bins of any width. The last bin is open."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (self.width is None) == (not self.edges):
            raise ValueError("give either `width` or `edges`")
        if self.edges and self.edges != sorted(set(self.edges)):
            raise ValueError("`edges` must rise")
        return self


class CoreVessels(Settings):
    """Keep all the records of the vessels that often caught the species. Needs a column `vessel`."""

    least_trips: int = Field(default=1, ge=1)
    """Trips that caught it, for a year to count. Above 1 it needs a column `trip`."""
    least_years: int = Field(default=1, ge=1)
    least_positive_records: int = Field(default=1, ge=1)


class Stepwise(Settings):
    """Forward selection of the terms, after year."""

    by: Literal["aic", "r_squared"] = "aic"
    least_gain: Proportion = 0.01
    """Stop when the best term adds less than this to R²."""


class CpuePosterior(Settings):
    """Sample the posterior, with vague priors, in place of maximum likelihood and the bootstrap."""

    random_effects: list[str] = Field(default_factory=list)
    """Normal random intercepts: columns, names under `bins`, or combinations such as `year:locality`."""
    choose_by_dic: bool = False
    """Fit year alone, then with each of `factors` added in turn, and keep the model with the least DIC."""
    draws: int = Field(default=500, ge=100, le=10_000)
    """In each of four chains."""

    @property
    def random_factors(self) -> dict[str, list[str]]:
        """The factors that each random effect combines."""
        return {term: [name.strip() for name in term.split(":")] for term in self.random_effects}

    @model_validator(mode="after")
    def _distinct(self) -> Self:
        for term, names in self.random_factors.items():
            if "" in names or len(set(names)) < len(names):
                raise ValueError(f"'{term}' is not a random effect; write it as vessel, or year:locality")
        if len({frozenset(names) for names in self.random_factors.values()}) < len(self.random_effects):
            raise ValueError("`random_effects` has a term twice; take one out")
        return self


class CpueGlm(Settings):
    """The year effects of generalised linear models of catch rate."""

    method: Literal["cpue_glm"]
    records: DataFile
    family: Literal[
        "delta_lognormal", "delta_gamma", "lognormal", "binomial", "tweedie", "hurdle_negative_binomial"
    ] = "delta_lognormal"
    catch: Literal["weight", "count"] | None = None
    """Whether to model `catch_kg` or `catch_count`. Default: weight, but count for the hurdle family."""
    blank_count: Literal["refuse", "from_weight"] = "refuse"
    """`from_weight` divides `catch_kg` by the mean weight of a fish in the records that have both."""
    factors: list[str] = Field(default_factory=list)
    """Columns, or names under `bins`."""
    bins: dict[str, Bins] = Field(default_factory=dict)
    filters: list[Filter] = Field(default_factory=list)
    core_vessels: CoreVessels | None = None
    pool_below: dict[str, int] = Field(default_factory=dict)
    """Factor: the fewest positive records that a level needs to stay out of the level `(pooled)`."""
    stepwise: Annotated[Stepwise | None, SWITCH] = None
    """Without it, every factor is used. `true` takes the defaults."""
    effort: Literal["per_hour", "polynomial", "none"] = "per_hour"
    """Model catch per hour; or catch per record, with a polynomial in hours or with no effort at all."""
    effort_degree: int = Field(default=3, ge=1, le=5)
    tweedie_power: Annotated[float, Field(gt=1, lt=2)] | Literal["estimate"] = 1.5
    binomial_scale: Literal["odds", "probability", "first_level", "base_year"] | None = None
    """How presence enters the index: as odds; or as its probability over all records, at each factor's first
    level, or from the first year's share of zeros. Default: odds, but probability for the hurdle family, and
    first_level with `posterior`."""
    posterior: Annotated[CpuePosterior | None, SWITCH] = None
    """`true` takes the defaults."""
    periods: list[Years] = Field(default_factory=list)
    """Fit each apart, as the series `<entry>_<first>_<last>`."""
    replicates: Replicates = 250
    process_error: ProcessError | Literal["spline"] = 0
    """A CV added in quadrature for the fit, or its estimate from the index's scatter about a spline."""

    @property
    def counts_fish(self) -> bool:
        return self.catch == "count" or self.family == "hurdle_negative_binomial"

    @property
    def all_factors(self) -> list[str]:
        """Fixed and random, without year."""
        random = self.posterior.random_factors.values() if self.posterior else []
        return [name for name in dict.fromkeys(chain(self.factors, *random)) if name != "year"]

    @property
    def presence_scale(self) -> Literal["odds", "probability", "first_level", "base_year"]:
        """`binomial_scale`, or its default."""
        if self.binomial_scale:
            return self.binomial_scale
        if self.posterior:
            return "first_level"
        return "probability" if self.family == "hurdle_negative_binomial" else "odds"

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for name in self.factors:
            if name in ("year", "hours", "catch_kg", "catch_count") or self.factors.count(name) > 1:
                raise ValueError(f"'{name}' is already in the model; take it out of `factors`")
        for key in ("bins", "pool_below"):
            if unknown := getattr(self, key).keys() - set(self.all_factors):
                name = min(unknown)
                raise ValueError(
                    f"`{key}.{name}` is not among `factors`; {suggestion(name, self.all_factors)}"
                )
        if any(end >= next_start for (_, end), (next_start, _) in pairwise(sorted(self.periods))):
            raise ValueError("`periods` overlap; part them")
        if self.family == "hurdle_negative_binomial" and self.effort == "per_hour":
            raise ValueError("the hurdle family models counts; set `effort` to polynomial or none")
        return self

    @model_validator(mode="after")
    def _nothing_ignored(self) -> Self:
        if self.family == "hurdle_negative_binomial" and self.catch == "weight":
            raise ValueError("the hurdle family models counts; remove `catch`")
        if self.blank_count == "from_weight" and not self.counts_fish:
            raise ValueError("`blank_count` is for a model of counts; remove it, or set `catch: count`")
        if self.tweedie_power == "estimate" and self.family != "tweedie":
            raise ValueError("only `family: tweedie` has a power to estimate; remove `tweedie_power`")
        if self.binomial_scale in ("first_level", "base_year") and self.family in ("lognormal", "tweedie"):
            raise ValueError(f"the {self.family} family has no binomial part; remove `binomial_scale`")
        return self

    @model_validator(mode="after")
    def _suits_bayesian(self) -> Self:
        if self.posterior is None:
            return self
        if self.stepwise:
            raise ValueError("`stepwise` is for maximum likelihood; use `posterior.choose_by_dic`")
        if self.replicates != type(self).model_fields["replicates"].default:
            raise ValueError("`posterior` has no bootstrap; use `posterior.draws` in place of `replicates`")
        if self.posterior.choose_by_dic and not self.factors:
            raise ValueError("`choose_by_dic` has nothing to choose among; list some `factors`")
        for term, names in self.posterior.random_factors.items():
            if term in ("year", *self.factors) or {"hours", "catch_kg", "catch_count"}.intersection(names):
                raise ValueError(f"'{term}' is already in the model; take it out of `random_effects`")
        return self
