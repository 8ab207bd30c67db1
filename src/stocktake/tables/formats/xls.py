"""The sheets of an Excel 97-2003 workbook (.xls)."""

import io
from functools import partial
from itertools import pairwise
from typing import Any

from stocktake.tables.cells import RAISED
from stocktake.tables.formats.number_formats import kind_of_number
from stocktake.tables.formats.other_formats import refuse_other_office_file, refuse_password
from stocktake.tables.formats.sheet import EPOCH, EPOCH_OF_OLD_MACS, Range, Sheet, Tab

_SUPERSCRIPT = 1


def xls_tabs(content: bytes, source: str) -> list[Tab]:
    import xlrd.compdoc  # seldom needed

    if content.startswith(xlrd.compdoc.SIGNATURE):
        _refuse_loop(xlrd.compdoc.CompDoc(content, logfile=io.StringIO()))
    try:
        book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            refuse_password(source)
        refuse_other_office_file(content, source)
        raise
    # The library's public way to tell whether a sheet is hidden is to load it.
    return [
        Tab(name, bool(hidden), partial(_sheet, book, name, source))
        for name, hidden in zip(book.sheet_names(), book._sheet_visibility, strict=True)
    ]


def _refuse_loop(container: Any) -> None:
    """A small workbook lies in a chain of short sectors, which the library would follow round for ever."""
    for part in container.dirlist:
        if part.name.lower() in ("workbook", "book") and part.tot_size < container.min_size_std_stream:
            sector, seen = part.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("a chain of sectors comes back on itself")
                seen.add(sector)
                sector = container.SSAT[sector]


def _sheet(book: Any, name: str, source: str, enough_rows: int | None) -> Sheet:
    import xlrd

    saved = book.sheet_by_name(name)
    book.unload_sheet(name)
    codes = {key: saved_format.format_str for key, saved_format in book.format_map.items()}
    kinds = [kind_of_number(style.format_key, codes.get(style.format_key)) for style in book.xf_list]
    sheet = Sheet(source, EPOCH_OF_OLD_MACS if book.datemode else EPOCH)
    sheet.merged = [
        Range(top + 1, left + 1, bottom, right) for top, bottom, left, right in saved.merged_cells
    ]
    sheet.hidden_rows = {row + 1 for row, info in saved.rowinfo_map.items() if info.hidden}
    for row in range(saved.nrows):
        if len(sheet.rows) == enough_rows:
            break
        for column, (kind, value) in enumerate(zip(saved.row_types(row), saved.row_values(row), strict=True)):
            if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                value = kinds[saved.cell_xf_index(row, column)](value)
            elif kind == xlrd.XL_CELL_BOOLEAN:
                value = str(bool(value))
            elif kind == xlrd.XL_CELL_ERROR:
                value = xlrd.error_text_from_code.get(value, "#VALUE!")
            elif runs := saved.rich_text_runlist_map.get((row, column)):
                value = _with_superscripts(value, runs, book.font_list)
            sheet.put(row + 1, column + 1, value)
    return sheet


def _with_superscripts(text: str, runs: list[tuple[int, int]], fonts: list[Any]) -> str:
    """Each run is where it starts, and its font."""
    for (start, font), (end, _) in pairwise([*runs, (len(text), 0)]):
        if fonts[font].escapement == _SUPERSCRIPT:
            text = text[:start] + text[start:end].translate(RAISED) + text[end:]
    return text
