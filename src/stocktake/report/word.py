"""A report as a Word file, with real tables and captions that Word numbers."""

import io
import re
import zipfile
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Inches, Pt, RGBColor

from stocktake.exhibits.blocks import Bullets, Document, Figure, Heading, Paragraph, Table, ZoneCards
from stocktake.exhibits.style import WIDTH

_W = nsdecls("w")
_PAGE_TWIPS = 9_360
_MOST_ROWS = 100
_WARNING = RGBColor(0xB3, 0x26, 0x1E)


def write_word(document: Document, path: Path) -> None:
    file, words = _blank(document), document.words
    file.add_heading(_legal(document.title), 0)
    file.add_paragraph(_legal(document.subtitle), "Subtitle")
    for section in document.sections:
        file.add_heading(words(f"section.{section.key}"), 1)
        for block in section.blocks:
            match block:
                case Heading():
                    file.add_heading(_legal(block.text), 2)
                case Paragraph():
                    run = file.add_paragraph().add_run(_legal(block.text))
                    run.font.color.rgb = _WARNING if block.warning and not block.accepted else None
                case Bullets() | ZoneCards():
                    if block.lead:
                        file.add_paragraph(_legal(block.lead)).paragraph_format.keep_with_next = True
                    for item in block.items:
                        file.add_paragraph(_legal(item), "List Bullet")
                case Figure():
                    _picture(file, document, block)
                    _caption(file, document, block)
                case Table():
                    _caption(file, document, block).paragraph_format.keep_with_next = True
                    if len(block.rows) > _MOST_ROWS:
                        file.add_paragraph(_legal(words("page.too_long", name=block.name)))
                    else:
                        file.element.body.sectPr.addprevious(parse_xml(_table_xml(block)))
                        file.add_paragraph()
    _save(file, path)


def _legal(text: str) -> str:
    return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", "\ufffd", text)


def _blank(document: Document) -> Any:
    file: Any = docx.Document()
    file.core_properties.title, file.core_properties.author = _legal(document.title)[:255], "stocktake"
    file.core_properties.comments = ""
    page = file.sections[0]
    page.left_margin = page.right_margin = Inches(1)
    page.header.paragraphs[0].add_run(" ".join(document.banners)).font.color.rgb = _WARNING
    _xml_of(page.footer.paragraphs[0]).append(_field("PAGE", "1"))
    page.footer.paragraphs[0].alignment = 1
    for name, size in (
        ("Normal", 11),
        ("Caption", 10),
        ("Title", 20),
        ("Subtitle", 12),
        ("Heading 1", 14),
        ("Heading 2", 12),
    ):
        style = file.styles[name]
        for theme_fonts in style.element.xpath("w:rPr/w:rFonts"):  # which would win over a named font
            theme_fonts.getparent().remove(theme_fonts)
        font = style.font
        font.name, font.size, font.color.rgb = "Arial", Pt(size), RGBColor(0, 0, 0)
    file.styles["Caption"].font.bold, file.styles["Caption"].font.italic = False, True
    file.styles.element.xpath("w:docDefaults//w:lang")[0].set(qn("w:val"), f"{document.words.language}-CA")
    return file


def _xml_of(paragraph: Any) -> Any:
    """Its <w:p>, for fields and alternative text, which python-docx cannot write itself."""
    return paragraph.paragraph_format.element


def _picture(file: Any, document: Document, figure: Figure) -> None:
    paragraph = file.add_paragraph()
    paragraph.add_run().add_picture(str(document.image(figure)), width=Inches(WIDTH))
    paragraph.paragraph_format.keep_with_next = True
    (properties,) = _xml_of(paragraph).xpath(".//wp:docPr")
    properties.set("descr", document.label(figure))


def _field(instruction: str, shown: str) -> Any:
    return parse_xml(f'<w:fldSimple {_W} w:instr="{instruction}"><w:r><w:t>{shown}</w:t></w:r></w:fldSimple>')


def _caption(file: Any, document: Document, block: Figure | Table) -> Any:
    name, number = document.label(block).split()
    paragraph = file.add_paragraph(f"{name} ", "Caption")
    _xml_of(paragraph).append(_field(rf"SEQ {name} \* ARABIC", number))
    paragraph.add_run(f". {_legal(block.caption)}")
    return paragraph


def _table_xml(table: Table) -> str:
    """Written whole, because adding cells one by one through python-docx takes minutes for a long report."""
    crowded = len(table.headings) > 10  # better that a heading breaks at a space than inside a word
    rows = [
        [heading.replace("\u00a0", " ") for heading in table.headings] if crowded else table.headings,
        *table.texts,
    ]
    longest_word = [
        max(len(word) for row in rows for word in [*row[j].split(" "), ""]) for j in range(len(rows[0]))
    ]
    longest_cell = [max(len(row[j]) for row in rows[1:] or rows) for j in range(len(rows[0]))]
    characters = [
        3 + min(max(word, min(cell, 36)), 40) for word, cell in zip(longest_word, longest_cell, strict=True)
    ]
    per_character = min(125, _PAGE_TWIPS // sum(characters))
    half_points = 20 if per_character >= 105 else 16
    rule = 'w:val="single" w:sz="6" w:color="000000"'

    def cell(text: str, i: int, j: int) -> str:
        starts_group = i == 1 or i - 1 in table.group_starts
        border = f"<w:tcBorders><w:top {rule}/></w:tcBorders>" if starts_group else ""
        stays_with_next = i < len(rows) - 1 and (i < 2 or len(rows) < 25)
        keep = "<w:keepNext/>" if stays_with_next else ""
        side = "left" if j in table.text_columns else "right"
        width = characters[j] * per_character
        bold = "<w:b/>" if i == 0 else ""
        return (
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{border}</w:tcPr><w:p><w:pPr>{keep}'
            '<w:spacing w:before="20" w:after="20" w:line="240" w:lineRule="auto"/>'
            f'<w:jc w:val="{side}"/></w:pPr><w:r><w:rPr>{bold}<w:sz w:val="{half_points}"/></w:rPr>'
            f'<w:t xml:space="preserve">{escape(_legal(text))}</w:t></w:r></w:p></w:tc>'
        )

    def row(i: int) -> str:
        repeated = "<w:tblHeader/>" if i == 0 else ""
        cells = "".join(cell(text, i, j) for j, text in enumerate(rows[i]))
        return f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>{cells}</w:tr>"

    grid = "".join(f'<w:gridCol w:w="{count * per_character}"/>' for count in characters)
    body = "".join(map(row, range(len(rows))))
    look = (
        f'<w:tblBorders><w:top {rule}/><w:bottom {rule}/></w:tblBorders><w:tblLayout w:type="fixed"/>'
        '<w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar>'
    )
    return f"<w:tbl {_W}><w:tblPr>{look}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>"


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
