"""The one reader of users' tables."""

import re
from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from stocktake.errors import InputError, suggestion
from stocktake.settings.base import FIRST_YEAR, LAST_YEAR
from stocktake.tables.cells import header_key, parse_cells
from stocktake.tables.frames import R_SUFFIXES, parse_parquet_cells, parse_r_cells
from stocktake.tables.numbers import decimal_mark, to_numbers
from stocktake.tables.schema import Column, Schema, refuse, source_of

_BLANKS = ("", "na", "n/a", "#n/a", "nan", "null")


def read_table(
    path: Path | str,
    schema: Schema,
    *,
    columns: Mapping[str, str] | None = None,
    decimal: str | None = None,
) -> pd.DataFrame:
    """The schema's columns, checked, and sorted so that the file's row order never matters.

    `columns` maps our names to the file's headers. The index holds the file's row numbers.
    """
    source, renamed = Path(path).as_posix(), dict(columns or {})
    known = [column.name for column in schema.columns]
    for name in renamed:
        if name not in known:
            raise InputError(
                f"{source}: `columns` names '{name}', which is not read; {suggestion(name, known)}"
            )
    headers = {
        column.name: (renamed[column.name],) if column.name in renamed else (column.name, *column.aliases)
        for column in schema.columns
    }
    try:
        content = Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"{source}: the file cannot be opened ({error.strerror}); check its name.") from None
    if source.lower().endswith(R_SUFFIXES):
        cells = parse_r_cells(content, source)
    elif content.startswith(b"PAR1"):
        cells = parse_parquet_cells(content, source)
    else:
        cells = parse_cells(content, source, {header_key(h) for choices in headers.values() for h in choices})

    present: list[tuple[str, Column]] = []
    for column in schema.columns:
        required = not column.optional or column.name in renamed
        if (header := _find_header(cells, headers[column.name], required)) is not None:
            present.append((header, column))
    for header in cells.columns:
        if schema.number_pattern and re.fullmatch(schema.number_pattern, header):
            _find_header(cells, (header,), required=True)  # refuses a repeated header
            present.append((header, Column(header)))
    if not present:
        raise InputError(f"{source}: none of its columns is one that this step reads; check the headers.")
    if cells.empty:
        raise InputError(f"{source}, row {cells.attrs['header_row'] + 1}: there are no rows; add the data.")

    text = pd.DataFrame({column.name: _tidied(cells[header]) for header, column in present})
    text.attrs = cells.attrs
    return _sorted_and_unique(_typed(text, [column for _, column in present], decimal), schema)


def _find_header(cells: pd.DataFrame, choices: tuple[str, ...], required: bool) -> str | None:
    place = f"{source_of(cells)}, row {cells.attrs['header_row']}"
    for choice in choices:
        matches = [header for header in cells.columns if header_key(header) == header_key(choice)]
        if len(matches) > 1:
            raise InputError(f"{place}: there are {len(matches)} columns '{choice}'; keep one.")
        if matches:
            return matches[0]
    if required:
        found = ", ".join(cells.columns[:20])[:200] or "none"
        raise InputError(f"{place}: there is no column '{choices[0]}' (found: {found}); add or rename it.")
    return None


def _tidied(cells: pd.Series) -> pd.Series:
    cells = cells.str.strip().str.replace("\u2212", "-").str.normalize("NFC")
    return cells.mask(cells.str.lower().isin(_BLANKS))


def _typed(text: pd.DataFrame, columns: list[Column], decimal: str | None) -> pd.DataFrame:
    numeric = [column.name for column in columns if column.kind != "text"]
    mark = decimal or (decimal_mark(text[numeric]) if numeric else ".")
    table = text.copy()
    for column in columns:
        name = column.name
        if not column.may_be_blank:
            refuse(text, text[name].isna(), "{column} is blank; fill it in.", column=name)
        if column.kind == "text":
            hidden = text[name].str.contains(r"[\x00-\x08\x0b-\x1f]")
            refuse(text, hidden, "{column} holds an invisible control character; retype it.", column=name)
            _refuse_mixed_case(text, name)
            # A spreadsheet or R may have saved the code 18 as 18.0.
            table[name] = text[name].str.replace(r"^([0-9]+)\.0+$", r"\1", regex=True)
            continue
        table[name] = to_numbers(text, name, mark)
        for faulty, problem in _range_faults(table[name].dropna(), column):
            rows = text.assign(cell=text[name])
            refuse(
                rows,
                faulty.reindex(text.index, fill_value=False),
                "{column} is {cell}, {problem}.",
                column=name,
                problem=problem,
            )
        if column.kind != "number" and not column.may_be_blank:
            table[name] = table[name].astype(int)
    table.attrs = {"source": source_of(text)}
    return table


def _range_faults(values: pd.Series, column: Column) -> list[tuple[pd.Series, str]]:
    faults = []
    if column.kind in ("year", "integer"):
        faults.append((values % 1 != 0, "which is not a whole number; correct it"))
    if column.kind == "year":
        problem = f"which is not a year from {FIRST_YEAR} to {LAST_YEAR}; write all four digits"
        faults.append((~values.between(FIRST_YEAR, LAST_YEAR), problem))
    if column.values == "non_negative":
        faults.append((values < 0, f"but it cannot be negative; {column.fix}"))
    if column.values == "positive":
        faults.append((values <= 0, f"but it must be above zero; {column.fix}"))
    if column.values == "proportion":
        faults.append((~values.between(0, 1), f"but it must lie between 0 and 1; {column.fix}"))
    return faults


def _refuse_mixed_case(text: pd.DataFrame, name: str) -> None:
    spellings = text[name].dropna().drop_duplicates()
    first = spellings.groupby(spellings.str.casefold()).transform("first")
    refuse(
        text.loc[spellings.index].assign(cell=spellings, first=first),
        spellings != first,
        "{column} is '{cell}' here and '{first}' above; spell them alike.",
        column=name,
    )


def _sorted_and_unique(table: pd.DataFrame, schema: Schema) -> pd.DataFrame:
    key = [name for name in schema.key if name in table]
    if key and (repeated := table.duplicated(key)).any():
        first_row = table.assign(row=table.index).groupby(key, dropna=False)["row"].transform("min")
        refuse(
            table.assign(first_row=first_row),
            repeated,
            "this repeats the {key} of row {first_row}; remove or correct one of them.",
            key=" and ".join(key),
        )
    return table.sort_values(key or list(table.columns), kind="stable")
