"""Workbooks that LibreOffice saved, by saved/make_workbooks.py, and some that only a program would."""

import io
import zipfile
from datetime import date

import pytest
from made_up_archive import zipped
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from saved_tables import SAVED, as_ods, as_xlsx, cells_of, notes_of, ods_cell

from stocktake.catch.recorded import CATCH
from stocktake.errors import InputError
from stocktake.tables.cells import IN_MERGED_RANGE, NOT_CALCULATED
from stocktake.tables.formats.number_formats import kind_of_number

ROWS = [["year", "catch_t"], [2001, 410], [2002, 385]]
TEXT = [["2001", "410"], ["2002", "385"]]
each_kind = pytest.mark.parametrize("book", ["book.xlsx", "book.xls", "book.ods"])


@each_kind
def test_cells_hold_their_values_and_hidden_rows_count(book):
    cells = cells_of(book, "year", sheet="plain")
    assert cells.to_numpy().tolist() == [
        ["2001", "pêche", "410.5"],
        ["2002", "pêche", "821"],
        ["2003", "a  b", ""],
    ]
    assert list(cells.index) == [2, 3, 4]
    assert notes_of(cells) == "Rows that are hidden in file were read like the others: 1."


@each_kind
def test_an_error_is_not_a_blank(book):
    assert cells_of(book, "year", sheet="error").fleet[3] == "#DIV/0!"


@each_kind
def test_a_format_does_not_change_what_was_meant(book):
    cells = cells_of(book, "year", "cv")
    assert cells.to_numpy().tolist() == [["2003", "1974-12-31", "0.08", "0.08"]]
    assert "year of file has numbers formatted as dates" in notes_of(cells)
    assert "cv of file is shown with a % sign" in notes_of(cells)


@each_kind
def test_a_merged_label_is_in_each_row_and_a_merged_amount_is_in_doubt(book):
    cells = cells_of(book, "year", "fleet", "catch_t", sheet="merged")
    assert cells.to_numpy().tolist() == [
        ["2001", "trawl", "1"],
        ["2001", "line", "2"],
        ["2002", "line", IN_MERGED_RANGE],
    ]
    assert "fleet of file has merged cells" in notes_of(cells)


@each_kind
def test_a_far_cell_costs_nothing(book):
    cells = cells_of(book, "year", sheet="far")
    assert cells.to_numpy().tolist() == [["2001", "1"], ["2002", "2"]]
    assert notes_of(cells).endswith("passed over: 65536.")


def test_the_last_cell_of_a_sheet_and_rows_that_repeat_cost_nothing():
    def format_far(sheet):
        sheet["XFD1048576"].number_format = "0.00"

    blanks = '<table:table-cell table:number-columns-repeated="16384"/>'
    row = '<table:table-row table:number-rows-repeated="1000000">{}</table:table-row>'
    for content in (as_xlsx(ROWS, format_far), as_ods(ROWS, row.format(blanks))):
        assert cells_of(content, "year").to_numpy().tolist() == TEXT
    with pytest.raises(InputError, match="over 20,000,000 cells"):
        cells_of(as_ods(ROWS, row.format(ods_cell(1, 'table:number-columns-repeated="999"'))), "year")


def with_draft(state, headers=("year", "catch_t", "fleet")):
    def add(sheet):
        draft = sheet.parent.create_sheet("draft")
        draft.sheet_state = state
        draft.append(headers)
        draft.append([2001, 1, "trawl"])

    return as_xlsx(ROWS, add)


@pytest.mark.parametrize("state", ["visible", "hidden"])
def test_every_sheet_with_the_required_columns_could_be_the_table(read, state):
    with pytest.raises(InputError, match=r"any of the sheets Sheet, draft; .* sheet: "):
        read(with_draft(state), CATCH)
    assert read(with_draft(state), CATCH, sheet="Sheet").catch_t.sum() == 795


def test_a_hidden_copy_is_passed_over_with_a_note():
    cells = cells_of(with_draft("hidden", ROWS[0]), "year", "catch_t")
    assert cells.to_numpy().tolist() == TEXT
    assert "not the hidden sheets" in notes_of(cells)


def test_a_formula_that_was_never_calculated_is_not_a_blank_or_a_zero():
    content = as_xlsx([*ROWS, [2003, '=IF(B3="","",B3/10)']])
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    zeros = {
        name: part.replace(b"<v></v>", b"<v>0</v>").replace(b"<v/>", b"<v>0</v>")
        for name, part in parts.items()
    }
    assert zeros != parts
    for saved in (content, zipped(zeros)):
        assert cells_of(saved, "year").catch_t[4] == NOT_CALCULATED


def test_months_and_ages_with_a_dates_format_are_numbers_but_old_dates_are_dates():
    def as_dates(sheet):
        for cell in ("A2", "B2"):
            sheet[cell].number_format = "d-mmm"

    rows = [["month", "age", "date"], [6, 0, date(1905, 6, 25)], [7, 61, date(1912, 1, 1)]]
    cells = cells_of(as_xlsx(rows, as_dates), "month")
    assert cells.to_numpy().tolist() == [["6", "0", "1905-06-25"], ["7", "61", "1912-01-01"]]


def test_a_header_merged_over_two_columns_of_numbers_is_refused(read):
    content = as_xlsx([ROWS[0], [2001, 410, 60]], lambda sheet: sheet.merge_cells("B1:C1"))
    with pytest.raises(InputError, match="2 columns 'catch_t'"):
        read(content, CATCH)


def test_an_amount_merged_across_two_fleets_is_in_doubt():
    content = as_xlsx([["year", "trawl", "line"], [2001, 410]], lambda sheet: sheet.merge_cells("B2:C2"))
    assert cells_of(content, "year", wide=True).line[2] == IN_MERGED_RANGE


@pytest.mark.parametrize(
    ("code", "kind"),
    [
        ("General", "float"),
        ('0.0 "days";[Red]-0.0', "float"),
        ("0.00E+00", "float"),
        ("0.0_%", "float"),
        ("0%", "float"),
        (r"0\%", "ShownWithPercentSign"),
        ("[$-409]mmm", "ShownAsDate"),
        ("[h]:mm", "ShownAsTime"),
    ],
)
def test_the_kind_of_a_number_format(code, kind):
    assert kind_of_number(164, code).__name__ == kind


def test_an_old_workbook_whose_sectors_form_a_loop_is_refused():
    content = bytearray((SAVED / "small.xls").read_bytes())
    assert cells_of(bytes(content), "year").to_numpy().tolist() == TEXT
    table_of_short_sectors = 512 * (1 + int.from_bytes(content[60:64], "little"))
    content[table_of_short_sectors : table_of_short_sectors + 8] = bytes([1, 0, 0, 0, 0, 0, 0, 0])
    with pytest.raises(InputError, match="damaged"):
        cells_of(bytes(content), "year")


def test_text_with_a_point_before_three_digits_is_doubted(read):
    typed = as_xlsx([["year", "catch_t"], [2001, "2.000"], [2002, 1.234]])
    assert "has text such as 2.000" in read(typed, CATCH).attrs["notes"][0]
    settled = read(typed, CATCH, decimal=",")
    assert (list(settled.catch_t), settled.attrs["notes"]) == ([2000, 1.234], [])


def test_a_superscript_is_a_footnote_mark_and_no_digit(read):
    marked = CellRichText(["130", TextBlock(InlineFont(vertAlign="superscript"), "1")])
    rows = [["year", "catch_t"], [2001, 90], [2002, marked]]
    with pytest.raises(InputError, match="'130¹', which has a footnote mark"):
        read(as_xlsx(rows), CATCH)
    assert list(read(as_xlsx([*rows, ["¹ Preliminary"]]), CATCH).catch_t) == [90, 130]
