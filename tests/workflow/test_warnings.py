"""A doubt reaches every reader of the advice."""

import html
from contextlib import chdir
from pathlib import Path
from typing import get_args

import pandas as pd
import pytest
from projects import CONFIG, LOW_R, REPOSITORY

from stocktake.common.warning_codes import WarningCode
from stocktake.evaluation.warning_settings import RunNotes
from stocktake.evaluation.warnings_table import warnings_table
from stocktake.exhibits.words import phrases
from stocktake.workflow.closing import closing_lines
from stocktake.workflow.state import ProjectState

AGE_MODEL = (
    "{kind: catch_at_age, oldest_age: 9, growth: catch.csv, length_weight: catch.csv, maturity: catch.csv, "
    "recruitment_sd: 0, parameters: {}}"
)


def last_lines(project, **options):
    with chdir(project.root):
        return closing_lines(ProjectState.load(Path(), options))


def scatter_the_index(project):
    indices = pd.read_csv(project.root / "data/tiny/indices.csv")
    indices["index"] *= [3, 0.3] * 6
    project.write("data/tiny/indices.csv", indices.to_csv(index=False))


def test_every_code_has_a_title_and_is_documented():
    codes = set(get_args(WarningCode))
    assert phrases("en")["warning_title"].keys() == codes
    page = (REPOSITORY / "docs/reference/warnings.md").read_text("utf-8")
    assert {code for code in codes if f"`{code}`" not in page} == set()


def test_a_sound_stock_has_an_empty_table(built_once):
    table = built_once.table("tiny/warnings.csv")
    assert list(table)[:6] == ["code", "run", "step", "subject", "message", "accepted"]
    assert table.empty


def test_a_misfit_and_a_drafts_failed_checks_reach_the_console_the_pages_and_the_advice(project):
    scatter_the_index(project)
    project.append(CONFIG, LOW_R + "  both: {pool: [reference, low_r]}\n")
    options = {"draft": True, "languages": "en,fr"}
    assert project.build_in_process(report=True, **options) is None
    table = project.table("tiny/warnings.csv")
    misfits = table[table.code == "index_scatter"]
    assert misfits[["run", "subject"]].to_numpy().tolist() == [
        [run, "survey"] for run in ("reference", "low_r", "both")
    ]

    lines = last_lines(project, **options)
    assert any(
        "tiny/reference [index_scatter/survey]" in line and "Also in low_r, both" in line for line in lines
    )
    assert any("This draft failed the check effective_size (" in line for line in lines)
    (status,) = (line for line in lines if line.startswith("Status of tiny"))
    assert "index_scatter" in status and "draft_failed_check" in status

    index = project.read("results/index.html")
    for language, finding, title in (
        ("en", "does not fit the index 'survey'", "Index not fitted (survey)"),
        ("fr", "ne s’ajuste pas à l’indice", "Indice mal ajusté (survey)"),
    ):
        page = html.unescape(project.read(f"results/tiny/report/{language}/index.html"))
        first_screen, _, below = page.partition('<section id="warnings"')
        assert title in first_screen
        assert finding in below.partition("</section>")[0]
        for name in ("decision_table_reference", "harvest_rules"):
            assert title in page.partition(f'<figure id="table-{name}">')[0].rpartition("<p ")[2]
        assert title in index


def test_an_accepted_warning_is_printed_with_its_reason_and_leaves_the_console(project):
    scatter_the_index(project)
    project.append(CONFIG, "accept_warnings: {index_scatter/survey: 'Two <b>vessels</b> took {turns}.'}\n")
    assert project.build_in_process(report=True, draft=True) is None
    assert set(project.table("tiny/warnings.csv").query("accepted").code) == {"index_scatter"}
    assert "Two &lt;b&gt;vessels&lt;/b&gt; took {turns}." in project.read("results/tiny/report/en/index.html")
    assert not any("index_scatter" in line for line in last_lines(project, draft=True))


@pytest.mark.parametrize(
    ("config", "problem"),
    [
        ("accept_warnings: {index_scater: It is known.}", "did you mean 'index_scatter'?"),
        ("accept_warnings: {failed_check: It is known.}", "use `accept_unconverged`"),
        ("accept_warnings: {index_scatter: ''}", "this is not a reason"),
        ("reference_points: {lrp: 40, usr: 80}", "write 0.8 for 80%"),
        ("runs: {a: {priors: {initial_depletion: {median: 90}}}}", "write 0.9 for 90%"),
        ("accepted_checks: [r_hat]", "needs a reason"),
        (f"runs: {{aged: {{model: {AGE_MODEL}}}, both: {{pool: [reference, aged]}}}}", "pool like with like"),
    ],
)
def test_what_cannot_be_meant_is_refused(project, config, problem):
    project.append(CONFIG, config + "\n")
    assert problem in project.build_in_process()


def test_a_pool_refuses_each_key_that_it_cannot_use(project):
    keys = (
        "data: {last_year: 2010}, priors: {r: {median: 0.1}}, model: {process_sd: 0.2}, sampler: {moves: 9}"
    )
    project.append(CONFIG, LOW_R + f"  both: {{pool: [reference, low_r], {keys}}}\n")
    faults = project.build_in_process()
    assert all(f"runs.both.{key}" in faults for key in ("data", "priors", "model", "sampler"))


@pytest.mark.parametrize("needless", ["", ", model: {kind: surplus_production, process_sd: 0.05}"])
def test_a_pool_needs_no_model_of_its_own_where_the_reference_has_none(project, needless):
    project.edit(CONFIG, "model: {kind: surplus_production, process_sd: 0.05}\n", "")
    project.edit(CONFIG, "advice: {runs: [reference], catches_t: [0, 50], years: 5}\n", "runs:\n  RUNS\n")
    runs = [f"sd{n}: {{model: {{kind: surplus_production, process_sd: 0.0{n}}}}}" for n in (4, 8)]
    project.edit(CONFIG, "RUNS", "\n  ".join([*runs, f"both: {{pool: [sd4, sd8]{needless}}}"]))
    with chdir(project.root):
        assert "summarise_run:tiny/runs/both" in {job.name for job in ProjectState.load(Path()).jobs}


def pool_of(project):
    with chdir(project.root):
        state = ProjectState.load(Path())
    (job,) = (job for job in state.jobs if job.rule == "gather_warnings")
    runs = [RunNotes(**run | {"sources": []}) for run in job.settings["runs"]]
    return state.project.stocks["tiny"].runs["both"], warnings_table(runs, pd.read_csv)


@pytest.mark.parametrize(("oldest_age", "warned"), [(9, []), (30, [["unused_setting", "both", "model"]])])
def test_a_pool_of_another_kind_than_the_reference_may_name_a_model(project, oldest_age, warned):
    project.append(
        CONFIG,
        f"runs:\n  a: {{model: &aged {AGE_MODEL}}}\n  b: {{model: {{<<: *aged, recruitment_sd: 0.3}}}}\n"
        f"  both: {{pool: [a, b], model: {{<<: *aged, oldest_age: {oldest_age}}}}}\n",
    )
    pool, warnings = pool_of(project)
    assert pool.model.oldest_age == 9
    assert warnings[["code", "run", "subject"]].to_numpy().tolist() == warned


@pytest.mark.parametrize(
    ("settings", "lrp", "years"),
    [
        ("pool: [strict]", 0.6, 9),
        ("pool: [strict, reference]", 0.4, 5),
        ("pool: {runs: [strict, reference], weights: [1, 0]}", 0.6, 9),
        ("pool: [strict], reference_points: {three_generations: 10}, advice: {catches_t: [5]}", 0.6, 9),
        ("pool: [strict], reference_points: {lrp: 0.2}", 0.2, 9),
    ],
)
def test_a_pool_is_judged_as_its_members_are_unless_they_differ(project, settings, lrp, years):
    strict = "{reference_points: {lrp: 0.6}, advice: {years: 9}}"
    project.append(CONFIG, f"runs:\n  strict: {strict}\n  both: {{{settings}}}\n")
    pool, _ = pool_of(project)
    assert (pool.reference_points.lrp, pool.advice.years) == (lrp, years)


def test_a_pool_is_warned_of_runs_that_contradict_each_other_unless_one_has_no_weight(project):
    project.append(
        CONFIG,
        "runs:\n  huge: {priors: {K: {distribution: fixed, value: 20000}}}\n"
        "  both: {pool: [reference, huge]}\n"
        "  one: {pool: {runs: [reference, huge], weights: [1, 0]}}\n",
    )
    assert project.build_in_process() is None
    codes = project.table("tiny/warnings.csv").groupby("run").code.agg(set)
    assert codes["both"] >= {"pool_conflict", "prior_driven"}
    assert "one" not in codes


def test_a_run_is_told_of_inherited_settings_that_its_model_cannot_use(project):
    project.write("data/tiny/q.csv", "series,mean_log,sd_log\nsurvey,-2,0.1\n")
    project.write("data/tiny/ages.csv", "year,series,age,proportion,sample_size\n2005,survey,9,1,50\n")
    project.edit(CONFIG, "priors:\n", "priors:\n  q: {method: table, file: q.csv}\n")
    project.append(
        CONFIG, f"ages: {{aged: {{method: table, file: ages.csv}}}}\nruns: {{aged: {{model: {AGE_MODEL}}}}}\n"
    )
    with chdir(project.root):
        jobs = ProjectState.load(Path()).jobs
    unused = [job.settings["step"]["unused"] for job in jobs if job.rule == "assemble_inputs"]
    assert unused == [["ages"], ["priors.q"]]
    assert "A biomass model does not fit ages" in project.stocktake("check").output


def test_a_reason_covers_only_the_checks_that_it_lists(project):
    project.edit(CONFIG, "upper: 20000", "upper: 950")
    project.append(CONFIG, "accept_unconverged: The chains are good enough.\naccepted_checks: [r_hat]\n")
    assert project.build_in_process() is None
    assert project.table("tiny/advice/reference/decision_table.csv").empty
    project.edit(CONFIG, "[r_hat]", "[r_hat, effective_size, prior_bound_K]")
    assert project.build_in_process() is None
    assert len(project.table("tiny/advice/reference/decision_table.csv"))
    assert project.table("tiny/warnings.csv").query("code == 'failed_check'").accepted.all()
