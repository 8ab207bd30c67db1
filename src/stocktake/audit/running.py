"""Running one job's script: its settings and files in, its outputs and their record out.

Outputs are written to a scratch folder and moved into place when all are whole. The record comes last, so
an output without a matching record is never taken for a finished one.
"""

import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, TypeVar, overload

import numpy as np
import pandas as pd
from pydantic import TypeAdapter

from stocktake.audit.fingerprint import Code, checksum
from stocktake.audit.record import describe_files, identity, identity_changes, read_record, write_record
from stocktake.errors import InputError
from stocktake.graph.job import Job
from stocktake.settings.base import DataFile
from stocktake.tables.reader import read_table
from stocktake.tables.results import Note, StepResult, marked, read_result, write_result
from stocktake.tables.schema import Schema

Setting = TypeVar("Setting")


class RunningJob:
    """All that a script may touch. What it cannot reach from here cannot go stale unnoticed."""

    def __init__(self, job: Job, scratch: Path) -> None:
        self.settings, self.inputs, self.draft = job.settings, job.inputs, job.draft
        self.simulated = job.simulated
        self._job, self._scratch = job, scratch

    @overload
    def setting(self, key: str, kind: type[Setting]) -> Setting: ...
    @overload
    def setting(self, key: str, kind: object) -> Any: ...
    def setting(self, key: str, kind: Any) -> Any:
        return TypeAdapter(kind).validate_python(self.settings[key])

    @property
    def rng(self) -> np.random.Generator:
        assert self._job.seed is not None, "this rule's Step must be marked as random"
        return np.random.Generator(np.random.SFC64(self._job.seed))

    def read(self, file: DataFile, schema: Schema) -> pd.DataFrame:
        """A user's table."""
        return read_table(self.inputs[f"file:{file.path}"], schema, **file.model_dump(exclude={"path"}))

    def result(self, role: str) -> pd.DataFrame:
        """A table that an earlier job made."""
        return read_result(Path(self.inputs[role])).drop(columns=["draft", "simulated"], errors="ignore")

    def output(self, role: str) -> Path:
        return self._scratch / role

    def marked(self, table: pd.DataFrame) -> pd.DataFrame:
        return marked(table, self.draft, self.simulated)

    def write(self, role: str, table: pd.DataFrame) -> None:
        write_result(self.marked(table), self.output(role))

    def write_notes(self, notes: list[Note], role: str = "notes") -> None:
        self.write(
            role,
            pd.DataFrame([vars(note) for note in notes], columns=["level", "message", "code", "subject"]),
        )

    def write_step(self, result: StepResult) -> None:
        for role, table in {"table": result.table, **result.details}.items():
            self.write(role, table)
        self.write_notes(result.notes)


def run_job(script: Callable[[RunningJob], None]) -> None:
    """Carry out the order whose path is the command's argument."""
    order = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    job = Job(**order["job"])
    try:
        _run(script, job, order["only_if_changed"])
    except InputError as error:
        sys.exit(error.lines(job.place))


def _run(script: Callable[[RunningJob], None], job: Job, only_if_changed: bool) -> None:
    started = time.perf_counter()

    def checksum_of(path: str) -> str | None:
        return checksum(Path(path))

    record_path = Path(job.record)
    now, before = identity(job, Code.running().dependencies(job.rule), checksum_of), read_record(record_path)
    unchanged = before and not identity_changes(before, now)
    if (
        only_if_changed
        and before
        and unchanged
        and before["outputs"] == describe_files(job.outputs, checksum_of)
    ):
        print("Kept: the steps before this one gave the same bytes as last time.")
        return

    # A job that outlives a killed build must not share a folder with the one that replaces it.
    scratch = record_path.with_name(f".{record_path.name}.{os.getpid()}.partial")
    abandoned = record_path.parent.glob(f".{record_path.name}.*.partial")
    for path in (record_path, *abandoned, *map(Path, job.outputs.values())):
        _remove(path)
    scratch.mkdir(parents=True)
    try:
        script(RunningJob(job, scratch))
        outputs = {}
        for role, output in job.outputs.items():
            outputs[role] = {"path": output, "sha256": checksum(scratch / role)}
            (scratch / role).replace(output)
        made = {
            "outputs": outputs,
            "git": _git_state(),
            "finished": datetime.now(UTC).isoformat(timespec="milliseconds"),
            "duration_s": round(time.perf_counter() - started, 3),
        }
        write_record({"job": job.name} | now | made, scratch / "record")
        (scratch / "record").replace(record_path)
    finally:
        _remove(scratch)


def _remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path)
    path.unlink(missing_ok=True)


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
        "dirty": any(line[:1] != b"#" for line in lines),
    }
