"""From a project's settings to its jobs. Each job gets only the settings that it uses."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel
from pydantic_core import to_jsonable_python

from stocktake.errors import InputError, suggestion
from stocktake.graph.data_paths import RESULT, data_path, entries_read_by, existing_data_path
from stocktake.graph.job import Job, derive_seed
from stocktake.graph.steps import FIT_RULES, RULE_OF_METHOD, STEPS
from stocktake.settings.advice import Projection
from stocktake.settings.base import DataFile, data_files
from stocktake.settings.model import Assembly, Sampler, SurplusProduction
from stocktake.settings.project import Project
from stocktake.settings.stock import ENTRY_SECTIONS, REFERENCE, Run, Stock, entries_of

DRAFT_SAMPLER = Sampler(populations=4, particles=400, moves=5)
_MODEL_SECTIONS = ("catch", "effort", "observed_catch", "indices", "priors")


@dataclass
class Planner:
    """The jobs of one stock. Each comes after those that it needs."""

    project: Project
    stock: Stock
    jobs: list[Job] = field(default_factory=list)
    results: dict[str, dict[str, str]] = field(default_factory=dict)
    """For each run, the path of every table that it has or shares, by a name that all runs use."""
    _of_reference: dict[tuple[str, str], Job] = field(default_factory=dict)
    _drafts: set[str] = field(default_factory=set)
    _simulated: set[str] = field(default_factory=set)

    def plan_runs(self) -> None:
        for name, run in self.stock.runs.items():
            self.results[name] = {}
            self._plan_entries(name, run, set(ENTRY_SECTIONS) - {"ecosystem"})
            if run.model:
                self._plan_model(name, run, run.model, self._model_entries(name, run))
            self._plan_entries(name, run, ["ecosystem"])  # it may read the fit
            if run.simulation:
                self._plan_truth(name, run)
        self._plan_comparison()

    def add(
        self,
        rule: str,
        stem: str,
        settings: Mapping[str, Any],
        inputs: Mapping[str, str],
        run: str = REFERENCE,
        keys: str = "",
    ) -> Job:
        step, draft = STEPS[rule], self.project.settings.draft and rule in FIT_RULES
        under = [f"run {run}"] * (run != REFERENCE) + [keys] * bool(keys)
        job = Job(
            rule=rule,
            stem=stem,
            settings=to_jsonable_python(settings),
            inputs=dict(inputs),
            outputs=step.outputs(stem),
            record=step.record(stem),
            seed=derive_seed(self.project.settings.seed, f"{rule}:{stem}") if step.random else None,
            draft=draft or not self._drafts.isdisjoint(inputs.values()),
            simulated=step.simulates or not self._simulated.isdisjoint(inputs.values()),
            place=self.stock.config_file + (f" ({', '.join(under)})" if under else ""),
        )
        self.jobs.append(job)
        if job.draft:
            self._drafts.update(job.outputs.values())
        if job.simulated:
            self._simulated.update(job.outputs.values())
        return job

    def _add_or_share(
        self,
        rule: str,
        stem: str,
        settings: Mapping[str, Any],
        inputs: Mapping[str, str],
        run: str,
        keys: str = "",
    ) -> Job:
        """The reference's job where a run leaves its settings and inputs alone, otherwise a new one."""
        shared = self._of_reference.get((rule, keys))
        if shared and (shared.settings, shared.inputs) == (to_jsonable_python(settings), inputs):
            return shared
        job = self.add(rule, stem, settings, inputs, run, keys)
        if run == REFERENCE:
            self._of_reference[rule, keys] = job
        return job

    def _plan_entries(self, name: str, run: Run, sections: Collection[str]) -> None:
        waiting = {
            f"{section}/{entry}": step for section, entry, step in entries_of(run) if section in sections
        }
        while waiting:
            ready = (key for key, step in waiting.items() if waiting.keys().isdisjoint(entries_read_by(step)))
            key = next(ready, next(iter(waiting)))  # entries that read each other fail below
            settings, (section, entry) = waiting.pop(key), key.split("/")
            job = self._add_or_share(
                RULE_OF_METHOD[section, settings.method],
                f"{self.stock.key}/inputs/{name}/{key}",
                {"entry": entry, "step": settings},
                self._paths_of(settings, name, f"{section}.{entry}"),
                name,
                f"{section}.{entry}",
            )
            for role, path in job.outputs.items():
                self.results[name][key + ("" if role == "table" else f".{role}")] = path

    def _model_entries(self, name: str, run: Run) -> dict[str, str]:
        """An entry that another of its section is made from, such as half of a splice, must not count
        twice."""
        entries = [
            (section, entry, step) for section, entry, step in entries_of(run) if section in _MODEL_SECTIONS
        ]
        used_up = {
            key
            for section, _, step in entries
            for key in entries_read_by(step)
            if key.startswith(f"{section}/")
        }
        keys = (f"{section}/{entry}" for section, entry, _ in entries)
        return {key: self.results[name][key] for key in keys if key not in used_up}

    def _plan_model(self, name: str, run: Run, model: SurplusProduction, entries: dict[str, str]) -> None:
        key, results = self.stock.key, self.results[name]
        built_priors = {role: entries.pop(role) for role in ["priors/r"] if role in entries}
        assembly = Assembly(
            data=run.data,
            current_year=model.current_year,
            q_priors=model.q_priors,
            prior_years={fleet: settings.prior_years for fleet, settings in model.effort_fleets.items()},
        )
        index_files = {
            entry: {
                "path": self._paths_of(index, name, "indices")[f"file:{index.file.path}"],
                "columns": index.file.columns,
                "decimal": index.file.decimal,
            }
            for entry, index in run.indices.items()
            if index.method == "table"
        }
        settings = {"step": assembly, "index_files": index_files}
        assembled = self._add_or_share(
            "assemble_inputs", f"{key}/inputs/{name}/model", settings, entries, name
        )
        results |= {f"model/{role}": path for role, path in assembled.outputs.items()}
        model_inputs = {role: path for role, path in assembled.outputs.items() if role != "notes"}

        stem = f"{key}/runs/{name}"
        priors = {k: prior for k, prior in run.priors if prior is not None and not hasattr(prior, "method")}
        sampler = DRAFT_SAMPLER if self.project.settings.draft else run.sampler
        fit_settings = {"model": model, "priors": priors, "sampler": sampler}
        fit = self._add_or_share(
            "fit_surplus_production", stem, fit_settings, model_inputs | built_priors, name
        )
        if fit.stem != stem:
            fit = self.add("share_fit", stem, {}, fit.outputs, name)

        from_draws = {
            "model": model,
            "reference_points": run.reference_points,
            "accepted": bool(run.accept_unconverged),
        }
        results |= (
            fit.outputs
            | self.add("summarise_run", stem, from_draws, model_inputs | fit.outputs, name).outputs
        )
        if run.advice and name in self.stock.advice_runs:
            projection = run.advice.model_dump(include=set(Projection.model_fields))
            projection["catches_t"] = sorted(set(run.advice.catches_t))
            advice = from_draws | {"projection": projection}
            results |= self.add(
                "project_run", f"{key}/advice/{name}", advice, model_inputs | fit.outputs, name
            ).outputs

    def _plan_comparison(self) -> None:
        published = self.stock.header.published or DataFile(path="published.csv")
        if self.stock.header.published or (self.project.root / data_path(self.stock, published)).exists():
            compared = ("summary", "trajectory", "decision_table", "projections")
            inputs = {
                f"{run}/{name}": path
                for run, tables in self.results.items()
                for name, path in tables.items()
                if name in compared or (name.partition("/")[0] in ENTRY_SECTIONS and "." not in name)
            }
            files = self._paths_of(published, REFERENCE, "published")
            read = self.add(
                "read_published", f"{self.stock.key}/inputs/published", {"file": published}, files
            )
            settings = {
                "source": data_path(self.stock, published),
                "awaiting_fetch": self.stock.awaiting_fetch,
            }
            job = self.add("compare_with_published", self.stock.key, settings, inputs | read.outputs)
            self.results[REFERENCE] |= job.outputs

    def _plan_truth(self, name: str, run: Run) -> None:
        methods = {f"{section}/{entry}": settings.method for section, entry, settings in entries_of(run)}
        wanted = ("summary", "trajectory", *methods)
        inputs = {
            role: path
            for role, path in self.results[name].items()
            if role in wanted or role.endswith((".ratios", ".parameters"))
        }
        settings = {
            "truth": f"simulation/{next(iter(run.simulation))}",
            "methods": methods,
            "biomass": "vulnerable_biomass",
        }
        self.results[name] |= self.add(
            "compare_with_truth", f"{self.stock.key}/runs/{name}", settings, inputs, name
        ).outputs

    def _paths_of(self, settings: BaseModel, run: str, keys: str) -> dict[str, str]:
        """The project's path of each table that some settings name, by the role 'file:<name>'."""
        paths, made = {}, self.results[run]
        for file in data_files(settings):
            if not file.path.startswith(RESULT):
                paths[f"file:{file.path}"] = existing_data_path(self.project, self.stock, file, keys)
            elif (name := file.path.removeprefix(RESULT)) in made:
                paths[f"file:{file.path}"] = made[name]
            else:
                fix = suggestion(name, made) if made else "correct it."
                raise InputError(f"{self.stock.config_file} ({keys}): no earlier step makes '{name}'; {fix}")
        return paths
