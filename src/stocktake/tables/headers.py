"""Which of a file's headers stands for each column of a schema."""

import re
from collections.abc import Mapping
from difflib import get_close_matches

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.text import shortened
from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.cells import Wanted, header_key, is_number_like
from stocktake.tables.column_types import is_fraction
from stocktake.tables.dates import DATE_HEADERS
from stocktake.tables.schema import Column, Schema, source_of
from stocktake.tables.units import PERCENT_WORDS, headers_in_any_unit

Choices = Mapping[str, tuple[str, ...]]
"""For each column, the headers that can stand for it, the best first."""

_MOST_CHARACTERS_OF_HEADERS = 200
_ROWS_SAMPLED = 20
_SYNONYMS = {
    "year": ("yr", "année", *DATE_HEADERS),
    "month": ("mois", *DATE_HEADERS),
    "sex": ("sexe", "sex_code", "code_sexe", "specimen_sex_code"),
    "fleet": ("flottille", "flotte"),
}
# An optional column is not taken so freely: it would change what a config gives.
_SYNONYMS_IF_REQUIRED = {
    "year": ("years", "an", "fishing_year", "année de pêche"),
    "series": ("série",),
    "index": ("indice",),
    "stratum": ("strate",),
    "catch_t": ("prises_t", "captures_t"),
}


def header_choices(schema: Schema, file: DataFile) -> Choices:
    taken = {header_key(header) for c in schema.columns for header in (c.name, *c.aliases)}
    taken |= set(map(header_key, file.columns.values()))
    choices = {}
    for column in schema.columns:
        name = column.name
        others = list(_SYNONYMS.get(name, ()))
        if not column.optional:
            others += [*_SYNONYMS_IF_REQUIRED.get(name, ()), *headers_in_any_unit(name)]
        if is_fraction(column):
            others += [f"{name}_{word}" for word in PERCENT_WORDS]
        free = [other for other in others if other in DATE_HEADERS or header_key(other) not in taken]
        # A date says in which fishing year it falls, and a year beside it does not.
        dates = DATE_HEADERS if name == "year" and file.year_starts else ()
        usual = (*dates, name, *column.aliases, *free)
        choices[name] = (file.columns[name],) if name in file.columns else usual
    return choices


def wanted_headers(columns: list[Column], choices: Choices) -> Wanted:
    keys = {column: frozenset(map(header_key, choices[column.name])) for column in columns}
    required = [keys[column] for column in columns if not column.optional]
    return Wanted(frozenset().union(*keys.values()), tuple(required))


def find_headers(
    cells: pd.DataFrame, columns: list[Column], choices: Choices, schema: Schema, file: DataFile
) -> dict[Column, str]:
    """The header of each column that is present. Every absent one that is needed is refused."""
    by_key: dict[str, list[str]] = {}
    for header in cells.columns:
        by_key.setdefault(header_key(header), []).append(header)
    place = f"{source_of(cells)}, row {cells.attrs['header_row']}"
    if not any(cells.columns) and cells.empty:
        raise InputError(f"{source_of(cells)}: it is empty; add the headers and the data.")
    found, faults = {}, list[InputError]()
    for column in columns:
        choice = next((choice for choice in choices[column.name] if header_key(choice) in by_key), None)
        with gathered(faults):
            if choice is not None:
                found[column] = _only(by_key[header_key(choice)], choice, place)
            elif not column.optional or column.name in file.columns:
                raise _absent(cells, column, file.columns.get(column.name, column.name), schema, place)
    for header in cells.columns:
        if schema.number_pattern and re.fullmatch(schema.number_pattern, header):
            with gathered(faults):
                found[Column(header)] = _only(by_key[header_key(header)], header, place)
    raise_all(faults)
    if not found:
        raise InputError(
            f"{source_of(cells)}: none of its columns is one that this step reads; check the headers."
        )
    return found


def _only(headers: list[str], choice: str, place: str) -> str:
    if len(headers) > 1:
        raise InputError(f"{place}: there are {len(headers)} columns '{choice}'; keep one.")
    return headers[0]


def _absent(cells: pd.DataFrame, column: Column, choice: str, schema: Schema, place: str) -> InputError:
    headers = [header for header in cells.columns if header]
    listed = shortened(", ".join(headers), _MOST_CHARACTERS_OF_HEADERS) or "none"
    if (
        column.kind == "year"
        and sum(re.fullmatch("(19|20)[0-9]{2}", header) is not None for header in headers) > 2
    ):
        return InputError(f"{place}: the years run across; turn the table, so that each year has a row.")
    if headers and is_number_like(headers[0]) and 2 * sum(map(is_number_like, headers)) > len(headers):
        return InputError(f"{place}: no row of headers was found, only data ({listed}); add one above it.")
    fix = "add it, or name the file as {path: ..., columns: ..., units: ...}"
    if (likeliest := _likeliest(cells, column, choice)) is not None:
        mapping = f"columns: {{{column.name}: {likeliest or repr('')}}}"
        fix = f"add it, or if it is '{likeliest}', name the file as {{path: ..., {mapping}}}"
    if schema.wide is not None and column.name == schema.wide[1]:
        fix += "; or if it has a column for each fleet or series, set `wide: true`"
    return InputError(f"{place}: there is no column '{choice}' (found: {listed}); {fix}.")


def _likeliest(cells: pd.DataFrame, column: Column, choice: str) -> str | None:
    if column.kind == "year":
        for header, values in cells.head(_ROWS_SAMPLED).items():
            if len(values) and values.str.fullmatch(r"(1[89]|20)[0-9]{2}([-/].*)?").all():
                return str(header)
    by_key = {header_key(header): header for header in cells.columns}
    nearest = get_close_matches(header_key(choice), by_key, n=1, cutoff=0.8)
    return by_key[nearest[0]] if nearest else None
