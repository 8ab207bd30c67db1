"""A build's care for a user's own rules: running the jobs that are out of date, and recording them."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from stocktake.settings.own_keys import snakefile_text
from stocktake.settings.project import ProjectSettings
from stocktake.workflow.fingerprint import checksum, digest
from stocktake.workflow.own_rules import OWN_RECORDS, OwnJobs, digest_of_keys
from stocktake.workflow.record import RECORD_SUFFIX, Record, describe_files, making, read_record, write_record
from stocktake.workflow.snakemake_internals import Internals, ScheduledJob
from stocktake.workflow.steps import STEPS

_OUR_RULES = {*STEPS, "check_inputs_first"}


class OwnRecording:
    def __init__(self, snakemake: Internals, config: Mapping[str, Any], written: Mapping[str, Any]) -> None:
        """`config` is as the command gave it, and `written` holds the user's own keys in config.yaml."""
        self._snakemake = snakemake
        self._at_start: dict[str, str | None] = {}
        self._rules = snakefile_text(Path())
        self._written = written
        self._given = {
            key: value
            for key, value in config.items()
            if key not in ProjectSettings.model_fields and value != self._written.get(key)
        }

    def force_outdated(self, recorded: OwnJobs) -> None:
        """Snakemake misses a source that is replaced by an older file, and a key that is not read through
        `params`. In a copy of the project that lacks its metadata, it misses a change to the rule too."""
        outdated = set(recorded.outdated)
        for record in recorded.records.values():
            is_edited = record["code"]["fingerprint"] != digest(self._rules)
            is_forgotten = not all(map(self._snakemake.remembers, record["outputs"]))
            if self._has_other_keys(record) or (is_edited and is_forgotten):
                outdated.update(record["outputs"])
        self._snakemake.force(outdated)

    def _has_other_keys(self, record: Record) -> bool:
        """A key that is merely withheld, as a password is from a reviewer, gets a warning instead."""
        then = record["own_rule"]
        if then["written_keys"] != digest_of_keys(self._written):
            return True
        is_withheld = not self._given and self._written.keys().isdisjoint(then["names_given"])
        return then["given_keys"] != digest_of_keys(self._given) and not is_withheld

    def note_sources(self) -> None:
        """As the build starts, so that a source which is edited during it is not taken for the one used."""
        jobs = self._snakemake.jobs()
        remade = {path for job in jobs if job.is_due for path in job.outputs}
        sources = {path for job in jobs if job.rule not in _OUR_RULES for path in job.inputs + job.scripts()}
        self._at_start = {path: checksum(Path(path)) for path in sources - remade}

    def record(self) -> None:
        """A job that did not run keeps what its record says of its files."""
        if self._snakemake.only_touches:
            return
        jobs = [job for job in self._snakemake.jobs() if job.rule not in _OUR_RULES]
        makers = {path: job for job in jobs for path in job.outputs}
        paths = {_record_path(job).as_posix() for job in jobs}
        for name, old in OwnJobs(Path()).records.items():
            has_new_maker = name not in paths and not makers.keys().isdisjoint(old["outputs"])
            is_removed = not re.search(rf"\b{old['rule']}\b", self._rules)  # and not just switched off
            if has_new_maker or (is_removed and not any(map(self._snakemake.makes, old["outputs"]))):
                Path(name).unlink()
        for job in jobs:
            if job.is_due and not job.has_run:
                continue
            path = _record_path(job)
            record = None if job.has_run else read_record(path)
            record = record or self._new_record(job, makers)
            record["code"] = {"fingerprint": digest(self._rules), "files": {}}
            record["own_rule"]["workflow_files"] = self._snakemake.workflow_files()
            if record != read_record(path):
                path.parent.mkdir(parents=True, exist_ok=True)
                write_record(record, path)

    def _new_record(self, job: ScheduledJob, makers: Mapping[str, ScheduledJob]) -> Record:
        return {
            "job": f"{job.rule}:{job.outputs[0]}",
            "rule": job.rule,
            "settings": {},
            "seed": None,
            "draft": False,
            "inputs": describe_files({path: path for path in _sources(job, makers)}, self._as_read),
            "libraries": {},
            "outputs": describe_files(
                {path: path for path in job.outputs}, lambda path: checksum(Path(path))
            ),
            "own_rule": {
                "seen_to_run": job.has_run,
                "written_keys": digest_of_keys(self._written),
                "given_keys": digest_of_keys(self._given),  # their values may be secret
                "names_given": sorted(self._given),
            },
        } | making()

    def _as_read(self, path: str) -> str | None:
        return self._at_start.get(path) or checksum(Path(path))

    def warnings(self) -> list[str]:
        """Of the tables in this build that their rule might now make otherwise."""
        jobs = self._snakemake.jobs()
        inputs = {path for job in jobs for path in job.inputs}
        outputs = {path for job in jobs for path in job.outputs}
        lines = self._dropped_rule_warnings(inputs - outputs)
        for record in OwnJobs(Path()).records.values():
            withheld = ", ".join(
                name for name in record["own_rule"]["names_given"] if name not in self._given
            )
            if withheld and not outputs.isdisjoint(record["outputs"]):
                lines.append(
                    f"Warning: your rule {record['rule']} last ran with --config {withheld}, which this "
                    f"command lacks. Its tables stand; `--forcerun {record['rule']}` makes them again."
                )
        return list(dict.fromkeys(lines))

    def _dropped_rule_warnings(self, unmade: set[str]) -> list[str]:
        """Where a rule lacks an input but its output exists, Snakemake says nothing and uses the old file."""
        return [
            f"Warning: {path} was used as it stands, because an input of the rule that makes it is missing; "
            f"`snakemake --dry-run --forcerun {path}` names that input."
            for path in sorted(unmade)
            if not path.startswith(".snakemake/") and self._snakemake.makes(path)
        ]


def _record_path(job: ScheduledJob) -> Path:
    return Path(OWN_RECORDS, f"{job.rule}.{digest(job.outputs)[:8]}{RECORD_SUFFIX}")


def _sources(job: ScheduledJob, makers: Mapping[str, ScheduledJob]) -> list[str]:
    """A temporary file is gone, so what it was made from stands in for it."""
    sources = job.inputs + job.scripts()
    for path in job.inputs:
        if path in makers and not Path(path).exists():
            sources += _sources(makers[path], makers)
    return sources
