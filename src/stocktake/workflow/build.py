"""One reading of the Snakefile: its plan, and what happens as a build starts and ends."""

import atexit
import logging
import os
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from stocktake.errors import InputError
from stocktake.settings.project import own_settings
from stocktake.workflow import closing, launcher, orders, stale_lock, unwritable
from stocktake.workflow.fingerprint import Code
from stocktake.workflow.job import Job
from stocktake.workflow.open_files import refuse_open_files
from stocktake.workflow.own_recording import OwnRecording
from stocktake.workflow.record import RECORD_SUFFIX
from stocktake.workflow.snakemake_internals import LOGGER, Internals, ScheduledJob
from stocktake.workflow.state import ProjectState, dependencies_of
from stocktake.workflow.steps import STEPS
from stocktake.workflow.wiring import PYTHON, Wiring


class Build(Wiring):
    def __init__(self, config: dict[str, Any], workflow: Any) -> None:
        """Both are the Snakefile's globals. `config` gains the user's own keys from config.yaml."""
        self._snakemake, self._options = Internals(workflow), dict(config)
        self._snakemake.reword_errors(unwritable.explained, unwritable.read_only)
        logging.raiseExceptions = False  # on a full disk, each line of Snakemake's log would add a traceback
        with _plain_errors():
            state = ProjectState.planned(Path(), self._options, Code.of_project(Path()))
            due = state.problems if self._snakemake.is_main_process else {}
            written = own_settings(Path())
        self._own = OwnRecording(self._snakemake, self._options, written)
        for key, value in written.items():
            config.setdefault(key, value)
        super().__init__(state, due)
        self.fetch = [*PYTHON, "-m", "stocktake.workflow.fetch"]
        self._last_words: list[str] | None = None
        self._started: float | None = None
        self._logs: list[str] = []
        search_path = [str(state.code.package.parent), os.environ.get("PYTHONPATH")]
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, search_path))
        if self._snakemake.is_main_process:
            self._snakemake.listen(self._before_graph, self.start, self._with_nothing_to_do)
            atexit.register(self._print_last_words)  # so that they follow Snakemake's own

    def _before_graph(self) -> None:
        self._own.force_outdated(self._state.own_jobs)
        if not self._snakemake.is_dry_run:
            stale_lock.clear_lock_of_dead_build()

    def is_made_by_rule(self, path: str) -> bool:
        return self._snakemake.makes(path)

    def prepare(self) -> None:
        if self._snakemake.is_main_process:
            with _plain_errors():
                self._state.refuse_absent_files(self.is_made_by_rule)
        self._write_orders(stale_lock.orders_in_use())

    def start(self, logs: Sequence[str] = ()) -> None:
        """Once Snakemake holds the lock, and before any job runs. `logs` are Snakemake's own."""
        if self._started is not None:
            return
        self._started = time.time()
        self._logs = [Path(os.path.relpath(log)).as_posix() for log in logs]
        due = [job for job in self._snakemake.jobs() if job.is_due and job.rule in STEPS]
        stale_lock.own_lock([self.orders[self._planned(job).name] for job in due])
        orders.remove_old_orders(set(self.orders.values()))
        outputs = [Path(path) for job in due for path in job.outputs]
        try:
            unwritable.refuse_read_only_folders([*outputs, *(Path(self._planned(job).log) for job in due)])
            refuse_open_files(outputs)
        except InputError as error:
            self._last_words = [error.lines()]
            sys.exit(1)
        for job in due:
            orders.set_force(Path(self.orders[self._planned(job).name]), job.is_forced)
            for path in job.outputs:
                self._snakemake.drop_backup(path)
        _undo_future_dates({path for job in due for path in job.inputs})
        self._own.note_sources()

        typical = {rule: step.typical_s for rule, step in STEPS.items()}
        LOGGER.info("Starting the jobs of stocktake.", extra={"typical_s": typical})
        if self._snakemake.runs_jobs_here:
            self._snakemake.lift_rate_limit()
            code = self._state.code
            launcher.start_server([name for job in due for name in dependencies_of(job.rule, code).libraries])

    def succeed(self) -> None:
        self._own.record()
        if any(Path(path).exists() for path in self._state.project.unfetched):
            self._last_words = ["Fetched. Build again to use the new files."]
            return
        try:
            self._conclude(ProjectState.planned(Path(), self._options, self._state.code))
        except InputError as error:
            self._last_words = [
                error.lines(),
                "The config changed during the build; correct it, and build again.",
            ]
            sys.exit(1)

    def fail(self) -> None:
        self._own.record()
        self._last_words = closing.error_lines(self._state.jobs, since=self._started or 0)

    def _with_nothing_to_do(self) -> None:
        if not self._snakemake.is_dry_run:
            self._own.record()
            self._conclude(self._state)

    def _conclude(self, state: ProjectState) -> None:
        """A build that leaves any of its steps out of date fails after all."""
        self._last_words = [*self._own.warnings(), *closing.closing_lines(state)]
        asked_for = {self._planned(job).name for job in self._snakemake.jobs() if job.rule in STEPS}
        if overtaken := [problems for name, problems in state.problems.items() if name in asked_for]:
            self._last_words.append(closing.overtaken_line(overtaken[0][0]))
            sys.exit(1)

    def _planned(self, job: ScheduledJob) -> Job:
        return self.by_record[next(path for path in job.outputs if path.endswith(RECORD_SUFFIX))]

    def _print_last_words(self) -> None:
        if self._last_words is None and self._started is not None:
            self._own.record()  # after Ctrl-C, or a user's handler in place of ours
        if self._last_words:
            logs = [f"Full log: {log}" for log in self._logs]
            print("", *logs, *self._last_words, sep="\n", file=sys.stderr)


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        sys.exit(error.lines())


def _undo_future_dates(paths: set[str]) -> None:
    """Snakemake fails a job whose input is newer than its output, as one from another time zone may be."""
    now = time.time()
    for path in map(Path, paths):
        with suppress(OSError):
            if path.stat().st_mtime > now:
                os.utime(path, (now, now))
