"""Writing a report in all its forms: a page, a Word file, and a folder for csasdown."""

import json
from collections.abc import Callable
from pathlib import Path

import pandas as pd
from matplotlib.ticker import ScalarFormatter

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Document, Figure, Section, Table
from stocktake.exhibits.fonts import lend_fonts
from stocktake.report.assessment import Assessment
from stocktake.report.html import render_report
from stocktake.report.r_markdown import r_markdown
from stocktake.report.warnings import leading_titles
from stocktake.report.word import write_word
from stocktake.tables.results import marked, write_result

VALUES_VERSION = 1


def publish(assessment: Assessment, sections: list[Section], output: Callable[[str], Path]) -> None:
    """`output` gives the path of figs, data, page, word, rmd and values."""
    words, settings = assessment.words, assessment.settings
    banners = [words(f"page.{mark}_banner") for mark in ("draft", "simulated") if getattr(assessment, mark)]
    document = Document(
        words, words.text(settings.name), words.text(settings.source), banners, sections, output("figs")
    )
    output("figs").mkdir()
    output("data").mkdir()
    for block in document.exhibits:
        write_result(
            marked(block.data, assessment.draft, assessment.simulated), output("data") / f"{block.name}.csv"
        )
        if isinstance(block, Table):
            write_result(
                pd.DataFrame(block.texts, columns=block.headings),
                output("data") / f"{block.name}.display.csv",
            )
        else:
            _save(block, assessment, document.image(block))
    output("page").write_text(
        render_report(document, assessment.draft, settings.word_file), "utf-8", newline="\n"
    )
    output("rmd").write_text(r_markdown(document), "utf-8", newline="\n")
    write_word(document, output("word"))
    values = {
        "format_version": VALUES_VERSION,
        "name": document.title,
        "run": assessment.main_run,
        "draft": assessment.draft,
        "simulated": assessment.simulated,
        "warnings": document.warnings,
        "warning_titles": leading_titles(assessment),
        "values": assessment.quoted,
        "captions": {block.name: block.caption for block in document.exhibits},
    }
    output("values").write_text(
        json.dumps(values, indent=1, ensure_ascii=False) + "\n", "utf-8", newline="\n"
    )


def _save(figure: Figure, assessment: Assessment, path: Path) -> None:
    words, drawing = assessment.words, figure.draw() if callable(figure.draw) else figure.draw
    for axis in (axis for axes in drawing.axes for axis in (axes.xaxis, axes.yaxis)):
        if isinstance(axis.get_major_formatter(), ScalarFormatter):
            style.number_axis(axis, words)
    if assessment.draft:
        drawing.text(
            0.5,
            0.5,
            words("page.draft"),
            size=54,
            rotation=20,
            alpha=0.2,
            color="#b3261e",
            ha="center",
            va="center",
        )
    if assessment.simulated:
        drawing.text(0.004, 0.004, words("page.simulated"), size=6, color="#6b4a9e", va="bottom")
    lend_fonts(drawing)
    # Laid out here, once, since saving would draw it all twice.
    if engine := drawing.get_layout_engine():
        engine.execute(drawing)
    drawing.set_layout_engine(None)
    drawing.savefig(path, metadata={"Software": None}, pil_kwargs={"compress_level": 4})
