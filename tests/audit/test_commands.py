"""trace, verify, archive and diff, on intact and on tampered projects."""

import hashlib
import json
import shutil
import zipfile

import pytest
from projects import CONFIG, Project

DECISIONS = "results/tiny/advice/reference/decision_table.csv"


def test_a_record_tells_how_its_outputs_were_made_and_names_no_folder_of_this_machine(built_once):
    record = built_once.records()["project_run:tiny/advice/reference"]
    assert record["format_version"] == 1
    assert record["settings"]["projection"]["catches_t"] == [0, 50]
    assert {"seed", "git", "duration_s"} <= record.keys()
    assert "stocktake/advice/statistics.py" in record["code"]["files"]
    assert {"numpy", "scipy", "python"} <= record["libraries"].keys()
    for file in [*record["inputs"].values(), *record["outputs"].values()]:
        assert hashlib.sha256((built_once.root / file["path"]).read_bytes()).hexdigest() == file["sha256"]
    assert built_once.root.parent.name not in json.dumps(built_once.records())


def test_trace_reaches_the_raw_files_and_their_credits(built):
    traced = built.stocktake("trace", DECISIONS)
    assert traced.exit_code == 0
    for step in ("project_run", "fit_surplus_production", "data/tiny/catch.csv", "Simulated: by the tests"):
        assert step in traced.output
    assert "no credit in data/sources.yaml" in traced.output
    assert built.stocktake("trace", "results/tiny/report/en/figs/catch.png").exit_code == 0
    assert built.stocktake("trace", "results/nothing.csv").exit_code == 2


def test_trace_marks_a_file_that_is_not_the_recorded_one(built):
    built.edit("data/tiny/catch.csv", "170", "171")
    traced = built.stocktake("trace", DECISIONS)
    assert traced.exit_code == 1
    assert [
        line for line in traced.output.splitlines() if "CHANGED" in line and "data/tiny/catch.csv" in line
    ]


def test_verify_passes_an_intact_project_without_snakemakes_metadata(built):
    shutil.rmtree(built.root / ".snakemake")
    assert built.stocktake("verify").exit_code == 0


@pytest.mark.parametrize(
    ("tamper", "line"),
    [
        (lambda p: p.edit(DECISIONS, ",1\n", ",0.9\n"), f"hand-edited: {DECISIONS}"),
        (lambda p: (p.root / DECISIONS).unlink(), f"missing: {DECISIONS}"),
        (lambda p: p.edit("data/tiny/catch.csv", "170", "171"), f"stale: {DECISIONS}: made from"),
        (lambda p: p.edit(CONFIG, "years: 5", "years: 6"), f"{DECISIONS}: setting projection.years changed"),
        (lambda p: p.append("src/stocktake/inference/smc.py", "x = 1\n"), "code stocktake/inference/smc.py"),
        (lambda p: p.write("results/tiny/advice/reference/advice.provenance.json", "{"), "unrecorded: "),
        (lambda p: p.edit(CONFIG, "low_r", "lower_r"), "left over: results/tiny/runs/low_r/summary.csv"),
        (
            lambda p: p.edit("results/tiny/runs/low_r/fit.provenance.json", '"numpy": "', '"numpy": "0.'),
            "stale: results/tiny/runs/low_r/draws.parquet: numpy is now",
        ),
    ],
)
def test_verify_names_what_is_wrong(built, tamper, line):
    tamper(built)
    verified = built.stocktake("verify")
    assert verified.exit_code == 1
    assert line in verified.output


def test_a_reviewer_rebuilds_the_same_bytes_from_an_archive(built, tmp_path):
    built.write("data/tiny/confidential.csv", "vessel\n")
    assert built.stocktake("archive", "a.zip").exit_code == 0
    assert "this file exists" in built.stocktake("archive", "a.zip").output
    with zipfile.ZipFile(built.root / "a.zip") as archive:
        assert "requirements.lock" in archive.namelist()
        assert "data/tiny/confidential.csv" not in archive.namelist()
        archive.extractall(tmp_path / "review")
    review = Project(tmp_path / "review")
    assert review.stocktake("verify").exit_code == 0
    shutil.rmtree(review.root / "results")
    review.build(cores=2)
    assert review.result_bytes() == built.result_bytes()


def test_archive_refuses_a_tampered_project_unless_told_and_then_says_so(built):
    built.edit(DECISIONS, ",1\n", ",0.9\n")
    assert "hand-edited" in built.stocktake("archive", "a.zip").output
    assert not (built.root / "a.zip").exists()
    assert built.stocktake("archive", "a.zip", "--allow-problems").exit_code == 0
    with zipfile.ZipFile(built.root / "a.zip") as archive:
        assert DECISIONS in json.loads(archive.read("archive.json"))["problems"][0]


def test_diff_names_the_cell_and_the_setting_and_finds_a_real_shift(built):
    built.stocktake("archive", "old.zip")
    assert "are the same" in built.stocktake("diff", "old.zip").output
    built.edit("data/tiny/catch.csv", "2012,50", "2012,200")
    built.edit(CONFIG, "process_sd: 0.05", "process_sd: 0.06")
    assert built.build_in_process(report=True) is None
    output = built.stocktake("diff", "old.zip").output
    assert "data/tiny/catch.csv: row 13 (year 2012): catch_t 50 -> 200" in output
    assert "model.process_sd: 0.05 -> 0.06" in output
    assert "BEYOND" in output.partition("Status")[2].partition("Decision tables")[0]
    assert "BEYOND" in output.partition("Decision tables")[2]


def test_diff_seldom_puts_a_new_seed_beyond_monte_carlo_error(built, built_once):
    # The verdict has a 1% false-alarm rate, and seed 2 draws one: 3 standard errors in one median.
    alarms = 0
    for seed in (2, 3, 4):
        built.edit("config/config.yaml", f"seed: {seed - 1}", f"seed: {seed}")
        assert built.build_in_process() is None
        output = built.stocktake("diff", built_once.root / "results", "results").output
        assert "seed: " in output
        assert "within Monte Carlo error" in output
        alarms += "BEYOND" in output
    assert alarms <= 1


def test_diff_names_code_and_libraries(built, built_once):
    record = "results/tiny/runs/low_r/fit.provenance.json"
    built.edit(record, '"numpy": "', '"numpy": "0.')
    built.edit(record, 'smc.py": "', 'smc.py": "0')
    output = built.stocktake("diff", built_once.root).output
    assert "Code\n  stocktake/inference/smc.py" in output
    assert "Libraries\n  numpy: " in output


def test_diff_refuses_a_hand_edited_result_and_a_broken_archive(built, built_once):
    built.edit(DECISIONS, ",1\n", ",0.9\n")
    assert f"{DECISIONS} is missing or is not the file" in built.stocktake("diff", built_once.root).output
    built.write("broken.zip", "PK")
    assert "not a whole archive" in built.stocktake("diff", "broken.zip").output
