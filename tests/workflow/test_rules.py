"""What Snakemake's own options show and do."""

import os
import re
import time

from projects import CONFIG, REPOSITORY, Project

from stocktake.workflow.steps import STEPS

WORD = "results/tiny/report/en/tiny.docx"


def test_each_rule_spells_out_the_files_of_its_step():
    text = "\n".join(path.read_text("utf-8") for path in REPOSITORY.glob("rules/*.smk"))
    rules = dict(re.findall(r"^use rule stocktake_step as (\w+) with:\n((?: .*\n)+)", text, re.MULTILINE))
    assert rules.keys() == STEPS.keys()
    for name, step in STEPS.items():
        outputs = dict(re.findall(r'(\w+)=update\((?:directory\()?"results/(.*?)"', rules[name]))
        assert outputs == {
            role: step.stem + end for role, end in (step.files | {"record": step.record}).items()
        }
        assert f'"logs/{step.stem}.{name}.log"' in rules[name]
        assert set(re.findall(r'build\.\w+\("(\w+)"', rules[name])) == {name}


def test_a_dry_run_lists_the_tables_of_what_is_due_and_changes_no_result(built):
    built.edit("data/tiny/catch.csv", "2005,170", "2005,171")
    before = {path: path.stat().st_mtime_ns for path in built.root.glob("results/**/*")}
    listed = built.snakemake("-n", WORD).stdout
    jobs = dict(re.findall(r"rule (\w+):\n +input: (.*)", listed))
    assert "read_indices" not in jobs
    assert "data/tiny/catch.csv" in jobs["read_catch"]
    assert "results/tiny/inputs/reference/model/catch.csv" in jobs["fit_surplus_production"]
    assert "results/tiny/runs/reference/draws.parquet" in jobs["project_run"]
    assert before == {path: path.stat().st_mtime_ns for path in built.root.glob("results/**/*")}


def test_the_summary_has_every_result_and_knows_which_are_due(built):
    built.edit(CONFIG, "years: 5", "years: 6")
    rows = [line.split("\t") for line in built.snakemake("--summary").stdout.splitlines() if "\t" in line]
    plans = {row[0]: row[-1] for row in rows}
    files = [path for path in built.root.glob("results/**/*.*") if path.parent.name not in ("figs", "data")]
    assert {path.relative_to(built.root).as_posix() for path in files} <= plans.keys()
    assert plans[WORD] == plans["results/tiny/advice/reference/decision_table.csv"] == "update pending"
    assert plans["results/tiny/runs/reference/draws.parquet"] == "no update"


def test_the_file_graph_shows_which_tables_go_into_each_rule(built):
    boxes = dict(
        re.findall(r'size="18">(\w+)<(.*?)output &rarr;', built.snakemake("--filegraph").stdout, re.DOTALL)
    )
    assert ">data/tiny/catch.csv<" in boxes["read_catch"]
    assert ">results/{stock}/inputs/{run}/catch/{entry}.csv<" in boxes["assemble_inputs"]
    assert not [rule for rule, inputs in boxes.items() if "function" in inputs]


def test_the_only_remark_of_the_linter_is_the_one_that_the_docs_explain(built):
    remarks = set(re.findall(r"^ +\* (.*)", built.snakemake("--lint").stdout, re.MULTILINE))
    assert remarks == {"Specify a conda environment or container for each rule.:"}


def test_until_runs_all_that_its_rule_needs_and_nothing_after(tmp_path):
    project = Project.create(tmp_path, with_workflow=True)
    ran = {job.partition(":")[0] for job in project.build("--keep-going", "--until", "summarise_run")}
    assert ran == {"read_catch", "read_indices", "assemble_inputs", "fit_surplus_production", "summarise_run"}


def test_forcerun_does_the_work_even_below_another_job_that_runs(built):
    built.write("config/stocks/other.yaml", "name: Other\ncatch: {all: {method: table, file: c.csv}}\n")
    built.write("data/other/c.csv", "year,catch_t\n2000,1\n2001,2\n")
    ran = built.build("--forcerun", "read_indices", "project_run", "--omit-from", "write_report")
    assert {job for job in ran if "other" not in job} == {
        "read_indices:tiny/inputs/reference/indices/older",
        "project_run:tiny/advice/reference",
    }


def test_touch_makes_nothing_current(built):
    built.edit(CONFIG, "years: 5", "years: 6")
    assert built.snakemake("--touch").returncode != 0
    assert "project_run:tiny/advice/reference" in built.build("--until", "project_run")


def test_files_from_a_later_time_zone_neither_hide_a_change_nor_stop_the_build(built):
    later = time.time() + 3 * 3600
    for path in [*built.root.glob("results/**/*"), *built.root.glob("data/**/*")]:
        os.utime(path, (later, later))
    built.edit("src/stocktake/advice/decision_table.py", "met.mean(axis=1)", "met.mean(axis=1) / 2")
    assert built.build("--until", "project_run") == {"project_run:tiny/advice/reference"}
