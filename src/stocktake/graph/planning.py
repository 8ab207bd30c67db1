"""Collecting a stock's jobs. Each gets only the settings that it uses, and runs share what they can."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel
from pydantic_core import to_jsonable_python

from stocktake.errors import InputError, suggestion
from stocktake.graph.data_paths import RESULT, entries_read_by, existing_data_path
from stocktake.graph.job import Job, derive_seed
from stocktake.graph.steps import FIT_RULES, RULE_OF_METHOD, STEPS
from stocktake.settings.base import data_files
from stocktake.settings.project import Project
from stocktake.settings.stock import REFERENCE, Run, Stock, entries_of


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
            target=step.target,
            simulated=step.simulates or not self._simulated.isdisjoint(inputs.values()),
            place=self.stock.config_file + (f" ({', '.join(under)})" if under else ""),
        )
        self.jobs.append(job)
        if job.draft:
            self._drafts.update(job.outputs.values())
        if job.simulated:
            self._simulated.update(job.outputs.values())
        return job

    def add_or_share(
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

    def plan_entries(self, name: str, run: Run, sections: Collection[str]) -> None:
        waiting = {
            f"{section}/{entry}": step for section, entry, step in entries_of(run) if section in sections
        }
        while waiting:
            ready = (key for key, step in waiting.items() if waiting.keys().isdisjoint(entries_read_by(step)))
            key = next(ready, next(iter(waiting)))  # entries that read each other fail below
            settings, (section, entry) = waiting.pop(key), key.split("/")
            job = self.add_or_share(
                RULE_OF_METHOD[section, settings.method],
                f"{self.stock.key}/inputs/{name}/{key}",
                {"entry": entry, "step": settings}
                | ({"section": section} if settings.method == "awatea" else {}),
                self.paths_of(settings, name, f"{section}.{entry}"),
                name,
                f"{section}.{entry}",
            )
            for role, path in job.outputs.items():
                self.results[name][key + ("" if role == "table" else f".{role}")] = path

    def paths_of(self, settings: BaseModel, run: str, keys: str) -> dict[str, str]:
        """The project's path of each table that some settings name, by the role 'file:<name>'."""
        paths = {}
        made = self.results[run] | {
            f"runs/{other}/{name}": tables[name]
            for other, tables in self.results.items()
            for name in ("draws", "trajectory")
            if name in tables
        }
        for file in data_files(settings):
            if not file.path.startswith(RESULT):
                paths[f"file:{file.path}"] = existing_data_path(self.project, self.stock, file, keys)
            elif (name := file.path.removeprefix(RESULT)) in made:
                paths[f"file:{file.path}"] = made[name]
            else:
                fix = suggestion(name, made) if made else "correct it."
                raise InputError(f"{self.stock.config_file} ({keys}): no earlier step makes '{name}'; {fix}")
        return paths
