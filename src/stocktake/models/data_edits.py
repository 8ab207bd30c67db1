"""Changes that a run makes to the inputs before the model sees them."""

from pydantic import Field

from stocktake.catch.settings import CatchScaling
from stocktake.common.settings import NonNegative, Positive, Settings, Year, Years


class IndexErrors(Settings):
    """A series' CV becomes multiplier × √(cv² + added_cv²); then `added_log_sd` is added in quadrature."""

    added_cv: NonNegative = 0
    multiplier: Positive = 1
    added_log_sd: NonNegative = 0


class DataEdits(Settings):
    """Changes that a run makes to the inputs before the model sees them."""

    drop_series: list[str] = Field(default_factory=list)
    """Their indices and their ages."""
    drop_ages: list[str] = Field(default_factory=list)
    index_errors: dict[str, IndexErrors] = Field(default_factory=dict)
    """By series."""
    series_years: dict[str, Years] = Field(default_factory=dict)
    """Series: the only years of its index to keep."""
    add_entries: list[list[str]] = Field(default_factory=list)
    """Groups of catch entries that add up on purpose, such as [[landings, discards]]."""
    scale_catch: list[CatchScaling] = Field(default_factory=list)
    scale_effort: list[CatchScaling] = Field(default_factory=list)
    first_year: Year | None = None
    """Leave out all data before this year."""
    last_year: Year | None = None
    """Leave out all data after this year."""
    last_index_year: Year | None = None
    """Leave out indices and ages after this year, and keep the catch."""
