"""Every use of something that Snakemake does not document. tests/workflow/test_snakemake_internals.py
fails when one of them changes."""

import logging
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from snakemake.io import IOFile

Moment = Callable[[], None]
LOGGER = logging.getLogger("snakemake.logging")
LOCKS = Path(".snakemake/locks")
_FIRST_AFFECTED = re.compile(r"affected files:\s+(.+?)(?: \([a-z ]+\))?$", re.MULTILINE)
_WORD = re.compile(r"""\"([^"]+)"|'([^']+)'|([^\s"'=<>;|()]+)""")
# Other files that a command names may hold a password, and so must not find their way into an archive.
_SCRIPT_SUFFIXES = (".r", ".rmd", ".qmd", ".py", ".jl", ".pl", ".awk", ".sql", ".sh", ".ps1", ".bat", ".cmd")


@dataclass(frozen=True)
class ScheduledJob:
    """A job in Snakemake's graph, whether ours or a user's."""

    rule: str
    inputs: list[str]
    outputs: list[str]
    scripts: Callable[[], list[str]]
    """Finds the project's scripts that its `script` or its command names."""
    is_due: bool
    is_forced: bool
    has_run: bool


def is_drawing_files() -> bool:
    """Nothing tells a Snakefile what it is being read for."""
    return "--filegraph" in sys.argv


class Captioned:
    """An input function that `--filegraph` shows as this text, since it prints an unpacked one as it is."""

    def __init__(self, text: str, function: Callable[[Any], dict[str, Any]] = lambda wildcards: {}) -> None:
        self._text, self._function = text, function

    def __call__(self, wildcards: Any) -> dict[str, Any]:
        return self._function(wildcards)

    def __repr__(self) -> str:
        return self._text


class Internals:
    def __init__(self, workflow: Any) -> None:
        """`workflow` is the Snakefile's global of that name."""
        self._workflow = workflow

    @property
    def is_main_process(self) -> bool:
        """A cluster node reads the Snakefile again, only to run the job that it was given."""
        return bool(self._workflow.is_main_process)

    @property
    def is_dry_run(self) -> bool:
        return bool(self._workflow.dryrun)

    @property
    def only_touches(self) -> bool:
        return bool(self._workflow.touch)

    @property
    def runs_jobs_here(self) -> bool:
        return bool(self._workflow.local_exec)

    def listen(self, before_graph: Moment, before_jobs: Moment, nothing_to_do: Moment) -> None:
        """Snakemake has no handler for the first and last of these, and a user can replace the second's.

        It logs each, in the thread that is doing the work.
        """

        def hear(record: logging.LogRecord) -> bool:
            if record.msg == "Building DAG of jobs...":
                before_graph()
            elif getattr(record, "event", None) == "job_started":
                before_jobs()
            elif str(record.msg).startswith("Nothing to be done"):
                nothing_to_do()
            return True

        LOGGER.addFilter(hear)

    def reword_errors(self, explained: Callable[[str], str | None], protected: Callable[[Path], str]) -> None:
        """Snakemake logs each exception as text. `explained` may give a sentence in its place, and
        `protected` gives one for the first output that is read-only."""

        def reword(record: logging.LogRecord) -> bool:
            kind, text = getattr(record, "exception", None), str(record.msg)
            sentence = explained(text) if kind else None
            if kind == "ProtectedOutputException" and (first := _FIRST_AFFECTED.search(text)):
                sentence = protected(Path(first[1]))
            if sentence:
                record.msg = f"Error: {sentence}"
            return True

        LOGGER.addFilter(reword)

    def remembers(self, path: str) -> bool:
        """Whether it has the metadata by which it would notice a change to the rule that made this file."""
        return self._workflow.persistence.metadata(IOFile(path)) is not None

    def makes(self, path: str) -> bool:
        """Whether any rule does. Known only once the whole Snakefile has been read."""
        return any(rule.is_producer(path) for rule in self._workflow.rules)

    def workflow_files(self) -> list[str]:
        """The project's own Snakefiles and config files that were read."""
        snakefiles = [source.get_path_or_uri(secret_free=True) for source in self._workflow.included]
        return _in_project([*snakefiles, *self._workflow.configfiles])

    def force(self, paths: set[str]) -> None:
        """As `--forcerun` would, if called while the graph is being built."""
        self._workflow.dag.forcefiles.update(paths)

    def jobs(self) -> list[ScheduledJob]:
        """Those with outputs, once the graph has been built."""
        dag = self._workflow.dag
        return [
            ScheduledJob(
                rule=job.rule.name,
                inputs=list(map(str, job.input)),
                outputs=list(map(str, job.output)),
                scripts=partial(_scripts, job),
                is_due=dag.needrun(job),
                is_forced=job.rule in dag.forcerules or not dag.forcefiles.isdisjoint(job.output),
                has_run=dag.finished(job),
            )
            for job in dag.jobs
            if job.output
        ]

    def drop_backup(self, path: str) -> None:
        """Snakemake cannot back up a folder over the backup that a killed build left of it."""
        self._workflow.persistence.cleanup_backup(Path(path))

    def lift_rate_limit(self) -> None:
        """No option lifts it, and it keeps a timer for every job done. They would fill a core."""
        if hasattr(self._workflow.scheduler, "job_rate_limiter"):
            self._workflow.scheduler.job_rate_limiter = None


def _scripts(job: Any) -> list[str]:
    words = ["".join(groups) for groups in _WORD.findall(job.shellcmd or "")]
    named: list[Any] = [word for word in words if word.lower().endswith(_SCRIPT_SUFFIXES)]
    if job.rule.script:
        named.append(Path(str(job.rule.basedir), str(job.rule.script)))
    return [path for path in _in_project(named) if path not in job.input and path not in job.output]


def _in_project(files: list[Any]) -> list[str]:
    paths = [Path(file).resolve() for file in files if Path(file).is_file()]
    root = Path().resolve()
    return [path.relative_to(root).as_posix() for path in paths if path.is_relative_to(root)]
