"""A project that release 0.1.0 made, built and archived, in the hands of today's code."""

import json
import re
import signal
import zipfile
from pathlib import Path

import pandas as pd
import pytest
from projects import Project
from ruamel.yaml import YAML

from stocktake.inference.draws_file import read_draws

ARCHIVE = Path(__file__).with_name("simulated-0.1.0.zip")
RULES = Path(__file__).with_name("rules.txt").read_text("utf-8").split()
DRAWS = "results/my_stock/runs/reference/draws.parquet"
DECISIONS = "results/my_stock/advice/reference/decision_table.csv"
VALUES = "results/my_stock/report/en/values.json"
NO_CHANGE = "Status and the decision tables are the same"


def unzipped(root):
    with zipfile.ZipFile(ARCHIVE) as archive:
        archive.extractall(root)
    (root / "archive.json").unlink()  # the only file that the project itself did not have
    return Project(root)


def result_files(project):
    files = (path for path in project.root.glob("results/**/*") if path.is_file())
    return sorted(path.relative_to(project.root).as_posix() for path in files)


def dotted_keys(mapping):
    keys = set(mapping)
    for key, inner in mapping.items():
        if isinstance(inner, dict):
            keys |= {f"{key}.{below}" for below in dotted_keys(inner)}
    return keys


@pytest.fixture
def stored(tmp_path):
    return unzipped(tmp_path / "stored")


@pytest.fixture(scope="module")
def rebuilt(tmp_path_factory):
    """Built over the old results, through the old Snakefile and default profile."""
    project = unzipped(tmp_path_factory.mktemp("release") / "rebuilt")
    project.build(cores=2)
    return project


def test_its_config_and_data_pass_the_check(stored):
    checked = stored.stocktake("check", "my_stock")
    assert checked.exit_code == 0, checked.output


def test_its_draws_open_whole(stored):
    draws = read_draws(stored.root / DRAWS)
    pd.testing.assert_frame_equal(draws, pd.read_parquet(stored.root / DRAWS))
    summary = stored.table("my_stock/runs/reference/summary.csv").set_index("quantity")
    assert draws.K.mean() == pytest.approx(summary.loc["K", "mean"])


@pytest.mark.parametrize("result", [DECISIONS, VALUES])
def test_its_records_trace_a_result_to_the_raw_files(stored, result):
    traced = stored.stocktake("trace", result)
    assert traced.exit_code == 0, traced.output
    for expected in ("fit_surplus_production", "data/my_stock/catch.csv", "Simulated from a Schaefer model"):
        assert expected in traced.output


def test_verify_finds_its_results_stale_and_nothing_worse(stored):
    verified = stored.stocktake("verify")
    assert verified.exit_code == 1
    problems = re.findall(r"^([a-z -]+): (results/\S+): (.*)", verified.output, re.MULTILINE)
    # Files that only later releases write are rightly missing.
    of_release = [(kind, path, why) for kind, path, why in problems if (stored.root / path).exists()]
    assert {kind for kind, _, _ in of_release} == {"stale"}, verified.output
    assert any("code " in why for _, _, why in of_release)


def test_its_records_still_show_an_edit(stored):
    stored.append(DECISIONS, "\n")
    assert f"hand-edited: {DECISIONS}" in stored.stocktake("verify", "--stocks", "my_stock").output
    assert stored.stocktake("trace", DECISIONS).exit_code == 1


def test_its_archive_differs_neither_from_itself_nor_from_its_project(stored):
    for other in (ARCHIVE, ".", "results"):
        compared = stored.stocktake("diff", ARCHIVE, other)
        assert compared.exit_code == 0
        assert compared.output.startswith(NO_CHANGE)


def test_its_comparison_with_print_is_counted(stored):
    counted = stored.stocktake("reproduction")
    assert counted.exit_code == 0
    assert "2 of 2 agree" in counted.output
    stored.edit("results/my_stock/reproduction.csv", "True", "False")
    assert stored.stocktake("reproduction").exit_code == 1


def test_it_can_be_archived_again_as_it_stands(stored):
    assert stored.stocktake("archive").exit_code == 2
    assert stored.stocktake("archive", "again.zip", "--stocks", "my_stock", "--allow-problems").exit_code == 0
    assert stored.stocktake("diff", "again.zip").exit_code == 0


def test_its_snakefile_offers_every_released_rule(stored):
    listed = stored.snakemake("--list-rules")
    assert listed.returncode == 0, listed.stdout
    offered = set(re.findall(r"^\w+", listed.stdout, re.MULTILINE))
    assert set(RULES) - offered == set()
    grouped = YAML(typ="safe", pure=True).load(stored.read("profiles/slurm/config.yaml"))["groups"]
    assert set(grouped) - offered == set()


def test_its_slurm_profile_still_groups_the_jobs(stored):
    planned = stored.snakemake("--profile", "profiles/slurm", "--executor", "dryrun", "--dry-run", cores=2)
    assert planned.returncode == 0, planned.stdout
    assert set(re.findall(r"group job (inputs|advice)", planned.stdout, re.I)) == {"inputs", "advice"}


def test_run_takes_stocks_and_passes_on_options_and_the_exit_code(stored, monkeypatch):
    monkeypatch.setattr(signal, "signal", lambda *_: None)  # or Ctrl-C would no longer stop the tests
    options = ("--dry-run", "--forcerun", "read_catch", "--until", "project_run", "--config", "draft=true")
    planned = stored.stocktake("run", "my_stock", *options)
    assert planned.exit_code == 0, planned.output
    assert stored.stocktake("run", "no_such_stock", "--dry-run").exit_code == 1


def test_once_rebuilt_it_verifies_and_archives(rebuilt, tmp_path):
    project = rebuilt.copy(tmp_path / "copy")
    verified = project.stocktake("verify")
    assert verified.exit_code == 0, verified.output
    assert project.stocktake("reproduction").exit_code == 0
    assert project.stocktake("archive").exit_code == 0
    assert project.stocktake("diff", ARCHIVE, "assessment.zip").exit_code == 0


def test_once_rebuilt_it_has_every_file_column_and_value_of_the_release(rebuilt, stored):
    # A file that merely outlived the build fails `verify`, as left over.
    assert set(result_files(stored)) - set(result_files(rebuilt)) == set()
    for path in result_files(stored):
        if path.endswith(".csv") and not path.endswith(".display.csv"):  # those headings are wording
            old, new = (pd.read_csv(project.root / path) for project in (stored, rebuilt))
            assert set(old) - set(new) == set(), path
            for names in {"quantity", "criterion", "check"}.intersection(old):
                if "/report/" not in path:
                    assert set(old[names].dropna()) - set(new[names]) == set(), path
    assert set(read_draws(stored.root / DRAWS)) - set(read_draws(rebuilt.root / DRAWS)) == set()
    old, new = (json.loads(project.read(VALUES)) for project in (stored, rebuilt))
    assert dotted_keys(old) - dotted_keys(new) == set()
    records = rebuilt.records()
    for job, record in stored.records().items():
        assert set(record) - set(records[job]) == set(), job


def test_once_rebuilt_it_differs_from_its_archive_in_code_but_not_in_data_or_status(rebuilt):
    compared = rebuilt.stocktake("diff", ARCHIVE)
    assert compared.exit_code == 0
    headings = compared.output.splitlines()
    assert "Code" in headings
    assert "Data" not in headings
    # Decision tables are left aside: a release may correct one, as docs/guides/upgrading.md lists.
    assert "BEYOND" not in compared.output.partition("Decision tables")[0]
    assert "removed: " not in compared.output
    assert "withheld" not in compared.output
