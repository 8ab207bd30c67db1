"""Collecting a stock's jobs. Each gets only the settings that it uses, and runs share what they can."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from pydantic import BaseModel
from pydantic_core import to_jsonable_python

from stocktake.common.data_file import data_files
from stocktake.errors import InputError, suggestion
from stocktake.settings.catalogue import METHODS
from stocktake.settings.explanations import shown
from stocktake.settings.near_names import is_file
from stocktake.settings.project import Project
from stocktake.settings.stock import REFERENCE, Run, Stock, entries_of
from stocktake.workflow.job import Job, derive_seed
from stocktake.workflow.plan.data_paths import RESULT, absence, checked_data_path, entries_read_by
from stocktake.workflow.steps import FIT_RULES, STEPS


@dataclass
class Planner:
    """The jobs of one stock. Each comes after those that it needs."""

    project: Project
    stock: Stock
    jobs: list[Job] = field(default_factory=list)
    results: dict[str, dict[str, str]] = field(default_factory=dict)
    """For each run, the path of every table that it has or shares, by a name that all runs use."""
    absent: dict[str, InputError] = field(default_factory=dict)
    """The data files that do not exist, each with the fault that this is unless a user's rule makes it."""
    _of_reference: dict[tuple[str, str], Job] = field(default_factory=dict)
    _drafts: set[str] = field(default_factory=set)
    _simulated: set[str] = field(default_factory=set)

    def add(
        self,
        rule: str,
        settings: Mapping[str, Any],
        inputs: Mapping[str, str],
        run: str = REFERENCE,
        keys: str = "",
        **wildcards: str,
    ) -> Job:
        """`keys` is where its settings stand in the config. `wildcards` are those besides stock and run."""
        step = STEPS[rule]
        names = {"stock": self.stock.key, "run": run, **wildcards}
        name = f"{rule}:{step.stem.format(**names)}"
        is_draft_fit = self.project.settings.draft and rule in FIT_RULES
        job = step.job(
            rule,
            names,
            settings=to_jsonable_python(settings),
            inputs=dict(inputs),
            seed=derive_seed(self.project.settings.seed, name) if step.random else None,
            draft=is_draft_fit or not self._drafts.isdisjoint(inputs.values()),
            simulated=step.simulates or not self._simulated.isdisjoint(inputs.values()),
            place=self._place(run, keys),
        )
        self.jobs.append(job)
        if job.draft:
            self._drafts.update(job.outputs.values())
        if job.simulated:
            self._simulated.update(job.outputs.values())
        return job

    def add_on_request(
        self, target: str, rule: str, settings: Mapping[str, Any], inputs: Mapping[str, str], run: str
    ) -> None:
        """A job that only `target`, or the name of one of its files, builds."""
        job = self.add(rule, settings, inputs, run)
        self.jobs[-1] = replace(job, target=target)

    def _place(self, run: str, keys: str) -> str:
        under = [] if run == REFERENCE else [f"run {run}"]
        if keys:
            under.append(keys)
        return f"{self.stock.config_file} ({', '.join(under)})" if under else self.stock.config_file

    def add_or_share(
        self,
        rule: str,
        settings: Mapping[str, Any],
        inputs: Mapping[str, str],
        run: str,
        keys: str = "",
        **wildcards: str,
    ) -> Job:
        """The reference's job where a run leaves its settings and inputs alone, otherwise a new one."""
        shared = self._of_reference.get((rule, keys))
        if shared and (shared.settings, shared.inputs) == (to_jsonable_python(settings), inputs):
            return shared
        job = self.add(rule, settings, inputs, run, keys, **wildcards)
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
            settings = waiting.pop(key)
            section, entry = key.split("/")
            keys = f"{section}.{entry}"
            job = self.add_or_share(
                METHODS[section, settings.method].rule,
                {"entry": entry, "step": settings},
                self.paths_of(settings, name, keys),
                name,
                keys,
                section=section,
                entry=entry,
            )
            for role, path in job.outputs.items():
                self.results[name][key if role == "table" else f"{key}.{role}"] = path

    def paths_of(self, settings: BaseModel, run: str, keys: str) -> dict[str, str]:
        """The project's path of each table that some settings name, by the role 'file:<name>'."""
        paths = {}
        made = self.results[run] | {
            f"runs/{other}/{name}": tables[name]
            for other, tables in self.results.items()
            for name in ("draws", "trajectory", "mode_trajectory")
            if name in tables
        }
        for file in data_files(settings):
            if not file.path.startswith(RESULT):
                path = checked_data_path(self.stock, file, keys)
                paths[f"file:{file.path}"] = path
                if not is_file(self.project.root / path):
                    self.absent.setdefault(path, absence(self.project, self.stock, path, keys))
            elif (name := file.path.removeprefix(RESULT)) in made:
                paths[f"file:{file.path}"] = made[name]
            else:
                fix = suggestion(name, made) if made else "correct it."
                problem = f"no earlier step makes {shown(name)}; {fix}"
                raise InputError(f"{self.stock.config_file} ({keys}): {problem}")
        return paths
