"""Writing a report in all its forms: a page, a Word file, and a folder for csasdown."""

import json
from collections.abc import Callable
from pathlib import Path

import pandas as pd

from stocktake.common import progress
from stocktake.exhibits.blocks import Document, Figure, Section, Table
from stocktake.exhibits.drawing import Easel
from stocktake.report.advice.zones import stock_status
from stocktake.report.assessment import Assessment
from stocktake.report.html import render_report
from stocktake.report.r_markdown import r_markdown
from stocktake.report.warnings import leading_titles
from stocktake.report.word import write_word
from stocktake.tables.results import marked, write_result

VALUES_VERSION = 1


def publish(
    assessment: Assessment,
    sections: list[Section],
    output: Callable[[str], Path],
    earlier_figures: Path | None = None,
    code_of: Callable[[str], str] = str,
) -> None:
    """`output` gives the path of figs, data, page, word, rmd and values. The rest is for the `Easel`."""
    words, settings = assessment.words, assessment.settings
    stamps = tuple(stamp for stamp in ("draft", "simulated") if getattr(assessment, stamp))
    banners = [words(f"page.{stamp}_banner") for stamp in stamps]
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
    easel = Easel(words, stamps, earlier_figures, code_of)
    figures = [block for block in document.exhibits if isinstance(block, Figure)]
    drawn = sum(easel.save(figure.draw, document.image(figure)) for figure in figures)
    progress.LOG.info("Figures drawn: %d of %d.", drawn, len(figures))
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
        "status": stock_status(assessment),
        "values": assessment.quoted,
        "captions": {block.name: block.caption for block in document.exhibits},
    }
    output("values").write_text(
        json.dumps(values, indent=1, ensure_ascii=False) + "\n", "utf-8", newline="\n"
    )
