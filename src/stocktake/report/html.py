"""HTML from the templates. Every value is escaped."""

import base64
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from stocktake.exhibits.blocks import Document
from stocktake.exhibits.words import Wording
from stocktake.report.table_layout import MOST_ROWS

PACKAGE_FILES = "report/templates/*"
"""What this module reads, for the fingerprint."""


def render(template: str, words: Wording, **values: object) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["kind"] = lambda block: type(block).__name__
    environment.filters["embedded"] = lambda image: base64.b64encode(image.read_bytes()).decode()
    return environment.get_template(f"{template}.html.j2").render(words=words, **values)


def render_report(document: Document, draft: bool, word_file: str) -> str:
    page = {"title": document.title, "subtitle": document.subtitle, "banners": document.banners}
    return render(
        "report",
        document.words,
        document=document,
        draft=draft,
        word_file=word_file,
        most_printed_rows=MOST_ROWS,
        **page,
    )
