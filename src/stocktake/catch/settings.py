"""Settings of the steps that make catch, effort and observed bycatch."""

from typing import Annotated, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import NonNegative, Positive, Proportion, Settings, Year, Years
from stocktake.errors import suggestion

MassUnit = Literal["t", "kg", "lb", "klb"]
MissingYears = Literal["refuse", "zero"]
RowFilter = dict[str, list[str]]


class Extension(Settings):
    """Stand-in values for years that a series does not cover."""

    years: Years
    mean_of: Years
    """The recorded years whose mean stands in."""
    ramp_from_zero_in: Year | None = None
    """Rise in a straight line from zero in this year to that mean in the first year of `mean_of`."""

    @model_validator(mode="after")
    def _ramp_spans_the_years(self) -> Self:
        start = self.ramp_from_zero_in
        first, last = self.years
        first_recorded, _ = self.mean_of
        if start is not None and not start <= first <= last < first_recorded:
            raise ValueError("`years` must lie between `ramp_from_zero_in` and `mean_of`")
        return self


class CatchScaling(Settings):
    years: Years
    factor: NonNegative
    fleets: list[str] | None = None
    """Every fleet, unless listed."""


class CatchTable(Settings):
    """Catch as recorded: year, catch_t and optionally fleet."""

    method: Literal["table"]
    file: DataFile
    filters: list[Filter] = Field(default_factory=list)
    missing_years: MissingYears = "refuse"
    """What to do where a fleet has no row for one of the table's years. Zeros are listed in the report."""
    extend: list[Extension] = Field(default_factory=list)


class RatiosByLevel(Settings):
    """A ratio for each level of a column, such as each area."""

    by: str
    values: dict[str, NonNegative]


Ratio = Annotated[
    Annotated[NonNegative, Tag("number")] | Annotated[RatiosByLevel, Tag("by_level")],
    Discriminator(lambda given: "by_level" if isinstance(given, dict | RatiosByLevel) else "number"),
]


class Amounts(Settings):
    """Some rows of one column of a table."""

    file: DataFile
    column: str
    years: Years
    where: RowFilter = Field(default_factory=dict)
    """Keep the rows whose named columns hold one of the listed values."""
    one_row_per: list[str] = Field(default_factory=list)
    """Any further columns that tell a year's rows apart. Rows that nothing tells apart are refused."""
    interpolate: bool = False
    """Join the years that have rows by straight lines, as between censuses, and hold the ends level."""
    blank: Literal["refuse", "zero"] = "refuse"
    """What to do with a blank amount. Blanks taken as zero are counted in the report."""
    missing_years: MissingYears = "refuse"
    """What to do with a year that has no row, as when a database leaves out zeros."""


class Allocation(Amounts):
    """Shares that spread an amount over the levels of `by`, pooled over `years` of another table."""

    by: str


class RatioRule(Amounts):
    """One source of catch: an amount times a chain of ratios."""

    unit: MassUnit = "t"
    allocate: Allocation | None = None
    ratios: dict[str, Ratio] = Field(default_factory=dict)
    """Named factors, multiplied together."""
    kind: Literal["landings", "discards"] = "landings"
    discard_rate: NonNegative = 0
    """Discards to add for each tonne that this rule gives."""
    stand_in: bool = False
    """Mark its years as resting on an assumption."""


class RatioRules(Settings):
    """Catch rebuilt as the sum of ratio rules."""

    method: Literal["ratio_rules"]
    rules: dict[str, RatioRule] = Field(min_length=1)
    add_rules: list[list[str]] = Field(default_factory=list)
    """Groups of rules that take the same rows on purpose, such as [[reported, unreported]]."""
    extend: list[Extension] = Field(default_factory=list)

    @model_validator(mode="after")
    def _names_its_rules(self) -> Self:
        for name in (name for group in self.add_rules for name in group if name not in self.rules):
            raise ValueError(f"`add_rules` names the rule '{name}'; {suggestion(name, self.rules)}")
        return self


class PredictedCatch(Settings):
    """Effort-driven fleets' catch, fixed at another run's posterior medians or mode."""

    method: Literal["from_fit"]
    trajectory: DataFile
    """result:runs/reference/trajectory for that run's medians, or .../mode_trajectory for its mode."""
    fleets: list[str] = Field(min_length=1)


class EffortTable(Settings):
    """A fleet's effort as recorded: year and effort."""

    method: Literal["table"]
    file: DataFile
    filters: list[Filter] = Field(default_factory=list)
    missing_years: MissingYears = "refuse"
    """What to do with a year that has no row, between the first and the last."""
    extend: list[Extension] = Field(default_factory=list)


class Interviews(Settings):
    """Effort by area, and the catch rates that fishers recall there."""

    effort: DataFile
    interviews: DataFile
    area_totals: DataFile | None = None
    """Each area's effort over all years. Blank cells share what the area's other cells leave of it."""
    average: Literal["median", "trimmed_mean"]
    """How an area's answers become one catch rate."""
    missing_years: MissingYears = "refuse"
    """What to do where an area has no row of effort for a year."""


class InterviewWeightedEffort(Interviews):
    """Effort summed over areas, each weighted by its recalled catch rate."""

    method: Literal["interview_weighted"]
    extend: list[Extension] = Field(default_factory=list)


class ObservedCatchTable(Settings):
    """Observations of an effort-driven fleet: first_year, last_year and mean annual catch_t."""

    method: Literal["table"]
    file: DataFile
    filters: list[Filter] = Field(default_factory=list)


class RecalledCatch(Interviews):
    """Mean annual catch over some years, as recalled catch rate times effort."""

    method: Literal["recalled_rates"]
    years: Years
    fish_weight_kg: Positive
    share: Proportion = 1
    """The part of the recalled catch to believe."""


class QuotaTable(Settings):
    """Past quotas: year, quota_t and optionally area. The report shows them, and no model reads them."""

    method: Literal["table"]
    file: DataFile
    filters: list[Filter] = Field(default_factory=list)
    """Keep only the stock's areas, since a year's quotas are added up."""
