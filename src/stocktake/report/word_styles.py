"""An empty Word file with the page and the named styles of a CSAS Research Document.

The names are those of the official template, so text that is pasted into it takes the template's look.
"""

from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Inches, Pt, RGBColor

BODY, BULLET, TABLE_TEXT = "Body Text", "List Bullet", "Table Text"
FIGURE_CAPTION, TABLE_CAPTION = "Caption - Figure", "Caption - Table"

_SIZE_BEFORE_AFTER = {
    "Normal": (11, 0, 0),
    BODY: (11, 6, 6),
    BULLET: (11, 3, 3),
    "Title": (20, 0, 6),
    "Subtitle": (12, 0, 12),
    "Heading 1": (14, 18, 6),
    "Heading 2": (12, 12, 6),
    FIGURE_CAPTION: (10, 6, 12),
    TABLE_CAPTION: (10, 12, 6),
    TABLE_TEXT: (10, 1, 1),
}
"""In points."""


def styled_file(language: str) -> Any:
    file: Any = docx.Document()
    page = file.sections[0]
    page.page_width, page.page_height = Inches(8.5), Inches(11)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Inches(1)
    for name, (size, before, after) in _SIZE_BEFORE_AFTER.items():
        if name not in file.styles:
            file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = file.styles["Normal"]
        style = file.styles[name]
        for theme_fonts in style.element.xpath("w:rPr/w:rFonts"):  # which would win over a named font
            theme_fonts.getparent().remove(theme_fonts)
        style.font.name, style.font.size, style.font.color.rgb = "Arial", Pt(size), RGBColor(0, 0, 0)
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
    for name in (FIGURE_CAPTION, TABLE_CAPTION):
        file.styles[name].font.italic = True
        file.styles[name].paragraph_format.keep_together = True
    file.styles[TABLE_CAPTION].paragraph_format.keep_with_next = True
    file.styles["Heading 1"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    file.styles["Heading 1"].font.all_caps = True
    file.styles.element.xpath("w:docDefaults//w:lang")[0].set(qn("w:val"), f"{language}-CA")
    return file
