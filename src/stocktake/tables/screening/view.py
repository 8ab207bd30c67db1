"""A file's records under screening, with the columns that its step does not read."""

import re
from collections.abc import Iterator
from functools import cached_property

import numpy as np
import pandas as pd
import pyarrow as pa

from stocktake.common.text import shortened
from stocktake.common.warning_codes import WarningCode
from stocktake.tables.account import Account
from stocktake.tables.cells import BLANKS
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, row_number, source_of
from stocktake.tables.screening.vocabulary import compact

_MOST_LISTED, _LONGEST_LABEL = 5, 40


class Screening:
    def __init__(self, records: pd.DataFrame, account: Account) -> None:
        self.records, self.account = records, account
        self.schema, self.file, self.source = account.schema, account.file, source_of(records)
        self._unread_columns: dict[str, pd.Series] = {}

    @property
    def columns(self) -> list[Column]:
        """The schema's, where the file has them."""
        return [column for column in self.schema.columns if column.name in self.records]

    @property
    def used(self) -> list[Column]:
        """Those that the step itself reads."""
        return [column for column in self.columns if not column.only_filtered]

    @property
    def amounts(self) -> list[str]:
        return [name for name in self.schema.amounts if name in self.records]

    @property
    def series(self) -> pd.Series:
        """That of each record, or one blank name for all."""
        return self.records.get("series", pd.Series("", self.records.index))

    @property
    def fixed_columns(self) -> list[str]:
        """Those that are read, and would be the same in every part of one record."""
        varying = [*self.amounts, *(["species_code"] if self.file.species else [])]
        return [column.name for column in self.used if column.name not in varying]

    @property
    def fixed_measures(self) -> list[str]:
        """Of those, the effort and the like."""
        return [c.name for c in self.used if c.kind == "number" and c.name in self.fixed_columns]

    @cached_property
    def unread(self) -> list[str]:
        """The headers of the other columns."""
        headers = self.account.unread.columns
        ignored = set(map(compact, self.file.ignore))
        return [
            header
            for header in headers[~headers.duplicated(keep=False)]
            if compact(header) not in ignored and header not in self.records
        ]

    @property
    def others(self) -> list[str]:
        """Every column that the step makes no use of, whether or not a filter reads it."""
        return [*(column.name for column in self.columns if column.only_filtered), *self.unread]

    def named(self, *patterns: re.Pattern[str]) -> list[str]:
        """The columns, read or not, whose header in the file matches one of these."""
        names = [*(column.name for column in self.columns), *self.unread]
        return [name for name in names if any(p.fullmatch(compact(self.header(name))) for p in patterns)]

    def header(self, name: str) -> str:
        return self.account.headers.get(name, name)

    def is_filtered(self, name: str) -> bool:
        """Whether the user has chosen records by this column, and so knows of it."""
        return any(rule.column == name for rule in self.account.filters)

    def __getitem__(self, name: str) -> pd.Series:
        """A read column as it is; an unread one as categories of text, with NaN for blanks."""
        if name in self.records:
            return self.records[name]
        if name not in self._unread_columns:
            self._unread_columns[name] = self._tidied(self.account.unread[name])
        return self._unread_columns[name]

    def table(self, names: list[str]) -> pd.DataFrame:
        return pd.DataFrame({name: self[name] for name in names}, self.records.index)

    def is_serial_number(self, name: str) -> bool:
        """Whether every row of the file has a whole number of its own there. It is quick to tell."""
        column = self.records[name] if name in self.records else self.account.unread[name]
        if isinstance(column.dtype, pd.CategoricalDtype) or not pd.api.types.is_string_dtype(column):
            return False
        try:
            numbers = pa.array(column).cast(pa.int64()).to_numpy(zero_copy_only=False)
        except pa.ArrowInvalid:
            return False
        return bool((np.diff(np.sort(numbers)) > 0).all())

    def numbers(self, name: str) -> pd.Series:
        """A column as floats, with NaN for whatever is not a plain number."""
        column = self[name]
        if pd.api.types.is_numeric_dtype(column):
            return column
        codes, distinct = pd.factorize(column)
        text = pd.Series(np.asarray(distinct), dtype="str").str.replace(",", ".")
        values = pd.to_numeric(text, errors="coerce").to_numpy(float)
        return pd.Series(np.append(values, np.nan)[codes], column.index)

    def warn(self, code: WarningCode, note: Note, subject: str = "") -> None:
        self.account.notes.append(note.as_warning(code, subject))

    @cached_property
    def _positions(self) -> np.ndarray:
        """Of the records among the file's rows, which for a wide table are its cells."""
        labels = self.records.index.to_numpy()
        return self.account.unread.index.get_indexer(labels if self.file.wide else labels.astype(int))

    def _tidied(self, raw: pd.Series) -> pd.Series:
        is_coded = isinstance(raw.dtype, pd.CategoricalDtype)
        codes, distinct = (raw.cat.codes.to_numpy(), raw.cat.categories) if is_coded else pd.factorize(raw)
        labels = pd.Series(distinct).astype("str").str.strip()
        tidy_codes, tidy = pd.factorize(labels.mask(labels.str.lower().isin(BLANKS)))
        of_rows = np.append(np.append(tidy_codes, -1)[codes], -1)[self._positions]
        categories = pd.Categorical.from_codes(of_rows, tidy, validate=False)
        return pd.Series(categories, self.records.index, name=raw.name)


def distinct_labels(column: pd.Series) -> pd.Series:
    return pd.Series(np.asarray(column.dropna().unique())).astype("str")


def listed(labels: Iterator[object] | list[str] | pd.Series | pd.Index) -> str:
    """The first few, for a message."""
    texts = [shortened(str(label).replace("\n", " "), _LONGEST_LABEL) for label in labels]
    return ", ".join(texts[:_MOST_LISTED]) + (", ..." if len(texts) > _MOST_LISTED else "")


def rows_of(chosen: pd.Series) -> str:
    """Where the true values of a mask stand in the file: 'row 4', or 'rows 4, 9'."""
    first_labels = np.unique(chosen.index[chosen.to_numpy()].to_numpy().astype(int))[: _MOST_LISTED + 1]
    numbers = listed([row_number(label) for label in first_labels])
    return f"row {numbers}" if len(first_labels) == 1 else f"rows {numbers}"
