"""Settings of abundance indices from tables and from trawl surveys."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import Positive, Settings

Replicates = Annotated[int, Field(ge=50, le=100_000)]
ProcessError = Annotated[float, Field(ge=0, le=2)]
Trend = Annotated[bool, Field(description="Draw a straight line through the index, with its slope and R².")]
Mapped = Annotated[bool, Field(description="Map each year's catches, if the file has their positions.")]


class IndexTable(Settings):
    """Indices as recorded: year, index, cv or log_sd, and series if there are several."""

    method: Literal["table"]
    file: DataFile
    filters: list[Filter] = Field(default_factory=list)
    leave_out: list[str] = Field(default_factory=list)
    """Series in the file that this entry does not supply."""
    errors: DataFile | None = None
    """Log SDs kept apart, as in JABBA's `se` file: year, series and log_sd, or wide."""
    cv: Positive | None = None
    """For every value that has no cv or log_sd of its own."""
    trend: Trend = False


class SweptArea(Settings):
    """Stratified biomass from trawl tows."""

    method: Literal["swept_area"]
    tows: DataFile
    strata: DataFile
    catches: DataFile | None = None
    """Catches kept apart from the tows. A tow with no row here caught none."""
    species: str | None = None
    """The `species_code` to use, where a file holds several."""
    filters: list[Filter] = Field(default_factory=list)
    """Of the tows."""
    strata_filters: list[Filter] = Field(default_factory=list)
    usability_codes: list[str] = Field(default=["0", "1", "2", "6"])
    """The tows to keep, if they have a `usability_code`."""
    drop_water_hauls: bool = False
    """Drop tows that caught nothing of any species: a `total_catch_kg` of 0, or no row at all in
    `catches`."""
    blank_catch: Literal["refuse", "zero", "from_count"] = "refuse"
    """`from_count` gives a catch that was only counted the mean weight of the fish that were also weighed."""
    spread_m: Positive | None = None
    """The width of every tow, whatever the file says."""
    fallback_spread_m: Positive | None = None
    """The width in a year in which none was measured."""
    assign_strata: bool = False
    """Place tows by depth and latitude even if they name a stratum."""
    leave_out_strata: list[str] = Field(default_factory=list)
    borrow: dict[str, str] = Field(default_factory=dict)
    """Stratum: the neighbour whose density it takes in a year when it was not fished."""
    unfished_stratum: Literal["leave_out", "mean_density", "drop_year"] = "leave_out"
    """For a stratum with no tow in a year, and nothing to borrow."""
    common_area_km2: Positive | None = None
    """Rescale each year from the area of its strata to this."""
    replicates: Replicates = 1_000
    interval: Literal["bias_corrected", "bca"] = "bias_corrected"
    process_error: ProcessError = 0
    """A CV added in quadrature to the bootstrap CV, for the fit."""
    blocks: DataFile | None = None
    """Blocks visited and found untrawlable, for an estimate of the untrawlable fraction."""
    trend: Trend = False
    maps: Mapped = True

    @model_validator(mode="after")
    def _one_spread(self) -> Self:
        if self.spread_m and self.fallback_spread_m:
            raise ValueError("`spread_m` leaves nothing for `fallback_spread_m`; remove one")
        return self
