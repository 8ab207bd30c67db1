"""Settings that concern several runs."""

from typing import Annotated, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from stocktake.common.settings import NonNegative, Positive, Settings, Year


class Pool(Settings):
    """Other runs' draws in place of a fit. A plain list is taken as `runs`."""

    runs: list[str] = Field(min_length=1)
    weights: Literal["equal", "evidence"] | list[NonNegative] = "equal"
    """`evidence` gives each run its posterior probability, from equal prior ones."""

    @model_validator(mode="before")
    @classmethod
    def _from_list(cls, given: object) -> object:
        return {"runs": given} if isinstance(given, list) else given

    @model_validator(mode="after")
    def _one_weight_each(self) -> Self:
        if len(set(self.runs)) < len(self.runs):
            raise ValueError("a run is listed twice; use `weights` instead")
        if isinstance(self.weights, list) and (len(self.weights) != len(self.runs) or not any(self.weights)):
            raise ValueError("give one weight for each run, not all 0")
        return self

    @property
    def weighted_runs(self) -> list[str]:
        """All but those whose weight is given as 0."""
        if isinstance(self.weights, str):
            return self.runs
        return [run for run, weight in zip(self.runs, self.weights, strict=True) if weight > 0]

    @property
    def representative(self) -> str:
        """The run whose data and diagnostics stand for the pool's."""
        return "reference" if "reference" in self.runs else self.runs[0]


def _count_or_years(given: object) -> str:
    return "years" if isinstance(given, list) else "count"


_PeelCount = Annotated[int, Field(ge=0, le=30), Tag("count")]
_PeelYears = Annotated[list[Year], Field(max_length=30), Tag("years")]


class Diagnostics(Settings):
    enabled: bool | None = None
    """Default: for the runs that give advice.

    A pool's are those of the reference, or else of its first run.
    """
    peels: Annotated[_PeelCount | _PeelYears, Discriminator(_count_or_years)] = 5
    """How many years to take off, one by one, in the retrospective; or a list of each peel's last year of
    data."""
    profiles: list[str] | None = None
    """The catch-at-age parameters to profile. Default: R0."""


class SimulationTest(Settings):
    """Fits to indices simulated from a delay-difference run. `snakemake simulation_test` builds it."""

    truth_from: str
    """The run whose model, catch, effort and index years are used."""
    truth: dict[str, Positive]
    """K, steepness, initial_depletion and k_<fleet>."""
    runs: list[str] = Field(min_length=1)
    """Whose models and priors are fitted."""
    index_log_sd: Positive
    replicates: int = Field(default=10, ge=1, le=1_000)
