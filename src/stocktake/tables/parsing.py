"""A file's cells as the columns of a schema."""

import re
from collections.abc import Mapping

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.text import shortened
from stocktake.errors import InputError, gathered, raise_all, suggestion
from stocktake.tables.cells import Wanted, header_key
from stocktake.tables.column_types import NAMES, typed
from stocktake.tables.dates import DATE_HEADERS, months_of, years_of
from stocktake.tables.formats.opening import read_cells
from stocktake.tables.layouts import TOTAL, stacked, totals_rows
from stocktake.tables.parsed import ParsedTable
from stocktake.tables.schema import Column, Schema, refuse, source_of
from stocktake.tables.units import converted

_MOST_CHARACTERS_OF_HEADERS = 200
_BLANKS = ("", "na", "n/a", "#n/a", "nan", "null")
_OTHER_HEADERS = {"year": ("yr", "année", "annee", *DATE_HEADERS), "month": ("mois", *DATE_HEADERS)}


def parse_table(file: DataFile, schema: Schema) -> ParsedTable:
    """The file at `file.path`, with nothing judged but whether it can be read."""
    source, renamed, units, wide = file.path, file.columns, file.units, file.wide
    known = [column.name for column in schema.columns]
    for setting, names in (("columns", renamed), ("units", units)):
        for name in names:
            if name not in known:
                raise InputError(
                    f"{source}: `{setting}` names '{name}', which is not read; {suggestion(name, known)}"
                )
    headers = {
        column.name: (renamed[column.name],)
        if column.name in renamed
        else (column.name, *column.aliases, *_OTHER_HEADERS.get(column.name, ()))
        for column in schema.columns
    }
    cells = read_cells(file, _wanted(schema, headers))
    if wide:
        year = str(_find_header(cells, headers.get("year", ("year",)), required=True))
        cells = stacked(cells.apply(_tidied).pipe(_with_attrs, cells), schema, year, wide)
        headers = {n: (n,) for n in known}

    present = _present_columns(cells, schema, headers, set() if wide else set(renamed))
    if absent := units.keys() - {column.name for _, column in present}:
        name = min(absent)
        raise InputError(f"{source}: `units` names {name}, which the file lacks; map it under `columns`.")
    if cells.empty:
        raise InputError(f"{source}, row {cells.attrs['header_row'] + 1}: there are no rows; add the data.")
    text = pd.DataFrame({column.name: _tidied(cells[header]) for header, column in present})
    text = _without_totals(_with_attrs(text, cells), cells)
    for name in (column.name for _, column in present if column.kind == "year"):
        text[name] = years_of(text[name])
    if "month" in text:
        text["month"] = months_of(text, "month", file.day_first)

    table, faults = typed(text, [column for _, column in present], file.decimal)
    for name, unit in units.items():
        table[name] = converted(table[name], name, unit, source)
    used = {column.name: header for header, column in present}
    unread = cells.loc[table.index, ~cells.columns.isin(used.values())]
    return ParsedTable(table, unread, used, faults)


def _with_attrs(table: pd.DataFrame, like: pd.DataFrame) -> pd.DataFrame:
    table.attrs = like.attrs
    return table


def _wanted(schema: Schema, headers: Mapping[str, tuple[str, ...]]) -> Wanted:
    keys = {name: frozenset(map(header_key, choices)) for name, choices in headers.items()}
    required = [keys[column.name] for column in schema.columns if not column.optional]
    return Wanted(frozenset().union(*keys.values()), tuple(required))


def _present_columns(
    cells: pd.DataFrame, schema: Schema, headers: Mapping[str, tuple[str, ...]], renamed: set[str]
) -> list[tuple[str, Column]]:
    present: list[tuple[str, Column]] = []
    faults: list[InputError] = []
    for column in schema.columns:
        required = not column.optional or column.name in renamed
        could_be_wide = schema.wide is not None and column.name == schema.wide[1]
        fix = "; or if it has a column for each fleet or series, set `wide: true`" if could_be_wide else ""
        with gathered(faults):
            if (header := _find_header(cells, headers[column.name], required, fix)) is not None:
                present.append((header, column))
    raise_all(faults)
    for header in cells.columns:
        if schema.number_pattern and re.fullmatch(schema.number_pattern, header):
            _find_header(cells, (header,), required=True)  # refuses a repeated header
            present.append((header, Column(header)))
    if not present:
        raise InputError(
            f"{source_of(cells)}: none of its columns is one that this step reads; check the headers."
        )
    return present


def _without_totals(text: pd.DataFrame, cells: pd.DataFrame) -> pd.DataFrame:
    text = text.drop(totals_rows(text, cells))
    for name in (name for name in NAMES if name in text and text[name].nunique() > 1):
        names = text[name].dropna().unique()
        refuse(
            text.assign(cell=text[name]),
            text[name].isin([label for label in names if re.fullmatch(TOTAL, label)]),
            "'{cell}' looks like the sum of the others, and would count twice; remove it, or list the others "
            "under `wide`.",
        )
    return text


def _find_header(cells: pd.DataFrame, choices: tuple[str, ...], required: bool, fix: str = "") -> str | None:
    place = f"{source_of(cells)}, row {cells.attrs['header_row']}"
    for choice in choices:
        matches = [header for header in cells.columns if header_key(header) == header_key(choice)]
        if len(matches) > 1:
            raise InputError(f"{place}: there are {len(matches)} columns '{choice}'; keep one.")
        if matches:
            return matches[0]
    if required:
        found = shortened(", ".join(cells.columns), _MOST_CHARACTERS_OF_HEADERS) or "none"
        raise InputError(
            f"{place}: there is no column '{choices[0]}' (found: {found}); add it, or name the file as "
            f"{{path: ..., columns: ..., units: ...}}{fix}."
        )
    return None


def _tidied(cells: pd.Series) -> pd.Series:
    cells = cells.str.strip().str.replace("\u2212", "-").str.normalize("NFC")
    return cells.mask(cells.str.lower().isin(_BLANKS))
