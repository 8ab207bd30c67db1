"""One zip from which a reviewer can check and rebuild an assessment."""

import hashlib
import json
import zipfile
from importlib.metadata import version
from pathlib import Path, PureWindowsPath

from stocktake.audit.rebuild_kit import rebuild_kit
from stocktake.common.file_names import is_stray
from stocktake.errors import InputError
from stocktake.settings.downloads import DOWNLOADS
from stocktake.settings.own_keys import snakefiles
from stocktake.settings.project import PROJECT_CONFIG
from stocktake.settings.sources import SOURCES
from stocktake.workflow.fingerprint import checksum
from stocktake.workflow.job import RESULTS
from stocktake.workflow.state import ProjectState

FORMAT_VERSION = 1
MANIFEST = "archive.json"

# Taken where the project has them. Tests are left out: they play no part in a result.
_WORKFLOW = (
    "rules",
    "scripts",
    "src",
    "profiles",
    "docs",
    "Makefile",
    "pyproject.toml",
    "requirements.lock",
    "README.md",
    "LICENSE",
    PROJECT_CONFIG,
    SOURCES,
    DOWNLOADS,
)


def write_archive(state: ProjectState, target: Path, allow_problems: bool = False) -> int:
    """Returns the number of files. Data that no job reads stays out, since it may be confidential."""
    root, problems = state.project.root, state.verify()
    if target.exists():
        raise InputError(f"{target}: this file exists; choose another name, or move it away.")
    if problems and not allow_problems:
        first = problems[0]
        raise InputError(
            f"{first.path} is {first.kind}, among {len(problems)} problems that `stocktake verify` lists; "
            "build again, or pass --allow-problems to archive the project as it is."
        )
    wanted = _wanted(state) | {problem.path for problem in problems}
    files = sorted({file.relative_to(root).as_posix() for path in wanted for file in _files(root / path)})
    kit = rebuild_kit(root, target.name, keys_given(state))
    checksums = {name: checksum(root / name) for name in files}
    checksums |= {name: hashlib.sha256(content).hexdigest() for name, content in kit.items()}
    manifest = {
        "format_version": FORMAT_VERSION,
        "stocktake_version": version("stocktake"),
        "stocks": list(state.project.stocks),
        "problems": [f"{problem.kind}: {problem.path}: {problem.why}" for problem in problems],
        "files": checksums,
    }
    partial = target.with_name(f".{target.name}.partial")
    try:
        with zipfile.ZipFile(partial, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            archive.writestr(MANIFEST, json.dumps(manifest, indent=1, ensure_ascii=False))
            for name in _sources_first(files, state):
                archive.write(root / name, name)
            for name, content in kit.items():
                archive.writestr(name, content)
        partial.replace(target)
    except OSError as error:
        raise InputError(
            f"{target}: this cannot be written ({error.strerror}); choose another place."
        ) from None
    finally:
        partial.unlink(missing_ok=True)
    return len(checksums)


def keys_given(state: ProjectState) -> list[str]:
    """The user's own keys that a command gave to the last build, whose values no archive holds."""
    return sorted(
        {key for record in state.own_records().values() for key in record["own_rule"]["names_given"]}
    )


def _sources_first(files: list[str], state: ProjectState) -> list[str]:
    """Some tools date each file as they unpack it, and Snakemake reruns a rule whose sources look newer."""
    own_jobs = state.own_jobs
    return sorted(files, key=lambda name: (name.startswith(f"{RESULTS}/"), len(own_jobs.behind({name}))))


def _wanted(state: ProjectState) -> set[str]:
    root = state.project.root
    wanted = {*_WORKFLOW, *(stock.config_file for stock in state.project.stocks.values())}
    wanted |= {path.relative_to(root).as_posix() for path in snakefiles(root)}
    for job in state.jobs:
        wanted |= {job.record, *job.inputs.values(), *job.outputs.values()}
    for path, record in state.own_records().items():
        wanted |= {path, *record["inputs"], *record["outputs"], *record["own_rule"]["workflow_files"]}
    # A user's rule may read from outside the project, such as from a network drive.
    return {path for path in wanted if not PureWindowsPath(path).anchor and ".." not in Path(path).parts}


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path] if path.exists() else []
    files = (file for file in path.rglob("*") if file.is_file() and not is_stray(file.name))
    return [file for file in files if "__pycache__" not in file.parts]
