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


INDEX = "results/my_stock/inputs/reference/indices/surveys.csv"
FROM_ONE_EXTRACT = """

rule extract:
    input: "raw.txt"
    output: temp("extract.txt")
    run: __import__("shutil").copy(input[0], output[0])

checkpoint split:
    input: "extract.txt"
    output: directory("parts")
    run:
        os.mkdir(output[0])
        open("parts/value", "w").write(open(input[0]).read())

rule make_catch:
    input: "extract.txt"
    output: "data/tiny/catch.csv"
    run: open(output[0], "w").write("year,catch_t\\n2001," + open(input[0]).read())

rule make_index:
    input: lambda wildcards: checkpoints.split.get().output[0] + "/value"
    output: "data/tiny/indices.csv"
    run: open(output[0], "w").write("year,series,cv,index\\n2001,a,0.1," + open(input[0]).read())
"""


def index_of(guide):
    return list(guide.table(INDEX.removeprefix("results/"))["index"])


def test_no_way_round_snakemakes_own_triggers_leaves_the_table_stale(guide):
    guide.build(INDEX)
    guide.edit(RAW, "4600", "900")
    guide.snakemake(INDEX, "--touch")
    assert f"stale: {TABLE}" in guide.stocktake("verify").output
    guide.build(TABLE)  # no rule of ours is in this graph
    assert guide.read(TABLE).count("0.9") == 1

    shutil.rmtree(guide.root / ".snakemake")
    guide.edit("config/config.yaml", "5AB", "5CD")
    assert f"stale: {TABLE}: a Snakefile or a key of yours" in guide.stocktake("verify").output
    guide.build(INDEX)
    assert index_of(guide) == [0.9]
    assert TABLE not in guide.stocktake("verify").output

    guide.build(TABLE, "--config", "my_area=5AB")
    assert (
        "lacks what --config gave for my_area"
        in guide.stocktake("archive", "a.zip", "--allow-problems").output
    )


def test_a_build_with_nothing_to_do_records_the_rule_and_tells_of_one_that_cannot_run(guide):
    guide.build(INDEX)
    shutil.rmtree(guide.root / "results/_own_rules")
    guide.build(INDEX)
    assert "make_index (your own rule, not seen to run" in guide.stocktake("trace", INDEX).output

    guide.edit("Snakefile", "raw_survey.csv", "raw_survey_2021.csv")
    guide.build(INDEX)
    assert f"Warning: {TABLE} was used as it stands" in guide.output
    (guide.root / RAW).unlink()
    assert f"{RAW} is gone; restore that, or delete results/_own_rules/" in guide.stocktake("verify").output


def test_a_key_that_is_not_a_parameter_is_followed_and_one_withheld_is_warned_of(guide):
    guide.edit("Snakefile", 'area=config["my_area"]', "unused=1")
    guide.edit("scripts/make_index.py", "snakemake.params.area", 'snakemake.config["my_area"]')
    guide.build(INDEX)
    guide.edit("config/config.yaml", "5AB", "5CD")
    guide.build(INDEX, "--config", "my_password=sesame")
    assert index_of(guide) == [0.9]
    assert "sesame" not in json.dumps(guide.records())
    assert guide.build(INDEX) == set()
    assert "last ran with --config my_password" in guide.output


def test_a_partial_build_through_a_temporary_file_and_a_checkpoint_hides_no_change(tmp_path):
    project = Project.create(tmp_path, with_workflow=True)
    project.append("Snakefile", FROM_ONE_EXTRACT)
    catch, index = (
        f"results/tiny/inputs/reference/{name}.csv" for name in ("catch/recorded", "indices/older")
    )
    shutil.rmtree(tmp_path / "data/tiny")
    project.write("raw.txt", "5")
    project.build(catch, index)
    project.write("raw.txt", "7")
    project.build(catch)
    assert f"stale: {index}" in project.stocktake("verify").output
    project.build(catch, index)
    assert list(project.table("tiny/inputs/reference/indices/older.csv")["index"]) == [7]
    assert "Warning" not in project.output
    assert "raw.txt" in project.stocktake("trace", index).output


def test_a_rule_can_make_one_stocks_table_from_anothers_fit(tmp_path):
    project = Project.create(tmp_path, with_workflow=True)
    project.write("config/stocks/other.yaml", project.read(CONFIG))
    project.write("data/other/catch.csv", project.read("data/tiny/catch.csv"))
    project.append(
        "Snakefile",
        '\nrule borrow:\n    input: "results/tiny/runs/reference/summary.csv"\n'
        '    output: "data/other/indices.csv"\n    shell: "echo"\n',
    )
    listed = project.snakemake("--dry-run")
    assert (listed.returncode, "Cyclic" in listed.stdout) == (0, False)
    assert len(re.findall("^rule fit_surplus_production:", listed.stdout, re.MULTILINE)) == 2


def test_forcerun_works_beside_a_handler_of_the_users(built):
    built.append("Snakefile", "\nonstart:\n    print('mine')\n")
    ran = built.build("--forcerun", "read_catch", "--until", "read_catch")
    assert ran == {"read_catch:tiny/inputs/reference/catch/recorded"}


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
