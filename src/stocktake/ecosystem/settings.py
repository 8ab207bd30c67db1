"""Settings of the ecosystem summaries, which feed no model."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import Positive, Settings, Years
from stocktake.errors import suggestion

OCCUPANCY_CELL_KM = 2
"""The side of the squares that COSEWIC counts."""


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


class Mapped(Settings):
    """What the maps of commercial tows share."""

    seabed: DataFile | None = None
    """Cells of the sea: latitude, longitude, depth_m and area_km2. It gives the maps depth contours."""
    borders: DataFile | None = None
    """Areas to outline on the maps: area, latitude and longitude, corner by corner; and part, if an area
    has several."""
    cell_longitude: Positive = 0.075
    """Degrees."""
    cell_latitude: Positive = 0.055
    least_vessels: int = Field(default=3, ge=3)
    """A place with the tows of fewer is hidden, for privacy."""


class SpatialDistribution(Mapped):
    """Extent of occurrence, area of occupancy, depths and localities, with maps of the catches."""

    method: Literal["distribution"]
    tows: DataFile
    """Give those that caught none too, to set the species' depths beside those of all effort."""
    filters: list[Filter] = Field(default_factory=list)
    locality: list[str] = Field(default_factory=list)
    """The columns that together name a tow's locality, such as `[major, minor, locality]`. With them, the
    localities are ranked."""


class ConcurrentSpecies(Settings):
    """What else is caught in tows that catch the species, within its usual depths."""

    method: Literal["concurrent_species"]
    catches: DataFile
    species: str
    filters: list[Filter] = Field(default_factory=list)
    top: int = Field(default=25, ge=1, le=200)


class SpeciesClusters(Mapped):
    """Groups of tows with a like mix of species, found by CLARA, with their depths and a map."""

    method: Literal["species_clusters"]
    catches: DataFile
    """A row for each tow and species. Give all tows, whether or not they caught `species`."""
    species: str
    """The stock's. Clusters are numbered by its share."""
    filters: list[Filter] = Field(default_factory=list)
    leave_out: list[str] = Field(default_factory=list)
    """Species that would swamp the others."""
    clusters: int = Field(default=6, ge=2, le=12)
    unit: Literal["tow", "cell"] = "tow"
    """What is clustered: each tow's catch, or the summed catch in each cell of the map."""
    usual_depths_only: bool = True
    """Keep the tows between the 1% and 99% depths of those that caught `species`."""

    @model_validator(mode="after")
    def _the_stock_is_kept(self) -> Self:
        if self.species.casefold() in map(str.casefold, self.leave_out):
            raise ValueError(f"`leave_out` names '{self.species}', which orders the clusters; remove it")
        return self
