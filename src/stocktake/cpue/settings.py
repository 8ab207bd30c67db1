"""Settings of the standardisation of commercial catch rates."""

from itertools import pairwise
from typing import Literal, Self

from pydantic import Field, model_validator

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import Positive, Proportion, Settings, Years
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


class CpueGlm(Settings):
    """The year effects of generalised linear models of catch rate."""

    method: Literal["cpue_glm"]
    records: DataFile
    family: Literal[
        "delta_lognormal", "delta_gamma", "lognormal", "binomial", "tweedie", "hurdle_negative_binomial"
    ] = "delta_lognormal"
    factors: list[str] = Field(default_factory=list)
    """Columns, or names under `bins`."""
    bins: dict[str, Bins] = Field(default_factory=dict)
    filters: list[Filter] = Field(default_factory=list)
    core_vessels: CoreVessels | None = None
    pool_below: dict[str, int] = Field(default_factory=dict)
    """Factor: the fewest positive records that a level needs to stay out of the level `(pooled)`."""
    stepwise: Stepwise | None = None
    """Without it, every factor is used. `true` takes the defaults."""
    effort: Literal["per_hour", "polynomial", "none"] = "per_hour"
    """Model catch per hour; or catch per record, with a polynomial in hours or with no effort at all."""
    effort_degree: int = Field(default=3, ge=1, le=5)
    tweedie_power: float = Field(default=1.5, gt=1, lt=2)
    binomial_scale: Literal["odds", "probability"] | None = None
    """Default: odds, as in Res. Doc. 2021/039, but probability for the hurdle family."""
    periods: list[Years] = Field(default_factory=list)
    """Fit each apart, as the series `<entry>_<first>_<last>`."""
    replicates: Replicates = 250
    process_error: ProcessError | Literal["spline"] = 0
    """A CV added in quadrature for the fit, or its estimate from the index's scatter about a spline."""

    @model_validator(mode="before")
    @classmethod
    def _stepwise_as_switch(cls, given: object) -> object:
        if isinstance(given, dict) and isinstance(given.get("stepwise"), bool):
            return given | {"stepwise": {} if given["stepwise"] else None}
        return given

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for name in self.factors:
            if name in ("year", "hours", "catch_kg", "catch_count") or self.factors.count(name) > 1:
                raise ValueError(f"'{name}' is already in the model; take it out of `factors`")
        for key in ("bins", "pool_below"):
            if unknown := getattr(self, key).keys() - set(self.factors):
                name = min(unknown)
                raise ValueError(f"`{key}.{name}` is not among `factors`; {suggestion(name, self.factors)}")
        if any(end >= next_start for (_, end), (next_start, _) in pairwise(sorted(self.periods))):
            raise ValueError("`periods` overlap; part them")
        if self.family == "hurdle_negative_binomial" and self.effort == "per_hour":
            raise ValueError("the hurdle family models counts; set `effort` to polynomial or none")
        return self
