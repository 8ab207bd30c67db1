"""A table as Word's XML. Adding cells one by one through python-docx takes minutes for a long report."""

import re
from xml.sax.saxutils import escape

from docx.oxml.ns import nsdecls

from stocktake.exhibits.blocks import Table
from stocktake.report.table_layout import PADDING_POINTS, Part, breakable, line_count

_RULE = 'w:val="single" w:sz="6" w:color="000000"'
_TWIPS_A_POINT = 20
_LONGEST_UNBROKEN = 24
"""In lines."""
_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def legal(text: str) -> str:
    """Without the characters that XML cannot hold."""
    return _ILLEGAL.sub("\ufffd", text)


def table_xml(table: Table, part: Part, style_id: str) -> str:
    """One header row, horizontal rules only, and no merged cells."""
    rows = [list(map(breakable, table.headings)), *table.texts]
    is_short = len(rows) <= _LONGEST_UNBROKEN and line_count(table, part) <= _LONGEST_UNBROKEN
    widths = [int(_TWIPS_A_POINT * width) for width in part.widths]
    lines = []
    for number, row in enumerate(rows):
        is_header = number == 0
        starts_group = number == 1 or number - 1 in table.group_starts
        border = f"<w:tcBorders><w:top {_RULE}/></w:tcBorders>" if starts_group else ""
        stays_with_next = number < len(rows) - 1 and (number < 2 or is_short)
        paragraph = f'<w:pStyle w:val="{style_id}"/>{"<w:keepNext/>" if stays_with_next else ""}'
        letters = f'{"<w:b/>" if is_header else ""}<w:sz w:val="{2 * part.type_size}"/>'
        foot = '<w:vAlign w:val="bottom"/>' if is_header else ""
        cells = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{border}{foot}</w:tcPr><w:p><w:pPr>{paragraph}'
            f'<w:jc w:val="{"left" if column in table.text_columns else "right"}"/></w:pPr>'
            f'<w:r><w:rPr>{letters}</w:rPr><w:t xml:space="preserve">{escape(legal(row[column]))}</w:t></w:r>'
            "</w:p></w:tc>"
            for column, width in zip(part.columns, widths, strict=True)
        )
        repeated = "<w:tblHeader/>" if is_header else ""
        lines.append(f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>{cells}</w:tr>")

    padding = f'w:w="{_TWIPS_A_POINT * PADDING_POINTS}" w:type="dxa"'
    look = (
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:jc w:val="center"/>'
        f'<w:tblBorders><w:top {_RULE}/><w:bottom {_RULE}/></w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar><w:left {padding}/><w:right {padding}/></w:tblCellMar>"
    )
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    head = f"<w:tblPr>{look}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>"
    return f"<w:tbl {nsdecls('w')}>{head}{''.join(lines)}</w:tbl>"
