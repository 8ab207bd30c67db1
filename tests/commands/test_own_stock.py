"""A newcomer's path: the wheel, `init`, `check` and `run`."""

import json
import os
import re
import shlex
import subprocess
import sys
import zipfile

import jsonschema
import pytest
from projects import CONFIG, REPOSITORY, Project
from ruamel.yaml import YAML

from stocktake.commands.run import snakemake_arguments
from stocktake.settings.json_schema import stock_schema
from stocktake.settings.project import load_project


def test_the_tutorial_runs_from_a_wheel(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=REPOSITORY, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert not [name for name in wheel.namelist() if "/external/" in name]
        wheel.extractall(tmp_path / "site")
    folder, output, environment = tmp_path, "", os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    tutorial = (REPOSITORY / "docs/guides/tutorial.md").read_text("utf-8")
    for program, *arguments in map(shlex.split, re.findall(r"^(?:stocktake|cd) .*", tutorial, re.MULTILINE)):
        if program == "cd":
            folder /= arguments[0]
            continue
        command = [sys.executable, "-X", "utf8", "-m", "stocktake", *arguments]
        done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stdout + done.stderr
        output += done.stdout
    assert folder.name == "Évaluation 2026"
    assert "%  fit surplus production: my_stock/reference" in output
    assert "Status of my_stock in 2025: B/Bmsy" in output
    assert str(REPOSITORY / "scripts") not in "".join(
        log.read_text("utf-8") for log in folder.glob(".snakemake/log/*")
    )
    K = Project(folder).table("my_stock/runs/reference/summary.csv").set_index("quantity").loc["K"]
    assert K.p05 < 10_000 < K.p95


def test_init_copies_an_example_and_never_overwrites(project):
    assert "config.yaml: this file exists" in project.stocktake("init", ".").output
    assert not (project.root / "Snakefile").exists()
    assert "did you mean 'bocaccio'" in project.stocktake("init", "new", "--example", "boccacio").output
    assert project.stocktake("init", "new", "--example", "quillback_inside").exit_code == 0
    assert Project(project.root / "new").stocktake("check").exit_code == 0


def test_check_lists_every_problem_at_once_and_writes_nothing(project):
    project.edit(CONFIG, "process_sd: 0.05", "proces_sd: 0.05, b_msy_over_k: 7")
    project.edit(CONFIG, "years: 5", "years: -5")
    project.edit("data/tiny/catch.csv", "2005,170\n2006,140", "20017,170\n2006,lots")
    project.edit("data/tiny/indices.csv", "2003,", "2002,")
    project.write(
        "config/stocks/other.yaml",
        "name: Other\ncatch: {a: {method: table, file: a.csv}, b: {method: table, file: b.csv}}\n",
    )
    checked = project.stocktake("check")
    assert checked.exit_code == 1
    for fault in (
        "proces_sd",
        "b_msy_over_k",
        "advice.years",
        "20017",
        "'lots'",
        "repeats",
        "a.csv",
        "b.csv",
    ):
        assert fault in checked.output
    assert checked.output.endswith("Problems: 8.\n")
    assert not (project.root / "results").exists()


@pytest.mark.parametrize(
    ("given", "passed"),
    [
        ("", "--cores all"),
        ("a b -c2 --unlock", "-c2 --unlock --config stocks=a,b"),
        ("a --config draft=true -n", "--config stocks=a draft=true -n --cores all"),
    ],
)
def test_run_passes_options_on(given, passed):
    assert snakemake_arguments(given.split()) == passed.split()


def test_the_schema_accepts_every_stock_and_flags_a_misspelt_key():
    validator = jsonschema.Draft202012Validator(json.loads(stock_schema()))
    for path in REPOSITORY.glob("config/stocks/*.yaml"):
        validator.validate(json.loads(json.dumps(YAML(typ="safe", pure=True).load(path))))
    assert not validator.is_valid({"name": "x", "runs": {"low": {"priors": {"r": {"medain": 1}}}}})


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_config_reads_the_same_however_it_was_saved(project, encoding):
    text = project.read(CONFIG).replace("20000", "2e4").replace("\n", "\r\n")
    (project.root / CONFIG).write_bytes(text.encode(encoding))
    stock = load_project(project.root).stocks["tiny"]
    assert (stock.header.name.fr, stock.runs["reference"].priors.K.upper) == ("Sébaste minuscule", 20_000)
