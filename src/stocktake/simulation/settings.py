"""Settings of a simulated stock, and of the records that are kept of it."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stocktake.biology.life_history import Growth, LengthWeight
from stocktake.common.settings import NonNegative, Positive, Proportion, Settings, Year, Years


class SimulatedSex(Settings):
    """Lengths are in cm and weights in kg."""

    natural_mortality: Positive
    growth: Growth
    length_weight: LengthWeight


class Ogive(Settings):
    """exp(-(age - full_age)² / exp(log_variance)) below `full_age`, and 1 above."""

    full_age: Positive
    log_variance: float
    male_shift: float = 0


class SimulatedPopulation(Settings):
    years: Years
    """It is unfished at the start of the first."""
    oldest_age: int = Field(ge=3, le=200)
    R0: Positive
    """Thousands of age-1 fish."""
    steepness: float = Field(gt=0.2, le=1)
    recruitment_sd: NonNegative
    female: SimulatedSex
    male: SimulatedSex
    maturity: Ogive
    fishery_selectivity: Ogive
    survey_selectivity: Ogive
    harvest_rates: dict[Year, Proportion] = Field(min_length=1)
    """Straight lines join these years."""


class SimulatedFishery(Settings):
    gear: str
    share: Positive
    """Of the catch; shares are rescaled to add up to 1."""
    gamma: Positive
    delta: NonNegative


class SimulatedArea(Settings):
    share: Positive
    gamma_factor: Positive = 1


class SimulatedLandings(Settings):
    """A history from two overlapping sources and one separate one, and then records by trip."""

    fisheries: dict[str, SimulatedFishery] = Field(min_length=1)
    areas: dict[str, SimulatedArea] = Field(min_length=1)
    last_combined_year: Year
    """Until then the history does not tell gears apart."""
    last_history_year: Year
    first_modern_year: Year
    first_trusted_year: Year
    """Before it, only half of the species' landings are reported as such, and no discards."""
    foreign_years: Years
    foreign_share: float = Field(ge=0, lt=1)
    """Of the largest fishery's catch in those years."""
    mix_sd: NonNegative
    """The log SD of a year's rockfish landings about species / gamma."""
    trips: int = Field(default=8, ge=1, le=1_000)
    """In each year, area and fishery."""


class SimulatedStratum(Settings):
    area_km2: Positive
    relative_density: Positive
    tows: int = Field(ge=2, le=100_000)
    depths_m: tuple[NonNegative, Positive] | None = None
    """Its shallowest and deepest, which place its tows on the `grounds`."""


class SimulatedSurvey(Settings):
    years: list[Year] = Field(min_length=1)
    catchability: Positive
    strata: dict[str, SimulatedStratum] = Field(min_length=1)
    schools_per_tow: Positive
    """The mean number that a tow meets at the mean density. Fewer make catches patchier."""


class SimulatedLogbook(Settings):
    """A fleet that replaces its vessels with better ones, and moves towards the best depth."""

    years: Years
    tows: int = Field(ge=50, le=1_000_000)
    """In each year."""
    vessels: int = Field(ge=4, le=1_000)
    vessel_drift: float
    """The log of the newest vessel's catch rate over the oldest's."""
    best_depth_m: Positive
    first_depth_m: Positive
    """Where the fleet fishes at first."""
    occurrence: float = Field(gt=0, lt=1)
    """The share of positive tows at the mean catch rate."""
    log_sd: Positive
    fish_kg: Positive | None = None
    """The weight of a fish. With it, four trips in five also give `catch_count`."""


class SimulatedSamples(Settings):
    fishery_years: Years
    samples: int = Field(ge=4, le=1_000)
    """Trips or tows sampled in each year of the fishery and of the survey."""
    fish: int = Field(ge=1, le=1_000)
    """In each sample."""
    length_cv: Positive


class Position(Settings):
    """In decimal degrees. Past the date line, go on counting: 179, then 181."""

    latitude: float = Field(ge=-90, le=90)
    longitude: float = Field(ge=-360, le=360)


class Assemblage(Settings):
    """Species that are caught together."""

    depth_m: Positive
    """Where it is commonest."""
    shares: dict[str, Positive] = Field(min_length=1)
    """Of the weight, by species. They are rescaled to add up to 1."""


class SimulatedGrounds(Settings):
    """A strip of sea that deepens evenly from one edge to the other. Only depth affects a tow's catch."""

    shallow_edge: list[Position] = Field(min_length=2)
    """Points along the line where the depth is 0."""
    deep_edge: list[Position] = Field(min_length=2)
    """The point opposite each of those."""
    deepest_m: Positive
    """The depth at the deep edge. A logbook's deeper tows are put on that edge."""
    localities: int = Field(default=12, ge=1, le=1_000)
    """They part the strip along its length."""
    assemblages: list[Assemblage] = Field(default_factory=list)
    """Each tow of the logbook's last five years meets one of these, besides the species `stock`."""

    @model_validator(mode="after")
    def _edges_pair_up(self) -> Self:
        if len(self.shallow_edge) != len(self.deep_edge):
            raise ValueError("`shallow_edge` and `deep_edge` differ in length; give each point its opposite")
        return self


class OperatingModel(Settings):
    """A two-sex age-structured stock with a known truth. Everything made from it is marked as simulated."""

    method: Literal["operating_model"]
    population: SimulatedPopulation
    landings: SimulatedLandings
    survey: SimulatedSurvey
    logbook: SimulatedLogbook
    samples: SimulatedSamples
    grounds: SimulatedGrounds | None = None
    """Gives every tow a position, and the logbook's a locality."""

    @model_validator(mode="after")
    def _strata_lie_on_the_grounds(self) -> Self:
        for name, stratum in self.survey.strata.items():
            depths = stratum.depths_m
            if self.grounds is None:
                if depths:
                    raise ValueError(f"stratum '{name}' has `depths_m`, which needs `grounds`; add them")
            elif not depths or not depths[0] < depths[1] <= self.grounds.deepest_m:
                raise ValueError(
                    f"give stratum '{name}' `depths_m`, the shallower first, within `grounds.deepest_m`"
                )
        return self

    @model_validator(mode="after")
    def _records_lie_within_the_years(self) -> Self:
        first, last = self.population.years
        for year in (*self.survey.years, *self.logbook.years, *self.samples.fishery_years):
            if not first <= year <= last:
                raise ValueError(f"{year} lies outside `population.years`; correct it")
        return self
