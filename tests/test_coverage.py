"""The table of docs/assessments/coverage.md names only what exists."""

import re

from projects import REPOSITORY

# An exhibit of a prior is named for its section and entry, which the code joins to the ending.
PRIOR_PREFIX = re.compile(r"^priors_[rq](?![a-z])")
PLACEHOLDER = re.compile(r"<\w+>")


def rows() -> list[dict[str, str]]:
    """The table's rows by their headings, without those that head a topic."""
    lines = (REPOSITORY / "docs/assessments/coverage.md").read_text("utf-8").splitlines()
    table = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines if line.startswith("|")]
    headings, _, *body = table
    assert body
    return [dict(zip(headings, cells, strict=True)) for cells in body if not cells[0].startswith("**")]


def words(text: str) -> set[str]:
    """Without the underscores that join the parts of an exhibit's name."""
    return {word.strip("_") for word in re.findall(r"\w+", text)} - {""}


def test_every_name_is_in_the_code():
    in_code = words("\n".join(path.read_text("utf-8") for path in REPOSITORY.glob("src/**/*.py")))
    missing = [
        name
        for row in rows()
        for name in re.findall(r"`([^`]+)`", row["In stocktake"])
        if not words(PLACEHOLDER.sub("", PRIOR_PREFIX.sub("", name))) <= in_code
    ]
    assert not missing


def test_every_run_is_in_a_shipped_stock():
    configs = "\n".join(path.read_text("utf-8") for path in REPOSITORY.glob("config/stocks/*.yaml"))
    runs = {run for row in rows() for run in re.findall(r"`([^`]+)`", row["Shown in"])}
    assert not [run for run in runs if f"\n  {run}:" not in configs]


def test_every_row_has_a_state_and_a_done_one_has_a_place():
    for row in rows():
        assert row["State"].startswith(("Done", "Lacks", "Not built")), row["What"]
        if row["State"].startswith("Done"):
            assert "`" in row["In stocktake"], row["What"]
            assert row["Shown in"], row["What"]
