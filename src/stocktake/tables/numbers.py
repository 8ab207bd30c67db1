"""Numbers as people write them, with no guessing between 1,234 the thousand and 1,234 the decimal."""

import numpy as np
import pandas as pd

from stocktake.tables.parsed import CellFault
from stocktake.tables.schema import refuse

_MARK_NAMES = {".": "point", ",": "comma"}
_SPACES = " \u00a0\u202f\u2009'"


def _pattern(mark: str) -> str:
    separators = _SPACES + ("," if mark == "." else ".")
    whole = f"([0-9]+|[1-9][0-9]{{0,2}}([{separators}][0-9]{{3}})+)"
    return f"[-+]?({whole}([{mark}][0-9]*)?|[{mark}][0-9]+)([eE][-+]?[0-9]+)?"


def decimal_mark(cells: pd.DataFrame) -> str:
    """The mark that a table's numbers, as text, show to be the decimal one."""
    readable = {
        mark: cells.apply(lambda column, mark=mark: column.str.fullmatch(_pattern(mark))) for mark in ".,"
    }
    only_point = (readable["."] & ~readable[","]).any(axis=None)
    only_comma = (readable[","] & ~readable["."]).any(axis=None)
    if only_point or only_comma:
        return "." if only_point else ","
    # Only a semicolon hints at a place where points mark thousands.
    doubtful_marks = "[.,]" if cells.attrs.get("delimiter") == ";" else ","
    for name, column in cells.items():
        refuse(
            cells.assign(cell=column),
            column.str.contains(doubtful_marks) & readable["."][name],
            "{column} is '{cell}', which could be a decimal or thousands; "
            "name the file as {{path: ..., decimal: '.'}} or {{path: ..., decimal: ','}}.",
            column=name,
        )
    return "."


def to_numbers(cells: pd.Series, mark: str) -> tuple[pd.Series, list[CellFault]]:
    """One column as floats, with NaN for blanks and for the faults."""
    readable = cells.str.fullmatch(_pattern(mark))
    plain = cells.where(readable).str.replace(f"[^-+0-9eE{mark}]", "", regex=True).str.replace(mark, ".")
    numbers, name = plain.astype(float), str(cells.name)
    too_large = "{column} is '{cell}', which is too large to compute with; correct it."
    not_a_number = (
        "{column} is '{cell}', which is not a number; "
        f"write digits only, with a decimal {_MARK_NAMES[mark]}."
    )
    faults = [
        CellFault(name, cells[np.isinf(numbers)], too_large),
        CellFault(name, cells[cells.notna() & numbers.isna()], not_a_number),
    ]
    return numbers.mask(np.isinf(numbers)), faults
