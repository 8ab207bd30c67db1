"""Prior distributions of positive parameters."""

from math import sqrt
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stocktake.common.settings import NonNegative, Positive, Settings


class _Bounded(Settings):
    lower: NonNegative = 0
    upper: Positive | None = None

    @model_validator(mode="after")
    def _bounds_in_order(self) -> Self:
        if self.upper is not None and self.lower >= self.upper:
            raise ValueError("`lower` must be less than `upper`")
        return self


class LogNormal(_Bounded):
    distribution: Literal["lognormal"]
    median: Positive
    log_sd: Positive


class Normal(_Bounded):
    """Truncated at `lower`, which is zero unless given."""

    distribution: Literal["normal"]
    mean: Positive
    sd: Positive


class Uniform(_Bounded):
    distribution: Literal["uniform"]
    lower: NonNegative
    upper: Positive


class LogUniform(_Bounded):
    distribution: Literal["log_uniform"]
    lower: Positive
    upper: Positive


class Beta(_Bounded):
    """Stretched over its bounds."""

    distribution: Literal["beta"]
    a: Positive
    b: Positive
    upper: Positive = 1


class InverseGamma(_Bounded):
    """For a variance whose inverse is gamma, with this shape and with `scale` as its rate."""

    distribution: Literal["inverse_gamma"]
    shape: Positive
    scale: Positive


class Fixed(Settings):
    distribution: Literal["fixed"]
    value: Positive


Continuous = LogNormal | Normal | Uniform | LogUniform | Beta | InverseGamma
Distribution = Annotated[Continuous | Fixed, Field(discriminator="distribution")]


def centre(prior: Distribution) -> float:
    """A typical value, taking no account of truncation."""
    match prior.distribution:
        case "fixed":
            return prior.value
        case "lognormal":
            return prior.median
        case "normal":
            return prior.mean
        case "beta":
            return prior.lower + (prior.upper - prior.lower) * prior.a / (prior.a + prior.b)
        case "inverse_gamma":
            return prior.scale / prior.shape
        case "log_uniform":
            return sqrt(prior.lower * prior.upper)
        case _:
            return (prior.lower + prior.upper) / 2
