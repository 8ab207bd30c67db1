"""The sheets of an Excel workbook (.xlsx or .xlsm).

The libraries for this fill a sheet's whole extent, or hide a cell's error, formula or format.
"""

import posixpath
import zipfile
from functools import partial

from stocktake.tables.formats.number_formats import kind_of_number
from stocktake.tables.formats.sheet import EPOCH, EPOCH_OF_OLD_MACS, Sheet, Tab
from stocktake.tables.formats.xlsx_cells import TRUE, SharedTexts, SheetCells
from stocktake.tables.formats.xml_parts import Attributes, check_cell_count, each_element, stream


def xlsx_tabs(archive: zipfile.ZipFile, source: str) -> list[Tab]:
    return _Book(archive, source).tabs


class _Book:
    def __init__(self, archive: zipfile.ZipFile, source: str) -> None:
        self._archive, self._source = archive, source
        self._names = {name.lower(): name for name in archive.namelist()}
        self._epoch, self._was_never_calculated = EPOCH, False
        self._texts = SharedTexts()
        self._kinds: list[type[float]] = []
        self.tabs: list[Tab] = []

        main = dict(self._links("").values())["officeDocument"]
        self._parts = self._links(main)
        each_element(archive, main, source, self._visit)
        by_kind = dict(self._parts.values())
        if "styles" in by_kind:
            self._kinds = self._kinds_of_number(by_kind["styles"])
        if "sharedStrings" in by_kind:
            check_cell_count(archive, by_kind["sharedStrings"], source, b"</si>")
            stream(archive, by_kind["sharedStrings"], source, self._texts)

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one refers to, by its id."""
        folder, name = posixpath.split(part)
        links = {}

        def visit(tag: str, attributes: Attributes) -> None:
            if tag == "Relationship":
                target = posixpath.normpath(
                    posixpath.join("/", folder, attributes["Target"].replace("\\", "/"))
                )
                if found := self._names.get(target.lstrip("/").lower()):
                    links[attributes["Id"]] = (posixpath.basename(attributes["Type"]), found)

        listing = self._names[posixpath.join(folder, "_rels", f"{name}.rels").lower()]
        each_element(self._archive, listing, self._source, visit)
        return links

    def _visit(self, tag: str, attributes: Attributes) -> None:
        if tag == "workbookPr" and attributes.get("date1904") in TRUE:
            self._epoch = EPOCH_OF_OLD_MACS
        elif tag == "calcPr":
            self._was_never_calculated = attributes.get("fullCalcOnLoad") in TRUE
        elif tag == "sheet" and (link := next((v for k, v in attributes.items() if k.endswith(":id")), "")):
            kind, part = self._parts[link]
            if kind == "worksheet":
                is_hidden = attributes.get("state", "visible") != "visible"
                self.tabs.append(Tab(attributes["name"], is_hidden, partial(self._sheet, part)))

    def _kinds_of_number(self, part: str) -> list[type[float]]:
        """By the number of a cell's style."""
        codes: dict[int, str] = {}
        formats: list[int] = []
        section = ""

        def visit(tag: str, attributes: Attributes) -> None:
            nonlocal section
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                codes[int(attributes["numFmtId"])] = attributes.get("formatCode", "")
            elif (section, tag) == ("cellXfs", "xf"):
                formats.append(int(attributes.get("numFmtId", 0)))

        each_element(self._archive, part, self._source, visit)
        kinds = {number: kind_of_number(number, codes.get(number)) for number in set(formats)}
        return [kinds[number] for number in formats]

    def _sheet(self, part: str, enough_rows: int | None) -> Sheet:
        if enough_rows is None:
            check_cell_count(self._archive, part, self._source, b"</c>")
        cells = SheetCells(Sheet(self._source, self._epoch), self._texts.texts, self._kinds, enough_rows)
        stream(self._archive, part, self._source, cells)
        if self._was_never_calculated:
            cells.doubt_formulas_if_all_zero()
        return cells.sheet
