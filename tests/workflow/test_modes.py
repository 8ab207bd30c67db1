"""The mode as a job of its own."""

import re

import pytest
from projects import CONFIG, LOW_R, Project

from stocktake.workflow.state import ProjectState

SHARING = "  other_advice:\n    advice: {years: 6}\n"
AGE_STRUCTURED = """\
name: Planned only, so any file stands for its biology
catch: {recorded: {method: table, file: catch.csv}}
indices: {older: {method: table, file: indices.csv}}
model:
  kind: catch_at_age
  oldest_age: 10
  growth: catch.csv
  length_weight: catch.csv
  maturity: catch.csv
  recruitment_sd: 0.5
  parameters: {R0: 500, h: 0.7, M: 0.2, mu_fishery: 3, log_vL_fishery: 1}
advice: {runs: [reference], catches_t: [0, 50], years: 5}
runs:
"""
FLEET = """\
effort: {troll: {method: table, file: effort.csv}}
observed_catch: {troll: {method: table, file: seen.csv}}
"""
FIXED_BYCATCH = """\
  fixed:
    catch: {bycatch: {method: from_fit, trajectory: result:runs/low_r/mode_trajectory, fleets: [troll]}}
    effort: null
    observed_catch: null
    model: {effort_fleets: null}
"""


def test_asking_for_the_mode_of_any_run_runs_no_sampler(tmp_path):
    project = Project.create(tmp_path, with_workflow=True)
    project.append(CONFIG, LOW_R + SHARING)
    files = ["low_r/mode.csv", "other_advice/mode_trajectory.csv"]
    ran = project.build(*(f"results/tiny/runs/{file}" for file in files))
    assert {job.partition(":")[0] for job in ran} == {
        "read_catch",
        "read_indices",
        "assemble_inputs",
        "find_biomass_mode",
    }
    path = project.table("tiny/runs/other_advice/mode_trajectory.csv")
    assert list(path.columns) == ["quantity", "year", "value"]
    assert {"B", "F", "process_deviate", "index_survey"} <= set(path.quantity)

    due = re.findall(
        r"rule find_biomass_mode:\n.*\n +output: results/tiny/runs/(\w+)", project.snakemake("-n").stdout
    )
    assert due == ["reference"]


def test_an_age_fit_starts_from_the_mode_and_a_run_that_shares_it_can_give_its_own(tmp_path):
    project = Project.create(tmp_path)
    project.write(CONFIG, AGE_STRUCTURED + SHARING + "  longer: {sampler: {draws: 2000}}\n")
    jobs = {job.name: job for job in ProjectState.load(tmp_path).jobs}
    for run in ("reference", "longer"):
        mode = jobs[f"find_age_mode:tiny/runs/{run}"]
        assert jobs[f"fit_catch_at_age:tiny/runs/{run}"].inputs["start"] == mode.outputs["start"]
        assert not [path for path in mode.inputs.values() if "/runs/" in path]
    assert "share_fit:tiny/runs/other_advice" in jobs
    assert jobs["find_age_mode:tiny/runs/other_advice"].target == "modes"


def test_a_run_can_fix_a_fleets_catch_at_the_mode_of_another(tmp_path):
    project = Project.create(tmp_path)
    project.write(
        "data/tiny/effort.csv", "year,effort\n" + "".join(f"{year},10\n" for year in range(2001, 2013))
    )
    project.write("data/tiny/seen.csv", "first_year,last_year,catch_t\n2010,2012,5\n")
    project.edit(CONFIG, "process_sd: 0.05", "process_sd: 0.05, effort_fleets: {troll: {cv: 0.3}}")
    project.append(CONFIG, FLEET + LOW_R + FIXED_BYCATCH)
    assert project.build_in_process(draft=True) is None
    modal = project.table("tiny/runs/low_r/mode_trajectory.csv").query("quantity == 'catch_troll'")
    fixed = project.table("tiny/inputs/fixed/model/catch.csv").query("fleet == 'troll'")
    assert list(fixed.catch_t) == pytest.approx(list(modal.value))


def test_retuning_is_refused_beside_an_estimated_variance(tmp_path):
    project = Project.create(tmp_path)
    project.edit(CONFIG, "process_sd: 0.05", "process_sd: 0.05, reweighting: {rounds: 2, method: process_sd}")
    project.edit(
        CONFIG, "priors:\n", "priors:\n  index_variance: {distribution: uniform, lower: 0, upper: 1}\n"
    )
    assert "would count twice" in project.build_in_process()
