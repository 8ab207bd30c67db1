"""A table in an R file (.rds, .rda or .RData), as cells."""

import warnings
from dataclasses import replace
from pathlib import PurePosixPath

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError, suggestion
from stocktake.tables.cells import Wanted
from stocktake.tables.formats import limits
from stocktake.tables.formats.choosing import the_one
from stocktake.tables.formats.frames import Frame
from stocktake.tables.formats.packing import Opener, damage_refused
from stocktake.tables.formats.r_columns import column_text
from stocktake.tables.formats.r_objects import RTable, as_vector, tables_in
from stocktake.tables.formats.r_parser import parse_r
from stocktake.tables.results import Note

_YEARS = range(1500, 2201)


def parse_r_file(open_unpacked: Opener, file: DataFile, wanted: Wanted) -> pd.DataFrame:
    frame = Frame(file, wanted)
    # The parser has no error class of its own, and warns of what R left unmarked.
    with damage_refused(file.path, "R file", (Exception,)), warnings.catch_warnings(action="ignore"):
        table = _chosen(_tables(open_unpacked, file.path), file, wanted)
        if _has_years_as_row_names(table, file, wanted):
            table = _with_years(table, file)
            frame.notes.append(Note(f"The row names of {file.path} were read as its years."))
        limits.check_shape(table.rows, len(table.columns), file.path)
        columns = [
            column_text(frame, header, column, table.rows)
            for header, column in zip(table.headers, table.columns, strict=True)
        ]
        return frame.table(table.headers, columns, table.rows)


def _tables(open_unpacked: Opener, source: str) -> list[RTable]:
    try:
        tables = list(tables_in(as_vector(parse_r(open_unpacked, source))))
    except (NotImplementedError, RecursionError):
        raise InputError(
            f"{source}: this R file holds too many objects, or one of a kind that is not read; "
            "save the table alone."
        ) from None
    if not tables:
        raise InputError(
            f"{source}: this R file holds no data frame, matrix with column names or list of columns; "
            "save the table as a data frame."
        )
    return [replace(table, name=table.name or PurePosixPath(source).stem) for table in tables]


def _chosen(tables: list[RTable], file: DataFile, wanted: Wanted) -> RTable:
    if file.object is not None:
        for table in tables:
            if table.name == file.object:
                return table
        names = [table.name for table in tables]
        raise InputError(f"{file.path}: there is no table '{file.object}'; {suggestion(file.object, names)}")
    fitting = [
        table
        for table in tables
        if wanted.are_among(table.headers) or _has_years_as_row_names(table, file, wanted)
    ]
    frames = [table for table in tables if table.is_frame]
    if len(frames) == 1 and any(table.is_frame for table in fitting):
        return frames[0]  # beside a model's matrices and lists, a lone data frame is the data
    likeness = [wanted.count_among(table.headers) for table in tables]
    nearest = [table for table, alike in zip(tables, likeness, strict=True) if alike == max(likeness)]
    return the_one(fitting or nearest, "object", file.path)


def _year_header(file: DataFile) -> str:
    return file.columns.get("year", "year")


def _has_years_as_row_names(table: RTable, file: DataFile, wanted: Wanted) -> bool:
    """Only where the table lacks nothing else, since a subset's rows can be numbered like years."""
    if wanted.are_among(table.headers) or not wanted.are_among([_year_header(file), *table.headers]):
        return False
    names = table.row_names.as_labels() if table.row_names else []
    return bool(names) and all(name.isdecimal() and int(name) in _YEARS for name in names)


def _with_years(table: RTable, file: DataFile) -> RTable:
    assert table.row_names is not None
    return replace(
        table, headers=[_year_header(file), *table.headers], columns=[table.row_names, *table.columns]
    )
