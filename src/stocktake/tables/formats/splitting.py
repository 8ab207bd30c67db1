"""Lines of text as cells. Arrow splits the regular lines of a long file, and Python's csv the rest."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from stocktake.errors import InputError
from stocktake.tables.cells import is_number_like
from stocktake.tables.finding.body import Body, fitted

LEAST_LINES_FOR_ARROW = 500
_MOST_COLUMNS_FOR_ARROW = 500  # its regular expressions count no further than 1,000
_CELLS_AT_ONCE = 200_000
_SPACES = re.compile("[ \t]+")
_WHITE_SPACE = " \t\n\u00a0"


@dataclass(frozen=True)
class Splitter:
    lines: pa.LargeStringArray
    separator: str
    source: str

    def row_at(self, start: int) -> tuple[list[str], int]:
        """The cells of the row that starts on this line, counted from 0, and the line after its end."""
        line = self._line(start)
        if '"' not in line:
            return self.plain_cells(line), start + 1
        place = f"{self.source}, row {start + 1}"
        try:
            cells, length = self._quoted_row(start, strict=False)
            if length == 1 or not any(self._line(n).strip() for n in range(start + 1, start + length)):
                return cells, start + length
            self._quoted_row(start, strict=True)
        except csv.Error:
            if len(line) > csv.field_size_limit():
                raise InputError(
                    f"{place}: a quoted cell is over {csv.field_size_limit():,} characters long, which is "
                    "the limit; shorten it."
                ) from None
            if line.lstrip().startswith("#"):
                return self.plain_cells(line), start + 1
            raise InputError(
                f'{place}: a quote (") opens here and is not closed; remove or close it.'
            ) from None
        if line.lstrip().startswith("#"):
            return self.plain_cells(line), start + 1
        if any(self._are_alike(line, self._line(n), len(cells)) for n in range(start + 1, start + length)):
            raise InputError(
                f'{place}: a quote (") opens here and closes in row {start + length}, which would join those '
                "rows into one; remove the quotes, or write the cell on one line."
            )
        return cells, start + length

    def line_cells(self, number: int) -> list[str]:
        """As if the line had no quotes."""
        return self.plain_cells(self._line(number))

    def plain_cells(self, line: str) -> list[str]:
        if self.separator != " ":
            return line.split(self.separator)
        # A comment may end the line, as in ADMB's files.
        if "#" in line:
            line = re.split(r"(?<=[^ \t#])[ \t]+#[ \t]", line)[0]
        return _SPACES.split(line.strip(_WHITE_SPACE))

    def body(self, start: int, width: int) -> Body:
        """The rows from this line on, as `width` cells each, without the spaces round them."""
        tables = [_table([], width)]
        step = max(1, _CELLS_AT_ONCE // width)
        while start < len(self.lines):
            table, start = self._part(start, min(start + step, len(self.lines)), width)
            tables.append(table)
        whole = pa.concat_tables(tables)
        columns = {column: pd.array(whole[str(column)], dtype="str") for column in range(width)}
        cells = pd.DataFrame(columns, index=whole["row"].to_numpy(), copy=False)
        may_be_cut_off = bool(self._line(len(self.lines) - 1))
        return Body(cells, whole["count"].to_numpy(), self.separator, may_be_cut_off)

    def _part(self, start: int, stop: int, width: int) -> tuple[pa.Table, int]:
        lines = self.lines[start:stop]
        # Some programs end every row but the headers with a separator.
        is_ended = self._line(start).endswith(self.separator) and len(self.line_cells(start)) == width + 1
        is_regular = self._are_regular(lines, width, is_ended)
        is_empty = pc.equal(lines, "\n").to_numpy(zero_copy_only=False)
        rows, end = [], start
        irregular = np.flatnonzero(~is_regular & ~is_empty)
        for number, line in zip((start + irregular).tolist(), lines.take(irregular).to_pylist(), strict=True):
            if number < end:
                continue
            if '"' in line:
                cells, end = self.row_at(number)
                is_regular[number - start : end - start] = False
            else:
                cells = self.plain_cells(line.removesuffix("\n"))
            if any(cells):
                rows.append((number + 1, *fitted(cells, width)))
        table = _table(rows, width)
        if is_regular.any():
            numbers = start + 1 + np.flatnonzero(is_regular)
            regular = self._split_by_arrow(lines.filter(is_regular), numbers, width, is_ended)
            table = pa.concat_tables([regular, table]).sort_by("row") if rows else regular
        # Arrow's own pool would keep the memory of this text long after it is typed.
        pool = pa.system_memory_pool()
        trimmed = [pc.utf8_trim_whitespace(column, memory_pool=pool) for column in table.columns[:width]]
        return pa.table([*trimmed, *table.columns[width:]], table.column_names), max(end, stop)

    def _are_regular(self, lines: pa.LargeStringArray, width: int, is_ended: bool) -> np.ndarray:
        """Lines of `width` cells, with quotes only round whole cells: any two parsers agree on these."""
        if len(self.lines) < LEAST_LINES_FOR_ARROW or not 1 < width <= _MOST_COLUMNS_FOR_ARROW:
            return np.zeros(len(lines), bool)
        separator = f"[{self.separator}]"
        if self.separator == " ":
            cell = r'(?:"[^"\t\x00]*"|[^"# \t\n\x00\x{a0}\x{feff}]+)'
        else:
            cell = rf'(?:"(?:[^"\x00]|"")*"|[^"{self.separator}\x00\x{{feff}}]*)'
        pattern = rf"^{cell}(?:{separator}{cell}){{{width - 1}}}{separator if is_ended else ''}\n$"
        return pc.match_substring_regex(lines, pattern).to_numpy(zero_copy_only=False)

    def _split_by_arrow(
        self, lines: pa.LargeStringArray, numbers: np.ndarray, width: int, is_ended: bool
    ) -> pa.Table:
        names = [str(column) for column in range(width + 1 if is_ended else width)]
        _, offsets, text = lines.buffers()
        first, last = np.frombuffer(offsets, np.int64)[[lines.offset, lines.offset + len(lines)]]
        table = pyarrow.csv.read_csv(
            pa.BufferReader(text[first:last]),
            pyarrow.csv.ReadOptions(use_threads=False, column_names=names, block_size=2**22),
            pyarrow.csv.ParseOptions(delimiter=self.separator),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.large_string())),
        ).select(names[:width])
        return table.append_column("row", [numbers]).append_column("count", [np.full(len(numbers), width)])

    def _line(self, number: int) -> str:
        return self.lines[number].as_py().removesuffix("\n")

    def _quoted_row(self, start: int, strict: bool) -> tuple[list[str], int]:
        reader = csv.reader(self._from(start), delimiter=self.separator, skipinitialspace=True, strict=strict)
        return next(reader), reader.line_num

    def _from(self, start: int) -> Iterator[str]:
        for number in range(start, len(self.lines)):
            line = self._line(number)
            yield (line.replace("\t", " ").strip(" ") if self.separator == " " else line) + "\n"

    def _are_alike(self, one: str, other: str, width: int) -> bool:
        """Whether two lines would be rows of one table, were it not for their quotes."""
        if len(self.plain_cells(other)) < width:
            return False
        rows = [[cell.strip(' "') for cell in self.plain_cells(line)] for line in (one, other)]
        if len(rows[0]) < width:
            return False
        return any(is_number_like(a) and is_number_like(b) for a, b in zip(*rows, strict=False))


def release_text_memory() -> None:
    """Hand back what the cells took, which is several times a file's size, once they are typed."""
    usual = pa.default_memory_pool()
    usual.release_unused()
    pa.set_memory_pool(pa.system_memory_pool())  # Arrow releases only from the pool that is set
    pa.system_memory_pool().release_unused()
    pa.set_memory_pool(usual)


def _table(rows: list[tuple[int, list[str], int]], width: int) -> pa.Table:
    columns = {str(n): pa.array([cells[n] for _, cells, _ in rows], pa.large_string()) for n in range(width)}
    columns["row"] = pa.array([number for number, _, _ in rows], pa.int64())
    columns["count"] = pa.array([count for _, _, count in rows], pa.int64())
    return pa.table(columns)
