"""Names, paths and open files, as Windows sees them."""

import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from projects import CONFIG, Project

from stocktake.common.file_names import is_reserved
from stocktake.workflow.plan import names

WITH_WINDOWS_PATHS = """
import os, types, snakemake.cli, snakemake.rules
snakemake.rules.ON_WINDOWS = True
snakemake.rules.os = types.SimpleNamespace(**vars(os) | {"sep": "\\\\", "altsep": "/"})
snakemake.cli.main(["--dry-run", "--cores", "1"])
"""


def test_names_with_dots_and_hyphens_are_planned_when_backslashes_become_slashes(tmp_path):
    project = Project.create(tmp_path, with_workflow=True)
    project.edit(CONFIG, "older:", "trawl-1:")
    project.append(CONFIG, "runs: {B: {model: {process_sd: 0.1}}, B.1: {reference_points: {lrp: 0.3}}}\n")
    (tmp_path / CONFIG).rename(tmp_path / "config/stocks/tiny-5ab.yaml")
    (tmp_path / "data/tiny").rename(tmp_path / "data/tiny-5ab")
    done = subprocess.run(
        [sys.executable, "-c", WITH_WINDOWS_PATHS], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert "logs/tiny-5ab/runs/B.1.share_fit.log" in done.stdout
    assert "logs/tiny-5ab/runs/B.fit_surplus_production.log" in done.stdout
    assert "stock=tiny-5ab, run=reference, entry=trawl-1" in done.stdout


@pytest.mark.parametrize(
    ("name", "reserved"), [("aux", True), ("COM1.x", True), ("com0", False), ("cons", False)]
)
def test_reserved_names(name, reserved):
    assert is_reserved(name) == reserved


@pytest.fixture
def awkward(project):
    entries = ", ".join(f"{name}: {{method: table, file: catch.csv}}" for name in ("trawl", "Trawl", "aux"))
    project.write(CONFIG, f"name: Tiny\ncatch: {{{entries}}}\nruns: {{con: {{}}}}\n")
    project.write("config/stocks/Tiny.yaml", "name: Another\n")
    return project


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere they are refused")
def test_names_that_would_not_travel_are_warned_of(awkward):
    checked = awkward.stocktake("check")
    assert checked.exit_code == 0
    for text in (
        "catch.Trawl, catch.trawl differ",
        "Tiny, tiny differ",
        "of catch.aux for",
        "of runs.con for",
    ):
        assert text in checked.output
    assert awkward.build_in_process() is None
    warned = awkward.table("tiny/warnings.csv").query("code == 'file_name'")
    assert set(warned.subject) == {"catch.Trawl", "Tiny", "catch.aux", "runs.con"}


def test_those_names_are_refused_where_they_would_do_harm(awkward, monkeypatch):
    monkeypatch.setattr(names, "_ignores_case", lambda root: True)
    monkeypatch.setattr(names, "sys", type("Windows", (), {"platform": "win32"}))
    error = awkward.build_in_process(stocks="tiny")
    assert "catch.Trawl, catch.trawl are one name on this disk" in error
    assert "Windows keeps the name of runs.con" in error


def test_what_word_and_explorer_leave_is_ignored_and_not_archived(built):
    strays = [
        "results/tiny/report/en/~$ny.docx",
        "results/tiny/report/en/figs/Thumbs.db",
        "results/desktop.ini",
    ]
    strays += ["results/tiny/report/en/data/~$catch.csv", "config/stocks/~$ny.yaml", "rules/~WRL0001.tmp"]
    for path in strays:
        built.write(path, "")
    assert built.stocktake("verify").exit_code == 0
    assert built.stocktake("archive", "a.zip").exit_code == 0
    with zipfile.ZipFile(built.root / "a.zip") as archive:
        assert set(strays).isdisjoint(archive.namelist())


@pytest.mark.parametrize(
    "held", ["results/tiny/report/en/tiny.docx", "results/tiny/report/en/data/catch.csv"]
)
def test_an_open_file_is_named_and_the_old_results_stay_whole(built, monkeypatch, held):
    rename = Path.rename

    def rename_as_windows_does(path, target):
        if Path(held).is_relative_to(path):
            raise PermissionError(13, "The process cannot access the file")
        return rename(path, target)

    before = built.result_bytes(), built.records()
    built.append(CONFIG, "labels: {survey: Trawl survey}\n")
    monkeypatch.setattr(Path, "rename", rename_as_windows_does)
    assert built.build_in_process(report=True).startswith(f"{held}: this cannot be replaced; close it")
    assert (built.result_bytes(), built.records()) == before
