"""A user's own rules, before and after ours."""

import json
import os
import re
import shutil
import zipfile

import pytest
from projects import CONFIG, REPOSITORY, Project

from stocktake.errors import InputError
from stocktake.settings.project import load_settings, own_settings

RAW, TABLE = "data/my_stock/raw_survey.csv", "data/my_stock/indices.csv"
DECISIONS = "results/my_stock/advice/reference/decision_table.csv"
COPY_OF_SUMMARY = """

rule my_table:
    input:
        "results/my_stock/runs/reference/summary.csv",
    output:
        "results/my_stock/my_table.csv",
    run:
        import shutil

        shutil.copy(input[0], output[0])
"""


@pytest.fixture
def guide(project):
    """The starter as docs/guides/own-rules.md changes it, with less to fit and to draw."""
    project.stocktake("init", "mine")
    mine = Project(project.root / "mine")
    page = (REPOSITORY / "docs/guides/own-rules.md").read_text("utf-8")
    raw, rule, script, key, _ = re.findall(r"```\w+\n(.*?)```", page, re.DOTALL)
    (mine.root / TABLE).unlink()
    mine.write(RAW, raw)
    mine.append("Snakefile", f"\n\n{rule}")
    mine.write("scripts/make_index.py", script)
    mine.write("config/config.yaml", "sampler: {particles: 400, moves: 6}\n" + key)
    stock = mine.read("config/stocks/my_stock.yaml")
    mine.write(
        "config/stocks/my_stock.yaml", re.sub(r"runs:.*\n(  .*\n)+", "diagnostics: {peels: 0}\n", stock)
    )
    return mine


def test_a_table_from_a_rule_is_built_followed_traced_and_archived(guide, tmp_path):
    checked = guide.stocktake("check")
    assert (checked.exit_code, f"Not checked: {TABLE}" in checked.output) == (0, True), checked.output
    guide.append("Snakefile", COPY_OF_SUMMARY)
    guide.edit("Snakefile", "rules.all.input,", 'rules.all.input, "results/my_stock/my_table.csv",')
    guide.build()
    assert guide.stocktake("verify").exit_code == 0
    traced = guide.stocktake("trace", DECISIONS)
    assert traced.exit_code == 0
    assert all(text in traced.output for text in ("make_index (your own rule", RAW, "scripts/make_index.py"))

    # An older file in the source's place, as a copy on Windows is, gives Snakemake no sign.
    before = guide.read("results/my_stock/my_table.csv")
    guide.edit(RAW, "2020,5AB,4600", "2020,5AB,2300")
    os.utime(guide.root / RAW, (1e9, 1e9))
    verified = guide.stocktake("verify").output
    assert f"stale: {TABLE}: {RAW} has changed" in verified
    assert f"stale: {DECISIONS}" in verified
    assert "project_run:my_stock/advice/reference" in guide.build()
    assert list(guide.table("my_stock/inputs/reference/model/indices.csv")["index"]) == [5.2, 4.1, 2.3]
    assert guide.read("results/my_stock/my_table.csv") != before
    assert guide.stocktake("verify").exit_code == 0

    assert guide.stocktake("archive", "a.zip").exit_code == 0
    with zipfile.ZipFile(guide.root / "a.zip") as archive:
        assert {RAW, "scripts/make_index.py", "results/my_stock/my_table.csv"} <= set(archive.namelist())
        assert json.loads(archive.read("archive.json"))["files"].keys() == set(archive.namelist()) - {
            "archive.json"
        }
        archive.extractall(tmp_path / "review")
    assert_rebuilds_with_its_own_code(Project(tmp_path / "review"), guide, tmp_path / "site")

    guide.edit(TABLE, "5.2", "5.3")
    assert f"hand-edited: {TABLE}" in guide.stocktake("verify").output


def assert_rebuilds_with_its_own_code(review, original, site):
    (wheel,) = review.root.glob("rebuild/*.whl")
    assert wheel.name in review.read("REBUILD.md")
    assert {"numpy", "snakemake", "llvmlite"} <= set(
        re.findall(r"(\S+)==\d", review.read("rebuild/libraries.txt"))
    )
    with zipfile.ZipFile(wheel) as code:
        code.extractall(site)
    shutil.rmtree(review.root / "results")
    finished = review.snakemake("-p", DECISIONS, PYTHONPATH=str(site))
    assert finished.returncode == 0, finished.stdout
    assert str(site / "stocktake/bundled/scripts") in finished.stdout
    assert review.read(DECISIONS) == original.read(DECISIONS)


def test_an_absent_table_is_still_refused_when_its_rule_cannot_make_it(guide):
    (guide.root / RAW).unlink()
    finished = guide.snakemake()
    assert finished.returncode != 0
    assert RAW in finished.stdout


def test_an_absent_table_that_no_rule_makes_stops_a_build_whose_results_exist(built):
    (built.root / "data/tiny/catch.csv").unlink()
    for target in ("all", "results/tiny/advice/reference/decision_table.csv"):
        finished = built.snakemake(target)
        assert finished.returncode != 0
        assert (
            f"Error: {CONFIG} (catch.recorded): the file data/tiny/catch.csv does not exist"
            in finished.stdout
        )


def test_own_keys_are_allowed_and_a_slip_in_ours_is_not(project):
    project.write("own.smk", "x = config['area'], config.get(\"gear\")\n")
    project.append("config/config.yaml", "my_list: [1]\ngear: trawl\n")
    assert load_settings(project.root, {"area": "5AB", "my_year": 2020, "seed": 3}).seed == 3
    assert own_settings(project.root) == {"my_list": [1], "gear": "trawl"}
    with pytest.raises(InputError, match="--config stock: this key is unknown; did you mean 'stocks'"):
        load_settings(project.root, {"stock": "tiny"})
