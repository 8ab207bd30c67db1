"""A report as an R Markdown fragment for csasdown, which reads figs/ and data/ from beside it."""

import re
from collections.abc import Iterator
from math import floor

from stocktake.exhibits.blocks import Block, Bullets, Document, Figure, Heading, Paragraph, Table, ZoneCards
from stocktake.report.table_layout import MOST_ROWS, PADDING_POINTS, Part, table_parts

# flextable prints a reference in a caption as it is written, so marks are left where they can mean nothing.
_MARKS = re.compile(
    r"""
    [\\`*{}\[\]\#$@^~|"\x00-\x1f]
    | (?<![^\W_])_ | _(?![^\W_])   # but within a word
    | [<&](?![\s\d])              # but before a space or a number
    | ^[-+:=>]                    # which would start a list or a quotation
    | ^[\w(](?=\d*[.)]\s|\w\)\s)  # and so would '2011. ', 'a) ' and '(b) '
    """,
    re.VERBOSE,
)


def r_markdown(document: Document) -> str:
    parts = [f"**{banner}**" for banner in document.banners]
    for section in document.sections:
        title = document.words(f"section.{section.key}")
        if section.is_appendix:  # csasdown letters it, and restarts the numbers of figures and tables
            title = document.words("page.appendix", number="`r new_appendix()`", title=title)
            parts += ["\\newpage", f"# {title} {{#app:{section.key.replace('_', '-')}}}"]
        else:
            parts.append(f"# {title}")
        parts += [text for block in section.blocks for text in _markdown(block, document)]
    return "\n\n".join(parts) + "\n"


def as_text(text: str) -> str:
    """Marks become character references, which neither knitr, R nor Pandoc takes for code or markup."""
    return _MARKS.sub(lambda mark: f"&#{ord(mark[0])};", text)


def _markdown(block: Block, document: Document) -> Iterator[str]:
    match block:
        case Heading():
            yield f"## {as_text(block.text)}"
        case Paragraph(warning=True):
            yield f"> {as_text(block.text)}"
        case Paragraph():
            yield as_text(block.text)
        case Bullets() | ZoneCards():
            if block.lead:
                yield as_text(block.lead)
            yield '::: {custom-style="List Bullet"}'
            yield from (f"- {as_text(item)}" for item in block.items)
            yield ":::"
        case Figure():
            code = f'knitr::include_graphics("figs/{block.name}.png")'
            yield _chunk(f"fig-{block.name}", f'fig.cap="{as_text(block.caption)}"', code)
        case Table() if len(block.rows) > MOST_ROWS:
            yield as_text(f"{block.caption} {document.words('page.too_long', rows=len(block.rows))}")
        case Table():
            first, *others = table_parts(block)
            caption = f'tab.cap="{as_text(block.caption)}"'
            yield _chunk(f"tab-{block.name}", caption, _flextable(block, first))
            for number, part in enumerate(others, start=2):
                yield _chunk(f"tab-{block.name}-part{number}", "tab.cap=NULL", _flextable(block, part))


def _flextable(table: Table, part: Part) -> str:
    """Columns are taken by place, since headings are users' text and may repeat."""
    options = 'header = FALSE, colClasses = "character", na.strings = NULL, encoding = "UTF-8"'
    columns = ", ".join(str(column + 1) for column in part.columns)
    sides = ", ".join('"left"' if column in table.text_columns else '"right"' for column in part.columns)
    inches = ", ".join(f"{floor(100 * width / 72) / 100}" for width in part.widths)
    steps = [
        "flextable::flextable(cells[-1, , drop = FALSE])",
        r'flextable::set_header_labels(values = chartr("\u00a0", " ", as.character(cells[1, ])))',
        f'flextable::fontsize(size = {part.type_size}, part = "all")',
        f'flextable::padding(padding = {PADDING_POINTS}, part = "all")',
        f'flextable::align(align = c({sides}), part = "all")',
        f"flextable::width(width = c({inches}))",
        'flextable::set_table_properties(layout = "fixed")',
    ]
    read = f'cells <- read.csv("data/{table.name}.display.csv", {options})[c({columns})]'
    return f"{read}\n" + " |>\n  ".join(steps)


def _chunk(label: str, caption: str, code: str) -> str:
    return f"```{{r {re.sub('[^A-Za-z0-9]+', '-', label)}, echo=FALSE, {caption}}}\n{code}\n```"
