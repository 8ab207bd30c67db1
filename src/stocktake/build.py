"""What the Snakefile and its rules need from the package.

Snakemake schedules the jobs, but the provenance records decide which must run. A job that is current gives
Snakemake only `ancient` inputs, whose dates it ignores. A job that is not gets a newly written order, a file
that holds its settings, and Snakemake sees a changed input.
"""

import atexit
import json
import os
import re
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from snakemake.io import ancient, directory
from snakemake.ioflags import update

from stocktake import launcher
from stocktake.audit.state import ProjectState
from stocktake.closing import closing_lines
from stocktake.errors import InputError
from stocktake.graph.job import Job
from stocktake.graph.steps import FIT_RULES, FOLDER_ROLES, INPUT_RULES, NAMED_FOR_STOCK, STEPS
from stocktake.stale_lock import clear_lock_of_dead_build, own_lock

_ORDERS = ".snakemake/stocktake"
_LOG = "logs/{stem}.{rule}.log"


class Build:
    inputs_checked = f"{_ORDERS}/inputs_checked"
    """Every fit waits for this flag, so bad input in any stock stops the build before hours are spent."""
    fetch_log = "logs/fetch.log"

    def __init__(self, options: Mapping[str, Any], is_main_process: bool) -> None:
        try:
            self._state = ProjectState.load(Path(), options)
            # A cluster node reads the Snakefile again, only to run the job that it was given.
            self._stale = self._state.problems if is_main_process else {}
        except InputError as error:
            sys.exit(error.lines())
        self._jobs = {(job.rule, job.stem): job for job in self._state.jobs}
        self._record_of = {path: job.record for job in self._state.jobs for path in job.outputs.values()}
        self._from_fits = _fits_and_what_follows(self._state.jobs)
        self._last_words: list[str] = []
        self._started = time.time()
        self.launch = [sys.executable, "-P", "-X", "utf8", launcher.__file__]
        self.fetch = [sys.executable, "-P", "-X", "utf8", "-m", "stocktake.fetch"]
        self.scripts = str(self._state.code.scripts)
        search_path = [str(self._state.code.package.parent), os.environ.get("PYTHONPATH")]
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, search_path))
        if is_main_process:
            clear_lock_of_dead_build()
            self._write_orders()
            # Printed at exit, so that they follow Snakemake's own last lines.
            atexit.register(lambda: print("", *self._last_words, sep="\n", file=sys.stderr))
            if not self._state.outstanding:  # Snakemake calls no handler when there is nothing to do
                self.end_with_reports()

    def inputs(self, rule: str) -> Callable[[Any], list[str]]:
        """The job's order first, then what it reads. A record stands for its job's files, to save time."""

        def of_job(wildcards: Any) -> list[str]:
            job = self._jobs[rule, wildcards.stem]
            paths = [
                _order_path(job),
                *sorted({self._record_of.get(path, path) for path in job.inputs.values()}),
            ]
            # Below a job that must run, Snakemake runs only what a chain of changed inputs reaches. A current
            # fit would break the chain from the flag, so the jobs that follow a fit name the flag too.
            if job.name in self._from_fits:
                paths.append(self.inputs_checked)
            return paths if job.name in self._stale else list(map(ancient, paths))

        return of_job

    def outputs(self, rule: str) -> list[str]:
        """`update` leaves the old files for the job, which keeps them if its inputs came out unchanged."""
        stems = "|".join(re.escape(stem) for planned, stem in self._jobs if planned == rule) or "(?!)"
        step, stem = STEPS[rule], f"{{stem,{stems}}}"
        paths = [
            directory(path) if role in FOLDER_ROLES else path
            for role, path in step.outputs(stem).items()
            if role not in NAMED_FOR_STOCK
        ]
        return [update(path) for path in (*paths, step.record(stem))]

    def log(self, rule: str) -> str:
        return _LOG.format(stem="{stem}", rule=rule)

    def target(self, name: str) -> list[str]:
        return [job.record for job in self._state.jobs if job.target == name]

    @property
    def input_steps(self) -> list[str]:
        return [
            job.record if job.name in self._stale else ancient(job.record)
            for job in self._state.jobs
            if job.rule in INPUT_RULES and job.name not in self._from_fits
        ]

    def start(self, jobs_run_here: bool) -> None:
        own_lock()
        if jobs_run_here:
            rules = [job.rule for job in self._state.jobs if job.name in self._state.outstanding]
            launcher.start_server(
                [name for rule in rules for name in self._state.code.dependencies(rule).libraries]
            )

    def end_with_reports(self) -> None:
        if any(Path(path).exists() for path in self._state.project.unfetched):
            self._last_words = ["Fetched. Build again to use the new files."]
            return
        after = (
            ProjectState(self._state.project, self._state.code, self._state.jobs)
            if self._state.outstanding
            else self._state
        )
        self._last_words = closing_lines(after)

    def end_with_errors(self) -> None:
        """Repeat last, where they will be seen, the errors that this build's jobs gave."""
        logs = [self.fetch_log, *(_LOG.format(stem=job.stem, rule=job.rule) for job in self._state.jobs)]
        texts = (
            log.read_text("utf-8", "replace")
            for log in map(Path, logs)
            if log.exists() and log.stat().st_mtime >= self._started
        )
        errors = (line for text in texts for line in text.splitlines() if line.startswith("Error: "))
        self._last_words = list(dict.fromkeys(errors))

    def _write_orders(self) -> None:
        for job in self._state.jobs:
            problems = self._stale.get(job.name)
            order = {"job": vars(job), "only_if_changed": bool(problems and problems[0].inherited)}
            if problems:  # the time makes the content new too, since Snakemake compares checksums
                order |= {"why": problems[0].why, "ordered": time.time_ns()}
            path, text = Path(_order_path(job)), json.dumps(order, sort_keys=True)
            if not path.exists() or path.read_text("utf-8") != text:
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text, "utf-8")
            if problems:
                _backdate(job, before=path.stat().st_mtime - 2)
        if not Path(self.inputs_checked).exists():
            Path(self.inputs_checked).touch()


def _fits_and_what_follows(jobs: list[Job]) -> set[str]:
    """Their names. Each of `jobs` comes after those that it needs."""
    names, outputs = set(), set[str]()
    for job in jobs:
        if job.rule in FIT_RULES or not outputs.isdisjoint(job.inputs.values()):
            names.add(job.name)
            outputs.update(job.outputs.values())
    return names


def _order_path(job: Job) -> str:
    return f"{_ORDERS}/{job.stem}.{job.rule}.json"


def _backdate(job: Job, before: float) -> None:
    """Results dated in the future, as from an archive made in another time zone, must not win."""
    for path in map(Path, (job.record, *job.outputs.values())):
        if path.exists() and path.stat().st_mtime > before:
            os.utime(path, (before, before))
