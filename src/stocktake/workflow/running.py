"""Running one job's script: its settings and files in, its outputs and their record out.

Outputs are written to a scratch folder and moved into place when all are whole. The record comes last, so
an output without a matching record is never taken for a finished one.
"""

import logging
import os
import shutil
import sys
import time
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar, overload

import numpy as np
import pandas as pd
from pydantic import TypeAdapter

from stocktake.common import progress
from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.account import Account, records_table
from stocktake.tables.reader import read_into
from stocktake.tables.results import Note, StepResult, marked, read_result, write_result
from stocktake.tables.schema import Schema
from stocktake.tables.screening.year_kinds import year_kind_notes
from stocktake.workflow.fingerprint import Code, checksum
from stocktake.workflow.job import Job
from stocktake.workflow.open_files import move_aside
from stocktake.workflow.orders import read_order, take_force
from stocktake.workflow.record import (
    Record,
    describe_files,
    identity,
    identity_changes,
    making,
    read_record,
    write_record,
)

Setting = TypeVar("Setting")
_EARLIER = ".old"


class RunningJob:
    """All that a script may touch. What it cannot reach from here cannot go stale unnoticed."""

    is_trial = False
    """Whether it runs only for `stocktake check`."""

    def __init__(
        self, job: Job, scratch: Path, code: Code | None = None, earlier: Record | None = None
    ) -> None:
        self.settings, self.inputs, self.draft = job.settings, job.inputs, job.draft
        self.rule, self.simulated = job.rule, job.simulated
        self.wildcards, self.declared_in = job.wildcards, job.declared_in
        self._job, self._scratch = job, scratch
        self._code, self._earlier = code or Code.running(), earlier
        self._accounts: list[Account] = []

    @overload
    def setting(self, key: str, kind: type[Setting]) -> Setting: ...
    @overload
    def setting(self, key: str, kind: object) -> Any: ...
    def setting(self, key: str, kind: Any) -> Any:
        return TypeAdapter(kind).validate_python(self.settings[key])

    @cached_property
    def rng(self) -> np.random.Generator:
        assert self._job.seed is not None, "this rule must be declared as random"
        return np.random.Generator(np.random.SFC64(self._job.seed))

    def read(self, file: DataFile, schema: Schema) -> pd.DataFrame:
        """A user's table. What the reader notes of it is written with the job's own notes."""
        self._accounts.append(account := self.new_account())
        return read_into(account, file.located(lambda path: self.inputs[f"file:{path}"]), schema)

    def new_account(self) -> Account:
        return Account()

    def result(self, role: str) -> pd.DataFrame:
        """A table that an earlier job made."""
        return read_result(Path(self.inputs[role])).drop(columns=["draft", "simulated"], errors="ignore")

    def output(self, role: str) -> Path:
        return self._scratch / role

    def earlier_output(self, role: str) -> Path | None:
        """What the job last made, if that is as its record says and the job was not forced."""
        path = self._scratch / _EARLIER / Path(self._job.outputs[role]).name
        recorded = (self._earlier or {}).get("outputs", {}).get(role, {}).get("sha256")
        return path if recorded and recorded == checksum(path) else None

    def code_of(self, module: str) -> str:
        """The fingerprint of one module, with all that it imports."""
        return self._code.fingerprint(module)

    def marked(self, table: pd.DataFrame) -> pd.DataFrame:
        return marked(table, self.draft, self.simulated)

    def write(self, role: str, table: pd.DataFrame) -> None:
        write_result(self.marked(table), self.output(role))

    def write_notes(self, notes: list[Note], role: str = "notes") -> None:
        rows = [vars(note) for note in self._with_readers_notes(notes)]
        self.write(role, pd.DataFrame(rows, columns=["level", "message", "code", "subject"]))

    def _with_readers_notes(self, notes: list[Note]) -> list[Note]:
        of_reader = [note for account in self._accounts for note in account.notes]
        return list(dict.fromkeys([*of_reader, *year_kind_notes(self._accounts), *notes]))

    def write_step(self, result: StepResult) -> None:
        for role, table in {"table": result.table, **result.details}.items():
            self.write(role, table)
        self.write("records", records_table(self._accounts))
        self.write_notes(result.notes)


def run_job(script: Callable[[RunningJob], None]) -> None:
    """Carry out the order whose path is the command's argument."""
    order = Path(sys.argv[1])
    job = read_order(order)
    progress.LOG.setLevel(logging.INFO)
    progress.LOG.handlers = [logging.StreamHandler(sys.stdout)]
    try:
        _run(script, job, forced=take_force(order))
    except InputError as error:
        sys.exit(error.lines(job.place))


def _run(script: Callable[[RunningJob], None], job: Job, forced: bool) -> None:
    started = time.perf_counter()
    record_path = Path(job.record)
    code = Code.running()
    now = identity(job, code.dependencies(job.script, *job.modules), _checksum_of)
    if not forced and _is_as_recorded(job, now):
        print("Kept: its inputs, settings and code are those that made its results.")
        return

    earlier = None if forced else read_record(record_path)
    for abandoned in record_path.parent.glob(f".{record_path.name}.*.partial"):
        shutil.rmtree(abandoned, ignore_errors=True)
    # A job that outlives a killed build must not share a folder with the one that replaces it.
    scratch = record_path.with_name(f".{record_path.name}.{os.getpid()}.partial")
    scratch.mkdir(parents=True)
    try:
        move_aside([record_path, *map(Path, job.outputs.values())], scratch / _EARLIER)
        script(RunningJob(job, scratch, code, earlier))
        outputs = {}
        for role, output in job.outputs.items():
            outputs[role] = {"path": output, "sha256": checksum(scratch / role)}
            (scratch / role).replace(output)
        duration = {"duration_s": round(time.perf_counter() - started, 3)}
        record = {"job": job.name} | now | {"outputs": outputs} | making() | duration
        write_record(record, scratch / "record")
        (scratch / "record").replace(record_path)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _is_as_recorded(job: Job, now: Record) -> bool:
    record = read_record(Path(job.record))
    if record is None or identity_changes(record, now):
        return False
    return bool(record["outputs"] == describe_files(job.outputs, _checksum_of))


def _checksum_of(path: str) -> str | None:
    return checksum(Path(path))
