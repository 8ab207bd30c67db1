"""What a data step gives back, and the plain CSV form of every result table."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import IO, Literal

import pandas as pd

from stocktake.common.warning_codes import WarningCode
from stocktake.tables.formula_text import escaped, unescaped

# Names that look like numbers ("007") must stay text.
_TEXT_COLUMNS = (
    "series",
    "fleet",
    "area",
    "run",
    "quantity",
    "rule",
    "source",
    "note",
    "advice",
    "level",
    "code",
    "message",
    "tolerance",
    "reason",
    "captain",
    "stratum",
    "fishery",
    "gear",
    "nation",
    "term",
    "part",
    "species",
    "sex",
    "covariate",
    "note_fr",
    "reason_fr",
    "reason_covers",
    "subject",
    "group",
    "member",
    "model",
    "prior",
    "of",
)


@dataclass(frozen=True)
class Note:
    """Something that a step filled, dropped or assumed; or, as a warning, that would make an expert stop
    and look. The report prints every one."""

    message: str
    level: Literal["note", "warning"] = "note"
    code: WarningCode | None = None
    subject: str = ""
    """The series, fleet or parameter that a warning is about. Default: the step's entry."""

    def as_warning(self, code: WarningCode, subject: str = "") -> "Note":
        return replace(self, level="warning", code=code, subject=subject)


@dataclass(frozen=True)
class StepResult:
    """What a step returns: its main table, the tables behind it, and its notes and warnings."""

    table: pd.DataFrame
    details: dict[str, pd.DataFrame] = field(default_factory=dict)
    """The tables behind the main one, by name."""
    notes: list[Note] = field(default_factory=list)


def marked(table: pd.DataFrame, draft: bool, simulated: bool) -> pd.DataFrame:
    """Every row of a table from a draft, or from simulated records, says so."""
    return table.assign(
        **{name: True for name, applies in (("draft", draft), ("simulated", simulated)) if applies}
    )


def write_result(table: pd.DataFrame, path: Path) -> None:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    safe = _with_text_changed(table, escaped)
    safe.to_csv(path, index=False, float_format="%.10g", lineterminator="\n", encoding="utf-8")


def read_result(file: Path | IO[bytes]) -> pd.DataFrame:
    table = pd.read_csv(
        file,
        dtype=dict.fromkeys(_TEXT_COLUMNS, "str"),
        keep_default_na=False,
        na_values=[""],
    )
    return _with_text_changed(table, unescaped)


def _with_text_changed(table: pd.DataFrame, change: Callable[[str], str]) -> pd.DataFrame:
    """Headers too. A column in which nothing changes is left as it is."""

    def changed(cell: object) -> object:
        return change(cell) if isinstance(cell, str) else cell

    table = table.rename(columns=changed)
    for position, dtype in enumerate(table.dtypes):
        if pd.api.types.is_numeric_dtype(dtype):
            continue
        column = table.iloc[:, position]
        cells = column if pd.api.types.is_object_dtype(dtype) else column.unique()
        if any(isinstance(cell, str) and change(cell) != cell for cell in cells):
            table.isetitem(position, column.map(changed))
    return table
