"""A table's text as the numbers and labels that its columns call for."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.tables.cells import BLANKS, ERROR_VALUE, IN_MERGED_RANGE, NOT_CALCULATED
from stocktake.tables.dates import holds_dates, months_of, years_of
from stocktake.tables.distinct import Distinct
from stocktake.tables.missing import missing_codes, missing_note, numbers_among
from stocktake.tables.numbers import decimal_mark, to_numbers
from stocktake.tables.parsed import CellFault
from stocktake.tables.results import Note
from stocktake.tables.schema import Column
from stocktake.tables.units import stated_unit

_PERCENT = "[ \u00a0\u202f]?%$"
_PLAIN_FORMS = {0x2212: "-"} | {0xFEE0 + code: chr(code) for code in range(ord("!"), ord("~") + 1)}
"""For the minus sign, and the full-width letters and digits of East Asian keyboards."""
_SPREADSHEET_FAULTS = {
    ERROR_VALUE: "{column} is '{cell}', which is a spreadsheet's error; put the value in its place.",
    NOT_CALCULATED: "{column} is '{cell}'; open the workbook in a spreadsheet program, and save it again.",
    IN_MERGED_RANGE: "{column} is {cell}; unmerge the cells, and give each its value.",
}


@dataclass
class Typed:
    """Columns as numbers and labels, with NaN for blanks and faults."""

    table: pd.DataFrame = field(default_factory=pd.DataFrame)
    in_percent: dict[str, pd.Series] = field(default_factory=dict)
    """For a column of fractions, which cells ended with %. They are not yet divided."""
    faults: list[CellFault] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


def typed(
    cells: pd.DataFrame,
    headers: Mapping[Column, str],
    file: DataFile,
    as_written: Mapping[str, str] | None = None,
) -> Typed:
    """Each column, from the cells under its header. `as_written` has any that the file had instead."""
    result, missing = Typed(), dict[str, int]()
    values: dict[str, pd.Series] = {}
    numeric: dict[Column, Distinct] = {}
    for column, header in headers.items():
        text = tidied(Distinct.of(column.name, cells[header]), cells.attrs.get("footnote_marks", ""))
        is_code = _are_codes(text.texts, missing_codes(file, column), column)
        missing[column.name] = text.count(is_code)
        text = _without_spreadsheet_faults(text.blanked(is_code), result)
        written = (as_written or {}).get(column.name, header)
        if column.kind == "text":
            if column.name == "month" and holds_dates(text, written):  # or each day would be a level
                text = _as_digits(text, column, written, file, result)
            values[column.name] = _labels(text, result)
        else:
            numeric[column] = _as_digits(text, column, written, file, result)

    mark = file.decimal or decimal_mark(text.texts for text in numeric.values())
    for column, text in numeric.items():
        numbers, faults = to_numbers(text, mark, cells.attrs.get("delimiter"))
        is_code = numbers.isin(numbers_among(missing_codes(file, column)))
        missing[column.name] += text.count(is_code)
        values[column.name] = text.by_row(numbers.mask(is_code))
        result.faults += faults
    result.table = pd.DataFrame({column.name: values[column.name] for column in headers}, copy=False)
    result.notes += missing_note(file.path, missing)
    return result


def is_fraction(column: Column) -> bool:
    """Whether someone might write the column in percent."""
    is_error = column.name in ("cv", "sd_log", "log_se") or column.name.endswith("log_sd")
    return column.values == "proportion" or (is_error and column.kind == "number")


def is_blank(cells: pd.Series) -> pd.Series:
    return cells.isna() | cells.str.strip().str.lower().isin(BLANKS)


def tidied(column: Distinct, footnote_marks: str) -> Distinct:
    """Without padding, odd forms of letters and the marks of footnotes; NaN for a blank."""
    texts = column.texts.str.strip()
    if texts.str.contains("[^ -~]").any():
        texts = texts.str.replace("[\u200b\ufeff]", "", regex=True).str.strip()
        texts = texts.str.translate(_PLAIN_FORMS).str.normalize("NFC")
    if footnote_marks:
        texts = texts.str.replace(f"([^ {footnote_marks}]) ?[{footnote_marks}]+$", r"\1", regex=True)
    return column.with_texts(texts).blanked(texts.str.lower().isin(BLANKS))


def _are_codes(texts: pd.Series, codes: list[str], column: Column) -> pd.Series:
    if not codes:
        return pd.Series(False, texts.index)
    found = texts.str.lower().isin([code.strip().lower() for code in codes])
    if column.kind == "text":
        found |= pd.to_numeric(texts, errors="coerce").isin(numbers_among(codes))
    return found


def _without_spreadsheet_faults(column: Distinct, result: Typed) -> Distinct:
    if column.texts.str.match(f"(?i)#|Err|{NOT_CALCULATED}|{IN_MERGED_RANGE}").any():
        for pattern, problem in _SPREADSHEET_FAULTS.items():
            found = column.texts.str.fullmatch(pattern)
            result.faults += column.faults(found, problem)
            column = column.blanked(found)
    return column


def _labels(column: Distinct, result: Typed) -> pd.Series:
    hidden = column.texts.str.contains(r"[\x00-\x08\x0b-\x1f]")
    result.faults += column.faults(hidden, "{column} holds an invisible control character; retype it.")
    # A spreadsheet or R may have saved the code 18 as 18.0.
    labels = column.texts.str.replace(r"^([0-9]+)\.0+$", r"\1", regex=True)
    # An apostrophe keeps a spreadsheet from taking a label for a formula.
    return column.by_row(labels.str.replace(r"^'([-=+@])", r"\1", regex=True))


def _as_digits(text: Distinct, column: Column, header: str, file: DataFile, result: Typed) -> Distinct:
    """Dates as their years or months, and numbers without a % or the unit that their header gives."""
    if column.kind == "year":
        text, faults, notes = years_of(text, header, file)
        result.faults += faults
        result.notes += notes
    elif column.name == "month":
        text, faults = months_of(text, header, file)
        result.faults += faults
    elif is_fraction(column) and (has_sign := text.texts.str.contains(f".{_PERCENT}")).any():
        result.in_percent[column.name] = text.by_row(has_sign)
        text = text.with_texts(text.texts.mask(has_sign, text.texts.str.replace(_PERCENT, "", regex=True)))
    elif not file.wide and (unit := file.units.get(column.name) or stated_unit(header, column.name)):
        text = text.with_texts(
            text.texts.str.replace(f"([0-9])[ \u00a0]?{re.escape(unit)}$", r"\1", regex=True)
        )
    return text
