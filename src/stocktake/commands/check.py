"""`stocktake check`: each data step tried in a scratch folder, to find every fault before a build."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path

from stocktake.commands.trial import try_jobs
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
from stocktake.workflow.job import Job
from stocktake.workflow.own_rules import is_made_by_own_rule
from stocktake.workflow.plan.data_paths import without_unfetched
from stocktake.workflow.plan.names import unportable_names
from stocktake.workflow.plan.planner import Planner
from stocktake.workflow.plan.stock import plan_stock
from stocktake.workflow.steps import INPUT_RULES

_PLACE = re.compile(r"Error: (?P<file>.*?)(, (row|line) (?P<number>\d+)|:| \()")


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
    tried = try_jobs(found.jobs, found.absent)
    faults = [line for fault in found.faults for line in fault.lines().split("\n")] + tried.faults
    return sorted(dict.fromkeys(faults), key=_place_of), _each_once(found.warnings + tried.warnings)


def by_file(faults: list[str]) -> list[str]:
    """Sorted faults as a paragraph for each file."""
    return ["\n".join(lines) for _, lines in groupby(faults, lambda fault: _place_of(fault)[0])]


def _place_of(fault: str) -> tuple[str, int]:
    place = _PLACE.match(fault)
    return (place["file"], int(place["number"] or 0)) if place else ("", 0)


def _each_once(warnings: list[str]) -> list[str]:
    """Several runs or entries may read one file, and hear the same of it."""
    first_of_each = {warning.split(": ", 2)[-1]: warning for warning in reversed(warnings)}
    return [warning for warning in dict.fromkeys(warnings) if warning in first_of_each.values()]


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
