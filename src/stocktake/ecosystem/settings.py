"""Settings of the ecosystem summaries, which feed no model."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import Positive, Settings, Years
from stocktake.errors import suggestion


class Covariate(Settings):
    file: DataFile
    """year and value; and month, unless there is one value a year."""
    series: str | None = None
    """Where the file holds several."""
    months: list[Annotated[int, Field(ge=1, le=12)]] = Field(default=[12, 1, 2, 3], min_length=1)
    """In order. A season that spans New Year is named for the year in which it ends."""
    statistic: Literal["mean", "max"] = "mean"
    cuts: list[float] = Field(default_factory=list)
    """Fit classes parted at these values, each against the lowest, in place of a slope."""


class Climate(Settings):
    """Regressions of log recruitment on climate, pooled over posterior draws of recruitment."""

    method: Literal["climate"]
    recruitment: DataFile
    """One row a draw and one column a year, headed 1990 or R_1990. `result:draws` is this run's own fit."""
    covariates: dict[str, Covariate] = Field(min_length=1)
    models: list[list[str]] = Field(default_factory=list)
    """The covariates of each regression. Default: each alone."""
    years: Years
    """Of recruitment. Leave out those that the age data say little about."""
    lag: int = Field(default=1, ge=0, le=50)

    @model_validator(mode="after")
    def _models_name_covariates(self) -> Self:
        if unknown := {name for model in self.models for name in model} - self.covariates.keys():
            name = min(unknown)
            raise ValueError(f"`models` names '{name}'; {suggestion(name, self.covariates)}")
        return self


class SpatialDistribution(Settings):
    """Extent of occurrence, area of occupancy, and a map of catch rates."""

    method: Literal["distribution"]
    tows: DataFile
    filters: list[Filter] = Field(default_factory=list)
    seabed: DataFile | None = None
    """Cells of the sea: latitude, longitude, depth_m and area_km2. Without it, the extent includes land."""
    cell_longitude: Positive = 0.075
    """Degrees."""
    cell_latitude: Positive = 0.055
    least_vessels: int = Field(default=3, ge=3)
    """A cell in which fewer caught the species is hidden, for privacy."""


class ConcurrentSpecies(Settings):
    """What else is caught in tows that catch the species, within its usual depths."""

    method: Literal["concurrent_species"]
    catches: DataFile
    species: str
    filters: list[Filter] = Field(default_factory=list)
    top: int = Field(default=25, ge=1, le=200)
