"""`stocktake check`: each data step tried in a scratch folder, to find every fault before a build."""

import runpy
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import pandas as pd

from stocktake.audit.fingerprint import Code
from stocktake.audit.running import RunningJob
from stocktake.errors import InputError, gathered
from stocktake.graph.data_paths import without_unfetched
from stocktake.graph.job import RESULTS, Job
from stocktake.graph.planning import Planner
from stocktake.graph.steps import INPUT_RULES, RULE_OF_METHOD
from stocktake.graph.stock_plan import plan_stock
from stocktake.settings.base import DataFile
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

_SLOW_RULES = (
    "standardise_cpue",
    "fit_hook_competition",
    "build_q_prior",
    "build_r_prior",
    "simulate_records",
)
"""These stop once they have read their tables."""


class _TablesRead(Exception):
    pass


class _TrialJob(RunningJob):
    def __init__(self, job: Job, scratch: Path, warnings: list[str]) -> None:
        super().__init__(job, scratch)
        self._unread, self._warnings = {role for role in job.inputs if role.startswith("file:")}, warnings

    def read(self, file: DataFile, schema: Schema) -> pd.DataFrame:
        table = super().read(file, schema)
        self._unread.discard(f"file:{file.path}")
        if self._job.rule in _SLOW_RULES and not self._unread:
            raise _TablesRead
        return table

    def write_notes(self, notes: list[Note], role: str = "notes") -> None:
        self._warnings += [f"Warning: {self._job.stem}: {n.message}" for n in notes if n.level == "warning"]
        super().write_notes(notes, role)


def check_project(stocks: list[str] | None) -> tuple[list[str], list[str]]:
    """The faults and the warnings of the project in this folder, a line each."""
    root, settings, faults, jobs = Path(), ProjectSettings(), list[InputError](), list[Job]()
    with gathered(faults):
        settings = load_settings(root)
    with gathered(faults):
        load_credits(root)
    project = Project(root, settings, {}, unfetched_files(root))
    for key, name in stock_files(root, stocks or settings.stocks).items():
        with gathered(faults):
            file = YamlFile.read(root, name)
            try:
                jobs += _jobs(project, file, key)
            except InputError as fault:
                faults.append(fault)
                jobs += _jobs_of_sound_entries(project, file, key, faults)
    warnings: list[str] = []
    printed = [*(fault.lines() for fault in faults), *_try_jobs(jobs, warnings)]
    return list(dict.fromkeys(line for lines in printed for line in lines.split("\n"))), warnings


def _jobs(project: Project, file: YamlFile, key: str) -> list[Job]:
    planner = Planner(project, without_unfetched(project, load_stock(file, key, project.settings.sampler)))
    plan_stock(planner)
    return [job for job in planner.jobs if job.rule in INPUT_RULES and job.target == "all"]


def _jobs_of_sound_entries(project: Project, file: YamlFile, key: str, faults: list[InputError]) -> list[Job]:
    """Each entry as a stock of its own, so that a fault in the config hides no fault in a table."""
    jobs = []
    for section in dict.fromkeys(section for section, _ in RULE_OF_METHOD):
        entries = file.content.get(section)
        for entry, settings in entries.items() if isinstance(entries, dict) else ():
            try:
                jobs += _jobs(project, replace(file, content={"name": key, section: {entry: settings}}), key)
            except InputError as fault:
                faults += [fault] * ("does not exist" in str(fault))  # the rest may come of standing alone
    return jobs


def _try_jobs(jobs: list[Job], warnings: list[str]) -> Iterator[str]:
    """A job is passed over if one that it needs has failed or been cut short."""
    code, made = Code.running(), dict[str, str]()
    with tempfile.TemporaryDirectory() as scratch:
        for number, job in enumerate(jobs):
            inputs = {role: made.get(path, path) for role, path in job.inputs.items()}
            has_nothing_to_check = job.rule in _SLOW_RULES and not inputs
            if has_nothing_to_check or any(path.startswith(f"{RESULTS}/") for path in inputs.values()):
                continue
            (folder := Path(scratch, str(number))).mkdir()
            try:
                with suppress(_TablesRead):
                    script = runpy.run_path(str(code.script(job.rule)))
                    script["main"](_TrialJob(replace(job, inputs=inputs), folder, warnings))
                    made |= {path: str(folder / role) for role, path in job.outputs.items()}
            except InputError as fault:
                yield fault.lines(job.place)
