"""A report as a Word file, in the styles of a CSAS Research Document, with captions that Word numbers."""

import io
import zipfile
from pathlib import Path
from typing import Any
from xml.sax.saxutils import quoteattr

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Inches, Pt, RGBColor
from PIL import Image

from stocktake.exhibits.blocks import Bullets, Document, Figure, Heading, Paragraph, Section, Table, ZoneCards
from stocktake.exhibits.style import WIDTH
from stocktake.report.table_layout import MOST_ROWS, table_parts
from stocktake.report.word_styles import BODY, BULLET, FIGURE_CAPTION, TABLE_CAPTION, TABLE_TEXT, styled_file
from stocktake.report.word_tables import legal, table_xml

_WARNING = RGBColor(0xB3, 0x26, 0x1E)
_TALLEST_PICTURE = 7.4
"""In inches, which leaves room for a heading and a long caption."""


def write_word(document: Document, path: Path) -> None:
    writer = _Writer(document)
    writer.front()
    for section in document.sections:
        writer.section(section)
    _save(writer.file, path)


class _Writer:
    def __init__(self, document: Document) -> None:
        self._document, self._words = document, document.words
        self.file = styled_file(document.words.language)
        # python-docx would search the styles again for each paragraph.
        self._style_ids = {style.name: style.style_id for style in self.file.styles}
        self._end = self.file.add_paragraph()
        self._follows_table = False

    def front(self) -> None:
        document, properties, page = self._document, self.file.core_properties, self.file.sections[0]
        properties.title, properties.author, properties.comments = (
            legal(document.title)[:255],
            "stocktake",
            "",
        )
        page.header.paragraphs[0].add_run(" ".join(document.banners)).font.color.rgb = _WARNING
        _xml_of(page.footer.paragraphs[0]).append(_field("PAGE", "1"))
        page.footer.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
        self._paragraph("Title", document.title)
        if document.subtitle:
            self._paragraph("Subtitle", document.subtitle)

    def section(self, section: Section) -> None:
        heading = self._paragraph("Heading 1", self._document.title_of(section))
        heading.paragraph_format.page_break_before = section.is_appendix or None
        for block in section.blocks:
            match block:
                case Heading():
                    self._paragraph("Heading 2", f"{self._document.number(block)}. {block.text}")
                case Paragraph():
                    paragraph = self._paragraph(BODY, block.text, block.warning and not block.accepted)
                    # Or the page's end could leave a warning under another run's table.
                    is_about_next = block.warning and section.key not in ("summary", "warnings")
                    paragraph.paragraph_format.keep_with_next = is_about_next or None
                case Bullets() | ZoneCards():
                    if block.lead:
                        self._paragraph(
                            BODY, block.lead, block.warning
                        ).paragraph_format.keep_with_next = True
                    for item in block.items:
                        self._paragraph(BULLET, item, block.warning)
                case Figure():
                    self._picture(block)
                    self._caption(FIGURE_CAPTION, block)
                case Table():
                    self._table(block)

    def _paragraph(self, style: str, text: str = "", alarming: bool = False) -> Any:
        paragraph = self._end.insert_paragraph_before()
        _xml_of(paragraph).style = self._style_ids[style]
        if self._follows_table and style in (BODY, BULLET):
            paragraph.paragraph_format.space_before = Pt(12)
        self._follows_table = False
        if text:
            run = paragraph.add_run(legal(text))
            if alarming:
                run.font.color.rgb = _WARNING
        return paragraph

    def _picture(self, figure: Figure) -> None:
        image = self._document.image(figure)
        with Image.open(image) as picture:
            width = min(WIDTH, _TALLEST_PICTURE * picture.width / picture.height)
        paragraph = self._paragraph(BODY)
        paragraph.add_run().add_picture(str(image), width=Inches(width))
        paragraph.alignment, paragraph.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        (properties,) = _xml_of(paragraph).xpath(".//wp:docPr")
        properties.set("descr", self._document.label(figure))

    def _caption(self, style: str, block: Figure | Table) -> None:
        """Each appendix has a sequence of its own, so that Word keeps its numbers when it renews them."""
        name, _, number = self._document.label(block).rpartition(" ")
        appendix, dot, count = number.rpartition(".")
        paragraph = self._paragraph(style, f"{name} {appendix}{dot}")
        sequence = f"{name}_{appendix}" if appendix else name
        _xml_of(paragraph).append(_field(rf"SEQ {sequence} \* ARABIC", count))
        paragraph.add_run(f". {legal(block.caption)}")

    def _table(self, table: Table) -> None:
        self._caption(TABLE_CAPTION, table)
        if len(table.rows) > MOST_ROWS:
            self._paragraph(BODY, self._words("page.too_long", rows=len(table.rows)))
            return
        for number, part in enumerate(table_parts(table)):
            if number:
                self._paragraph(
                    TABLE_CAPTION, self._words("page.continued", label=self._document.label(table))
                )
            _xml_of(self._end).addprevious(parse_xml(table_xml(table, part, self._style_ids[TABLE_TEXT])))
            self._follows_table = True


def _xml_of(paragraph: Any) -> Any:
    """Its <w:p>, for fields and alternative text, which python-docx cannot write itself."""
    return paragraph.paragraph_format.element


def _field(instruction: str, shown: str) -> Any:
    return parse_xml(
        f"<w:fldSimple {nsdecls('w')} "
        f"w:instr={quoteattr(instruction)}><w:r><w:t>{shown}</w:t></w:r></w:fldSimple>"
    )


def _save(file: Any, path: Path) -> None:
    """Without today's date on its parts, so that the same results give the same bytes."""
    dated = io.BytesIO()
    file.save(dated)
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            target.writestr(
                zipfile.ZipInfo(name),
                source.read(name),
                zipfile.ZIP_STORED if name.endswith(".png") else zipfile.ZIP_DEFLATED,
            )
