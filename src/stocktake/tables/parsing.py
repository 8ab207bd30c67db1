"""A file's cells as the columns of a schema."""

from dataclasses import replace

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError, raise_all, suggestion
from stocktake.tables.cells import header_key
from stocktake.tables.column_types import typed
from stocktake.tables.formats.opening import read_cells
from stocktake.tables.formats.splitting import release_text_memory
from stocktake.tables.headers import find_headers, header_choices, wanted_headers
from stocktake.tables.layouts import without_totals
from stocktake.tables.lookalikes import lookalike_warnings, rival_warnings
from stocktake.tables.parsed import ParsedTable
from stocktake.tables.scales import scaled, unit_warnings, with_unit
from stocktake.tables.schema import Column, Schema
from stocktake.tables.slips import slipped_numbers
from stocktake.tables.wide import parse_wide
from stocktake.tables.year_starts import DATE_PARTS, in_fishing_years

_KEPT_ATTRS = ("source", "header_row", "delimiter")
_ROWS_SAMPLED, _SHORTEST_DATE = 100, len("2004-02")


def parse_table(file: DataFile, schema: Schema) -> ParsedTable:
    """The file at `file.path`, with nothing judged but whether it can be read."""
    _check_settings(file, schema)
    from_wide_cells = (schema.wide or ()) if file.wide else ()
    headed = [column for column in schema.columns if column.name not in from_wide_cells]
    choices = header_choices(schema, file)
    made = _made_by_recoding(file)
    at_will = [replace(column, optional=True) if column.name in made else column for column in headed]
    cells = read_cells(file, wanted_headers(at_will, choices))
    notes = cells.attrs.pop("notes", [])
    keys = set(map(header_key, cells.columns))
    lacking = {name for name in made if keys.isdisjoint(map(header_key, choices[name]))}
    headed = [column for column in headed if column.name not in lacking]
    headers = find_headers(cells, headed, choices, schema, file)
    year = next((header for column, header in headers.items() if column.name == "year"), None)
    cells, of_totals = without_totals(cells, year, headers.values())

    parsed = (parse_wide if file.wide else _parse_long)(cells, headers, schema, file)
    if absent := file.units.keys() - set(parsed.table):
        raise InputError(
            f"{file.path}: `units` names {min(absent)}, which the file lacks; map it under `columns`."
        )
    if parsed.table.empty:
        raise InputError(
            f"{file.path}, row {cells.attrs['header_row'] + 1}: there are no rows; add the data."
        )
    parsed = in_fishing_years(parsed, cells, schema, file)
    parsed.table.attrs |= {key: value for key, value in cells.attrs.items() if key in _KEPT_ATTRS}
    parsed.unread.attrs = {}
    del cells
    release_text_memory()
    return replace(parsed, notes=list(dict.fromkeys([*notes, *of_totals, *parsed.notes])))


def _made_by_recoding(file: DataFile) -> set[str]:
    """The columns that the file may lack, since a rule sets them before any rule asks about them."""
    made: set[str] = set()
    needed = {"year", *file.columns} if file.wide else set(file.columns)
    for rule in file.recode:
        needed |= {*rule.by, *(condition.column for condition in rule.where)} - made
        made |= {rule.column} - needed
    return made


def _check_settings(file: DataFile, schema: Schema) -> None:
    known = [column.name for column in schema.columns]
    missing = file.missing if isinstance(file.missing, dict) else {}
    raise_all(
        InputError(f"{file.path}: `{setting}` names '{name}', which is not read; {suggestion(name, known)}")
        for setting, names in (("columns", file.columns), ("units", file.units), ("missing", missing))
        for name in names
        if name not in known and not (file.year_starts and setting == "columns" and name in DATE_PARTS)
    )
    if file.wide and schema.wide is None:
        raise InputError(f"{file.path}: this table cannot be `wide`; remove that setting.")


def _parse_long(
    cells: pd.DataFrame, headers: dict[Column, str], schema: Schema, file: DataFile
) -> ParsedTable:
    result = typed(cells, headers, file)
    table, faults, notes = result.table, result.faults, result.notes
    for column, header in headers.items():
        name = column.name
        table[name], of_scale = scaled(table[name], column, with_unit(header, cells), file, result.in_percent)
        notes += of_scale
        if column.kind == "number":
            faults += slipped_numbers(cells, header, name, file)
        if name in schema.amounts:
            notes += unit_warnings(cells.attrs.get("titles", []), name, [with_unit(header, cells)], file)
    used_up = [header for column, header in headers.items() if not _gives_part_of_date(column, cells[header])]
    unread = cells.loc[:, ~cells.columns.isin(used_up)]
    added_over = schema.key if file.add_rows else ()
    not_missed = {*added_over, *_made_by_recoding(file)}
    absent = [column for column in schema.columns if column not in headers and column.name not in not_missed]
    notes += lookalike_warnings(unread, absent, headers, file) + rival_warnings(unread, headers, file)
    return ParsedTable(
        table, unread, {column.name: header for column, header in headers.items()}, faults, notes
    )


def _gives_part_of_date(column: Column, cells: pd.Series) -> bool:
    """The rest of a date still tells two records of one year apart."""
    if column.kind != "year" and column.name != "month":
        return False
    return bool((cells.head(_ROWS_SAMPLED).astype("str").str.strip().str.len() >= _SHORTEST_DATE).any())
