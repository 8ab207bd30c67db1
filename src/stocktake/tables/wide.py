"""A table with a column for each fleet or series, as one with a row for each of its cells."""

from dataclasses import replace

import numpy as np
import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.column_types import is_blank, typed
from stocktake.tables.parsed import CellFault, ParsedTable
from stocktake.tables.results import Note
from stocktake.tables.scales import scaled, unit_warnings, with_unit
from stocktake.tables.schema import Column, Schema, source_of
from stocktake.tables.slips import slipped_numbers
from stocktake.tables.wide_columns import STANDARD_ERROR, WideColumns, all_columns, listed_columns
from stocktake.tables.year_starts import date_part_headers

_COLUMN_STEP = 1e-5
"""A wide table's cells keep their row's number, plus this for each column, so that no two share a label."""
_LARGEST_LOG_SD = 5


def parse_wide(
    cells: pd.DataFrame, headers: dict[Column, str], schema: Schema, file: DataFile
) -> ParsedTable:
    """`headers` are those of the columns that hold for a whole row: the year, and any that a filter names."""
    label, value, *extras = schema.wide or ()
    shared = {column.name: header for column, header in headers.items()}
    if isinstance(file.wide, list):
        wide = listed_columns(cells, file.wide, extras)
    else:
        taken = [*shared.values(), *date_part_headers(cells, file)]
        wide = all_columns(cells, shared["year"], taken, value, extras)
    text, places = _stacked(cells, wide, shared, label, value)
    columns = {c.name: c for c in (*schema.columns, Column(STANDARD_ERROR)) if c.name in text}
    result = typed(text, {column: name for name, column in columns.items()}, file, shared)
    table, faults, notes = result.table, result.faults, [*result.notes, *wide.notes]
    notes += unit_warnings(cells.attrs.get("titles", []), value, list(wide.headers), file)

    for column, header in headers.items():
        table[column.name], of_scale = scaled(table[column.name], column, header, file, result.in_percent)
        notes += of_scale
    for place, (header, errors) in enumerate(wide.headers.items()):
        rows = places == place
        for name, own in {value: header, **errors}.items():
            given = table.loc[rows, name]
            table.loc[rows, name], of_scale = scaled(
                given, columns[name], with_unit(own, cells), file, result.in_percent
            )
            notes += of_scale
        if errors.keys() == {STANDARD_ERROR}:
            own = errors[STANDARD_ERROR]
            table.loc[rows, "cv"] = _as_cvs(
                table.loc[rows, STANDARD_ERROR], table.loc[rows, value], own, file.path
            )
            notes.append(Note(f"In {file.path}, the CV of '{header}' is taken as '{own}' over the index."))
        for slip in slipped_numbers(cells, header, value, file):
            faults.append(replace(slip, cells=slip.cells.set_axis(slip.cells.index + place * _COLUMN_STEP)))

    table = _without_blanks(table, value, faults)[[c.name for c in schema.columns if c.name in table]]
    faults = [fault.without(fault.cells.index.difference(table.index)) for fault in faults]
    faults = [fault for fault in faults if len(fault.cells)]
    table.attrs = {"wide_label": label}
    read = [*shared.values(), *wide.headers, *wide.error_headers]
    unread = cells.loc[table.index.astype(int), ~cells.columns.isin(read)].set_axis(table.index)
    return ParsedTable(table, unread, {name: name for name in table} | shared, faults, notes)


def _stacked(
    cells: pd.DataFrame, wide: WideColumns, shared: dict[str, str], label: str, value: str
) -> tuple[pd.DataFrame, np.ndarray]:
    """A row for each value that is not blank, under our names; and its header's place among the others."""
    if not wide.headers:
        raise InputError(f"{source_of(cells)}: there is no column of a fleet or series; add one.")
    parts = []
    for place, (header, errors) in enumerate(wide.headers.items()):
        part = pd.DataFrame({name: cells[own] for name, own in (shared | {value: header} | errors).items()})
        part = part.assign(**{label: header})[~is_blank(part[value])]
        parts.append(part.set_axis(part.index + place * _COLUMN_STEP))
    table = pd.concat(parts)
    places = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
    order = np.argsort(table.index, kind="stable")
    table = table.iloc[order].astype("str")
    table.attrs = cells.attrs
    return table, places[order]


def _as_cvs(errors: pd.Series, values: pd.Series, header: str, source: str) -> pd.Series:
    """Standard errors over their index. Small ones may be of its logarithm, as in JABBA, and are refused."""
    if errors.max() <= _LARGEST_LOG_SD:
        raise InputError(
            f"{source}: '{header}' could be the standard error of the index or of its logarithm; head it "
            "<series>_log_sd, or divide it by the index and head it <series>_cv."
        )
    return errors / values.where(values > 0)


def _without_blanks(table: pd.DataFrame, value: str, faults: list[CellFault]) -> pd.DataFrame:
    """A missing code leaves no row, as a blank cell leaves none."""
    faulty = [row for fault in faults if fault.column == value for row in fault.cells.index]
    return table[table[value].notna() | table.index.isin(faulty)]
