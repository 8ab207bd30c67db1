"""What the rules ask of the plan: which jobs there are, what each reads, and its command.

Snakemake schedules the jobs, but the provenance records decide which are due. Tables are plain inputs, so
whatever follows a job that runs is run too, and keeps its results if nothing that it uses has changed. Only
files that no rule makes are ever `ancient`, since Snakemake overlooks changes below an ancient edge.
"""

import sys
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable
from functools import cached_property
from pathlib import Path
from typing import Any

from snakemake.io import ancient, unpack

from stocktake.errors import suggestion
from stocktake.workflow import launcher
from stocktake.workflow.fingerprint import digest
from stocktake.workflow.job import RESULTS, Job
from stocktake.workflow.orders import FOLDER, order_path, write_order
from stocktake.workflow.snakemake_internals import Captioned, is_drawing_files
from stocktake.workflow.staleness import Problem
from stocktake.workflow.state import ProjectState
from stocktake.workflow.steps import INPUT_RULES, STEPS, WAITING_RULES

PYTHON = [sys.executable, "-P", "-X", "utf8"]
# No pattern here holds a backslash, which Snakemake on Windows would turn into a slash.
_NAME, _NAME_WITHOUT_DOTS, _NOTHING = "[^/]+", "[^./]+", "(?!)"
_ABSENT = f"{FOLDER}/no_such_job"


class Wiring(ABC):
    def __init__(self, state: ProjectState, due: dict[str, list[Problem]]) -> None:
        self._state, self._due = state, due
        self._is_prepared = False
        self._by_wildcards = {_key(job.rule, job.wildcards.items()): job for job in state.jobs}
        self.by_record = {job.record: job for job in state.jobs}
        self.orders = {job.name: order_path(job) for job in state.jobs}
        # That picture would print each constraint in full, and cannot see into an input function.
        self._draws_files = is_drawing_files()

    @abstractmethod
    def prepare(self) -> None:
        """Called once, as Snakemake first asks for a job's inputs. By then it has read a user's rules too."""

    @abstractmethod
    def is_made_by_rule(self, path: str) -> bool: ...

    def _prepare_once(self) -> None:
        if not self._is_prepared:
            self._is_prepared = True
            self.prepare()

    def inputs(self, rule: str, besides: Collection[str] = ()) -> list[Any]:
        """A job's `order`, and its `tables` but for the roles that the rule names itself."""
        if rule not in STEPS:
            raise LookupError(
                f"no method or step is declared with the rule '{rule}'; {suggestion(rule, STEPS)}"
            )

        def of_job(wildcards: Any) -> dict[str, Any]:
            self._prepare_once()
            job = self._by_wildcards.get(_key(rule, wildcards.items()))
            if job is None:
                return {"order": _ABSENT}
            signals = {"order": self.orders[job.name]}
            if rule in WAITING_RULES:
                signals["inputs_checked"] = _flag(job)
            if job.name not in self._due:
                signals = {name: ancient(path) for name, path in signals.items()}
            return signals | {"tables": _tables(job, besides)}

        if not self._draws_files:
            return [unpack(of_job)]
        read = {path for job in self._state.jobs if job.rule == rule for path in _tables(job, besides)}
        shown = sorted({self._patterns.get(path, path) for path in read})
        return [unpack(Captioned("(its settings)", of_job)), *(unpack(Captioned(text)) for text in shown)]

    @cached_property
    def _patterns(self) -> dict[str, str]:
        """Each result's path as its rule writes it."""
        return {
            path: f"{RESULTS}/{STEPS[job.rule].stem}{STEPS[job.rule].files[role]}"
            for job in self._state.jobs
            for role, path in job.outputs.items()
        }

    def planned(self, rule: str) -> dict[str, str]:
        """Wildcard constraints that match only the jobs which the configs ask of this rule.

        Many rules write indices/{entry}.csv, and only an entry's `method` says which of them is meant.
        """
        if self._draws_files:
            return {}
        step = STEPS[rule]
        after_stem = step.record[0]
        starts = [job.stem + after_stem for job in self._state.jobs if job.rule == rule]
        one_of_them = "(?={})".format("|".join(starts).replace(".", "[.]")) if starts else _NOTHING
        patterns = {name: _NAME if name == "run" else _NAME_WITHOUT_DOTS for name in step.wildcards}
        return patterns | {"stock": one_of_them + _NAME_WITHOUT_DOTS}

    def command(self, wildcards: Any, input: Any, output: Any) -> list[str]:
        """Snakemake does not watch a parameter that takes `input`, so moving the project reruns nothing."""
        job = self.by_record[output.record]
        if undeclared := set(output) ^ {job.record, *job.outputs.values()}:
            raise ValueError(f"the rule {job.rule} and its declaration differ in {', '.join(undeclared)}")
        if unnamed := set(job.inputs.values()) - set(input):
            raise ValueError(f"the rule {job.rule} does not name its inputs {', '.join(unnamed)}")
        return [*PYTHON, launcher.__file__, str(self._state.code.scripts / job.script), input.order]

    def target(self, name: str) -> list[str]:
        """What its last jobs write; and any absent data file, so that Snakemake says what that lacks."""
        jobs = [job for job in self._state.jobs if job.target == name]
        read = {path for job in jobs for path in job.inputs.values()}
        last = [job for job in jobs if read.isdisjoint(job.outputs.values())]
        return [*self._state.absent, *(path for job in last for path in job.outputs.values())]

    def unchecked_inputs(self, wildcards: Any) -> list[str]:
        """The records of the due steps that could find a fault in users' tables, and that need no fit.

        A table that a user's rule makes may itself come from a fit.
        """
        self._prepare_once()
        read = {path for job in self._state.jobs for path in job.inputs.values()}
        may_need_fit = {
            path for path in read if not path.startswith(f"{RESULTS}/") and self.is_made_by_rule(path)
        }
        records = []
        for job in self._state.jobs:
            if job.rule in WAITING_RULES or not may_need_fit.isdisjoint(job.inputs.values()):
                may_need_fit.update(job.outputs.values())
            elif job.rule in INPUT_RULES and job.name in self._due:
                records.append(job.record)
        return records

    @property
    def flags_of_due_fits(self) -> list[str]:
        """A current fit's flag belongs to no rule, so that other stocks' inputs do not wake that fit."""
        return [_flag(job) for job in self._state.jobs if job.rule in WAITING_RULES and job.name in self._due]

    def _write_orders(self, in_use: Collection[str]) -> None:
        """Those `in_use` by a running build are left as they are."""
        for job in self._state.jobs:
            order, problems = self.orders[job.name], self._due.get(job.name)
            if not Path(order).exists() or (problems and order not in in_use):
                write_order(job, Path(order), problems[0].why if problems else None)
            if job.rule in WAITING_RULES and not problems and not Path(_flag(job)).exists():
                Path(_flag(job)).parent.mkdir(exist_ok=True)
                Path(_flag(job)).touch()


def _key(rule: str, wildcards: Iterable[tuple[str, str]]) -> tuple[Any, ...]:
    return (rule, *sorted(wildcards))


def _tables(job: Job, besides: Collection[str]) -> list[str]:
    return sorted({path for role, path in job.inputs.items() if role not in besides})


def _flag(fit: Job) -> str:
    return f"{FOLDER}/inputs_checked/{digest(fit.record)[:16]}"
