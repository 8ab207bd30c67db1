"""One sentence for a file or folder that a build cannot write, in place of a traceback."""

import errno
import os
import re
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from stocktake.errors import InputError

_WRITTEN_FOLDERS = ("results", "logs", ".snakemake")
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT)
_NO_RIGHT = (errno.EACCES, errno.EPERM, errno.EROFS)
_FULL_BELOW_BYTES = 2**16
_OS_ERROR = re.compile(r"\[Errno (\d+)\][^'\n]*(?:'([^'\n]+)')?")


def refuse_read_only_folders(files: Iterable[Path]) -> None:
    """Before any job starts, so that none leaves its work half done."""
    folders = {next(folder for folder in file.parents if folder.exists()) for file in files}
    if locked := sorted(folder for folder in folders if not os.access(folder, os.W_OK | os.X_OK)):
        raise InputError(read_only(locked[0]))


def read_only(path: Path) -> str:
    """The fix covers its whole top folder, since the files beside it are seldom any different."""
    path = _from_project(path)
    top = path if path.is_absolute() or not path.parts else Path(path.parts[0])
    how = "clear 'Read-only' in its properties" if os.name == "nt" else f"`chmod -R u+w {top.as_posix()}`"
    return (
        f"{path.as_posix()}: this cannot be written; make it writable ({how}), or build in a copy of "
        "the project."
    )


def explained(error: str) -> str | None:
    """The sentence for the text of an error, if that is about writing to a full disk or to our folders."""
    for number, name in _OS_ERROR.findall(error):
        if int(number) in _NO_ROOM:
            return _no_room(_from_project(Path(name)) if name else _fullest_folder())
        if int(number) in _NO_RIGHT and name and _is_read_only(path := _from_project(Path(name))):
            return read_only(path)
    return None


def full_disk() -> str | None:
    """For a job that failed without a word, as it does when even its log cannot be written."""
    folder = _fullest_folder()
    return _no_room(folder) if shutil.disk_usage(folder).free < _FULL_BELOW_BYTES else None


def _is_read_only(path: Path) -> bool:
    """Windows gives the same error for a file that is merely open."""
    if path.parts[:1] not in [(folder,) for folder in _WRITTEN_FOLDERS]:
        return False
    folder = next(folder for folder in path.parents if folder.exists())
    return not os.access(folder, os.W_OK) or (path.exists() and not os.access(path, os.W_OK))


def _no_room(path: Path) -> str:
    return (
        f"{path.as_posix()}: this cannot be written, as its disk is full; free some space, and build again."
    )


def _fullest_folder() -> Path:
    folders = [Path(name) for name in (*_WRITTEN_FOLDERS, ".", tempfile.gettempdir())]
    return min(filter(Path.exists, folders), key=lambda folder: shutil.disk_usage(folder).free)


def _from_project(path: Path) -> Path:
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
