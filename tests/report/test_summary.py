"""The first screen of a report."""

import docx
from projects import CONFIG, Project


def test_it_gives_the_advice_and_says_what_a_fishing_year_is(tmp_path):
    project = Project.create(tmp_path)
    for name in ("catch", "indices"):
        header, *rows = project.read(f"data/tiny/{name}.csv").splitlines()
        place = header.split(",").index("year")
        cells = [row.split(",") for row in rows]
        for row in cells:
            first = int(row[place]) - (name == "catch")
            row[place] = f"{first}/{first + 1}"
        project.write(f"data/tiny/{name}.csv", "\n".join([header, *map(",".join, cells)]))
    project.edit(CONFIG, "file: catch.csv", "file: {path: catch.csv, fishing_year: last}")
    assert project.build_in_process(report=True) is None

    word = docx.Document(project.root / "results/tiny/report/en/tiny.docx")
    texts = [paragraph.text for paragraph in word.paragraphs]
    summary = " ".join(texts[: texts.index("2. Warnings")])
    decisions = project.table("tiny/advice/reference/decision_table.csv")
    now = decisions.year.min()
    assert f"Years are fishing years: {now} is {now - 1}–{now}." in summary
    assert "Records of several kinds" in summary
    assert project.table("tiny/warnings.csv").message.str.contains("may be a year apart").sum() == 1

    brief = project.table("tiny/report/en/data/advice_in_brief.csv")
    assert len(brief.merge(decisions)) == len(brief) > 3
    assert f"the stock in {brief.year[0]}" in summary
