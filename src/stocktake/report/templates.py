"""HTML from the templates beside this file. Every value is escaped."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from stocktake.report.wording import Wording


def render(template: str, words: Wording, **values: object) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["kind"] = lambda block: type(block).__name__
    return environment.get_template(f"templates.{template}.j2").render(words=words, **values)


def render_index(reports: list[tuple[str, str]], draft: bool) -> str:
    """`reports` holds each stock's name and the path of its page."""
    words = Wording("en")
    return render(
        "index",
        words,
        title=words("page.index_title"),
        subtitle="",
        draft=draft,
        simulated=False,
        reports=reports,
    )
