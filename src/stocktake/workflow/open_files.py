"""Results that Word or Excel holds open, which Windows lets no other program replace."""

from collections.abc import Iterable
from pathlib import Path

from stocktake.common.file_names import is_stray
from stocktake.errors import InputError, raise_all


def refuse_open_files(paths: Iterable[Path]) -> None:
    """Name each of these files, and of those in these folders, that cannot be replaced."""
    faults = []
    for path in paths:
        for file in path.iterdir() if path.is_dir() else [path]:
            try:
                if file.is_file() and not is_stray(file.name):
                    file.rename(file)  # this changes nothing, but Windows refuses it for an open file
            except PermissionError:
                faults.append(_held_open(file))
    raise_all(faults)


def move_aside(paths: list[Path], folder: Path) -> None:
    """Move into `folder` all of these that exist; or, if one cannot be moved, none."""
    folder.mkdir()
    moved: list[Path] = []
    for path in filter(Path.exists, paths):
        try:
            path.rename(folder / path.name)
        except PermissionError:
            for earlier in moved:
                (folder / earlier.name).rename(earlier)
            refuse_open_files([path])  # in a folder, this finds the file
            raise _held_open(path) from None
        moved.append(path)


def _held_open(path: Path) -> InputError:
    return InputError(
        f"{path.as_posix()}: this cannot be replaced; close it in Word, Excel or whatever has it open, "
        "and build again."
    )
