"""One reading of the Snakefile: its plan, and what happens as a build starts and ends."""

import atexit
import logging
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from stocktake.errors import InputError
from stocktake.settings.project import own_settings
from stocktake.workflow import closing, launcher, orders, stale_lock
from stocktake.workflow.fingerprint import Code, checksum
from stocktake.workflow.job import Job
from stocktake.workflow.open_files import refuse_open_files
from stocktake.workflow.own_rules import forget_jobs_of_no_rule, record_own_job
from stocktake.workflow.record import RECORD_SUFFIX
from stocktake.workflow.snakemake_internals import Internals, ScheduledJob
from stocktake.workflow.state import ProjectState, dependencies_of
from stocktake.workflow.steps import STEPS
from stocktake.workflow.wiring import PYTHON, Wiring

_OUR_RULES = {*STEPS, "check_inputs_first"}


class Build(Wiring):
    def __init__(self, config: dict[str, Any], workflow: Any) -> None:
        """Both are the Snakefile's globals. `config` gains the user's own keys from config.yaml."""
        self._snakemake, self._options = Internals(workflow), dict(config)
        with _plain_errors():
            state = ProjectState.planned(Path(), self._options, Code.of_project(Path()))
            due = state.problems if self._snakemake.is_main_process else {}
            for key, value in own_settings(Path()).items():
                config.setdefault(key, value)
        super().__init__(state, due)
        self.fetch = [*PYTHON, "-m", "stocktake.workflow.fetch"]
        self._sources_at_start: dict[str, str | None] = {}
        self._last_words: list[str] | None = None
        self._started: float | None = None
        self._logs: list[str] = []
        search_path = [str(self._state.code.package.parent), os.environ.get("PYTHONPATH")]
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, search_path))

    def prepare(self) -> None:
        """A user's rules follow ours in the Snakefile, so only now is it known what they make."""
        if self._snakemake.is_main_process:
            with _plain_errors():
                self._state.refuse_absent_files(self._snakemake.makes)
            # Snakemake goes by dates, and would miss a source that was replaced by an older file.
            self._snakemake.force(self._state.own_jobs.outdated)
            if not self._snakemake.is_dry_run:
                stale_lock.clear_lock_of_dead_build()
                self._speak_last()
        self._write_orders(stale_lock.orders_in_use())

    def start(self, logger: logging.Logger, logs: list[str]) -> None:
        """Call once Snakemake holds the lock, and before any job runs. `logs` are Snakemake's own."""
        self._logs = [Path(os.path.relpath(log)).as_posix() for log in logs]
        self._started = time.time()
        self._speak_last()
        due = [job for job in self._snakemake.jobs() if job.is_due]
        ours = [(self._planned(job), job.is_forced) for job in due if job.rule in STEPS]
        stale_lock.own_lock([self.orders[job.name] for job, _ in ours])
        orders.remove_old_orders(set(self.orders.values()))
        try:
            refuse_open_files(Path(path) for job, _ in ours for path in job.outputs.values())
        except InputError as error:
            self._last_words = [error.lines()]
            sys.exit(1)
        for job, is_forced in ours:
            orders.set_force(Path(self.orders[job.name]), is_forced)
            for path in job.outputs.values():
                self._snakemake.drop_backup(path)
        _undo_future_dates({path for job in due for path in job.inputs})

        remade = {path for job in due for path in job.outputs}
        sources = {path for job in due if job.rule not in _OUR_RULES for path in job.inputs + job.scripts}
        self._sources_at_start = {path: checksum(Path(path)) for path in sources - remade}

        typical = {rule: step.typical_s for rule, step in STEPS.items()}
        logger.info("Starting the jobs of stocktake.", extra={"typical_s": typical})
        if self._snakemake.runs_jobs_here:
            self._snakemake.lift_rate_limit()
            code = self._state.code
            launcher.start_server(
                [name for job, _ in ours for name in dependencies_of(job.rule, code).libraries]
            )

    def succeed(self) -> None:
        """A build that leaves any of its own steps out of date fails after all."""
        self._record_own_jobs()
        if any(Path(path).exists() for path in self._state.project.unfetched):
            self._last_words = ["Fetched. Build again to use the new files."]
            return
        asked_for = {self._planned(job).name for job in self._snakemake.jobs() if job.rule in STEPS}
        try:
            after = ProjectState.planned(Path(), self._options, self._state.code)
        except InputError as error:
            self._last_words = [
                error.lines(),
                "The config changed during the build; correct it, and build again.",
            ]
            sys.exit(1)
        self._last_words = closing.closing_lines(after)
        if overtaken := [problems for name, problems in after.problems.items() if name in asked_for]:
            self._last_words.append(closing.overtaken_line(overtaken[0][0]))
            sys.exit(1)

    def fail(self) -> None:
        self._record_own_jobs()
        self._last_words = closing.error_lines(self._state.jobs, since=self._started or 0)

    def _planned(self, job: ScheduledJob) -> Job:
        return self.by_record[next(path for path in job.outputs if path.endswith(RECORD_SUFFIX))]

    def _record_own_jobs(self) -> None:
        forget_jobs_of_no_rule(self._snakemake.makes)
        for job in self._snakemake.jobs():
            if job.rule not in _OUR_RULES and (job.has_run or not job.is_due):
                record_own_job(job, self._sources_at_start, self._snakemake.workflow_files())

    def _speak_last(self) -> None:
        """At exit, so that our lines follow Snakemake's own."""
        atexit.unregister(self._print_last_words)
        atexit.register(self._print_last_words)

    def _print_last_words(self) -> None:
        if self._last_words is None and self._started is not None:
            self._record_own_jobs()  # Ctrl-C, or a user's handler in place of ours
        elif self._last_words is None and not self._state.outstanding:
            # Snakemake calls no handler when there is nothing to do.
            self._last_words = closing.closing_lines(self._state)
        if self._last_words:
            print(
                "", *(f"Full log: {log}" for log in self._logs), *self._last_words, sep="\n", file=sys.stderr
            )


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
