"""A stock's configuration: the reference run, and other runs as differences from it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Annotated, Any, Self

from pydantic import Discriminator, Field, Tag, field_validator, model_validator

from stocktake.advice.settings import Advice, ReferencePoints
from stocktake.common.data_file import DataFile, data_files
from stocktake.common.settings import SURELY_A_PERCENTAGE, EntryName, RunName, Settings, Text
from stocktake.errors import suggestion
from stocktake.evaluation.settings import Diagnostics, Pool, SimulationTest
from stocktake.evaluation.warning_settings import AcceptedWarnings
from stocktake.inference.settings import Sampler
from stocktake.models.data_edits import DataEdits
from stocktake.models.settings import Model
from stocktake.priors.distribution_settings import Distribution, centre
from stocktake.priors.settings import CatchabilityTable, EulerLotka, ExpertCatchability
from stocktake.settings.catalogue import MODELS, entry_type

REFERENCE = "reference"
FORMAT_VERSION = 1
ENTRY_SECTIONS = (
    "simulation",
    "biology",
    "ages",
    "catch",
    "effort",
    "observed_catch",
    "quotas",
    "indices",
    "priors",
    "ecosystem",
)

FIT_KEYS = (
    *(name for name in ENTRY_SECTIONS if name != "ecosystem"),
    "data",
    "model",
    "sampler",
    "diagnostics",
)
"""What a pool takes from its members, and cannot set."""
JOINED_BY_YEAR = ("catch", "effort", "observed_catch", "indices", "ages")
SimulationEntry: Any = entry_type("simulation")
CatchEntry: Any = entry_type("catch")
EffortEntry: Any = entry_type("effort")
ObservedCatchEntry: Any = entry_type("observed_catch")
QuotaEntry: Any = entry_type("quotas")
IndexEntry: Any = entry_type("indices")
BiologyEntry: Any = entry_type("biology")
AgeEntry: Any = entry_type("ages")
EcosystemEntry: Any = entry_type("ecosystem")


def _method_or_distribution(given: Any) -> str:
    built = "method" in given if isinstance(given, dict) else hasattr(given, "method")
    return "built" if built else "given"


class Priors(Settings):
    """Of the two biomass models. The catch-at-age model's are under `model.parameters`."""

    r: (
        Annotated[
            Annotated[EulerLotka, Tag("built")] | Annotated[Distribution, Tag("given")],
            Discriminator(_method_or_distribution),
        ]
        | None
    ) = None
    K: Distribution | None = None
    initial_depletion: Distribution | None = None
    steepness: Distribution | None = None
    """Of Ricker recruitment, in the delay-difference model."""
    shape: Distribution | None = None
    """Of the Pella-Tomlinson curve, where 2 is Schaefer's."""
    process_variance: Distribution | None = None
    index_variance: Distribution | None = None
    """Each series gets its own, which adds to its log_sd²."""
    q: Annotated[ExpertCatchability | CatchabilityTable, Field(discriminator="method")] | None = None
    """Without it, every ln q has a flat prior."""

    @field_validator("initial_depletion")
    @classmethod
    def _is_a_fraction(cls, prior: Distribution | None) -> Distribution | None:
        if prior and centre(prior) >= SURELY_A_PERCENTAGE:
            raise ValueError("this is a fraction of K; write 0.9 for 90%")
        return prior


class Run(Settings):
    """Everything that one run needs."""

    description: Text | None = None
    simulation: dict[EntryName, SimulationEntry] = Field(default_factory=dict, max_length=1)
    catch: dict[EntryName, CatchEntry] = Field(default_factory=dict)
    effort: dict[EntryName, EffortEntry] = Field(default_factory=dict)
    observed_catch: dict[EntryName, ObservedCatchEntry] = Field(default_factory=dict)
    quotas: dict[EntryName, QuotaEntry] = Field(default_factory=dict, max_length=1)
    indices: dict[EntryName, IndexEntry] = Field(default_factory=dict)
    biology: dict[EntryName, BiologyEntry] = Field(default_factory=dict)
    ages: dict[EntryName, AgeEntry] = Field(default_factory=dict)
    ecosystem: dict[EntryName, EcosystemEntry] = Field(default_factory=dict)
    priors: Priors = Priors()
    data: DataEdits = DataEdits()
    model: Model | None = None
    pool: Pool | None = None
    sampler: Sampler = Sampler()
    reference_points: ReferencePoints = ReferencePoints()
    advice: Advice | None = None
    diagnostics: Diagnostics = Diagnostics()
    accept_unconverged: Text | None = None
    """The reason for giving advice from this run even if its fit fails a check. The report prints it."""
    accepted_checks: list[str] | None = None
    """The checks that `accept_unconverged` covers, such as prior_bound_K. Default: all."""
    accept_warnings: AcceptedWarnings = Field(default_factory=dict)
    """A warning's code, or code/subject: the reason for accepting it, which the report prints."""

    @property
    def accepted(self) -> bool | list[str]:
        """The checks whose failure is accepted: none, all, or those listed."""
        if self.accept_unconverged is None:
            return False
        return True if self.accepted_checks is None else self.accepted_checks

    @model_validator(mode="after")
    def _changes_only_tables(self) -> Self:
        for section, entry, settings in entries_of(self):
            if settings.method == "awatea" and (settings.file.recode or settings.file.year_starts):
                raise ValueError(
                    f"`{section}.{entry}` reads an Awatea file, on which `recode` and `year_starts` cannot "
                    "act; remove them"
                )
        return self

    @model_validator(mode="after")
    def _names_fishing_years_alike(self) -> Self:
        """Or the model would set each year's index against the catch of the year before or after."""
        if self.model is None:
            return self
        dated = [
            (f"{section}.{entry}", file)
            for section, entry, settings in entries_of(self)
            for file in data_files(settings)
            if section in JOINED_BY_YEAR and file.year_starts
        ]
        named_for_end = {file.year_starts: entry for entry, file in dated if file.fishing_year == "last"}
        for entry, file in dated:
            if file.fishing_year != "last" and (other := named_for_end.get(file.year_starts)):
                raise ValueError(
                    f"`{entry}` names a fishing year for the year in which it starts, but `{other}` for that "
                    f"in which it ends, so they would be a year apart; give {file.path} `fishing_year: last`"
                )
        return self

    @model_validator(mode="after")
    def _model_has_its_inputs(self) -> Self:
        if self.accept_unconverged and len(self.accept_unconverged.en.split()) < 2:
            raise ValueError(
                f"'{self.accept_unconverged.en}' is not a reason; write `accept_unconverged` as a sentence"
            )
        if self.accepted_checks and not self.accept_unconverged:
            raise ValueError("`accepted_checks` needs a reason; add `accept_unconverged`")
        if self.pool:  # it has its members' model and data
            return self
        if self.model is None:
            if self.advice:
                raise ValueError("`advice` needs a fit; add a `model` or remove it")
            return self
        for section in ("catch", "indices"):
            if not getattr(self, section):
                raise ValueError(f"the model has no {section}; add an entry under `{section}`")
        for parameter in MODELS[self.model.kind].required_priors:
            if getattr(self.priors, parameter) is None:
                raise ValueError(f"the model has no prior for {parameter}; add `{parameter}` under `priors`")
        if self.model.kind == "surplus_production":
            if (self.model.process_sd is None) == (self.priors.process_variance is None):
                raise ValueError("give either `model.process_sd` or `priors.process_variance`")
            if self.priors.shape and self.model.curve != "pella_tomlinson":
                raise ValueError("`priors.shape` needs `model.curve: pella_tomlinson`; set it")
        variance = self.priors.index_variance
        uniform_q = "uniform" in getattr(self.model, "q_priors", {}).values()
        if uniform_q and getattr(variance, "upper", 0) is None:
            raise ValueError(
                "with a uniform q the posterior is improper; give `priors.index_variance` an `upper`"
            )
        for section in ("effort", "observed_catch"):
            entries, fleets = set(getattr(self, section)), set(getattr(self.model, "effort_fleets", ()))
            if missing := fleets - entries:
                fleet = min(missing)
                raise ValueError(f"the effort fleet '{fleet}' has no entry under `{section}`; add one")
            if unknown := entries - fleets:
                entry = min(unknown)
                raise ValueError(
                    f"`{section}.{entry}` is not among `model.effort_fleets`; {suggestion(entry, fleets)}"
                )
        return self


class StockHeader(Settings):
    """The keys that belong to the stock as a whole, which no run can change."""

    format_version: int = Field(default=FORMAT_VERSION, ge=1, le=FORMAT_VERSION)
    name: Text
    source: Text | None = None
    """The assessment that this one rebuilds or follows."""
    labels: dict[str, Text] = Field(default_factory=dict)
    """What the report calls each series and fleet."""
    published: DataFile | None = None
    """Values to compare with. Default: published.csv, if the stock's folder has one."""
    runs: dict[RunName, dict[str, Any]] = Field(default_factory=dict, max_length=1_000)
    not_rebuilt: dict[str, Text] = Field(default_factory=dict)
    """A run of the source that is left out: the reason, which the report prints."""
    bayes_factors: dict[str, Annotated[list[str], Field(min_length=2)]] = Field(default_factory=dict)
    """A set of hypotheses: its runs, each compared with the first."""
    simulation_test: SimulationTest | None = None


@dataclass(frozen=True)
class Stock:
    key: str
    config_file: str
    header: StockHeader
    runs: dict[str, Run]
    awaiting_fetch: list[str] = field(default_factory=list)
    """Runs that are cut short until `fetch` has brought their files."""
    ignored_pool_keys: dict[str, list[str]] = field(default_factory=dict)
    """By pool, the keys that its config sets to no effect."""

    @property
    def advice_runs(self) -> list[str]:
        advice = self.runs[REFERENCE].advice
        return list(dict.fromkeys(advice.runs)) if advice else []

    def has_fits(self, names: list[str]) -> bool:
        """Whether each is a run with a fit of its own."""
        return all((run := self.runs.get(name)) and run.model and not run.pool for name in names)

    @property
    def diagnosed_runs(self) -> list[str]:
        """The fits that get diagnostics. By default, those that stand for the runs that give advice."""
        advised = {name: self.runs[name].pool for name in self.advice_runs if name in self.runs}
        by_default = {pool.representative if pool else name for name, pool in advised.items()}
        return [
            name
            for name, run in self.runs.items()
            if run.model and not run.pool
            if (name in by_default if run.diagnostics.enabled is None else run.diagnostics.enabled)
        ]


def entries_of(run: Run) -> Iterator[tuple[str, str, Any]]:
    """The section, name and settings of each of a run's data steps."""
    for section in ENTRY_SECTIONS:
        for entry, settings in sorted(dict(getattr(run, section)).items()):
            if hasattr(settings, "method"):
                yield section, entry, settings


def merged(base: Any, changes: Any) -> Any:
    """`changes` laid over `base`. A null removes a key; another method or distribution starts afresh."""
    if not (isinstance(base, dict) and isinstance(changes, dict)):
        return changes
    if any(key in changes and changes[key] != base.get(key) for key in ("method", "distribution", "kind")):
        return changes
    result = dict(base)
    for key, change in changes.items():
        if change is None and key in base:
            del result[key]
        else:
            result[key] = merged(base.get(key), change)
    return result
