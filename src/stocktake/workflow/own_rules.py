"""What the records say of the jobs of a user's own rules, so that the audit trail reaches their sources."""

import subprocess
import sys
from collections.abc import Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from stocktake.settings.own_keys import snakefile_text
from stocktake.settings.project import own_settings
from stocktake.workflow.fingerprint import checksum, digest
from stocktake.workflow.job import RESULTS
from stocktake.workflow.record import RECORD_SUFFIX, Record, read_record
from stocktake.workflow.staleness import Problem

OWN_RECORDS = f"{RESULTS}/_own_rules"  # no stock's name starts so


def digest_of_keys(values: Mapping[str, Any]) -> str:
    return digest({key: str(value) for key, value in values.items()})


class OwnJobs:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._checksum_of = cache(lambda path: checksum(root / path))
        paths = sorted((root / OWN_RECORDS).glob(f"*{RECORD_SUFFIX}"))
        found = {path.relative_to(root).as_posix(): read_record(path) for path in paths}
        self.records = {path: record for path, record in found.items() if record}
        """By their own path."""
        self.outputs = {path for record in self.records.values() for path in record["outputs"]}

    def behind(self, paths: set[str]) -> dict[str, Record]:
        """The records of the jobs that made these files or their folders, and of those before them."""
        with_folders = paths | {folder.as_posix() for path in paths for folder in Path(path).parents}
        found = {
            name: record for name, record in self.records.items() if with_folders & record["outputs"].keys()
        }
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
        outdated = set()
        for path in self.outputs:
            if changed & self.behind({path}).keys():
                outdated.add(path)
        return outdated

    def problems(self, name: str) -> list[Problem]:
        """Of the files that the record of this name describes."""
        record, problems = self.records[name], []
        why_stale = self._why_stale(name)
        for path, file in record["outputs"].items():
            now = self._checksum_of(path)
            if now not in (file["sha256"], None):
                why = f"it is not what your rule {record['rule']} made; `--forcerun {path}` makes it again"
                problems.append(Problem("hand-edited", path, why))
            elif now and why_stale:
                problems.append(Problem("stale", path, why_stale))
        return problems

    def _why_stale(self, name: str) -> str | None:
        record = self.records[name]
        has_same_rules = record["code"]["fingerprint"] == digest(snakefile_text(self._root))
        has_same_keys = record["own_rule"]["written_keys"] == digest_of_keys(own_settings(self._root))
        if changed := self.changed_sources(record):
            why = f"{changed[0]} has changed since your rule {record['rule']} read it"
        elif not (has_same_rules and has_same_keys):
            why = "a Snakefile or a key of yours has changed since it was last built"
        else:
            return None
        for path, file in record["inputs"].items():
            if file["sha256"] and self._checksum_of(path) is None:
                return f"{why}, and {path} is gone; restore that, or delete {name} to accept it as it stands"
        return why


def is_made_by_own_rule(root: Path, path: str) -> bool:
    """Only Snakemake can read a Snakefile, so it is asked, with a dry run."""
    if "output:" not in snakefile_text(root):
        return False
    command = [sys.executable, "-m", "snakemake", path, "--dry-run", "--cores", "1"]
    return subprocess.run(command, cwd=root, capture_output=True).returncode == 0
