"""Reading an archive, which comes from someone else and may be damaged or huge."""

import zipfile
from pathlib import Path

from pydantic_core import from_json

from stocktake.audit.archive import FORMAT_VERSION, MANIFEST
from stocktake.errors import InputError
from stocktake.tables.formats.limits import MOST_BYTES, size_in_words
from stocktake.tables.formats.packing import UNPACKING_ERRORS, open_member
from stocktake.workflow.record import MOST_RECORD_BYTES, RECORD_SUFFIX

MOST_BYTES_OF_ALL_RECORDS = 250 * 10**6


class ArchiveReader:
    def __init__(self, path: Path) -> None:
        self._path = path
        not_whole = InputError(f"{path}: this is not a whole archive; make one with `stocktake archive`.")
        try:
            self._zip = zipfile.ZipFile(path)
        except UNPACKING_ERRORS:
            raise not_whole from None
        self._members = {member.filename: member for member in self._zip.infolist()}
        self.record_paths = [name for name in self._members if name.endswith(RECORD_SUFFIX)]
        self._check_sizes()
        try:
            is_later = from_json(self.read(MANIFEST))["format_version"] > FORMAT_VERSION
        except (KeyError, TypeError, ValueError):
            raise not_whole from None
        if is_later:
            raise InputError(f"{path}: a later stocktake wrote this archive; upgrade to read it.")

    def _check_sizes(self) -> None:
        for name, member in self._members.items():
            most = MOST_RECORD_BYTES if name == MANIFEST or name.endswith(RECORD_SUFFIX) else MOST_BYTES
            if member.file_size > most:
                raise self._too_large(f"{name!r} unpacks", most)
        if sum(self._members[name].file_size for name in self.record_paths) > MOST_BYTES_OF_ALL_RECORDS:
            raise self._too_large("its records unpack", MOST_BYTES_OF_ALL_RECORDS)

    def _too_large(self, what_unpacks: str, most: int) -> InputError:
        return InputError(
            f"{self._path}: {what_unpacks} to over the limit of {size_in_words(most)}; "
            "ask for another archive, or unzip it if you trust it."
        )

    def size(self, name: str) -> int | None:
        """In bytes, unpacked. None if there is no such member."""
        return self._members[name].file_size if name in self._members else None

    def read(self, name: str) -> bytes:
        member = self._members[name]
        try:
            with open_member(self._zip, member, str(self._path)) as file:
                return file.read(member.file_size + 1)
        except UNPACKING_ERRORS:
            raise InputError(f"{self._path}: {name!r} is damaged; get another copy of the archive.") from None
