"""Writes the workbooks of this folder, as LibreOffice saves them: python make_workbooks.py"""

import subprocess
import tempfile
from datetime import datetime
from pathlib import Path

import openpyxl
from openpyxl.comments import Comment

SHEETS = {
    "plain": [
        ["Year", "fleet", "catch_t"],
        [2001, "pêche", 410.5],
        [2002, "=B2", "=C2*2"],
        [2003, "a  b", '=""'],
    ],
    "error": [["year", "fleet", "catch_t"], [2001, "trawl", 1], [2002, "=1/0", 2]],
    "formats": [["year", "date", "cv", "true_cv"], [2003, datetime(1974, 12, 31, 23, 30), 8, 0.08]],
    "merged": [["year", "fleet", "catch_t"], [2001, "trawl", 1], [None, "line", 2], [2002, None, None]],
    "far": [["year", "catch_t"], [2001, 1], [2002, 2]],
}

book = openpyxl.Workbook()
for name, rows in SHEETS.items():
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row)
book["plain"]["B2"].comment = Comment("Checked", "")
book["plain"].row_dimensions[3].hidden = True
for cell, shown_as in {"A2": "yyyy-mm-dd", "C2": '0"%"', "D2": "0%"}.items():
    book["formats"][cell].number_format = shown_as
for cells in ("A2:A3", "B3:B4", "C3:C4"):
    book["merged"].merge_cells(cells)
book["far"]["IV65536"] = "end"


def convert(source, kind):
    subprocess.run(["soffice", "--convert-to", kind, "--outdir", Path(__file__).parent, source], check=True)


with tempfile.TemporaryDirectory() as scratch:
    book.save(source := Path(scratch, "book.xlsx"))
    for kind in ("xlsx", "xls", "ods"):
        convert(source, kind)
    (small := Path(scratch, "small.csv")).write_text("year,catch_t\n2001,410\n2002,385\n")
    convert(small, "xls")
