import shutil

import numpy as np
import pandas as pd
import pytest
from projects import REPOSITORY, Project

from stocktake.advice.statistics import describe
from stocktake.common.intervals import bias_corrected_limits
from stocktake.errors import InputError
from stocktake.evaluation.monte_carlo import standard_errors
from stocktake.evaluation.reproduction import (
    PUBLISHED,
    allowed_range,
    compare,
    rebuilt_values,
    unexplained,
    with_allowed_differences,
)
from stocktake.settings.project import unfetched_files

HEADER = "run,quantity,statistic,year,catch_t,published,tolerance,reason,reason_covers\n"
CATCH_ROW = "reference,recorded_catch,value"


@pytest.mark.parametrize(
    ("tolerance", "limits"),
    [
        ("0.5", (-200.5, -199.5)),
        ("0,5", (-200.5, -199.5)),
        ("6%", (-212, -188)),
        ("1000 + 15%", (-1230, 830)),
        ("factor 2", (-400, -100)),
    ],
)
def test_tolerances(tolerance, limits):
    assert allowed_range(tolerance, -200) == pytest.approx(limits)


@pytest.mark.parametrize("tolerance", ["about 5", "-1", "1.2.3", "5 5%", "factor", "factor 0"])
def test_an_unreadable_tolerance_allows_nothing(tolerance):
    assert np.isnan(allowed_range(tolerance, 1)).all()


@pytest.fixture
def mistyped(tmp_path):
    """A stock with no model, whose catch of 140 t in 2003 is entered as 140,000."""
    project = Project(tmp_path)
    project.write("config/config.yaml", "languages: [en, fr]\n")
    project.write("config/stocks/s.yaml", "name: s\ncatch: {recorded: {method: table, file: catch.csv}}\n")
    project.write("data/s/catch.csv", "year,catch_t\n2002,120\n2003,140000\n")
    return project


def test_a_reason_excuses_only_its_size(mistyped):
    rows = f"{CATCH_ROW},2002,,120,1%,Rounded,5%\n{CATCH_ROW},2003,,140,1%,Rounded,5%\n"
    mistyped.write("data/s/published.csv", HEADER + rows)
    assert mistyped.build_in_process(report=True) is None
    result = mistyped.stocktake("reproduction")
    assert result.exit_code == 1
    assert "1 of 2 agree; 1 disagree with no reason" in result.output
    assert "Agree, yet have a reason: 1" in result.output
    assert list(mistyped.table("s/reproduction.notes.csv").code) == ["not_reproduced"]
    page = mistyped.read("results/s/report/en/index.html")
    assert "1 differs with none" in page
    assert "Its reason covers only 5%" in page

    mistyped.edit("data/s/catch.csv", "140000", "145")
    assert mistyped.build_in_process() is None
    assert mistyped.stocktake("reproduction").exit_code == 0
    assert mistyped.table("s/reproduction.notes.csv").empty


def test_a_reason_with_no_size_still_excuses_but_is_warned_of(mistyped):
    older = f"run,quantity,statistic,year,published,tolerance,reason\n{CATCH_ROW},2003,140,1%,Rounded\n"
    mistyped.write("data/s/published.csv", older)
    assert mistyped.build_in_process() is None
    result = mistyped.stocktake("reproduction")
    assert result.exit_code == 0
    assert "`reason_covers`" in result.output
    notes = mistyped.table("s/reproduction.notes.csv")
    assert list(notes.code) == ["reason_without_size"]
    assert "data/s/published.csv: 2." in notes.message[0]


@pytest.mark.parametrize("built", [0, 1])
def test_rows_that_wait_for_fetch_are_counted(mistyped, built):
    shutil.copy(REPOSITORY / "data/downloads.yaml", mistyped.root / "data")
    unfetched = min(unfetched_files(mistyped.root)).removeprefix("data/")
    mistyped.append("config/stocks/s.yaml", f"indices: {{i: {{method: table, file: ../{unfetched}}}}}\n")
    rows = ["reference,observed_index_i,value,2002,,1,1%,,\n", f"{CATCH_ROW},2002,,120,1%,,\n"]
    mistyped.write("data/s/published.csv", HEADER + "".join(rows[: 1 + built]))
    assert mistyped.build_in_process(report=True) is None
    assert len(mistyped.table("s/reproduction.csv")) == built
    result = mistyped.stocktake("reproduction")
    assert result.exit_code == 0
    assert f"{built} of {built + 1} agree" in result.output
    assert "fetch`: 1" in result.output
    assert "Another 1 waits for data" in mistyped.read("results/s/report/en/index.html")


def test_the_command_reads_results_with_no_outcome_column(tmp_path):
    project = Project(tmp_path)
    project.write(
        "results/s/reproduction.csv",
        "run,quantity,statistic,published,rebuilt,tolerance,agrees,source,note,year,catch_t,note_fr\n"
        "reference,K,p50,1,1,1%,True,,,,,\nreference,r,p50,1,2,1%,False,,Why,,,\n",
    )
    result = project.stocktake("reproduction")
    assert result.exit_code == 0
    assert "1 of 2 agree; 0 disagree with no reason" in result.output


@pytest.mark.parametrize(
    ("cells", "message"), [("Why,lots", "row 2: reason_covers is 'lots'"), (",5%", "there is no reason")]
)
def test_a_size_must_be_readable_and_have_a_reason(read, cells, message):
    with pytest.raises(InputError, match=message):
        with_allowed_differences(read(f"{HEADER}reference,K,p50,,,1,1%,{cells}\n", PUBLISHED))


@pytest.mark.parametrize(
    ("mean", "reason", "converged", "may_fail_gate", "outcome"),
    [
        (104, ",", True, [], "within_tolerance"),
        (108.9, ",", True, [], "within_error"),
        (109.1, ",", True, ["a"], "unexplained"),
        (123.9, "Why,20%", True, [], "explained"),
        (124.1, "Why,20%", True, [], "beyond_reason"),
        (106, ",", False, [], "unexplained"),
        (106, ",", False, ["a"], "unconverged"),
        (144, ",", False, ["a"], "unconverged"),
        (146, ",", False, ["a"], "unexplained"),
    ],
)
def test_outcomes(read, mean, reason, converged, may_fail_gate, outcome):
    """The standard error is 1, or 10 if the fit failed the gate."""
    published = with_allowed_differences(read(f"{HEADER}a,K,mean,,,100,5,{reason}\n", PUBLISHED))
    summary = pd.DataFrame({"quantity": ["K"], "mean": mean, "sd": 40, "ess": 1600, "converged": converged})
    compared = compare(published, rebuilt_values("a", {"summary": summary}), set(), (), may_fail_gate)
    assert list(compared.outcome) == [outcome]
    assert list(compared.agrees) == [outcome.startswith("within")]
    assert len(unexplained(compared)) == (outcome in ("unexplained", "beyond_reason"))


def test_no_size_covers_advice_that_was_withheld(read):
    published = with_allowed_differences(
        read(f"{HEADER}a,B>LRP,probability,2030,0,0.5,0.1,Why,1\n", PUBLISHED)
    )
    assert len(unexplained(compare(published, rebuilt_values("a", {}), {"a"}))) == 1


def test_decision_tables_take_the_effective_size_of_status():
    tables = {
        "summary": pd.DataFrame({"quantity": ["K", "B_current_over_B_msy"], "ess": [100, 2500]}),
        "decision_table": pd.DataFrame({"criterion": "B>LRP", "year": [1, 2], "probability": [0.5, 0.9]}),
    }
    rebuilt = rebuilt_values("a", tables)
    assert list(rebuilt.mc_error[rebuilt.quantity == "B>LRP"]) == pytest.approx([0.01, 0.006])


def test_errors_match_the_scatter_between_repeats():
    draws = np.random.default_rng(1).lognormal(0, 0.3, (400, 1000))
    limits = pd.DataFrame([bias_corrected_limits(row, 1) for row in draws], columns=["lower", "upper"])
    bootstrap = limits.assign(bootstrap_mean=draws.mean(axis=1), cv=draws.std(axis=1) / draws.mean(axis=1))
    for table in (describe(draws), bootstrap):
        ratio = standard_errors(table, 1000).mean() / table.std()
        assert ratio.between(0.7, 1.3).all(), ratio


@pytest.mark.parametrize("path", sorted(REPOSITORY.glob("data/*/published.csv")), ids=lambda p: p.parent.name)
def test_every_reason_of_the_published_assessments_has_a_size(read, path):
    published = with_allowed_differences(read(path.read_bytes(), PUBLISHED))
    assert published.reason.notna().equals(published.reason_covers.notna())
