"""`stocktake check`: each data step tried in a scratch folder, to find every fault before a build."""

import runpy
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError, gathered
from stocktake.evaluation.warnings_table import unportable_note
from stocktake.settings.catalogue import METHODS
from stocktake.settings.project import (
    Project,
    ProjectSettings,
    load_settings,
    load_stock,
    stock_files,
    unfetched_files,
)
from stocktake.settings.sources import load_credits
from stocktake.settings.yaml_file import YamlFile
from stocktake.tables.results import Note
from stocktake.tables.schema import Schema
from stocktake.workflow.fingerprint import Code
from stocktake.workflow.job import RESULTS, Job
from stocktake.workflow.own_rules import is_made_by_own_rule
from stocktake.workflow.plan.data_paths import without_unfetched
from stocktake.workflow.plan.names import unportable_names
from stocktake.workflow.plan.planner import Planner
from stocktake.workflow.plan.stock import plan_stock
from stocktake.workflow.running import RunningJob
from stocktake.workflow.steps import INPUT_RULES

_SLOW_RULES = {method.rule for method in METHODS.values() if method.slow}


class _TablesRead(Exception):
    pass


class _TrialJob(RunningJob):
    def __init__(self, job: Job, scratch: Path, warnings: list[str]) -> None:
        super().__init__(job, scratch)
        self._unread = {role for role in job.inputs if role.startswith("file:")}
        self._warnings = warnings

    def read(self, file: DataFile, schema: Schema) -> pd.DataFrame:
        table = super().read(file, schema)
        self._unread.discard(f"file:{file.path}")
        if self.rule in _SLOW_RULES and not self._unread:
            raise _TablesRead
        return table

    def write_notes(self, notes: list[Note], role: str = "notes") -> None:
        self._warnings += [f"Warning: {self._job.stem}: {n.message}" for n in notes if n.level == "warning"]
        super().write_notes(notes, role)


@dataclass
class _Findings:
    jobs: list[Job] = field(default_factory=list)
    absent: dict[str, InputError] = field(default_factory=dict)
    faults: list[InputError] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def check_project(stocks: list[str] | None) -> tuple[list[str], list[str]]:
    """The faults and the warnings of the project in this folder, a line each."""
    root, settings, found = Path(), ProjectSettings(), _Findings()
    with gathered(found.faults):
        settings = load_settings(root)
    with gathered(found.faults):
        load_credits(root)
    project = Project(root, settings, {}, unfetched_files(root))
    for key, name in stock_files(root, stocks or settings.stocks).items():
        with gathered(found.faults):
            file = YamlFile.read(root, name)
            try:
                _plan(project, file, key, found)
            except InputError as fault:
                found.faults.append(fault)
                _plan_each_entry(project, file, key, found)
    for path, absence in found.absent.items():
        if is_made_by_own_rule(root, path):
            found.warnings.append(f"Not checked: {path}, which one of your rules has yet to make.")
        else:
            found.faults.append(absence)
    printed = [*(fault.lines() for fault in found.faults), *_try_jobs(found)]
    faults = [line for lines in printed for line in lines.split("\n")]
    return list(dict.fromkeys(faults)), list(dict.fromkeys(found.warnings))


def _plan(project: Project, file: YamlFile, key: str, found: _Findings) -> None:
    stock = without_unfetched(project, load_stock(file, key, project.settings.sampler))
    planner = Planner(project, stock)
    plan_stock(planner)
    found.jobs += [job for job in planner.jobs if job.rule in INPUT_RULES and job.target == "all"]
    found.absent |= planner.absent
    for names in unportable_names(project, stock):
        found.warnings.append(f"Warning: {key}: {unportable_note(names).message}")


def _plan_each_entry(project: Project, file: YamlFile, key: str, found: _Findings) -> None:
    """Each as a stock of its own, so that a fault in the config hides no fault in a table."""
    for section in dict.fromkeys(section for section, _ in METHODS):
        entries = file.content.get(section)
        for entry, settings in entries.items() if isinstance(entries, dict) else ():
            alone = replace(file, content={"name": key, section: {entry: settings}})
            with suppress(InputError):  # it is known already, or comes of standing alone
                _plan(project, alone, key, found)


def _try_jobs(found: _Findings) -> Iterator[str]:
    """A job is passed over if it lacks a file, or if one that it needs has failed or been cut short."""
    scripts, made = Code.running().scripts, dict[str, str]()
    with tempfile.TemporaryDirectory() as scratch:
        for number, job in enumerate(found.jobs):
            inputs = {role: made.get(path, path) for role, path in job.inputs.items()}
            has_nothing_to_check = job.rule in _SLOW_RULES and not inputs
            lacks_input = any(
                path.startswith(f"{RESULTS}/") or path in found.absent for path in inputs.values()
            )
            if has_nothing_to_check or lacks_input:
                continue
            folder = Path(scratch, str(number))
            folder.mkdir()
            try:
                with suppress(_TablesRead):
                    script = runpy.run_path(str(scripts / job.script))
                    script["main"](_TrialJob(replace(job, inputs=inputs), folder, found.warnings))
                    made |= {path: str(folder / role) for role, path in job.outputs.items()}
            except InputError as fault:
                yield fault.lines(job.place)
