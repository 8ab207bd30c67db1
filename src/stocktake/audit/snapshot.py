"""Results as they were at some time: an archive, a project folder, or a copy of results/."""

import hashlib
import io
import warnings
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

import pandas as pd

from stocktake.audit.archive_reader import ArchiveReader
from stocktake.errors import InputError
from stocktake.tables.formats.limits import size_in_words
from stocktake.tables.results import read_result
from stocktake.workflow.job import RESULTS
from stocktake.workflow.record import MOST_RECORD_BYTES, RECORD_SUFFIX, Record, parse_record

MOST_RESULT_BYTES = 20 * 10**6
"""Of a summary, a table of checks or a decision table."""


class Snapshot:
    def __init__(self, location: Path) -> None:
        self.location = location
        self._archive = ArchiveReader(location) if location.is_file() else None
        self._results = location / RESULTS if (location / RESULTS).is_dir() else location
        if not self.records:
            raise InputError(
                f"{location}: there are no results here; name an archive, a project or a results folder."
            )

    @cached_property
    def records(self) -> dict[str, Record]:
        """By their own path, which stays the same when an entry changes its method."""
        if self._archive:
            paths = self._archive.record_paths
        else:
            found = self._results.rglob(f"*{RECORD_SUFFIX}")
            paths = [f"{RESULTS}/{path.relative_to(self._results).as_posix()}" for path in found]
        return {path: self._record(path) for path in sorted(paths)}

    def _record(self, path: str) -> Record:
        record = parse_record(self._read(path, MOST_RECORD_BYTES) or b"", f"{self.location}: {path!r}")
        if record is None:
            raise self.fault(path, "is not a whole record")
        return record

    def fault(self, path: str, problem: str) -> InputError:
        return InputError(f"{self.location}: {' '.join(path.split())} {problem}; restore it, or build again.")

    def size(self, path: str) -> int | None:
        """In bytes. None if the file is not here."""
        if self._archive:
            return self._archive.size(path)
        try:
            file = self._on_disk(path)
            return file.stat().st_size if file.is_file() else None
        except OSError:
            return None

    def content(self, file: dict[str, str], most_bytes: int) -> bytes | None:
        """The bytes of a file that a record describes, if they are here and are the recorded ones."""
        content = self._read(file["path"], most_bytes)
        is_as_recorded = content is not None and hashlib.sha256(content).hexdigest() == file["sha256"]
        return content if is_as_recorded else None

    def table(
        self, file: dict[str, str], key: Sequence[str], numbers: Sequence[str], labels: Sequence[str] = ()
    ) -> pd.DataFrame:
        """A result that has a row for each `key`, and these columns of numbers and of labels."""
        if (content := self.content(file, MOST_RESULT_BYTES)) is None:
            raise self.fault(file["path"], "is missing or is not the file that was recorded")
        not_ours = self.fault(file["path"], "is not a table that stocktake wrote")
        try:
            with warnings.catch_warnings(action="ignore"):  # about columns of mixed types
                table = read_result(io.BytesIO(content))
            if table.empty:  # as when advice is withheld
                return table.reindex(columns=list(dict.fromkeys([*key, *labels, *numbers])))
            table = table.astype(dict.fromkeys([*key, *labels], "str") | dict.fromkeys(numbers, float))
        except (KeyError, OverflowError, ValueError):
            raise not_ours from None
        if key and table.duplicated(list(key)).any():
            raise not_ours
        return table

    def _on_disk(self, path: str) -> Path:
        folder, _, below = path.partition("/")
        return self._results / below if folder == RESULTS else self._results.parent / path

    def _read(self, path: str, most_bytes: int) -> bytes | None:
        if (size := self.size(path)) is None:
            return None
        if size > most_bytes:
            raise self.fault(path, f"is over the limit of {size_in_words(most_bytes)}")
        if self._archive:
            return self._archive.read(path)
        try:
            return self._on_disk(path).read_bytes()
        except OSError:
            return None
