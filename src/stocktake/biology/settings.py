"""Settings of the steps that read sampled fish."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import NonNegative, Positive, Settings

Age = Annotated[int, Field(ge=1, le=250)]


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


class LengthWeightFit(_TrimmedFit):
    """ln weight (kg) = log_a + b ln length (cm), by sex."""

    method: Literal["length_weight"]


class GrowthFit(_TrimmedFit):
    """Von Bertalanffy growth in cm, by sex."""

    method: Literal["growth"]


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

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if (self.specimens is None) == (self.proportions is None):
            raise ValueError("give either `specimens` or `proportions`")
        return self


class Longevity(SpecimenRules):
    """Natural mortality from the oldest age, by four estimators."""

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
