"""Settings of the reconstruction of catch from aggregate rockfish landings."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stocktake.catch.settings import CatchScaling
from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import Proportion, Settings, Year, Years
from stocktake.errors import suggestion


class Fishery(Settings):
    gear: str
    """Its gear, as the history spells it. Fisheries that share a gear divide its landings by beta."""
    first_trusted_year: Year
    """Reported landings stand from this year. Earlier ones are gamma times rockfish landings."""
    discard_years: Years | None = None
    """Discards are nil before these years, delta times the target's landings in them, and as reported after.
    Without it, they are always as reported."""
    target: Literal["species", "other"] = "species"
    """Whose landings delta refers to: this species', or those in the column `target_t`."""
    gamma_years: Years | None = None
    """Default: those of the entry."""
    delta_years: Years | None = None
    """Default: those of the entry."""


class RockfishSplit(Settings):
    """Other rockfish predicted from total rockfish, where early records do not separate them."""

    years: Years
    gears: list[str] | None = None
    """Default: all."""
    fit_nations: list[str] | None = None
    """Whose annual totals the line is fitted to. Default: all."""


class GearSplit(Settings):
    """Lambda: how landings of combined gears are shared out, in some years."""

    years: Years
    shares: dict[str, Proportion] | None = None
    """By gear, in every area."""
    from_years: Years | None = None
    """Take each area's shares from the history of these years."""
    from_sources: list[str] | None = None
    """Default: all sources, merged."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (self.shares is None) == (self.from_years is None):
            raise ValueError("give either `shares` or `from_years`")
        if self.shares is not None and abs(sum(self.shares.values()) - 1) > 1e-3:
            raise ValueError("`shares` must add up to 1")
        return self


class GammaDelta(Settings):
    """Catch rebuilt from aggregate rockfish landings, by ratios from years with good records."""

    method: Literal["gamma_delta"]
    areas: list[str] = Field(min_length=1)
    """The stock's areas."""
    fisheries: dict[str, Fishery] = Field(min_length=1)
    years: Years | None = None
    """Default: all that the records cover."""
    history: DataFile | None = None
    history_filters: list[Filter] = Field(default_factory=list)
    modern: DataFile | None = None
    modern_filters: list[Filter] = Field(default_factory=list)
    observer: DataFile | None = None
    """Records for delta, laid out like `modern`. Default: `modern`."""
    ratios: DataFile | None = None
    """Gamma, delta or beta by area and fishery. A value here stands in place of the computed one."""
    ratio_filters: list[Filter] = Field(default_factory=list)

    gamma_years: Years | None = None
    delta_years: Years | None = None
    mean: Literal["arithmetic", "geometric"] = "arithmetic"
    depth_stratified: bool = False
    beta_from: Literal["species", "rockfish"] = "species"
    """Whose landings in the gamma years give each fishery's share of its gear."""
    missing_ratio: Literal["refuse", "zero"] = "refuse"
    """For landings in an area and fishery that has no ratio."""

    separate_species: str | None = None
    """The code, in the history's column `species`, of a species that was recorded apart from other
    rockfish."""
    denominator: Literal["other_rockfish", "total_rockfish"] = "other_rockfish"
    """Of gamma: without or with the separate species."""
    reported_in_history_from: Year | None = None
    """If the stock is itself the separate species: the year from which the history's landings of it stand."""
    split: RockfishSplit | None = None
    combined_gear: str = "combined"
    gear_splits: list[GearSplit] = Field(default_factory=list)
    unknown_areas: list[str] = Field(default=["0"])
    """Landings with these codes, or a blank, are spread in proportion to the located ones."""
    unplaced_landings: Literal["overlap", "add"] = "overlap"
    """Whether an overlapping source's landings of unknown area or combined gears may be those that another
    source places, or are added to them."""
    districts: dict[str, dict[str, Proportion]] = Field(default_factory=dict)
    """An old area: the share of its landings that goes to each of today's."""
    modern_only_years: Years | None = None
    """Years in which the modern rockfish total stands even if the history's is larger."""
    domestic_nations: list[str] = Field(default=["CA"])
    """Other nations' catch goes to the fleets `foreign_<fishery>`."""
    multipliers: list[CatchScaling] = Field(default_factory=list)
    area_share_years: Years | None = None
    """For splitting a TAC. Default: the last five."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if not (self.history or self.modern):
            raise ValueError("there are no records; name a `history` or a `modern` file")
        for key in ("split", "reported_in_history_from"):
            if getattr(self, key) and not self.separate_species:
                raise ValueError(f"`{key}` needs `separate_species`; add it")
        for name, shares in self.districts.items():
            if sum(shares.values()) > 1 + 1e-3:
                raise ValueError(f"the shares of district '{name}' add up to more than 1")
        fleets = {*self.fisheries, *(f"foreign_{name}" for name in self.fisheries)}
        for name in (name for scaling in self.multipliers for name in scaling.fleets or ()):
            if name not in fleets:
                raise ValueError(f"`multipliers` names the fleet '{name}'; {suggestion(name, fleets)}")
        return self
