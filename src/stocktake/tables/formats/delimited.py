"""Delimited text, as the cells of a table."""

from dataclasses import dataclass

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.cells import Rows, Wanted, filled
from stocktake.tables.finding.body import table_of
from stocktake.tables.finding.header_row import (
    ROWS_SEARCHED,
    Evidence,
    best_header,
    is_comment,
    refuse_data_above,
)
from stocktake.tables.formats import limits
from stocktake.tables.formats.lines import lines_of
from stocktake.tables.formats.splitting import Splitter

_SEPARATORS = {",": ",", ";": ";", "tab": "\t", "|": "|", "space": " "}
_LINES_SEARCHED, _CHARACTERS_SEARCHED = 10 * ROWS_SEARCHED, 200_000


@dataclass(frozen=True)
class _Reading:
    """The top of a file, as one separator would split it."""

    splitter: Splitter
    rows: Rows
    position: int
    """Of the headers, among the rows."""
    evidence: Evidence

    @property
    def headers(self) -> list[str]:
        return self.rows[self.position][1]

    @property
    def strength(self) -> tuple[object, ...]:
        """Spaces part words as well as cells, so they win no tie."""
        if self.evidence.wanted_headers:
            return (*self.evidence, self.splitter.separator != " ", len(self.headers))
        is_table = len(self.headers) > 1 and self.evidence.share_of_rows_fitting >= 0.5
        share_fitting = self.evidence.share_of_rows_fitting
        # Decimal commas split the rows of data but not the headers, so the higher row wins.
        return (
            False,
            0,
            is_table,
            self.splitter.separator != " ",
            share_fitting,
            -self.position,
            len(self.headers),
        )


def parse_text(content: bytes, file: DataFile, wanted: Wanted) -> pd.DataFrame:
    """The data as text, by row number and header. The content is already unpacked."""
    source = file.path
    lines = lines_of(content, source)
    reading = _best_reading(lines, file, wanted)
    if not reading.evidence.wanted_headers and wanted.keys and (unwrapped := _unwrapped(lines)) is not None:
        lines, reading = unwrapped, _best_reading(unwrapped, file, wanted)
    limits.check_shape(max(len(lines) - 2, 0), len(reading.headers), source)  # but the headers and the end
    refuse_data_above(reading.rows, reading.position, source, wanted)

    header_row = reading.rows[reading.position][0]
    _, start = reading.splitter.row_at(header_row - 1)
    headers = ["", *reading.headers] if _has_row_names(reading, lines) else reading.headers
    top = [*reading.rows[: reading.position], (header_row, headers)]
    return table_of(top, reading.splitter.body(start, len(headers)), source, wanted)


def _best_reading(lines: pa.LargeStringArray, file: DataFile, wanted: Wanted) -> _Reading:
    separators = [_SEPARATORS[file.separator]] if file.separator else _SEPARATORS.values()
    readings = (_reading(Splitter(lines, separator, file.path), wanted) for separator in separators)
    return max(readings, key=lambda reading: reading.strength)


def _unwrapped(lines: pa.LargeStringArray) -> pa.LargeStringArray | None:
    """A spreadsheet that expected another separator saves each whole line as one quoted cell."""
    if not pc.all(pc.match_substring_regex(lines, r'^("([^"]|"")*")?\n?$')).as_py():
        return None
    return pc.replace_substring(pc.replace_substring_regex(lines, r'^"(.*)"(\n?)$', r"\1\2"), '""', '"')


def _reading(splitter: Splitter, wanted: Wanted) -> _Reading:
    rows: Rows = []
    start, seen = 0, 0
    while start < min(len(splitter.lines), _LINES_SEARCHED) and len(rows) < ROWS_SEARCHED:
        try:
            cells, end = splitter.row_at(start)
        except InputError:  # it may be a title's quote, or the wrong separator; the body is split again
            cells, end = splitter.line_cells(start), start + 1
        if filled(cells):
            rows.append((start + 1, _as_headers(cells, wanted) if splitter.separator == " " else cells))
        start, seen = end, seen + len(cells) + sum(map(len, cells))
        if seen > _CHARACTERS_SEARCHED and len(rows) > 1:
            break
    rows = rows or [(1, [""])]
    return _Reading(splitter, rows, *best_header(rows, wanted))


def _as_headers(words: list[str], wanted: Wanted) -> list[str]:
    """Among spaces, '# year catch (t)' is two headers."""
    headers: list[str] = []
    for word in words:
        is_unit = word[:1] + word[-1:] in ("()", "[]")
        if headers and (is_unit or (headers == ["#"] and wanted.count_among(words[1:]))):
            headers[-1] += f" {word}"
        else:
            headers.append(word)
    return headers


def _has_row_names(reading: _Reading, lines: pa.LargeStringArray) -> bool:
    """R's write.table starts each row with its name, and gives that column no header."""
    below = [
        (number, cells) for number, cells in reading.rows[reading.position + 1 :] if not is_comment(cells)
    ]
    if not below or any(len(cells) != len(reading.headers) + 1 for _, cells in below):
        return False
    names = [cells[0].strip() for _, cells in below]
    if len(set(names)) < len(names) or not any(cells[-1].strip() for _, cells in below):
        return False
    are_quoted = all(lines[number - 1].as_py().startswith('"') for number, _ in below)
    are_counted = names == [str(n) for n in range(1, len(names) + 1)]
    if are_quoted:
        return are_counted or all(name.isdigit() for name in names) or reading.splitter.separator != ","
    return are_counted and reading.splitter.separator != ","
