"""`stocktake check`: each data step tried in a scratch folder, to find every fault before a build."""

import re
from contextlib import suppress
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from stocktake.commands.trial import Findings, try_jobs
from stocktake.errors import InputError, gathered
from stocktake.models.inputs import ModelInputs
from stocktake.settings.catalogue import METHODS
from stocktake.settings.project import (
    Project,
    ProjectSettings,
    load_settings,
    load_stock,
    stock_files,
    unfetched_files,
)
from stocktake.settings.stock import REFERENCE
from stocktake.settings.yaml_file import YamlFile
from stocktake.workflow.foresight import config_warnings, later_faults
from stocktake.workflow.own_rules import is_made_by_own_rule
from stocktake.workflow.plan.data_paths import without_unfetched
from stocktake.workflow.plan.planner import Planner
from stocktake.workflow.plan.stock import plan_stock
from stocktake.workflow.plan.unread_files import unread_file_warnings
from stocktake.workflow.steps import INPUT_RULES

_PLACE = re.compile(r"Error: (?P<file>.*?)(, (row|line) (?P<number>\d+)|:| \()")


def check_project(stocks: list[str] | None) -> tuple[list[str], list[str]]:
    """The faults and the warnings of the project in this folder, a line each."""
    root, settings = Path(), ProjectSettings()
    errors: list[InputError] = []
    warnings: list[str] = []
    with gathered(errors):
        settings = load_settings(root)
    project = Project(root, settings, {}, unfetched_files(root))
    planners: list[Planner] = []
    for key, name in stock_files(root, stocks or settings.stocks).items():
        with gathered(errors):
            file = YamlFile.read(root, name)
            try:
                planners.append(_planned(project, file, key))
            except InputError as fault:
                errors.append(fault)
                planners += _each_entry_planned(project, file, key)
    with gathered(errors):
        loaded = {planner.stock.key: planner.stock for planner in planners}
        warnings += unread_file_warnings(replace(project, stocks=loaded))

    absent = {path: absence for planner in planners for path, absence in planner.absent.items()}
    for path, absence in absent.items():
        if is_made_by_own_rule(root, path):
            warnings.append(f"Not checked: {path}, which one of your rules has yet to make.")
        else:
            errors.append(absence)

    faults: list[str] = []
    for planner in planners:
        jobs = [job for job in planner.jobs if job.rule in INPUT_RULES and job.target == "all"]
        tried = try_jobs(jobs, absent)
        faults += tried.faults
        errors += later_faults(planner.stock, _inputs_by_run(planner, tried))
        warnings += _warning_lines(planner, tried)
    faults = [line for error in errors for line in error.lines().split("\n")] + faults
    return sorted(dict.fromkeys(faults), key=_place_of), list(dict.fromkeys(warnings))


def by_file(faults: list[str]) -> list[str]:
    """Sorted faults as a paragraph for each file."""
    return ["\n".join(lines) for _, lines in groupby(faults, lambda fault: _place_of(fault)[0])]


def _place_of(fault: str) -> tuple[str, int]:
    place = _PLACE.match(fault)
    return (place["file"], int(place["number"] or 0)) if place else ("", 0)


def _inputs_by_run(planner: Planner, tried: Findings) -> dict[str, ModelInputs]:
    catch_paths = {run: tables.get("model/catch") for run, tables in planner.results.items()}
    return {run: tried.model_inputs[path] for run, path in catch_paths.items() if path in tried.model_inputs}


def _warning_lines(planner: Planner, tried: Findings) -> list[str]:
    """Those that are not accepted. Several runs or entries may read one file, and each is said once."""
    stock = planner.stock
    found = [(stock.key, run, note) for run, note in config_warnings(planner.project, stock)]
    for job, note in tried.warnings:
        subject = note.subject or job.wildcards.get("entry", "")
        found.append((job.stem, job.wildcards.get("run", REFERENCE), replace(note, subject=subject)))
    lines: dict[str, str] = {}
    for place, run, note in found:
        code = note.code or "other"
        kind = f"{code}/{note.subject}" if note.subject else code
        if stock.runs[run].accept_warnings.keys().isdisjoint([code, kind]):
            lines.setdefault(note.message, f"Warning: {place} [{kind}]: {note.message}")
    return list(lines.values())


def _planned(project: Project, file: YamlFile, key: str) -> Planner:
    stock = without_unfetched(project, load_stock(file, key, project.settings.sampler))
    planner = Planner(project, stock)
    plan_stock(planner)
    return planner


def _each_entry_planned(project: Project, file: YamlFile, key: str) -> list[Planner]:
    """Each as a stock of its own, so that a fault in the config hides no fault in a table."""
    planners = []
    for section in dict.fromkeys(section for section, _ in METHODS):
        entries = file.content.get(section)
        for entry, settings in entries.items() if isinstance(entries, dict) else ():
            alone = replace(file, content={"name": key, section: {entry: settings}})
            with suppress(InputError):  # it is known already, or comes of standing alone
                planners.append(_planned(project, alone, key))
    return planners
