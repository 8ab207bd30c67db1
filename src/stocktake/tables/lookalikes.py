"""Unread columns whose headers look like that of a column of the schema."""

import re
from collections.abc import Iterable, Mapping
from difflib import SequenceMatcher

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.tables.cells import header_key
from stocktake.tables.column_types import is_blank
from stocktake.tables.results import Note
from stocktake.tables.schema import Column
from stocktake.tables.units import is_unit

_FILLERS = {
    *("code", "cd", "id", "name", "nom", "desc", "description", "flag", "no", "number", "num", "fish"),
    *("specimen", "of", "is", "the"),
}
_OTHER_WORDS = {
    "sex": ("sexe", "gender", "sx"),
    "fleet": ("gear", "engin", "fishery", "flottille", "flotte"),
    "usability": ("usable", "useable", "useability", "utilisable"),
    "standin": ("placeholder",),
    "cv": ("coefficientvariation", "coefficientdevariation", "cvindex", "indexcv", "relativeerror"),
    "logsd": ("sdlog", "selog", "logse"),
    "stratum": ("strata", "strate"),
}
_LEAST_LIKENESS, _SHORTEST_MISSPELT = 0.85, 5


def lookalike_warnings(
    unread: pd.DataFrame, absent: Iterable[Column], present: Iterable[Column], file: DataFile
) -> list[Note]:
    ignored = set(map(header_key, file.ignore))
    # length_mm serves for length_cm, and log_sd for cv.
    served = {_stem(column.name) for column in present} | {"species"}  # the screening finds that itself
    if served & {"cv", "logsd"}:
        served |= {"cv", "logsd"}
    stems = [_stem(header) for header in unread.columns]
    warnings = []
    for column in absent:
        stem = _stem(column.name)
        for position in (
            n for n, other in enumerate(stems) if stem not in served and _are_alike(stem, other)
        ):
            header = unread.columns[position]
            is_identifier = column.kind != "text" and header_key(header).endswith("_id")
            if header_key(header) in ignored or is_identifier:
                continue
            if _would_matter(unread.iloc[:, position], column):
                served.add(stem)
                note = Note(
                    f"{file.path} has no column {column.name}, and its column '{header}' is not read; if "
                    "they are the same, map it under `columns`."
                )
                warnings.append(note.as_warning("unread_column"))
    return warnings


def rival_warnings(unread: pd.DataFrame, headers: Mapping[Column, str], file: DataFile) -> list[Note]:
    """A fishing year beside the year that is read, or `year.1`, as R heads a second table."""
    year = next((header for column, header in headers.items() if column.name == "year"), None)
    if year is None:
        return []
    ignored = set(map(header_key, file.ignore))
    notes = []
    for header in unread.columns:
        key = header_key(header)
        if key in ("fishing_year", "annee_de_peche") and "year" not in file.columns:
            notes.append(Note(f"The years of {file.path} come from '{year}', and not from '{header}'."))
        elif re.fullmatch(f"{header_key(year)}_[0-9]+", key) and key not in ignored:
            note = Note(
                f"{file.path} has more years under '{header}', which are not read; if that is a second "
                "table, put it below the first."
            )
            notes.append(note.as_warning("unread_column"))
    return notes


def _stem(header: str) -> str:
    words = [word for word in header_key(header).split("_") if word not in _FILLERS]
    while len(words) > 1 and is_unit(words[-1]) and words[-1] != "min":
        words.pop()
    return "".join(words)


def _are_alike(stem: str, other: str) -> bool:
    if other in (stem, f"{stem}s", *_OTHER_WORDS.get(stem, ())):
        return bool(stem)
    could_be_misspelt = len(stem) >= _SHORTEST_MISSPELT and abs(len(stem) - len(other)) <= 1
    if not could_be_misspelt:
        return False
    return sorted(stem) == sorted(other) or SequenceMatcher(None, stem, other).ratio() >= _LEAST_LIKENESS


def _would_matter(cells: pd.Series, column: Column) -> bool:
    """A blank column says nothing, and a label that never changes parts nothing."""
    values = pd.Series(cells.unique(), dtype="str")
    parts_rows = column.kind == "text" and column.name != "stand_in"
    return bool((~is_blank(values)).sum() > (1 if parts_rows else 0))
