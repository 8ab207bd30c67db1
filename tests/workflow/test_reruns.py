"""Which jobs the real workflow runs after each kind of change."""

import os
import re
import shutil
import subprocess
import time

import psutil
import pytest
from projects import CONFIG, LOW_R, TINY

REPORT = {"write_report:tiny/report/en"}
PAGES = REPORT | {"write_index:index"}
PROJECTION = {"project_run:tiny/advice/reference"}
SUMMARIES = {"summarise_run:tiny/runs/reference", "summarise_run:tiny/runs/low_r"}
FITS = {"fit_surplus_production:tiny/runs/reference", "fit_surplus_production:tiny/runs/low_r"}
DIAGNOSIS = {"diagnose_run:tiny/diagnostics/reference"}
DOUBTS = {"question_run:tiny/runs/reference", "question_run:tiny/runs/low_r"}
MODE = {"find_biomass_mode:tiny/runs/reference"}
WARNINGS = {"gather_warnings:tiny"}
FROM_THE_FITS = FITS | SUMMARIES | DOUBTS | DIAGNOSIS | PROJECTION | PAGES
FROM_THE_INPUTS = {"assemble_inputs:tiny/inputs/reference/model"} | MODE | WARNINGS | FROM_THE_FITS
LOW_R_ONLY = {job for job in FROM_THE_FITS if job.endswith("low_r")} | REPORT
LONG_AGO = (1e9, 1e9)


def one_data_cell(project):
    project.edit("data/tiny/catch.csv", "2005,170", "2005,171")
    return {"read_catch:tiny/inputs/reference/catch/recorded"} | FROM_THE_INPUTS


def one_setting(project):
    project.edit(CONFIG, "log_sd: 0.25", "log_sd: 0.15")
    return LOW_R_ONLY


def two_settings_swapped(project):
    project.edit(CONFIG, "median: 0.2, log_sd: 0.25", "median: 0.25, log_sd: 0.2")
    return LOW_R_ONLY


def a_module(project):
    project.edit("src/stocktake/advice/decision_table.py", "met.mean(axis=1)", "met.mean(axis=1) / 2")
    return PROJECTION | PAGES


def an_older_data_file(project):
    project.edit("data/tiny/indices.csv", ",0.1\n", ",0.2\n")
    os.utime(project.root / "data/tiny/indices.csv", LONG_AGO)
    return {"read_indices:tiny/inputs/reference/indices/older"} | FROM_THE_INPUTS


@pytest.mark.parametrize("forget", [False, True], ids=["with_metadata", "without_metadata"])
@pytest.mark.parametrize(
    "change", [one_data_cell, one_setting, two_settings_swapped, a_module, an_older_data_file]
)
def test_a_change_reruns_what_depends_on_it_and_nothing_else(built, change, forget):
    expected = change(built)
    if forget:
        shutil.rmtree(built.root / ".snakemake")
    assert built.build() == expected
    assert built.stocktake("verify").exit_code == 0


def test_new_dates_run_nothing(built):
    for folder in ("config", "data", "src", "scripts", "rules"):
        for path in [built.root / "Snakefile", *(built.root / folder).rglob("*")]:
            os.utime(path, (time.time() + 5,) * 2)
    assert built.build() == set()
    assert "Nothing to be done" in built.output


def test_reordered_keys_and_comments_run_nothing(built):
    lines = TINY.replace("median: 0.3, log_sd: 0.2", "log_sd: 0.2, median: 0.3").splitlines(keepends=True)
    built.write(CONFIG, "".join(["# Reviewed.\n", LOW_R, *lines[5:], *lines[:5]]))
    assert built.build() == set()


def test_a_moved_folder_on_another_core_count_runs_nothing(built, built_once):
    assert built.root != built_once.root
    assert built.build(cores=1) == set()
    assert built.output.rstrip().endswith("Report: results/tiny/report/en/index.html")


def test_a_label_a_caption_and_a_plot_style_redraw_only_the_report(built):
    built.append(CONFIG, "labels: {survey: Trawl survey}\n")
    built.edit("src/stocktake/report/inputs/wording/en.yaml", "Catch by fleet.", "Removals by fleet.")
    built.edit("src/stocktake/exhibits/style.mplstyle", "font.size: 8", "font.size: 9")
    assert built.build() == PAGES
    assert "Removals by fleet." in built.read("results/tiny/report/en/index.html")


def test_a_report_redraws_only_the_figures_whose_data_or_code_changed(built):
    figures = built.root / "results/tiny/report/en/figs"

    def build_and_count_drawn(*arguments):
        built.build(*arguments)
        return int(re.search(r"Figures drawn: (\d+)", built.read("logs/tiny/report/en.write_report.log"))[1])

    built.edit("src/stocktake/report/inputs/wording/en.yaml", "Catch by fleet", "Removals by fleet")
    built.edit("src/stocktake/report/step_graph.py", "#777777", "#770000")
    before = {path.name: path.read_bytes() for path in figures.glob("*.png")}
    assert build_and_count_drawn() == 1
    assert [name for name in before if (figures / name).read_bytes() != before[name]] == ["steps.png"]
    (figures / "biomass.png").write_bytes(before["catch.png"])
    assert build_and_count_drawn() == len(before)
    assert (figures / "biomass.png").read_bytes() == before["biomass.png"]


@pytest.mark.parametrize("options", [(), ("--config", "stocks=tiny")], ids=["every_stock", "one_stock"])
def test_another_stock_does_not_hide_a_new_catch_level(built, options):
    built.write("config/stocks/other.yaml", "name: Other\ncatch: {all: {method: table, file: c.csv}}\n")
    built.write("data/other/c.csv", "year,catch_t\n2000,1\n2001,2\n")
    if options:
        built.build()
    built.edit(CONFIG, "catches_t: [0, 50]", "catches_t: [0, 60]")
    assert {job for job in built.build(*options) if "other" not in job} == PROJECTION | PAGES
    assert set(built.table("tiny/advice/reference/decision_table.csv").catch_t) == {0, 60}


def test_a_new_run_and_a_new_stock_leave_the_others_alone(built):
    built.append(CONFIG, "  noisy: {model: {process_sd: 0.1}}\n")
    built.write("config/stocks/other.yaml", "name: Other\ncatch: {all: {method: table, file: c.csv}}\n")
    built.write("data/other/c.csv", "year,catch_t\n2000,1\n2001,2\n")
    assert built.build() == PAGES | WARNINGS | {
        "fit_surplus_production:tiny/runs/noisy",
        "summarise_run:tiny/runs/noisy",
        "question_run:tiny/runs/noisy",
        "read_catch:other/inputs/reference/catch/all",
        "gather_warnings:other",
        "write_report:other/report/en",
    }


def test_a_new_catch_level_and_horizon_refit_nothing_and_keep_the_old_cells(built):
    before = built.table("tiny/advice/reference/decision_table.csv")
    built.edit(CONFIG, "[0, 50], years: 5", "[0, 25, 50], years: 8")
    assert built.build() == PROJECTION | PAGES
    assert len(built.table("tiny/advice/reference/decision_table.csv").merge(before)) == len(before)


def test_reordered_rows_are_read_again_and_refit_nothing(built):
    header, *rows = built.read("data/tiny/catch.csv").splitlines(keepends=True)
    built.write("data/tiny/catch.csv", "".join([header, *reversed(rows)]))
    assert built.build() == {"read_catch:tiny/inputs/reference/catch/recorded"} | REPORT


def test_a_draft_says_so_everywhere_and_a_final_build_on_one_core_restores_every_byte(built):
    final = built.result_bytes()
    assert built.build("--config", "draft=true") == FROM_THE_FITS | WARNINGS
    assert "DRAFT" in built.output
    for path, content in built.result_bytes().items():
        if (
            path.suffix not in (".png", ".docx")
            and "inputs" not in path.parts
            and ".display." not in path.name
            and not path.name.startswith("mode")  # no sampler makes it, so it is never a draft
        ):
            assert b"draft" in content.lower(), path
    assert "draft: results/tiny/runs/reference/draws.parquet" in built.stocktake("verify").output

    assert built.build(cores=1) == FROM_THE_FITS | WARNINGS
    assert built.result_bytes() == final


def test_a_build_killed_in_a_fit_leaves_no_result_and_carries_on(built):
    expected = one_setting(built)
    # The fit waits with its draws written and its checks not, for as long as the flag exists.
    pause = "    while __import__('os').path.exists('pause'):\n        open('paused', 'w').close()\n"
    built.edit("scripts/fit_model.py", "    for role, table", pause + "    for role, table")
    built.write("pause", "")
    build = psutil.Popen(built.command(), cwd=built.root, stderr=subprocess.DEVNULL)
    while not (built.root / "paused").exists():
        assert build.poll() is None
        time.sleep(0.05)
    for process in [build, *build.children(recursive=True)]:
        process.kill()
    build.wait()
    (built.root / "pause").unlink()

    assert "missing: results/tiny/runs/" in built.stocktake("verify").output
    assert built.build() == expected | FITS
    assert built.stocktake("verify").exit_code == 0
    assert not list(built.root.glob("results/**/*.partial"))
