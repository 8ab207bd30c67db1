"""Every use of something that Snakemake does not document. tests/workflow/test_snakemake_internals.py
fails when one of them changes."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

LOCKS = Path(".snakemake/locks")
_SCRIPT_NAME = re.compile(r"""[^\s"'=<>;|]+\.(?:r|rmd|qmd|py|sql|sh|ps1|bat)\b""", re.IGNORECASE)


@dataclass(frozen=True)
class ScheduledJob:
    """A job in Snakemake's graph, whether ours or a user's."""

    rule: str
    inputs: list[str]
    outputs: list[str]
    scripts: list[str]
    """The project's files that its `script` or its command names."""
    command: str
    is_due: bool
    is_forced: bool
    has_run: bool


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
    def runs_jobs_here(self) -> bool:
        return bool(self._workflow.local_exec)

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
                scripts=_scripts(job),
                command=job.rule.shellcmd or "",
                is_due=dag.needrun(job),
                is_forced=job.rule in dag.forcerules or not dag.forcefiles.isdisjoint(job.output),
                has_run=dag.needrun(job) and dag.finished(job),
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
    named = _SCRIPT_NAME.findall(job.rule.shellcmd or "")
    if job.rule.script:
        named.append(Path(str(job.rule.basedir), str(job.rule.script)))
    return [path for path in _in_project(named) if path not in job.input and path not in job.output]


def _in_project(files: list[Any]) -> list[str]:
    paths = [Path(file).resolve() for file in files if Path(file).is_file()]
    root = Path().resolve()
    return [path.relative_to(root).as_posix() for path in paths if path.is_relative_to(root)]
