"""A report in both languages and all its forms, made from names that look like code."""

import json
import os
import re
import shutil
import subprocess
from collections import Counter

import docx
import pandas as pd
import pytest
from projects import CONFIG, Project

from stocktake.report.r_markdown import as_text

HOSTILE = "=1+1 <script>alert(1)</script> $x_$ {{ 7*7 }} `r 6*7` {0}"
PROBE = """<script>onload = () => document.title = "broken images: " +
[...document.images].filter(image => !image.naturalWidth).length + "; too wide: " +
(document.documentElement.scrollWidth > innerWidth) + "; links: " +
[...document.links].map(link => link.href).join(" ")</script>"""


@pytest.fixture(scope="module")
def reported(tmp_path_factory):
    project = Project.create(tmp_path_factory.mktemp("reported"))
    project.edit(CONFIG, "{en: Tiny Rockfish, fr: Sébaste minuscule}", json.dumps(HOSTILE))
    project.edit(CONFIG, "peels: 0", "peels: 2")
    project.append(CONFIG, f"description: {json.dumps(HOSTILE)}\n")
    project.write("data/tiny/indices.csv", project.read("data/tiny/indices.csv").replace("survey", HOSTILE))
    assert project.build_in_process(report=True, languages="en,fr") is None
    return project


@pytest.mark.parametrize("language", ["en", "fr"])
def test_users_text_stays_text(reported, language):
    folder = reported.root / "results/tiny/report" / language
    page, fragment = ((folder / name).read_text("utf-8") for name in ("index.html", "tiny.Rmd"))
    assert (
        as_text("B > LRP, <0.01 in low_r; _a_ <b> &lt;")
        == "B > LRP, <0.01 in low_r; &#95;a&#95; &#60;b> &#38;lt;"
    )
    assert "<script" not in page + fragment + reported.read("results/index.html")
    assert "&lt;script&gt;alert(1)&lt;/script&gt; $x_$ {{ 7*7 }}" in page
    fragment = fragment.replace("`r new_appendix()`", "")
    assert not re.search(r"`r |\$x_|{{", fragment)
    word = docx.Document(folder / "tiny.docx")
    assert word.paragraphs[0].text == HOSTILE
    assert HOSTILE in [cell.text for table in word.tables for row in table.rows for cell in row.cells]
    assert pd.read_csv(folder / "data/residuals.csv").series[0] == f"'{HOSTILE}"


@pytest.mark.parametrize("text", ["1. A run", "2011. A run", "12) A run", "a) A run", "(b) A run"])
def test_users_text_starts_no_list(text):
    assert as_text(text) == f"&#{ord(text[0])};{text[1:]}"
    assert as_text("0.4 Bmsy") == "0.4 Bmsy"


def test_word_has_what_is_written_into_its_xml(reported):
    word = docx.Document(reported.root / "results/tiny/report/en/tiny.docx")
    changed = "python-docx has changed its XML objects; adapt report/word.py, or bound python-docx"
    described = word.element.xpath("//wp:docPr/@descr")
    assert described and len(described) == len(word.inline_shapes), changed
    assert len(word.element.xpath("//w:p/w:fldSimple[contains(@w:instr, 'SEQ Figure')]")) == len(described)
    assert word.sections[0].footer.part.element.xpath("w:p/w:fldSimple/@w:instr") == ["PAGE"], changed
    heading_fonts = word.styles["Heading 1"].element.xpath("w:rPr/w:rFonts/@*")
    assert heading_fonts == ["Arial", "Arial"], changed


@pytest.mark.parametrize(("language", "appendix"), [("en", "Appendix A. Data"), ("fr", "Annexe A. Données")])
def test_word_has_the_styles_and_numbers_of_a_research_document(reported, language, appendix):
    word = docx.Document(reported.root / f"results/tiny/report/{language}/tiny.docx")
    styles = Counter(paragraph.style.name for paragraph in word.paragraphs if paragraph.text)
    assert styles.keys() - {"Heading 2"} == {
        "Title",
        "Heading 1",
        "Body Text",
        "List Bullet",
        "Caption - Figure",
        "Caption - Table",
    }
    assert styles["Caption - Figure"] == len(word.inline_shapes)
    assert appendix in [paragraph.text for paragraph in word.paragraphs]
    assert {"Figure 1", "Figure A.1", "Figure A.2"} <= set(word.element.xpath("//wp:docPr/@descr"))
    page = word.sections[0]
    widest = max(sum(column.width for column in table.columns) for table in word.tables)
    assert widest <= page.page_width - page.left_margin - page.right_margin
    fragment = reported.read(f"results/tiny/report/{language}/tiny.Rmd")
    assert fragment.count("flextable::flextable(") == fragment.count("flextable::width(") > 5
    assert '::: {custom-style="List Bullet"}\n\n- ' in fragment


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_prose_names_no_path_and_calls_nothing_certain(reported, language):
    word = docx.Document(reported.root / f"results/tiny/report/{language}/tiny.docx")
    prose = " ".join(paragraph.text for paragraph in word.paragraphs)
    assert not re.search(r"(data|results|config)/\w", prose)
    decisions = reported.read(f"results/tiny/report/{language}/data/decision_table_reference.display.csv")
    assert ">0" in decisions and not re.search(r"\b[01][.,]00\b", decisions)


def test_the_prose_quotes_the_results_and_the_fragment_finds_its_files(reported):
    folder = reported.root / "results/tiny/report/fr"
    quoted = json.loads((folder / "values.json").read_bytes())["values"]["B_current_over_B_msy_p50"]
    status = reported.table("tiny/runs/reference/summary.csv").set_index("quantity").p50.B_current_over_B_msy
    assert quoted["value"] == status
    assert "," in quoted["text"]
    assert f"soit {quoted['text']} fois BRMD" in (folder / "index.html").read_text("utf-8")
    files = re.findall(r'"((?:figs|data)/[^"]+)"', (folder / "tiny.Rmd").read_text("utf-8"))
    assert len(files) > 15
    assert all((folder / name).exists() for name in files)


@pytest.mark.parametrize("page", ["index.html", "tiny/report/fr/index.html"])
def test_a_browser_finds_every_image_and_link(reported, page, tmp_path):
    if not (browser := shutil.which("chromium") or shutil.which("google-chrome")):
        pytest.skip("there is no Chromium here")
    original = reported.root / "results" / page
    probed = tmp_path / "probed.html"
    head = f'<head><base href="{original.as_uri()}">{PROBE}'
    probed.write_text(original.read_text("utf-8").replace("<head>", head), "utf-8")
    options = ["--headless", "--disable-gpu", "--no-first-run", "--window-size=500,900"]
    options += ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    options += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)  # root cannot have one
    command = [browser, *options, f"--user-data-dir={tmp_path / 'profile'}", "--dump-dom", probed.as_uri()]
    dom = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    verdict, _, links = re.search("<title>(.*?)</title>", dom)[1].partition("; links: ")
    assert verdict == "broken images: 0; too wide: false"
    files = {path.as_uri() for path in reported.root.rglob("*")}
    assert links and {link.partition("#")[0] for link in links.split()} <= files
