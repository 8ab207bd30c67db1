"""The provenance record that lies beside each job's outputs."""

import json
import subprocess
from collections.abc import Callable, Mapping
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from pydantic_core import from_json

from stocktake.errors import InputError
from stocktake.workflow.fingerprint import Dependencies, digest
from stocktake.workflow.job import Job
from stocktake.workflow.record_shape import is_record

FORMAT_VERSION = 1
RECORD_SUFFIX = ".provenance.json"
MOST_RECORD_BYTES = 20 * 10**6
_OWN_RULES_FOLDER = "_own_rules"

Record = dict[str, Any]
Checksums = Callable[[str], str | None]
"""The checksum of whatever is at a path in the project."""


def describe_files(paths: Mapping[str, str], checksum_of: Checksums) -> dict[str, dict[str, str | None]]:
    return {role: {"path": path, "sha256": checksum_of(path)} for role, path in paths.items()}


def identity(job: Job, dependencies: Dependencies, checksum_of: Checksums) -> Record:
    """The part of a record that decides the outputs."""
    return {
        "rule": job.rule,
        "settings": job.settings,
        "seed": job.seed,
        "draft": job.draft,
        "inputs": describe_files(job.inputs, checksum_of),
        "code": {"fingerprint": digest(dependencies.code), "files": dependencies.code},
        "libraries": dependencies.libraries,
    }


def making() -> Record:
    """The part of a record that says when it was written, and in what state of the repository."""
    return {"git": _git_state(), "finished": datetime.now(UTC).isoformat(timespec="milliseconds")}


def _git_state() -> dict[str, Any]:
    """Both are null outside a git repository."""
    command = ["git", "--no-optional-locks", "status", "--porcelain=v2", "--branch"]
    try:
        lines = subprocess.run(command, capture_output=True, check=True).stdout.splitlines()
    except (OSError, subprocess.CalledProcessError):
        return {"commit": None, "dirty": None}
    commit = lines[0].decode().removeprefix("# branch.oid ")
    return {
        "commit": None if commit == "(initial)" else commit,
        "dirty": any(not line.startswith(b"#") for line in lines),
    }


def parse_record(content: bytes, name: str) -> Record | None:
    """None for something that is not a whole record."""
    try:
        record = from_json(content)  # which limits depth, as the json module does not
        if record["format_version"] > FORMAT_VERSION:
            raise InputError(f"{name}: a later stocktake wrote this record; upgrade to read it.")
    except (ValueError, KeyError, TypeError):
        return None
    return record if is_record(record) else None


def read_record(path: Path) -> Record | None:
    if not path.is_file():
        return None
    if path.stat().st_size > MOST_RECORD_BYTES:
        raise InputError(
            f"{path.as_posix()}: this is over the limit of {MOST_RECORD_BYTES // 10**6} MB for a record; "
            "delete it, and build again."
        )
    record = parse_record(path.read_bytes(), path.as_posix())
    lacks_own_rule = record and path.parent.name == _OWN_RULES_FOLDER and not record.get("own_rule")
    return None if lacks_own_rule else record


def write_record(record: Record, path: Path) -> None:
    text = json.dumps({"format_version": FORMAT_VERSION} | record, indent=1, ensure_ascii=False)
    path.write_text(text + "\n", encoding="utf-8", newline="\n")


def changed_values(old: Any, new: Any, keys: str = "") -> list[tuple[str, Any, Any]]:
    """The dotted key, old value and new value wherever two nested mappings differ."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [
            change
            for key in sorted(old.keys() | new.keys())
            for change in changed_values(old.get(key), new.get(key), f"{keys}.{key}" if keys else key)
        ]
    return [] if old == new else [(keys, old, new)]


def identity_changes(old: Record, new: Record) -> list[str]:
    """Why a job recorded as `old` must run again; empty if it need not."""
    changes = [f"its {key} changed" for key in ("rule", "seed") if old[key] != new[key]]
    if old["draft"] != new["draft"]:
        changes.append("it is a draft" if old["draft"] else "a draft is wanted")
    changes += [
        f"setting {key.removeprefix('step.')} changed"
        for key, *_ in changed_values(old["settings"], new["settings"])
    ]
    for role in sorted(old["inputs"].keys() | new["inputs"].keys()):
        if old["inputs"].get(role) != new["inputs"].get(role):
            changes.append(f"input {(new['inputs'].get(role) or old['inputs'][role])['path']} changed")
    changes += [
        f"code {file} changed" for file, *_ in changed_values(old["code"]["files"], new["code"]["files"])
    ]
    changes += [
        f"{name} is now {now}, not {then}"
        for name, then, now in changed_values(old["libraries"], new["libraries"])
    ]
    return changes
