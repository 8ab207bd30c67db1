"""Numbers in our units, whether the config or a header says that the file has others."""

import re
from collections.abc import Mapping

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.cells import header_key
from stocktake.tables.column_types import is_fraction
from stocktake.tables.results import Note
from stocktake.tables.schema import Column
from stocktake.tables.units import (
    converted,
    mentioned_unit,
    own_unit,
    stated_unit,
    states_multiple,
    states_no_sure_weight,
    states_percent,
)

_AN_ASIDE = r"(?i)convert|\b(?!1,?000\b|0)[0-9.,]*[0-9] ?(kg|lbs?|pounds|t|tonnes)\b"
"""Such as 'Converted from pounds', or 'Includes 250 kg of research catch'."""


def scaled(
    values: pd.Series, column: Column, header: str, file: DataFile, in_percent: Mapping[str, pd.Series]
) -> tuple[pd.Series, list[Note]]:
    """In our unit, or as fractions. `in_percent` marks, by column, the cells that ended with %."""
    if column.kind == "text":
        if column.name in file.units:
            raise InputError(f"{file.path}: `units` names {column.name}, which is read as text; remove it.")
        return values, []
    if is_fraction(column) and column.name not in file.units:
        has_sign = in_percent.get(column.name, pd.Series(False, values.index)).loc[values.index]
        return _as_fractions(values, has_sign, header, file.path)
    if column.has_unit_in_config and column.name in file.columns.keys() - file.units.keys():
        return values, []
    return _in_our_unit(values, column.name, header, file)


def with_unit(header: str, cells: pd.DataFrame) -> str:
    """A row of units below the headers counts as part of them."""
    unit = cells.attrs.get("units", {}).get(header)
    return f"{header} ({unit.strip('()[]')})" if unit else header


def _in_our_unit(values: pd.Series, name: str, header: str, file: DataFile) -> tuple[pd.Series, list[Note]]:
    """The config's `units` outrank the header."""
    source, own, given = file.path, own_unit(name), file.units.get(name)
    stated = None if header_key(header) == name else stated_unit(header, name)
    if given is not None:
        values = converted(values, name, given, source)
        if stated in (None, given):
            return values, []
        note = Note(
            f"In {source}, '{header}' is read in {given}, as `units` says; check it against that header."
        )
        return values, [note.as_warning("unit_jump")]
    if own and states_multiple(header):
        raise InputError(
            f"{source}: '{header}' is in thousands or millions; multiply it out, or give its unit as "
            f"`units: {{{name}: ...}}`."
        )
    is_unsure = own in ("t", "kg") and states_no_sure_weight(header)
    if is_unsure or (stated is None and mentioned_unit(header, name)):
        note = Note(
            f"In {source}, '{header}' is read in {own}; if that is not its unit, convert it and set `units`."
        )
        return values, [note.as_warning("unit_jump")]
    if stated is None or stated == own:
        return values, []
    note = Note(f"In {source}, '{header}' is converted from {stated} to {own}, as its header says.")
    return converted(values, name, stated, source), [note]


def _as_fractions(
    values: pd.Series, in_percent: pd.Series, header: str, source: str
) -> tuple[pd.Series, list[Note]]:
    notes = []
    bare = values[~in_percent].dropna()
    if states_percent(header) and len(bare):
        if bare.max() > 1:
            in_percent = values.notna()
        else:
            note = Note(
                f"In {source}, '{header}' says percent but has no value above 1, so it is read as fractions; "
                "correct the header, or end each value with %."
            )
            notes.append(note.as_warning("implausible_value"))
    if in_percent.any():
        notes.append(Note(f"In {source}, the percentages under '{header}' are divided by 100."))
    return values.mask(in_percent, values / 100), notes


def unit_warnings(titles: list[str], name: str, headers: list[str], file: DataFile) -> list[Note]:
    """Of the columns under these headers, which all hold the measure `name`."""
    if name in file.units:
        return []
    stated = {header: stated_unit(header, name) for header in headers}
    if all(stated.values()):
        return []
    if any(stated.values()):
        return _lone_unit_warnings(stated, own_unit(name), file.path)
    return _title_warnings(titles, name, file.path)


def _lone_unit_warnings(stated: dict[str, str | None], own: str | None, source: str) -> list[Note]:
    """Where the other fleets name no unit, rec_LB may be Long Beach."""
    bare = [header for header, unit in stated.items() if unit not in (None, own) and header[-1].isalnum()]
    if not bare:
        return []
    note = Note(
        f"In {source}, '{bare[0]}' is converted from {stated[bare[0]]}, unlike the other columns; if "
        "that is not its unit, set `units`."
    )
    return [note.as_warning("unit_jump")]


def _title_warnings(titles: list[str], name: str, source: str) -> list[Note]:
    """A unit may stand only in a title or footnote."""
    own = own_unit(name)
    said = [stated_unit(title, name) for title in titles if not re.search(_AN_ASIDE, title)]
    if own in said or not (unit := next(filter(None, said), None)):
        return []
    note = Note(f"A title or footnote in {source} says {unit}, but {name} is read in {own}; set `units`.")
    return [note.as_warning("unit_jump")]
