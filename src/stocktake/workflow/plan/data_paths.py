"""Where the tables that a stock's settings name are found, and what waits for `fetch`."""

import posixpath
from dataclasses import replace
from pathlib import PureWindowsPath
from typing import Any

from stocktake.common.data_file import DataFile, data_files
from stocktake.common.text import shortened
from stocktake.errors import InputError, suggestion
from stocktake.settings.downloads import DOWNLOADS, EXTERNAL
from stocktake.settings.explanations import shown
from stocktake.settings.near_names import misnamed, names_in
from stocktake.settings.project import Project
from stocktake.settings.stock import Run, Stock, entries_of

_LONGEST_PATH_SHOWN = 200
RESULT = "result:"
"""In front of a name, such as result:biology/maturity, it means a table that another step makes."""


def data_path(stock: Stock, file: DataFile) -> str:
    return posixpath.normpath(f"data/{stock.key}/{PureWindowsPath(file.path).as_posix()}")


def checked_data_path(stock: Stock, file: DataFile, keys: str) -> str:
    path = data_path(stock, file)
    if PureWindowsPath(file.path).anchor or not path.startswith("data/") or set(file.path) & set("{}"):
        raise InputError(
            f"{stock.config_file} ({keys}): {shown(file.path)} must lie under data/ and have no braces in "
            f"its name; move it to data/{stock.key}/ and name it from there."
        )
    if any(character < " " for character in file.path):
        raise InputError(
            f"{stock.config_file} ({keys}): {shown(file.path)} has a control character, as a backslash in "
            "double quotes makes; write / in a path."
        )
    return path


def absence(project: Project, stock: Stock, path: str, keys: str) -> InputError:
    wanted = project.root / path
    beside = names_in(wanted.parent)
    alike = [name for name in beside if name.casefold() == wanted.name.casefold()]
    if path.startswith(f"{EXTERNAL}/") and (unread := misnamed(project.root, DOWNLOADS)):
        fix = f"rename {unread[0]} to {DOWNLOADS}, so that `fetch` brings it."
    elif alike:
        fix = f"did you mean '{alike[0]}'?"
    else:
        fix = suggestion(wanted.name, beside) if beside else "put it there."
    named = shortened(path, _LONGEST_PATH_SHOWN)
    return InputError(f"{stock.config_file} ({keys}): the file {named} does not exist; {fix}")


def entries_read_by(settings: Any) -> set[str]:
    names = (file.path.removeprefix(RESULT) for file in data_files(settings) if file.path.startswith(RESULT))
    return {name.partition(".")[0] for name in names}


def without_unfetched(project: Project, stock: Stock) -> Stock:
    """The stock less the entries that need a file which `fetch` has yet to bring, and less the fits
    that need those."""
    runs, waiting = {}, []
    for name, run in stock.runs.items():
        runs[name] = _available(project, stock, run) if project.unfetched else run
        if runs[name] is not run:
            waiting.append(name)
    for name, run in runs.items():
        if run.pool and not all(runs[member].model for member in run.pool.runs):
            runs[name] = run.model_copy(update={"model": None, "pool": None, "advice": None})
            if name not in waiting:
                waiting.append(name)
    return replace(stock, runs=runs, awaiting_fetch=waiting)


def _available(project: Project, stock: Stock, run: Run) -> Run:
    lost: set[str] = set()

    def waits(settings: Any) -> bool:
        unfetched = any(data_path(stock, file) in project.unfetched for file in data_files(settings))
        return unfetched or not lost.isdisjoint(entries_read_by(settings))

    unfitted = {"model": None, "advice": None}
    if waits(run.model):
        run, lost = run.model_copy(update=unfitted), {"draws"}
    while found := [(section, entry) for section, entry, settings in entries_of(run) if waits(settings)]:
        for section, entry in found:
            lost.add(f"{section}/{entry}")
            run = _without_entry(run, section, entry)
            if section not in ("ecosystem", "quotas"):
                lost.add("draws")
                run = run.model_copy(update=unfitted)
    return run


def _without_entry(run: Run, section: str, entry: str) -> Run:
    entries = getattr(run, section)
    if isinstance(entries, dict):
        rest = {name: settings for name, settings in entries.items() if name != entry}
    else:
        rest = entries.model_copy(update={entry: None})
    return run.model_copy(update={section: rest})
