"""Writing a report as one self-contained page, with its figures and their numbers beside it."""

import base64
from pathlib import Path

from stocktake.report.assessment import Assessment
from stocktake.report.blocks import Figure, Section, Table
from stocktake.report.templates import render
from stocktake.tables.results import marked, write_result


def write_page(
    assessment: Assessment, sections: list[Section], page: Path, figures: Path, data: Path
) -> None:
    words, images = assessment.words, {}
    figures.mkdir()
    data.mkdir()
    for block in (block for section in sections for block in section.blocks):
        if isinstance(block, Figure | Table):
            write_result(
                marked(block.data, assessment.draft, assessment.simulated), data / f"{block.name}.csv"
            )
        if isinstance(block, Figure):
            if assessment.draft:
                watermark = {
                    "size": 54,
                    "rotation": 20,
                    "alpha": 0.2,
                    "color": "#b3261e",
                    "ha": "center",
                    "va": "center",
                }
                block.drawing.text(0.5, 0.5, words("page.draft"), watermark)
            if assessment.simulated:
                block.drawing.text(
                    0.004, 0.004, words("page.simulated"), size=6, color="#6b4a9e", va="bottom"
                )
            image = figures / f"{block.name}.png"
            block.drawing.savefig(image, metadata={"Software": None})
            images[block.name] = base64.b64encode(image.read_bytes()).decode()
    html = render(
        "report",
        words,
        title=words.text(assessment.settings.name),
        subtitle=words.text(assessment.settings.source),
        draft=assessment.draft,
        simulated=assessment.simulated,
        sections=sections,
        images=images,
    )
    page.write_text(html, "utf-8", newline="\n")
