"""A stock's data steps, tried in a scratch folder for their faults and warnings."""

import runpy
import tempfile
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from stocktake.errors import FaultyRows, InputError
from stocktake.models.inputs import ModelInputs
from stocktake.tables.account import Account
from stocktake.tables.results import Note, read_result
from stocktake.workflow.fingerprint import Code
from stocktake.workflow.job import RESULTS, Job
from stocktake.workflow.running import RunningJob

_MOST_RETRIES = 8


@dataclass
class Findings:
    faults: list[str] = field(default_factory=list)
    """As they are printed, a line each."""
    warnings: list[tuple[Job, Note]] = field(default_factory=list)
    model_inputs: dict[str, ModelInputs] = field(default_factory=dict)
    """By the path that a build gives their table of catch."""


class _TrialJob(RunningJob):
    is_trial = True

    def __init__(self, job: Job, scratch: Path, set_aside: Sequence[FaultyRows]) -> None:
        super().__init__(job, scratch)
        self._set_aside = set_aside
        self._own_notes: list[Note] = []

    def new_account(self) -> Account:
        return Account(set_aside=self._set_aside)

    def write_notes(self, notes: list[Note], role: str = "notes") -> None:
        self._own_notes += notes
        super().write_notes(notes, role)

    def is_independent(self, fault: FaultyRows) -> bool:
        """Whether it is new, and cannot come of setting the others aside."""
        shortened = {account.source for account in self._accounts if account.lacks_rows} - {fault.source}
        if any(source in fault.message for source in shortened):  # it misses a row of that file
            return False
        for known in (known for known in self._set_aside if known.source == fault.source):
            is_of_same_cells = fault.rows.isin(known.rows).all() and fault.column == known.column is not None
            if known.message == fault.message or is_of_same_cells:
                return False
        return True

    @property
    def warnings(self) -> list[Note]:
        """Those of the screening are known even if the job has failed."""
        return [note for note in self._with_readers_notes(self._own_notes) if note.level == "warning"]


def try_jobs(jobs: list[Job], absent: Collection[str]) -> Findings:
    """A job is passed over if it lacks a file, or if one that it needs has failed."""
    found, made = Findings(), dict[str, str]()
    with tempfile.TemporaryDirectory() as scratch:
        for number, job in enumerate(jobs):
            inputs = {role: made.get(path, path) for role, path in job.inputs.items()}
            if any(path.startswith(f"{RESULTS}/") or path in absent for path in inputs.values()):
                continue
            folder = Path(scratch, str(number))
            folder.mkdir()
            faults, warnings = _try(replace(job, inputs=inputs), folder)
            if not faults:
                made |= {path: (folder / role).as_posix() for role, path in job.outputs.items()}
            names = {inputs[role]: path for role, path in job.inputs.items()}
            found.faults += [InputError(_renamed(fault, names)).lines(job.place) for fault in faults]
            found.warnings += [
                (job, replace(note, message=_renamed(note.message, names))) for note in warnings
            ]
            if job.rule == "assemble_inputs" and not faults:
                found.model_inputs[job.outputs["catch"]] = _model_inputs_in(folder)
    return found


def _model_inputs_in(folder: Path) -> ModelInputs:
    return ModelInputs.read(lambda table: read_result(folder / table))


def _try(job: Job, folder: Path) -> tuple[list[str], list[Note]]:
    main, trial = _main_of(job.script), _TrialJob(job, folder, ())
    try:
        main(trial)
    except InputError as fault:
        return [
            *str(fault).split("\n"),
            *_hidden_faults(job, folder, list(fault.faulty_rows)),
        ], trial.warnings
    return [], trial.warnings


def _hidden_faults(job: Job, folder: Path, known: list[FaultyRows]) -> list[str]:
    """A step stops at its first faults, so it is tried again with their rows set aside.

    Only faults of other rows then count: one of the whole table may come of what was set aside.
    """
    found: list[FaultyRows] = []
    newest = known
    for _ in range(_MOST_RETRIES):
        if not newest:
            break
        trial = _TrialJob(job, folder, [*known, *found])
        try:
            _main_of(job.script)(trial)
            break
        except InputError as fault:
            newest = [rows for rows in fault.faulty_rows if trial.is_independent(rows)]
            found += newest
    return [rows.message for rows in found]


@cache
def _main_of(script: str) -> Callable[[RunningJob], None]:
    return runpy.run_path(str(Code.running().scripts / script))["main"]


def _renamed(message: str, names: dict[str, str]) -> str:
    """With the path that a build would give each table of the scratch folder."""
    for scratch_path in sorted(names, key=len, reverse=True):
        message = message.replace(scratch_path, names[scratch_path])
    return message
