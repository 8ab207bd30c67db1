"""Results as they were at some time: an archive, a project folder, or a copy of results/."""

import hashlib
import io
import json
import zipfile
from functools import cached_property
from pathlib import Path

import pandas as pd

from stocktake.audit.archive import FORMAT_VERSION, MANIFEST
from stocktake.errors import InputError
from stocktake.tables.results import read_result
from stocktake.workflow.job import RESULTS
from stocktake.workflow.record import RECORD_SUFFIX, Record, parse_record


class Snapshot:
    def __init__(self, location: Path) -> None:
        self.location = location
        self._archive = self._open_archive() if location.is_file() else None
        self._results = location / RESULTS if (location / RESULTS).is_dir() else location
        if not self.records:
            raise InputError(
                f"{location}: there are no results here; name an archive, a project or a results folder."
            )

    def _open_archive(self) -> zipfile.ZipFile:
        try:
            archive = zipfile.ZipFile(self.location)
            version = json.loads(archive.read(MANIFEST))["format_version"]
        except (zipfile.BadZipFile, KeyError, ValueError):
            raise InputError(
                f"{self.location}: this is not a whole archive; make one with `stocktake archive`."
            ) from None
        if version > FORMAT_VERSION:
            raise InputError(f"{self.location}: a later stocktake wrote this archive; upgrade to read it.")
        return archive

    @cached_property
    def records(self) -> dict[str, Record]:
        """By their own path, which stays the same when an entry changes its method."""
        if self._archive:
            paths = [name for name in self._archive.namelist() if name.endswith(RECORD_SUFFIX)]
        else:
            found = self._results.rglob(f"*{RECORD_SUFFIX}")
            paths = [f"{RESULTS}/{path.relative_to(self._results).as_posix()}" for path in found]
        parsed = {path: parse_record(self._read(path) or b"", path) for path in sorted(paths)}
        return {path: record for path, record in parsed.items() if record}

    def content(self, file: dict[str, str]) -> bytes | None:
        """The bytes of a file that a record describes, if they are here and are the recorded ones."""
        content = self._read(file["path"])
        return (
            content if content is not None and hashlib.sha256(content).hexdigest() == file["sha256"] else None
        )

    def result(self, file: dict[str, str]) -> io.BytesIO:
        if (content := self.content(file)) is None:
            raise InputError(
                f"{self.location}: {file['path']} is missing or is not the file that was recorded; "
                "restore it, or build again."
            )
        return io.BytesIO(content)

    def table(self, file: dict[str, str]) -> pd.DataFrame:
        return read_result(self.result(file))

    def _read(self, path: str) -> bytes | None:
        try:
            if self._archive:
                return self._archive.read(path)
            folder, _, below = path.partition("/")
            return (self._results / below if folder == RESULTS else self._results.parent / path).read_bytes()
        except (KeyError, OSError, zipfile.BadZipFile):
            return None
