"""The right sheet of a workbook, as the cells of a table."""

from collections.abc import Callable
from dataclasses import dataclass

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.text import shortened
from stocktake.errors import InputError, suggestion
from stocktake.tables.cells import Rows, Wanted
from stocktake.tables.finding.header_row import ROWS_SEARCHED, best_header
from stocktake.tables.finding.sheet import holds_table, table_in_rows
from stocktake.tables.formats.choosing import the_one
from stocktake.tables.formats.merged_cells import spread_merged
from stocktake.tables.formats.packing import damage_refused
from stocktake.tables.formats.read_columns import name_read_as
from stocktake.tables.formats.sheet import Sheet, Tab
from stocktake.tables.formats.sheet_text import (
    text_rows,
    typed_like_thousands,
    undo_date_formats,
    undo_percent_signs,
)
from stocktake.tables.results import Note

_MOST_CHARACTERS_OF_ROWS = 60


@dataclass(frozen=True)
class _Glance:
    tab: Tab
    holds_table: bool
    headers_found: int


def parse_workbook(tabs_of: Callable[[str], list[Tab]], file: DataFile, wanted: Wanted) -> pd.DataFrame:
    """`tabs_of` opens the workbook, given its name for messages."""
    source = file.path
    with damage_refused(source, "workbook", (Exception,)):  # none of the parsers has errors of one class
        tab, notes = _chosen(tabs_of(source), file, wanted)
        sheet = tab.read(None)
    notes += _settle_cells(sheet, file, wanted)
    rows, hidden_rows = text_rows(sheet, file.decimal), sheet.hidden_rows
    sheet.rows.clear()
    table = table_in_rows(rows, source, wanted)
    if hidden := len(hidden_rows.intersection(table.index)):
        notes.append(Note(f"Rows that are hidden in {source} were read like the others: {hidden:,}."))
    table.attrs["notes"] = [*notes, *table.attrs.get("notes", [])]
    return table


def _chosen(tabs: list[Tab], file: DataFile, wanted: Wanted) -> tuple[Tab, list[Note]]:
    source = file.path
    if not tabs:
        raise InputError(f"{source}: this workbook has no sheet of cells; save the table again.")
    if file.sheet is not None:
        by_name = {tab.name: tab for tab in tabs}
        if file.sheet not in by_name:
            raise InputError(f"{source}: there is no sheet '{file.sheet}'; {suggestion(file.sheet, by_name)}")
        return by_name[file.sheet], []
    if len(tabs) == 1:
        return tabs[0], []

    tops = [(tab, text_rows(tab.read(ROWS_SEARCHED), None, ROWS_SEARCHED)) for tab in tabs]
    glances = [
        _Glance(tab, holds_table(top, wanted), _header_row(top, wanted)[1]) for tab, top in tops if top
    ]
    if not glances:
        return tabs[0], []
    fitting = [glance for glance in glances if glance.holds_table]
    most_found = max(glance.headers_found for glance in fitting or glances)
    nearest = [glance for glance in fitting or glances if glance.headers_found == most_found]
    visible = [glance for glance in fitting if not glance.tab.is_hidden]
    if len(fitting) > 1 and len(visible) == 1 and visible[0] in nearest:
        tab = visible[0].tab
        return tab, [
            Note(f"Sheet {tab.name} of {source} was read, and not the hidden sheets that are like it.")
        ]
    return the_one([glance.tab for glance in fitting or nearest], "sheet", source), []


def _header_row(top: Rows, wanted: Wanted) -> tuple[int, int]:
    """The number of the row that is likeliest to hold the headers, and how many of those wanted it has."""
    number, cells = top[best_header(top, wanted)[0]] if top else (0, [])
    return number, wanted.count_among(cells)


def _drop_stray_rows(sheet: Sheet, header_row: int) -> list[Note]:
    """Those with nothing under the table's headers, nor next to them."""
    beside_table = max(sheet.rows.get(header_row, [0])) + 1
    strays = sorted(
        row for row, cells in sheet.rows.items() if row > header_row and min(cells) > beside_table
    )
    for row in strays:
        del sheet.rows[row]
    if not strays:
        return []
    rows = shortened(", ".join(map(str, strays)), _MOST_CHARACTERS_OF_ROWS)
    return [
        Note(f"Rows of {sheet.source} with cells only to the right of the table were passed over: {rows}.")
    ]


def _settle_cells(sheet: Sheet, file: DataFile, wanted: Wanted) -> list[Note]:
    """Give cells the values that their formats and merging mean, with a note for each column that is read."""
    were_dates, were_percents = undo_date_formats(sheet), undo_percent_signs(sheet)
    header_row, _ = _header_row(text_rows(sheet, None, ROWS_SEARCHED), wanted)
    headers = {
        column: str(value).removesuffix(".0") for column, value in sheet.rows.get(header_row, {}).items()
    }
    names = {column: name for column in headers if (name := name_read_as(headers[column], file, wanted))}
    were_merged = spread_merged(sheet, header_row, names, bool(file.wide))

    in_doubt = {} if file.decimal else typed_like_thousands(sheet)

    notes, source = _drop_stray_rows(sheet, header_row), file.path
    for column in names:
        header = " ".join(headers[column].split())
        if column in were_dates:
            notes.append(
                Note(
                    f"Column {header} of {source} has numbers formatted as dates; they were read as numbers."
                )
            )
        if column in were_percents:
            notes.append(Note(f"Column {header} of {source} is shown with a % sign; 8% was read as 0.08."))
        if column in in_doubt:
            doubt = Note(
                f"Column {header} of {source} has text such as {in_doubt[column]}, which was read as a "
                "decimal. If its point marks thousands, give the file `decimal: ','`; if not, `decimal: '.'`."
            )
            notes.append(doubt.as_warning("implausible_value"))
        if column in were_merged:
            notes.append(
                Note(f"Column {header} of {source} has merged cells; each was read in all of its rows.")
            )
    return notes
