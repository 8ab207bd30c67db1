"""The codes that a config says stand for a blank."""

import re
from collections.abc import Iterable, Mapping

from stocktake.common.data_file import DataFile
from stocktake.tables.results import Note
from stocktake.tables.schema import Column

_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")


def missing_codes(file: DataFile, column: Column) -> list[str]:
    """A number that is listed for the whole table is no code in a year or a label: vessel 999 is a name."""
    if isinstance(file.missing, dict):
        return file.missing.get(column.name, [])
    if column.kind in ("text", "year"):
        return [code for code in file.missing if not _NUMBER.fullmatch(code)]
    return file.missing


def numbers_among(codes: Iterable[str]) -> list[float]:
    return [float(code) for code in codes if _NUMBER.fullmatch(code)]


def missing_note(source: str, counts: Mapping[str, int]) -> list[Note]:
    listed = ", ".join(f"{name} ({count:,})" for name, count in counts.items() if count)
    return (
        [Note(f"In {source}, cells that hold a `missing` code are taken as blank: {listed}.")]
        if listed
        else []
    )
