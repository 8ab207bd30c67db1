"""Files that are found by their names alone, and that would be missed for a name that is nearly right."""

import os
from pathlib import Path, PurePosixPath

from stocktake.common.file_names import is_stray

_YAML_ENDINGS = {"yaml", "yml", "txt", "json"}
_TABLE_ENDINGS = {"csv", "tsv", "txt", "gz", "xlsx", "xlsm", "xls", "ods", "rds", "rda", "rdata", "parquet"}


def names_in(folder: Path) -> list[str]:
    """Of the files there; none if there is no such folder."""
    try:
        with os.scandir(folder) as entries:
            return sorted(entry.name for entry in entries if entry.is_file() and not is_stray(entry.name))
    except (OSError, ValueError):
        return []


def is_file(path: Path) -> bool:
    """False too for a name that the system cannot hold."""
    return os.path.isfile(path)  # noqa: PTH113


def misnamed(root: Path, path: str) -> list[str]:
    """If there is no file at `path`: those beside it that differ in case, extension or a final s."""
    wanted = PurePosixPath(path)
    if is_file(root / path):
        return []
    endings = _YAML_ENDINGS if wanted.suffix == ".yaml" else _TABLE_ENDINGS
    found = []
    for name in names_in(root / wanted.parent):
        stem, *suffixes = (part.strip() for part in name.casefold().split("."))
        has_its_stem = stem.removesuffix("s") == wanted.stem.casefold().removesuffix("s")
        if has_its_stem and endings.issuperset(suffixes):
            found.append(str(wanted.parent / name))
    return found
