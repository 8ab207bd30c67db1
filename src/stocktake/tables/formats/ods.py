"""The sheets of an OpenDocument spreadsheet (.ods), as LibreOffice saves them."""

import re
import zipfile
from dataclasses import dataclass, field
from datetime import datetime

from stocktake.tables.cells import NOT_CALCULATED, RAISED
from stocktake.tables.formats import limits
from stocktake.tables.formats.other_formats import refuse_format, refuse_password
from stocktake.tables.formats.sheet import (
    EPOCH,
    Range,
    Sheet,
    ShownAsTime,
    ShownWithPercentSign,
    Tab,
    Value,
    days_since,
)
from stocktake.tables.formats.xml_parts import Attributes, Handler, check_cell_count, each_element, stream

_CONTENT, _MANIFEST = "content.xml", "META-INF/manifest.xml"
_CELLS = ("table:table-cell", "table:covered-table-cell")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_MOST_SPACES = 100


def ods_tabs(archive: zipfile.ZipFile, source: str) -> list[Tab]:
    def refuse_encryption(tag: str, _: Attributes) -> None:
        if tag == "encryption-data":
            refuse_password(source)

    if _MANIFEST in archive.namelist():
        each_element(archive, _MANIFEST, source, refuse_encryption)
    check_cell_count(archive, _CONTENT, source, b"</table:table-cell>")
    content = _Content(source)
    stream(archive, _CONTENT, source, content)
    return content.tabs


@dataclass
class _SavedSheet:
    """Like cells and like rows are saved once, with a count. They stay so until all have been counted."""

    source: str
    epoch: datetime
    runs: list[tuple[range, list[tuple[range, Value]]]] = field(default_factory=list)
    merged: list[Range] = field(default_factory=list)
    hidden: list[range] = field(default_factory=list)

    def read(self, enough_rows: int | None) -> Sheet:
        sheet = Sheet(self.source, self.epoch, merged=self.merged)
        for row, values in ((row, values) for rows, values in self.runs for row in rows):
            if len(sheet.rows) == enough_rows:
                return sheet
            for columns, value in values:
                for column in columns:
                    sheet.put(row, column, value)
        sheet.hidden_rows.update(*self.hidden)
        return sheet


class _Content(Handler):
    """Every sheet is in the one part."""

    def __init__(self, source: str) -> None:
        super().__init__()
        self.tabs: list[Tab] = []
        self._source, self._epoch, self._sheet = source, EPOCH, _SavedSheet(source, EPOCH)
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._raised_styles: set[str] = set()
        self._is_raised = False
        self._row = self._column = 1
        self._cells_in_book = self._depth_in_asides = 0
        self._of_row: Attributes = {}
        self._of_cell: Attributes = {}
        self._paragraphs: list[str] = []
        self._values: list[tuple[range, Value]] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        if self._depth_in_asides or tag == "office:annotation" or tag.startswith("draw:"):
            self._depth_in_asides += 1  # a comment or a picture is not the cell's text
        elif tag in _CELLS:
            self._of_cell, self._paragraphs = attributes, []
        elif tag == "text:p":
            self.text = self._paragraphs
            self._paragraphs.append("\n" if self._paragraphs else "")
        elif tag in ("text:s", "text:tab", "text:line-break"):
            self.characters(" " * min(int(attributes.get("text:c", 1)), _MOST_SPACES))
        elif tag == "text:span":
            self._is_raised = attributes.get("text:style-name") in self._raised_styles
        elif tag == "table:table-row":
            self._of_row, self._values, self._column = attributes, [], 1
        else:
            self._start_of_book_part(tag, attributes)

    def characters(self, text: str) -> None:
        super().characters(text.translate(RAISED) if self._is_raised else text)

    def _start_of_book_part(self, tag: str, attributes: Attributes) -> None:
        if tag == "table:table":
            self._sheet = _SavedSheet(self._source, self._epoch)
            is_hidden = attributes.get("table:style-name") in self._hidden_styles
            self.tabs.append(Tab(attributes.get("table:name", ""), is_hidden, self._sheet.read))
            self._row = 1
        elif tag == "style:style":
            self._style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)
        elif tag == "style:text-properties" and re.match(
            "super|[1-9]", attributes.get("style:text-position", "")
        ):
            self._raised_styles.add(self._style)
        elif tag == "table:null-date":
            self._epoch = datetime.fromisoformat(attributes.get("table:date-value", EPOCH.isoformat()))
        elif tag in ("office:text", "office:presentation", "office:drawing"):
            refuse_format(self._source, "an OpenDocument text or drawing")

    def end(self, tag: str) -> None:
        if self._depth_in_asides:
            self._depth_in_asides -= 1
        elif tag == "text:p":
            self.text = None
        elif tag == "text:span":
            self._is_raised = False
        elif tag in _CELLS:
            self._end_cell()
        elif tag == "table:table-row":
            self._end_row()

    def _end_cell(self) -> None:
        row, column, cell = self._row, self._column, self._of_cell
        self._column += _count(cell, "table:number-columns-repeated")
        if (value := self._value()) != "":
            self._values.append((range(column, self._column), value))
        height, width = (
            _count(cell, "table:number-rows-spanned"),
            _count(cell, "table:number-columns-spanned"),
        )
        if height * width > 1:
            self._sheet.merged.append(Range(row, column, row + height - 1, column + width - 1))

    def _end_row(self) -> None:
        rows = range(self._row, self._row + _count(self._of_row, "table:number-rows-repeated"))
        self._row = rows.stop
        if not self._values:
            return
        self._cells_in_book += len(rows) * sum(len(columns) for columns, _ in self._values)
        limits.check_count(self._cells_in_book, limits.MOST_WORKBOOK_CELLS, "cells", self._source)
        limits.check_count(rows[-1], limits.MOST_ROWS, "rows", self._source)
        limits.check_count(self._values[-1][0][-1], limits.MOST_COLUMNS, "columns", self._source)
        if self._of_row.get("table:visibility", "visible") != "visible":
            self._sheet.hidden.append(rows)
        self._sheet.runs.append((rows, self._values))
        self._values = []

    def _value(self) -> Value:
        cell, shown = self._of_cell, "".join(self._paragraphs)
        kind = cell.get("office:value-type")
        if cell.get("calcext:value-type") == "error":
            return shown if shown.startswith("#") else "#VALUE!"  # for LibreOffice's own, such as Err:502
        if kind in ("float", "percentage", "currency") and "office:value" in cell:
            number = float(cell["office:value"])
            return ShownWithPercentSign(number) if kind == "float" and "%" in shown else number
        if kind == "date":
            return days_since(self._epoch, cell["office:date-value"])
        if kind == "time":
            return _days(cell["office:time-value"])
        if kind == "boolean":
            return str(cell["office:boolean-value"] == "true")
        if "table:formula" in cell and kind != "string" and not self._paragraphs:
            return NOT_CALCULATED
        return cell.get("office:string-value") or shown


def _count(attributes: Attributes, name: str) -> int:
    return max(int(attributes.get(name, 1)), 1)


def _days(duration: str) -> ShownAsTime:
    if not (match := _DURATION.fullmatch(duration)):
        raise ValueError("not a duration")
    days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
    return ShownAsTime((-1 if match[1] else 1) * (days + (hours + (minutes + seconds / 60) / 60) / 24))
