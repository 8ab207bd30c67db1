"""A report as an R Markdown fragment for csasdown, which reads figs/ and data/ from beside it."""

import re
from collections.abc import Iterator

from stocktake.exhibits.blocks import Block, Bullets, Document, Figure, Heading, Paragraph, Table, ZoneCards


def r_markdown(document: Document) -> str:
    parts = [f"**{banner}**" for banner in document.banners]
    for section in document.sections:
        parts.append(f"# {document.words(f'section.{section.key}')}")
        parts += [text for block in section.blocks for text in _markdown(block)]
    return "\n\n".join(parts) + "\n"


def as_text(text: str) -> str:
    """As character references, which neither knitr, R nor Pandoc takes for code or markup."""
    return re.sub(
        r"""[\\`*_{}\[\]<>#$@^~|&"'!\x00-\x1f]|^[-+:=]|(?<=^\d)[.)]""",
        lambda mark: f"&#{ord(mark[0])};",
        text,
    )


def _markdown(block: Block) -> Iterator[str]:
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
            yield "\n".join(f"- {as_text(item)}" for item in block.items)
        case Figure():
            code = f'knitr::include_graphics("figs/{block.name}.png")'
            yield _chunk(f"fig-{block.name}", f'fig.cap="{as_text(block.caption)}"', code)
        case Table():
            options = 'check.names = FALSE, colClasses = "character", encoding = "UTF-8"'
            read = f'read.csv("data/{block.name}.display.csv", {options})'
            yield _chunk(
                f"tab-{block.name}", f'tab.cap="{as_text(block.caption)}"', f"flextable::flextable({read})"
            )


def _chunk(label: str, caption: str, code: str) -> str:
    return f"```{{r {re.sub('[^A-Za-z0-9]+', '-', label)}, echo=FALSE, {caption}}}\n{code}\n```"
