"""Settings of the catch-at-age model."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Discriminator, Field, Tag, model_validator

from stocktake.common.data_file import DataFile
from stocktake.common.settings import Positive, Settings, Years

_KEYS = {
    "fixed": {"value"},
    "uniform": {"lower", "upper"},
    "normal": {"mean", "sd"},
    "lognormal": {"median", "log_sd"},
    "beta": {"a", "b"},
}


class Parameter(Settings):
    """A fixed value or a prior. A plain number is taken as fixed."""

    distribution: Literal["fixed", "uniform", "normal", "lognormal", "beta"]
    value: float | None = None
    mean: float | None = None
    sd: Positive | None = None
    median: Positive | None = None
    log_sd: Positive | None = None
    a: Positive | None = None
    b: Positive | None = None
    lower: float | None = None
    """Default: the least that the parameter can be."""
    upper: float | None = None
    start: float | None = None
    """Where the search for the mode starts. Default: the middle of the prior."""
    phase: int | None = Field(default=None, ge=1, le=20)
    """When the search frees it. Default: R0 and q in 1, deviations in 2, mu in 3, h in 5, the rest in 4."""

    @model_validator(mode="before")
    @classmethod
    def _from_number(cls, given: object) -> object:
        return {"distribution": "fixed", "value": given} if isinstance(given, int | float) else given

    @model_validator(mode="after")
    def _has_its_keys(self) -> Self:
        given, needed = {key for key, value in self if value is not None}, _KEYS[self.distribution]
        optional = {"distribution"} | (
            set() if self.value is not None else {"lower", "upper", "start", "phase"}
        )
        if missing := needed - given:
            key = min(missing)
            raise ValueError(f"`{key}` is missing; add it")
        if needless := given - needed - optional:
            key = min(needless)
            raise ValueError(f"`{key}` has no meaning for `{self.distribution}`; remove it")
        if self.lower is not None and self.upper is not None and self.lower >= self.upper:
            raise ValueError("`lower` must be less than `upper`")
        return self


class Conventions(Settings):
    """Four ways in which Awatea departs from the equations printed for it."""

    deviates_average_one: bool = False
    """Recruitment multipliers are exp(e) / mean(exp(e)), not exp(e − σ²/2)."""
    beta_over_bounds: bool = False
    """A beta prior is stretched over the parameter's bounds, not over 0 to 1."""
    unbiased_indices: bool = False
    """The model predicts an index's mean, not its median."""
    weight_for_length_spread: bool = False
    """Weight at age allows for the spread of length, from `first_cv` and `last_cv` in the growth table."""


class Reweighting(Settings):
    """Changes to the data's weights, each followed by a new search for the mode."""

    rounds: int = Field(default=0, ge=0, le=10)
    ages: bool = True
    """In each round, multiply each series' sample sizes by its Francis weight."""
    indices: bool = False
    """In each round, multiply each series' CVs by the SD of its normalised residuals."""
    process_error: dict[str, Annotated[float, Field(ge=0, le=2)]] = Field(default_factory=dict)
    """Series: a CV added in quadrature in the first round. `data.index_errors` adds one from the start."""
    least_cv: Positive = 0.1
    """A floor on the mean CV of an index that `indices` rescales."""
    guarded: bool = True
    """A series of under five years keeps its weight, and the others' weights have limits. Awatea has none."""
    keep: Literal["last", "best_sdnr"] = "last"
    """Which round's weights the fit takes. `best_sdnr` is the round, from the first, with the least sum of
    abs(1 − SDNR) over the indices."""

    @model_validator(mode="after")
    def _has_a_round(self) -> Self:
        if (self.process_error or self.indices) and not self.rounds:
            raise ValueError("nothing is reweighted in 0 `rounds`; set it to 1 or more")
        if self.keep != "last" and self.rounds < 2:
            raise ValueError("`keep` has no rounds to choose from; set `rounds` to 2 or more")
        return self


class AgeOfYears(Settings):
    """An end of a series' ages that holds only in some years."""

    years: Years
    age: int = Field(ge=1)


def _apart(periods: list[AgeOfYears]) -> list[AgeOfYears]:
    for (_, last), (first, _) in pairwise(sorted(period.years for period in periods)):
        if first <= last:
            raise ValueError(f"two periods hold {first}; give it to one")
    return periods


def _one_or_periods(given: object) -> str:
    return "periods" if isinstance(given, list) else "age"


_ONE_OR_PERIODS = Discriminator(_one_or_periods)
_Periods = Annotated[list[AgeOfYears], AfterValidator(_apart), Tag("periods")]
PlusAge = Annotated[Annotated[int, Field(ge=2), Tag("age")] | _Periods, _ONE_OR_PERIODS]
YoungestAge = Annotated[Annotated[int, Field(ge=1), Tag("age")] | _Periods, _ONE_OR_PERIODS]


class CatchAtAge(Settings):
    """An age-structured model with one or two sexes, fitted to indices and proportions at age."""

    kind: Literal["catch_at_age"]
    oldest_age: int = Field(ge=3, le=200)
    """A plus group. The youngest is 1."""
    sexes: Literal[1, 2] = 2
    """One sex takes the females' biology."""
    females_only: bool = False
    """With one sex: the catch and indices are of females alone. Otherwise half of the stock is female."""
    growth: DataFile
    """A table of l_inf (cm), k and t0, by sex."""
    length_weight: DataFile
    """A table of a or log_a, and b, which give kg from cm, by sex."""
    maturity: DataFile
    """Of females: age and fraction_mature."""
    ageing_error: DataFile | None = None
    """true_age, read_age and probability."""
    fisheries: dict[str, list[str] | None] = Field(default={"fishery": None}, min_length=1)
    """Each fishery's fleets. A lone fishery may leave them out, and takes all."""
    fleet_mix_years: Years | None = None
    """The years whose mix of fisheries MSY and projections use. Default: the last five, closures aside."""
    selectivity_of: dict[str, str] = Field(default_factory=dict)
    """Series: the fishery or survey whose selectivity it shares, as a CPUE series does. Default: the
    fishery of a fleet of its name, or else its own."""
    plus_ages: dict[str, PlusAge] = Field(default_factory=dict)
    """Series: the plus group of its age data, if younger than the model's; or that of some periods."""
    youngest_ages: dict[str, YoungestAge] = Field(default_factory=dict)
    """Series: the youngest age that was sampled, or that of some periods. Default: its youngest row."""
    parameters: dict[str, Parameter]
    """R0 (thousands), h, M_female and M_male (or M); and mu_, log_vL_, delta_, log_vR_ and log_q_<name>."""
    recruitment_sd: float = Field(ge=0, le=3)
    age_likelihood: Literal["robust", "multinomial"] = "robust"
    most_harvest_rate: float = Field(default=0.8, gt=0, le=0.95)
    """Above it, the rate is damped and the fit penalised."""
    most_msy_rate: float = Field(default=0.8, gt=0, le=1)
    """The top of the search for u_msy."""
    conventions: Conventions = Conventions()
    reweighting: Reweighting = Reweighting()
    restarts: int = Field(default=6, ge=0, le=200)
    """Searches from jittered starts, to find other optima."""

    @model_validator(mode="after")
    def _fleets_are_assigned(self) -> Self:
        if len(self.fisheries) > 1 and not all(self.fisheries.values()):
            raise ValueError("with several `fisheries`, each needs its fleets; list them")
        if self.females_only and self.sexes != 1:
            raise ValueError("`females_only` needs `sexes: 1`; set that, or remove it")
        return self
