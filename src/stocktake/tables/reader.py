"""The one reader of users' tables."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.tables.account import Account
from stocktake.tables.filters import Sieve, filter_columns
from stocktake.tables.parsed import ParsedTable
from stocktake.tables.parsing import parse_table
from stocktake.tables.recoding import recoded, recoding_columns
from stocktake.tables.schema import Column, Schema
from stocktake.tables.screening.labels import with_one_spelling
from stocktake.tables.screening.mending import with_faults_set_aside
from stocktake.tables.screening.screen import screened
from stocktake.tables.specimen_years import specimen_years
from stocktake.tables.units import converted, stated_unit


def read_table(
    path: Path | str,
    schema: Schema,
    *,
    columns: Mapping[str, str] | None = None,
    decimal: str | None = None,
    units: Mapping[str, str] | None = None,
    wide: bool | list[str] = False,
    sheet: str | None = None,
    day_first: bool | None = None,
    **options: Any,
) -> pd.DataFrame:
    """The schema's columns, screened, and sorted so that the file's row order never matters.

    The options are those of a `DataFile`. The index holds the file's row numbers, and `attrs["notes"]` the
    text of any notes and warnings.
    """
    given = {"decimal": decimal, "wide": wide, "sheet": sheet, "day_first": day_first, **options}
    given |= {"path": Path(path).as_posix(), "columns": columns or {}, "units": units or {}}
    account = Account()
    records = read_into(account, DataFile.model_validate(given), schema)
    records.attrs["notes"] = [note.message for note in account.notes]
    return records


def read_into(account: Account, file: DataFile, schema: Schema) -> pd.DataFrame:
    """`read_table` of the file at `file.path`, with its notes and counts entered in `account`."""
    schema = schema.with_columns(filter_columns(file.filters))
    step_reads = {column.name for column in schema.columns}
    schema = schema.with_columns(recoding_columns(file.recode))
    parsed = parse_table(file, schema)
    by_pattern = parsed.table.columns.difference([column.name for column in schema.columns])
    schema = schema.with_columns(map(Column, by_pattern))
    account.source, account.file, account.schema = file.path, file, schema
    account.headers, account.unread, account.faults = parsed.headers, parsed.unread, parsed.faults
    account.after_new_year, account.has_calendar_years = parsed.after_new_year, parsed.has_calendar_years
    account.notes += parsed.notes
    account.scales = _scales(parsed, file)

    table = with_faults_set_aside(parsed.table, account)
    table = recoded(table, account, step_reads, read_into)
    table = with_one_spelling(table, schema, account.notes)
    if schema.rows == "fish":
        account.specimen_years = specimen_years(table, parsed.unread, file)
    key = [name for name in schema.key if name in table]
    table = table.sort_values(key or list(table.columns), kind="stable")
    table.attrs["account"] = account
    return table if schema.deferred else screened(Sieve(table)).records


def _scales(parsed: ParsedTable, file: DataFile) -> dict[str, float]:
    numbers = parsed.table.select_dtypes("number").columns
    units = {
        name: file.units.get(name) or stated_unit(parsed.headers.get(name, ""), name) for name in numbers
    }
    return {
        name: converted(pd.Series([1.0]), name, unit, file.path)[0] for name, unit in units.items() if unit
    }
