"""The jobs of a user's own rules. A build records each, so that the audit trail reaches their sources."""

import subprocess
import sys
from collections.abc import Callable, Iterable, Mapping
from functools import cache, cached_property
from pathlib import Path

from stocktake.settings.own_keys import snakefile_text
from stocktake.workflow.fingerprint import checksum, digest
from stocktake.workflow.job import RESULTS
from stocktake.workflow.record import RECORD_SUFFIX, Record, describe_files, making, read_record, write_record
from stocktake.workflow.snakemake_internals import ScheduledJob
from stocktake.workflow.staleness import Problem

OWN_RECORDS = f"{RESULTS}/_own_rules"  # no stock's name starts so


class OwnJobs:
    """What the records say of them."""

    def __init__(self, root: Path) -> None:
        self._checksum_of = cache(lambda path: checksum(root / path))
        paths = sorted((root / OWN_RECORDS).glob(f"*{RECORD_SUFFIX}"))
        found = {path.relative_to(root).as_posix(): read_record(path) for path in paths}
        self.records = {path: record for path, record in found.items() if record}
        """By their own path."""
        self.outputs = {path for record in self.records.values() for path in record["outputs"]}

    def behind(self, paths: set[str]) -> dict[str, Record]:
        """The records of the jobs that made these files, and of those before them."""
        found = {name: record for name, record in self.records.items() if paths & record["outputs"].keys()}
        sources = {path for record in found.values() for path in record["inputs"]}
        return found if sources <= paths else self.behind(paths | sources)

    def changed_sources(self, record: Record) -> list[str]:
        """One that is gone, such as a file on a network drive, is not known to have changed."""
        return [
            path
            for path, file in record["inputs"].items()
            if self._checksum_of(path) not in (file["sha256"], None)
        ]

    @cached_property
    def outdated(self) -> set[str]:
        """The files that were made, in one step or several, from a source that has changed since."""
        changed = {name for name, record in self.records.items() if self.changed_sources(record)}
        return {path for path in self.outputs if not changed.isdisjoint(self.behind({path}))}

    def problems(self, record: Record) -> list[Problem]:
        problems = []
        rule, changed = record["rule"], self.changed_sources(record)
        for path, file in record["outputs"].items():
            now = self._checksum_of(path)
            if now is None:
                continue
            if now != file["sha256"]:
                why = f"it is not what your rule {rule} made; `snakemake --forcerun {path}` makes it again"
                problems.append(Problem("hand-edited", path, why))
            elif changed:
                problems.append(
                    Problem("stale", path, f"{changed[0]} has changed since your rule {rule} read it")
                )
        return problems


def record_own_job(job: ScheduledJob, read: Mapping[str, str | None], workflow_files: list[str]) -> None:
    """`read` holds the checksums that its sources had as the build began, where they had any then.

    A job that did not run keeps the record that it has.
    """
    path = Path(OWN_RECORDS, f"{job.rule}.{digest(job.outputs)[:8]}{RECORD_SUFFIX}")
    if not job.has_run and path.exists():
        return
    _forget(job.outputs)
    record = {
        "job": f"{job.rule}:{job.outputs[0]}",
        "rule": job.rule,
        "settings": {},
        "seed": None,
        "draft": False,
        "inputs": describe_files(
            {source: source for source in job.inputs + job.scripts},
            lambda source: read.get(source) or checksum(Path(source)),
        ),
        "code": {"fingerprint": digest(job.command), "files": {}},  # the command itself may hold a password
        "libraries": {},
        "outputs": describe_files(
            {output: output for output in job.outputs}, lambda output: checksum(Path(output))
        ),
        "own_rule": {"seen_to_run": job.has_run, "workflow_files": workflow_files},
    }
    path.parent.mkdir(parents=True, exist_ok=True)
    write_record(record | making(), path)


def forget_jobs_of_no_rule(is_made: Callable[[str], bool]) -> None:
    _forget([path for path in OwnJobs(Path()).outputs if not is_made(path)])


def _forget(outputs: Iterable[str]) -> None:
    for path, record in OwnJobs(Path()).records.items():
        if not record["outputs"].keys().isdisjoint(outputs):
            Path(path).unlink()


def is_made_by_own_rule(root: Path, path: str) -> bool:
    """Only Snakemake can read a Snakefile, so it is asked, with a dry run."""
    if "output:" not in snakefile_text(root):
        return False
    command = [sys.executable, "-m", "snakemake", path, "--dry-run", "--cores", "1"]
    return subprocess.run(command, cwd=root, capture_output=True).returncode == 0
