"""A stock that is only config and tables, from its files to its report."""

import re

import pytest
from projects import CONFIG, TRUE_K

TOO_LOW_A_BOUND = ("upper: 20000", "upper: 950")


def test_the_results_have_their_documented_columns_and_cover_the_truth(built_once):
    statistics = ["mean", "sd", "p05", "p10", "p50", "p90", "p95", "ess"]
    for path, columns in {
        "inputs/reference/indices/older.csv": ["year", "series", "index", "cv", "lower", "upper"],
        "runs/low_r/summary.csv": ["quantity", *statistics],
        "runs/low_r/trajectory.csv": ["quantity", "year", *statistics],
        "runs/low_r/checks.csv": ["check", "value", "threshold", "passed", "advice"],
        "advice/reference/decision_table.csv": ["criterion", "catch_t", "year", "probability"],
    }.items():
        assert list(built_once.table(f"tiny/{path}"))[: len(columns)] == columns
    K = built_once.table("tiny/runs/reference/summary.csv").set_index("quantity").loc["K"]
    assert K.p05 < TRUE_K < K.p95
    assert set(built_once.table("tiny/advice/reference/decision_table.csv").year) == set(range(2013, 2019))


def test_every_link_in_the_pages_leads_to_a_file_or_a_section(built_once):
    for page in built_once.root.glob("results/**/*.html"):
        html = page.read_text("utf-8")
        links = re.findall('href="([^"]+)"', html)
        assert links
        for link in links:
            assert f'id="{link[1:]}"' in html if link[0] == "#" else (page.parent / link).exists()


def test_a_fit_that_fails_twice_gives_no_advice_until_a_reason_accepts_it(project):
    project.edit(CONFIG, *TOO_LOW_A_BOUND)
    assert project.build_in_process(report=True) is None
    failed = project.table("tiny/runs/reference/checks.csv").query("not passed").set_index("check")
    assert failed.attempt["prior_bound_K"] == 2
    assert "upper bound" in failed.advice["prior_bound_K"]
    assert project.table("tiny/advice/reference/decision_table.csv").empty
    assert not project.table("tiny/runs/reference/summary.csv").converged.any()
    page = project.read("results/tiny/report/en/index.html")
    assert "gives no advice" in page
    assert "Probability that the stock" not in page

    fit = project.records()["fit_surplus_production:tiny/runs/reference"]
    project.append(CONFIG, "accept_unconverged: The lake holds <b>no more</b> than {this} $x$.\n")
    assert project.build_in_process(report=True) is None
    assert project.records()["fit_surplus_production:tiny/runs/reference"] == fit
    assert len(project.table("tiny/advice/reference/decision_table.csv"))
    page = project.read("results/tiny/report/en/index.html")
    assert "The lake holds &lt;b&gt;no more&lt;/b&gt; than {this} $x$." in page


def test_any_stock_can_be_compared_with_earlier_results(project):
    project.write(
        "data/tiny/published.csv",
        "run,quantity,statistic,year,published,tolerance,reason\n"
        "reference,recorded_catch,value,2005,170,0.5,\n"
        "reference,K,p50,,5000,10%,Last cycle had more catch.\n",
    )
    assert project.build_in_process() is None
    assert list(project.table("tiny/reproduction.csv").agrees) == [True, False]
    assert project.stocktake("reproduction").exit_code == 0

    project.edit("data/tiny/published.csv", "Last cycle had more catch.", "")
    assert project.build_in_process() is None
    assert project.stocktake("reproduction").exit_code == 1

    project.edit("data/tiny/published.csv", ",K,", ",B_curent,")
    assert "row 3: no result has the quantity 'B_curent'; did you mean" in project.build_in_process()


@pytest.mark.parametrize(
    ("edit", "last_catch", "last_index", "total"),
    [
        ("last_year: 2010", 2010, 2010, 1040),
        ("last_index_year: 2008", 2012, 2008, 1130),
        ("scale_catch: [{years: [2001, 2002], factor: 0.5}]", 2012, 2012, 1030),
    ],
)
def test_a_run_can_edit_the_data(project, edit, last_catch, last_index, total):
    project.append(CONFIG, f"runs: {{edited: {{data: {{{edit}}}}}}}\n")
    assert project.build_in_process(draft=True) is None
    catch, indices = (project.table(f"tiny/inputs/edited/model/{name}.csv") for name in ("catch", "indices"))
    assert (catch.year.max(), indices.year.max(), catch.catch_t.sum()) == (last_catch, last_index, total)
    assert not (project.root / "results/tiny/inputs/edited/catch").exists()
