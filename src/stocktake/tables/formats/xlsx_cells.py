"""The XML of the cells of an .xlsx workbook."""

import re
from functools import lru_cache

from stocktake.tables.cells import NOT_CALCULATED, RAISED
from stocktake.tables.formats.sheet import Range, Sheet, Value, days_since
from stocktake.tables.formats.xml_parts import Attributes, Handler

TRUE = ("1", "true")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_DIGITS = "0123456789"


class _Texts(Handler):
    """Gathers a value, or a text from its runs, without any guide to its pronunciation."""

    def __init__(self) -> None:
        super().__init__()
        self._runs: list[str] = []
        self._is_in_guide = self._is_raised = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in ("v", "t"):
            self.text = None if self._is_in_guide else self._runs
        elif tag == "rPh":
            self._is_in_guide = True
        elif tag == "vertAlign":
            self._is_raised = attributes.get("val") == "superscript"

    def characters(self, text: str) -> None:
        if self.text is not None:
            self.text.append(text.translate(RAISED) if self._is_raised else text)

    def end(self, tag: str) -> None:
        self.text = None
        if tag == "rPh":
            self._is_in_guide = False
        elif tag == "r":
            self._is_raised = False

    def _taken(self) -> str:
        text = "".join(self._runs)
        self._runs.clear()
        return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


class SharedTexts(_Texts):
    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        super().start(tag.rpartition(":")[2], attributes)

    def end(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        super().end(tag)
        if tag == "si":
            self.texts.append(self._taken())


class SheetCells(_Texts):
    def __init__(
        self, sheet: Sheet, texts: list[str], kinds: list[type[float]], enough_rows: int | None
    ) -> None:
        super().__init__()
        self.sheet, self._texts, self._kinds, self._enough_rows = sheet, texts, kinds, enough_rows
        self._row = self._column = 0
        self._cell: Attributes = {}
        self._has_formula = self._has_calculated_formula = False
        self._zero_formulas: list[tuple[int, int]] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self._cell, self._has_formula = attributes, False
            self._runs.clear()
            self._column = _column(attributes["r"].rstrip(_DIGITS)) if "r" in attributes else self._column + 1
        elif tag == "row":
            self._row, self._column = int(float(attributes.get("r", self._row + 1))), 0
            if attributes.get("hidden") in TRUE:
                self.sheet.hidden_rows.add(self._row)
            self.has_enough = self._enough_rows is not None and len(self.sheet.rows) >= self._enough_rows
        elif tag == "f":
            self._has_formula = True
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.sheet.merged.append(Range(*_place(first), *_place(last or first)))
        else:
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag != "c":
            super().end(tag)
            return
        value = self._value(self._taken(), self._cell.get("t", "n"))
        if self._has_formula and value == 0:
            self._zero_formulas.append((self._row, self._column))
        elif self._has_formula:
            self._has_calculated_formula |= value != NOT_CALCULATED
        self.sheet.put(self._row, self._column, value)

    def _value(self, text: str, kind: str) -> Value:
        if not text:  # a formula that came to "" is marked as one of text
            return NOT_CALCULATED if self._has_formula and kind != "str" else ""
        if kind == "n":
            if len(text) > 15 and text.isdecimal():  # an identifier that a float would round
                return text
            style = int(self._cell.get("s") or 0)
            return self._kinds[style](text) if style < len(self._kinds) else float(text)
        if kind == "s":
            return self._texts[int(text)]
        if kind == "b":
            return str(text in TRUE)
        return days_since(self.sheet.epoch, text) if kind == "d" and "-" in text else text

    def doubt_formulas_if_all_zero(self) -> None:
        """Some programs calculate nothing, and save 0 as the value of every formula."""
        if not self._has_calculated_formula:
            for row, column in self._zero_formulas:
                self.sheet.put(row, column, NOT_CALCULATED)


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("not a column")
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


def _place(reference: str) -> tuple[int, int]:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]), _column(letters)
