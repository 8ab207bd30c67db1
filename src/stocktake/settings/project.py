"""Loading a project: config/config.yaml, the stocks beside it, and options from the command line."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, TypeAdapter, ValidationError

from stocktake.common.settings import EntryName, Settings
from stocktake.errors import InputError, gathered, raise_all, suggestion
from stocktake.inference.settings import Sampler
from stocktake.settings.downloads import EXTERNAL, load_downloads
from stocktake.settings.explanations import explain, shown
from stocktake.settings.near_names import is_file, names_in
from stocktake.settings.own_keys import OWN_PREFIX, own_keys
from stocktake.settings.pools import as_its_members, ignored_pool_keys
from stocktake.settings.references import check_references
from stocktake.settings.stock import FORMAT_VERSION, REFERENCE, Run, Stock, StockHeader, merged
from stocktake.settings.yaml_file import MOST_FAULTS, YamlFile

PROJECT_CONFIG = "config/config.yaml"
STOCKS = "config/stocks"
_STOCK_FILE = re.compile(r"[^~].*\.ya?ml", re.IGNORECASE)
_LIKE_A_STOCK_FILE = re.compile(r"[^~].*\.ya?ml(\.txt)?", re.IGNORECASE)
_NOT_INHERITED = ("description", "accept_unconverged", "accepted_checks", "pool")


def _split_names(given: Any) -> Any:
    return [name.strip() for name in given.split(",")] if isinstance(given, str) else given


class ProjectSettings(Settings):
    format_version: int = Field(default=FORMAT_VERSION, ge=1, le=FORMAT_VERSION)
    seed: int = Field(default=1, ge=0)
    """Every job's seed is derived from this and the job's name."""
    languages: Annotated[list[Literal["en", "fr"]], BeforeValidator(_split_names)] = Field(
        default=["en"], min_length=1
    )
    sampler: Sampler = Sampler()
    """The default for every stock."""
    stocks: Annotated[list[str], BeforeValidator(_split_names)] | None = None
    """The stocks to build. Default: all."""
    draft: bool = False
    """Fit quickly, for exploring."""


@dataclass(frozen=True)
class Project:
    root: Path
    settings: ProjectSettings
    stocks: dict[str, Stock]
    unfetched: frozenset[str]
    """The paths of the files that `fetch` has yet to bring."""


def load_project(root: Path, options: Mapping[str, Any] | None = None) -> Project:
    """Every selected stock with every run validated. `options` are those given with --config."""
    settings = load_settings(root, options)
    stocks, faults = {}, list[InputError]()
    for key, name in stock_files(root, settings.stocks).items():
        with gathered(faults):
            stocks[key] = load_stock(YamlFile.read(root, name), key, settings.sampler)
    raise_all(faults)
    return Project(root, settings, stocks, unfetched_files(root))


def load_settings(root: Path, options: Mapping[str, Any] | None = None) -> ProjectSettings:
    file = YamlFile.read(root, PROJECT_CONFIG)
    written, given = _without_own_keys(root, file.content), _without_own_keys(root, options or {})
    file.validate(ProjectSettings, written)
    try:
        return ProjectSettings.model_validate(merged(written, given))
    except ValidationError as failure:
        keys, problem = explain(failure.errors()[0], given)
        if problem.startswith("this key is unknown; use one of") and len(keys) == 1:
            problem += f" A key of your own must start with {OWN_PREFIX}, or be read by one of your rules."
        raise InputError(f"--config {'.'.join(map(str, keys))}: {problem}") from None


def own_settings(root: Path) -> dict[str, Any]:
    """What config.yaml holds for the user's own rules."""
    content = YamlFile.read(root, PROJECT_CONFIG, keep_dates=True).content
    return {key: content[key] for key in own_keys(root, content, ProjectSettings.model_fields)}


def _without_own_keys(root: Path, given: Mapping[str, Any]) -> dict[str, Any]:
    own = own_keys(root, given, ProjectSettings.model_fields)
    return {key: value for key, value in given.items() if key not in own}


def stock_files(root: Path, chosen: list[str] | None) -> dict[str, str]:
    """The path of each chosen stock's config, or of every stock's."""
    found = _stock_files(root)
    unread = unread_stock_files(root)
    if not found:
        fix = f"rename {unread[0]} to end in .yaml" if unread else "add a file <stock>.yaml"
        raise InputError(f"{STOCKS}: there is no stock; {fix}.")
    for key in chosen or ():
        if key not in found:
            near = [path for path in unread if path.startswith(f"{STOCKS}/{key}.")]
            fix = f"rename {near[0]} to end in .yaml." if near else suggestion(key, found)
            raise InputError(f"--config stocks: {STOCKS} has no {shown(key)}; {fix}")
    return {key: found[key] for key in sorted(chosen or found)}


def _stock_files(root: Path) -> dict[str, str]:
    found: dict[str, str] = {}
    paths = [Path(name) for name in names_in(root / STOCKS) if _STOCK_FILE.fullmatch(name)]
    for path in sorted(paths, key=lambda path: not path.suffix.islower()):
        if path.stem in found and path.suffix.islower():
            raise InputError(f"{STOCKS}/{path}: another file has this stock's name; remove one.")
        found.setdefault(path.stem, f"{STOCKS}/{path}")
    return found


def unread_stock_files(root: Path) -> list[str]:
    """Those that look like a stock's config and are not read, such as the x.yaml.txt that Notepad saves."""
    names = names_in(root / STOCKS)
    alike = {f"{STOCKS}/{name}" for name in names if _LIKE_A_STOCK_FILE.fullmatch(name)}
    return sorted(alike - set(_stock_files(root).values()))


def unfetched_files(root: Path) -> frozenset[str]:
    listed = (f"{EXTERNAL}/{name}" for download in load_downloads(root) for name in download.files)
    return frozenset(path for path in listed if not is_file(root / path))


def load_stock(file: YamlFile, key: str, sampler: Sampler) -> Stock:
    """The stock that a config describes, or all the faults that can be found in it."""
    try:
        TypeAdapter(EntryName).validate_python(key)
    except ValidationError as failure:
        raise file.error([], explain(failure.errors()[0], key)[1]) from None
    known, faults = [*StockHeader.model_fields, *Run.model_fields], list[InputError]()
    for name in [name for name in file.content if name not in known][:MOST_FAULTS]:
        faults.append(file.error([name], f"this key is unknown; {suggestion(str(name), known)}"))
    reference = {k: v for k, v in file.content.items() if k in Run.model_fields}
    reference = merged({"sampler": sampler.model_dump()}, reference)
    with gathered(faults):
        header = file.validate(
            StockHeader, {k: v for k, v in file.content.items() if k in StockHeader.model_fields}
        )
    with gathered(faults):
        runs = {REFERENCE: file.validate(Run, reference)}
    raise_all(faults)  # every run would repeat them

    inherited = {k: v for k, v in reference.items() if k not in _NOT_INHERITED}
    for name, changes in header.runs.items():
        if len(faults) < MOST_FAULTS:
            with gathered(faults):
                runs[name] = _load_run(file, name, inherited, changes, taken=runs)

    stock = Stock(key, file.name, header, runs)
    with gathered(faults):
        check_references(file, stock)
    raise_all(faults)
    written = {REFERENCE: reference, **header.runs}
    settled = {name: as_its_members(run, written[name], runs) for name, run in runs.items()}
    return replace(stock, runs=settled, ignored_pool_keys=ignored_pool_keys(stock))


def _load_run(
    file: YamlFile, name: str, inherited: dict[str, Any], changes: dict[str, Any], taken: Iterable[str]
) -> Run:
    under, advice = ["runs", name], changes.get("advice")
    if name.lower() in map(str.lower, taken):
        raise file.error(under, "this name is taken (letter case aside); choose another")
    if isinstance(advice, bool):
        problem = f"{shown(advice)} cannot stand here; list the runs that give advice in `advice.runs`"
        raise file.error([*under, "advice"], problem)
    if isinstance(advice, dict) and "runs" in advice:
        raise file.error([*under, "advice", "runs"], "a run cannot set this; move it to the top")
    return file.validate(Run, merged(inherited, changes), under)
