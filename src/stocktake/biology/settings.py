"""Settings of the steps that read sampled fish."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from stocktake.biology.group_settings import FishGroups
from stocktake.biology.posterior_settings import GrowthPosterior, LengthWeightPosterior, MaturityPosterior
from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import SWITCH, NonNegative, Positive, Settings

Age = Annotated[int, Field(ge=1, le=250)]


def _not_by_sex(groups: FishGroups) -> FishGroups:
    if groups.column == "sex":
        raise ValueError("this method has its own way with the sexes; name another column")
    return groups


GroupsOtherThanSex = Annotated[FishGroups, AfterValidator(_not_by_sex)]


def _plain(code: str) -> str:
    return code.strip().lower().lstrip("0") or "0"


class _Codes(Settings):
    @model_validator(mode="after")
    def _one_meaning_each(self) -> Self:
        """A code that the user lists leaves the default lists of the other meanings."""
        given = [code for name in self.model_fields_set for code in set(map(_plain, getattr(self, name)))]
        if twice := sorted({code for code in given if given.count(code) > 1}):
            raise ValueError(f"the code {twice[0]} has two meanings; list it once")
        for name in type(self).model_fields.keys() - self.model_fields_set:
            vars(self)[name] = [code for code in getattr(self, name) if _plain(code) not in given]
        return self


class SexCodes(_Codes):
    female: list[str] = Field(default=["2", "F", "female", "femelle"])
    male: list[str] = Field(default=["1", "M", "male", "mâle"])
    unknown: list[str] = Field(default=["0", "3", "U", "unknown", "indéterminé"])
    """A blank is unknown too."""


class SpecimenRules(Settings):
    filters: list[Filter] = Field(default_factory=list)
    sex_codes: SexCodes = SexCodes()
    longest_cm: Positive = 200
    """A longer fish is refused, as being in millimetres."""
    least_fish: int = Field(default=20, ge=5)
    """For a fit."""


class Specimens(SpecimenRules):
    specimens: DataFile


class _TrimmedFit(Specimens):
    trim_beyond: Annotated[float, Field(ge=2)] | None = 3
    """Refit once without the fish whose standardised residual is at least this. `null` keeps all."""
    by: GroupsOtherThanSex | None = None
    """Also fit each of these groups, to compare them. What is passed on stays the fit to all fish."""


class LengthWeightFit(_TrimmedFit):
    """ln weight (kg) = log_a + b ln length (cm), by sex."""

    method: Literal["length_weight"]
    posterior: Annotated[LengthWeightPosterior | None, SWITCH] = None
    """Sample the posterior, in place of least squares. `true` takes vague priors."""


class GrowthFit(_TrimmedFit):
    """Von Bertalanffy growth in cm, by sex."""

    method: Literal["growth"]
    posterior: Annotated[GrowthPosterior | None, SWITCH] = None
    """Sample the posterior, in place of least squares. `true` takes vague priors."""


class MaturityCodes(_Codes):
    immature: list[str] = Field(default=["1", "2"])
    mature: list[str] = Field(default=["3", "4", "5", "6", "7"])
    unstaged: list[str] = Field(default=["0", "8", "9"])
    """Left out, like a blank."""


class MaturityFit(SpecimenRules):
    """The fraction mature at age. Every curve is fitted, and `curve` is the one passed on."""

    method: Literal["maturity"]
    specimens: DataFile | None = None
    proportions: DataFile | None = None
    """In place of specimens: age, fish and fraction_mature."""
    sex: Literal["female", "male"] = "female"
    maturity_codes: MaturityCodes = MaturityCodes()
    curve: Literal["half_gaussian", "logistic", "logistic_least_squares", "cumulative_lognormal"] = (
        "half_gaussian"
    )
    oldest_fitted_age: Age | None = None
    lognormal_shift: NonNegative = 0
    """The cumulative lognormal is of age less this."""
    observed_to_age: int = Field(default=0, ge=0)
    """Pass on the observed fractions up to this age."""
    zero_to_age: int = Field(default=0, ge=0)
    posterior: Annotated[MaturityPosterior | None, SWITCH] = None
    """Sample the posterior of the cumulative lognormal, in place of maximum likelihood. `true` takes vague
    priors."""
    by: FishGroups | None = None
    """Also fit the chosen `curve` to each of these groups, to compare them. `sex` compares the two sexes."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if (self.specimens is None) == (self.proportions is None):
            raise ValueError("give either `specimens` or `proportions`")
        if self.by and self.proportions:
            raise ValueError("`by` parts single fish; give `specimens`, or remove it")
        if self.posterior and self.curve != "cumulative_lognormal":
            raise ValueError("`posterior` is of one curve only; add `curve: cumulative_lognormal`")
        return self


class MaturityStages(Specimens):
    """The share of fish at each stage of maturity, month by month."""

    method: Literal["maturity_stages"]
    sex: Literal["female", "male"] = "female"
    maturity_codes: MaturityCodes = MaturityCodes()
    by: GroupsOtherThanSex | None = None
    catch: DataFile | None = None
    """month, catch_t or catch_kg, and the column of any `by`. Its rows are added up, and each month's shares
    are also weighted by its catch."""


class FishSampled(Specimens):
    """The ages or lengths of the fish as sampled, by year and sex."""

    method: Literal["fish_sampled"]
    of: Literal["age", "length"] = "age"
    by: GroupsOtherThanSex | None = None


class Longevity(SpecimenRules):
    """Natural mortality from the oldest age, by several estimators."""

    method: Literal["longevity"]
    oldest_ages: list[Positive] = Field(default_factory=list)
    specimens: DataFile | None = None
    """Adds their oldest age, and its 99th percentile."""

    @model_validator(mode="after")
    def _has_an_age(self) -> Self:
        if not (self.oldest_ages or self.specimens):
            raise ValueError("give `oldest_ages` or `specimens`")
        return self


class CatchCurve(Specimens):
    """Total mortality from the decline of numbers with age."""

    method: Literal["catch_curve"]
    first_age: Age | None = None
    """The first that is fully selected. Default: one above the commonest."""


class SchnuteHaigh(Specimens):
    """Total mortality from a catch curve that allows for partial selection and for strong year classes."""

    method: Literal["schnute_haigh"]
    first_age: Age
    """k. Younger fish are left out."""
    full_age: Age
    """b0, the first age that is fully selected."""
    plus_age: Age
    """A. Fish of this age and older are one class."""
    oldest_age: Age = 200
    """B, the oldest that a fish can be."""
    strong_ages: list[Age] = Field(default_factory=list)
    """b_h, the ages of strong year classes."""
    least_proportion: float = Field(default=0.02, gt=0, le=0.2)
    """For the Dirichlet and logistic-normal fits, ages are joined into classes that hold at least this."""

    @model_validator(mode="after")
    def _ages_in_order(self) -> Self:
        if not self.first_age <= self.full_age < self.plus_age <= self.oldest_age:
            raise ValueError("the ages must run `first_age` ≤ `full_age` < `plus_age` ≤ `oldest_age`")
        if any(not self.first_age <= age < self.plus_age for age in self.strong_ages):
            raise ValueError("each of `strong_ages` must be at least `first_age`, and below `plus_age`")
        if len(set(self.strong_ages)) < len(self.strong_ages):
            raise ValueError("an age is in `strong_ages` twice; list it once")
        return self


class AgeingError(Specimens):
    """How true ages are read, from the range that readers gave each fish."""

    method: Literal["ageing_error"]
    oldest_age: Age
    """A plus group."""


class MeanWeight(Specimens):
    """The year effects of a lognormal model of each fish's weight."""

    method: Literal["mean_weight"]
    factors: list[str] = Field(default_factory=list)
    length_weight: DataFile | None = None
    """Parameters that turn lengths into weights. Without it, weights are as measured."""
    by: FishGroups | None = None
    """Also fit each of these groups, to compare them. What is passed on stays the fit to all fish."""


class TwoStageAges(Specimens):
    """Proportions at age, weighted by each sample's catch and then by each stratum's catch or area."""

    method: Literal["two_stage"]
    strata: DataFile
    oldest_age: Age
    """A plus group."""
    series: str | None = None
    """The fishery or index that was sampled. Default: the entry's name."""
    by_sex: bool = True
    unsexed: Literal["drop", "share"] = "drop"
    """With `by_sex`: leave unsexed fish out, or share them as the sexed fish of their age and year are."""
    sample_key: list[str] | None = None
    """The columns that, with year and sample, tell samples apart. Default: any vessel and trip, and the
    stratum if each numbers its samples from 1."""
    least_samples: int = Field(default=1, ge=1)
    """A year with fewer is left out."""


class AgeTable(Settings):
    """Proportions as recorded: year, age, proportion, sample_size, and optionally series and sex."""

    method: Literal["table"]
    file: DataFile
    filters: list[Filter] = Field(default_factory=list)
    sex_codes: SexCodes = SexCodes()
