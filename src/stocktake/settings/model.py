"""Settings of the population model and of its fit."""

from typing import Literal

from pydantic import Field

from stocktake.settings.base import NonNegative, Positive, Settings, Year, Years


class CatchScaling(Settings):
    years: Years
    factor: NonNegative
    fleets: list[str] | None = None
    """Every fleet with recorded catch, unless listed."""


class DataEdits(Settings):
    """Changes that a run makes to the inputs before the model sees them."""

    drop_series: list[str] = Field(default_factory=list)
    scale_catch: list[CatchScaling] = Field(default_factory=list)
    last_year: Year | None = None
    """Leave out all data after this year."""
    last_index_year: Year | None = None
    """Leave out index values after this year, and keep the catch."""


class CatchRateCap(Settings):
    """Rule out any history in which the fleet's catch rate ever passes this."""

    fish_per_effort: Positive
    fish_weight_kg: Positive


class EffortFleet(Settings):
    """A fleet whose catch the model predicts from its effort."""

    cv: Positive
    """The SD of an observed catch, as a share of the predicted catch."""
    effort_unit: Positive = 1
    """The catchability k is per this much effort."""
    prior_years: Years | None = None
    """k is exponential with the mean effort of these years as its rate. Default: the observed years."""
    cap: CatchRateCap | None = None


class Autocorrelation(Settings):
    rho: float = Field(gt=-1, lt=1)
    from_year: Year
    """The first year whose biomass has a deviate that depends on the one before."""


class SurplusProduction(Settings):
    kind: Literal["surplus_production"]
    process_sd: NonNegative = Field(le=1)
    autocorrelation: Autocorrelation | None = None
    """Without it, the fitted process deviates are independent."""
    b_msy_over_k: float = Field(default=0.5, ge=0.1, le=0.9)
    """0.5 is the Schaefer curve; any other value gives the Schaefer-Fletcher splice."""
    current_year: Year | None = None
    """The last year of catch, or the year after it (the default)."""
    effort_fleets: dict[str, EffortFleet] = Field(default_factory=dict)
    q_priors: dict[str, str] = Field(default_factory=dict)
    """Series: the row of the prior for q that it takes, or `flat`. Default: the row of its own name."""


class Sampler(Settings):
    """How hard the tempered SMC works."""

    populations: int = Field(default=4, ge=4, le=64)
    """Independent populations, which serve as chains."""
    particles: int = Field(default=1_000, ge=200, le=200_000, multiple_of=2)
    """Particles in each population. Each gives two draws."""
    moves: int = Field(default=25, ge=1, le=2_000)
    """Moves of each particle at each temperature; the last temperature gets eight times as many."""


class Assembly(Settings):
    """The part of a run's settings that shapes or checks the model's inputs."""

    data: DataEdits = DataEdits()
    current_year: Year | None = None
    q_priors: dict[str, str] = Field(default_factory=dict)
    prior_years: dict[str, Years | None] = Field(default_factory=dict)
    """By effort-driven fleet."""
