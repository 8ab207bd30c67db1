"""Settings of indices from longline, jig and visual surveys, and of splicing two series."""

from typing import Annotated, Literal

from pydantic import Field

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import SWITCH, Positive, Settings
from stocktake.surveys.settings import Mapped, ProcessError, Replicates, Trend


class EffectiveSkates(Settings):
    """The mean over sets of fish per effective skate, with BCa limits."""

    method: Literal["effective_skates"]
    sets: DataFile
    filters: list[Filter] = Field(default_factory=list)
    replicates: Replicates = 10_000
    process_error: ProcessError = 0
    trend: Trend = False
    maps: Mapped = True


class Spliced(Settings):
    """One series, extended by another that is scaled to the same geometric mean over their shared years."""

    method: Literal["spliced"]
    main: DataFile
    other: DataFile
    main_series: str | None = None
    """Where the file holds several."""
    other_series: str | None = None
    rescale_only: bool = False
    """Add no years, but divide the main series by its geometric mean over the shared ones."""
    process_error: ProcessError = 0
    trend: Trend = False


class BetaPrior(Settings):
    a: Positive
    b: Positive


class HookPosterior(Settings):
    rate_prior: Literal["gamma", "normal"] = "gamma"
    """Gamma(0.01, 0.01) on each rate and multiplier, or Normal(0, 1000²) on their log effects."""
    draws: int = Field(default=1_000, ge=100, le=100_000)
    """From each of four chains."""


class HookCompetition(Settings):
    """The rate at which the species takes baited hooks, allowing for the hooks that others take first."""

    method: Literal["hook_competition"]
    sets: DataFile
    filters: list[Filter] = Field(default_factory=list)
    empty_hooks: Literal["other_species", "all_species"] = "other_species"
    """Whose escapes leave a hook empty."""
    escape: Literal["constant", "by_year_and_depth"] = "constant"
    """One probability of escape for all sets, or one for each year and depth band."""
    escape_prior: BetaPrior | None = None
    """For each probability of escape. Needed if none of its sets recorded their empty hooks. Default:
    Beta(0.5, 0.5) for a constant one, else uniform."""
    soak: Literal["by_set", "annual_mean"] = "by_set"
    blank_soak: Literal["refuse", "annual_mean"] = "refuse"
    """For a soak time that is blank or 0."""
    depth_edges_m: list[Positive] = Field(default_factory=list)
    """Where depth bands part; a depth on an edge is in the shallower. The index is for the shallowest."""
    standard_hook: str | None = None
    """The `hook_type` that the index is for. The others are calibrated in the years that used both."""
    posterior: Annotated[HookPosterior | None, SWITCH] = None
    """Sample the posterior, in place of the mode; `true` takes the defaults. Its CV takes every hook to be
    independent, where the mode's comes from the scatter between sets."""
    process_error: ProcessError = 0
    trend: Trend = False
    maps: Mapped = True


class StratifiedMean(Settings):
    """The mean count or catch rate of jig sets or transects."""

    method: Literal["stratified_mean"]
    samples: DataFile
    filters: list[Filter] = Field(default_factory=list)
    strata: DataFile | None = None
    """Each stratum's `weight` or `area_km2`. Without it, strata are weighted by their samples."""
    process_error: ProcessError = 0
    trend: Trend = False
