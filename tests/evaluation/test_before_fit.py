"""What is known of a stock's results and warnings before it is fitted."""

import numpy as np
import pandas as pd
import pytest
from odd_configs import FULL, loaded
from projects import CONFIG
from small_stocks import KINDS, Stock

from stocktake.advice.decision_table import Projector, outlook
from stocktake.advice.settings import Projection, ReferencePoints, risk_criteria
from stocktake.advice.status import status_tables
from stocktake.evaluation.result_names import (
    STATISTICS_OF_DRAWS,
    is_among,
    names_of_fit,
    names_of_projections,
)
from stocktake.evaluation.warning_settings import NotesSource, RunNotes
from stocktake.evaluation.warnings_table import warnings_table
from stocktake.workflow.foresight import later_faults

HEADER = "run,quantity,statistic,year,catch_t,published,tolerance\n"


@pytest.mark.parametrize("kind", KINDS)
def test_every_name_that_a_model_gives_is_foreseen(kind):
    model, points = Stock(kind).model(), ReferencePoints(three_generations=5)
    summary, trajectory = status_tables(model, points, lambda draws: np.ones(len(draws)))
    foreseen = names_of_fit(kind, has_decline=True)
    assert [name for name in {*summary.quantity, *trajectory.quantity} if not is_among(name, foreseen)] == []
    assert set(summary.columns) == {"quantity", *STATISTICS_OF_DRAWS} - {"mpd"}

    tables = outlook(Projector(model, Projection(catches_t=[0], years=1), points, np.random.default_rng(0)))
    criteria, rate = set(tables["decision_table"].criterion), model.rate_name
    assert criteria == {*risk_criteria(rate), f"{rate}>{rate}_msy"}
    assert criteria | set(tables["projections"].quantity) == set(names_of_projections(kind))


def test_published_values_are_found_and_matched_in_any_letter_case(project):
    project.write(CONFIG, "name: Tiny\ncatch: {recorded: {method: table, file: catch.csv}}")
    project.write("data/tiny/Published.CSV", HEADER + "Reference,Recorded_Catch,Value,2003,,250,1%")
    assert project.build_in_process() is None
    (row,) = project.table("tiny/reproduction.csv").itertuples()
    assert (row.run, row.quantity, row.rebuilt, row.agrees) == ("reference", "recorded_catch", 160, False)


def test_check_finds_every_name_that_no_result_could_have(project):
    rows = [
        "reference,b_CURRENT,P50,,,1,1",
        "refrence,K,p50,,,1,1",
        "reference,B_curent,p50,,,1,1",
        "reference,K,median,,,1,1",
        "reference,B>LRP,probability,2015,75,1,1",
        "reference,B>LRP,probability,2015,50,1,1",
    ]
    project.write("data/tiny/published.csv", HEADER + "\n".join(rows))
    output = project.stocktake("check").output
    assert "row 3: no result has the run 'refrence'; did you mean 'reference'?" in output
    assert "row 4: no result has the quantity 'B_curent'; did you mean 'B_current'?" in output
    assert "row 5: no result has the statistic 'median'" in output
    assert "row 6: B>LRP is not computed for this year and catch_t" in output
    assert "row 2" not in output
    assert "row 7" not in output


def test_pooled_runs_of_different_years_and_data_are_found_from_their_inputs():
    stock, inputs = loaded(FULL), Stock("surplus_production")
    assert later_faults(stock, {"reference": inputs.inputs, "low": inputs.inputs}) == []
    later = inputs.but(first_year=2001).inputs
    years, data = map(str, later_faults(stock, {"reference": inputs.inputs, "low": later}))
    assert "(run both): the pooled runs differ in their current year (2012, 2013)" in years
    assert "(bayes_factors.r_prior): runs reference and low have different indices" in data


def test_an_accepted_subject_that_no_warning_has_is_pointed_out():
    notes = pd.DataFrame(
        [{"level": "warning", "code": "old_indices", "subject": "survey", "message": "Old."}]
    )
    accepted = dict.fromkeys(["old_indices/survy", "old_indices/survey", "plus_group"], "It is known.")
    sources = [NotesSource(path="notes.csv", step="assemble_inputs")]
    runs = [
        RunNotes(run="", sources=[], members=[], accepted=accepted),
        RunNotes(run="reference", sources=sources, members=[], accepted=accepted),
    ]
    table = warnings_table(runs, lambda _: notes)
    assert list(table.message[~table.accepted]) == [
        "`accept_warnings` has old_indices/survy, which matches no warning. Its code has old_indices/survey."
    ]
