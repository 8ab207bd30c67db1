"""Which warnings of the other runs reach the top of a report."""

from types import SimpleNamespace

import pandas as pd

from stocktake.exhibits.words import Wording
from stocktake.report.warnings import at_top, in_brief, of_other_runs


def assessment_with(*rows):
    warnings = pd.DataFrame(rows, columns=["run", "code", "subject", "message"]).assign(accepted=False)
    return SimpleNamespace(words=Wording("en"), warnings=warnings, main_run="reference", in_words=str)


def test_the_top_names_only_the_runs_that_add_a_doubt_and_the_table_gives_every_finding():
    assessment = assessment_with(
        ("reference", "prior_driven", "K", "By 1.3."),
        ("same", "prior_driven", "K", "By 1.3."),
        ("larger", "prior_driven", "K", "By 1.6."),
        ("new", "prior_driven", "r", "By 2."),
    )
    own, others = (paragraph.text for paragraph in at_top(assessment))
    assert own == "A prior decides (K). By 1.3."
    assert others.endswith(": A prior decides (new).")
    (table,) = of_other_runs(assessment)
    assert [row[0] for row in table.rows] == ["larger", "new"]


def test_a_main_run_with_no_warning_still_points_to_the_others():
    (others,) = at_top(assessment_with(("low_r", "prior_bound", "K", "At 900.")))
    assert others.text.endswith(": A bound decides (low_r).")


def test_no_warning_gives_no_block():
    assert [*at_top(assessment_with()), *of_other_runs(assessment_with())] == []


def test_the_first_screen_has_a_line_for_each_kind_of_warning():
    rows = [("reference", "prior_driven", name, "By 2.") for name in "abcde"]
    (brief,) = in_brief(assessment_with(*rows, ("low_r", "prior_bound", "K", "At 900.")))
    assert brief.items == ["A prior decides (a; b; 3 more)", "Warnings in 1 other run"]
